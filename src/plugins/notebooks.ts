import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import { IDefaultFileBrowser } from '@jupyterlab/filebrowser';
import { INotebookTracker } from '@jupyterlab/notebook';
import { ITranslator } from '@jupyterlab/translation';
import { CommandIDs } from '../tokens';
import * as ui from '../ui/notebooks/entries';
import { IServices } from './services';

export const notebooksPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:notebooks',
  description:
    'Makes notebooks from templates, and opens library notebooks and the tour.',
  autoStart: true,
  requires: [IServices, INotebookTracker, IEditorLanguageRegistry, ITranslator],
  optional: [IDefaultFileBrowser],
  activate(
    app,
    services: IServices,
    notebooks: INotebookTracker,
    languages: IEditorLanguageRegistry,
    translator: ITranslator,
    browser: IDefaultFileBrowser | null
  ) {
    const { library, editors, hooks } = services;
    const context = {
      ...{ app, library, editors, notebooks, languages, browser },
      config: () => services.config,
      loadFor: (path: string) => hooks.loadFor?.(path)
    };
    services.addCommand(CommandIDs.newNotebook, ui.newNotebookCommand(context));
    services.addCommand(CommandIDs.tour, ui.tourCommand(context));
    hooks.openNotebook = snippet => ui.openSource(context, snippet);
    ui.runHandedOverActions(context);
    ui.markNewNotebooks(context);
    ui.addToLauncher(context, translator);
  }
};
