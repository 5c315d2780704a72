import type {
  JupyterFrontEnd,
  JupyterFrontEndPlugin
} from '@jupyterlab/application';
import { IEditorServices } from '@jupyterlab/codeeditor';
import { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import { IEditorTracker } from '@jupyterlab/fileeditor';
import { INotebookTracker } from '@jupyterlab/notebook';
import { IFormRendererRegistry } from '@jupyterlab/ui-components';
import { clickedPlace } from '../editors/clicked';
import { lazy } from '../base/lazy';
import { installedLanguages } from '../editors/language';
import { OpenNotebooks } from '../authoring/libraries/open-notebooks';
import { CommandIDs } from '../tokens';
import { addRenderers } from '../ui/form/renderers';
import { openWhenLoaded } from '../ui/loading-dialog';
import { trans } from '../base/translation';
import { IServices } from './services';

const MENU_TARGETS = [
  '.jp-Notebook .jp-Cell',
  '.jp-CodeConsole-promptCell',
  '.jp-FileEditor'
];

function activate(
  app: JupyterFrontEnd,
  services: IServices,
  editorServices: IEditorServices,
  languages: IEditorLanguageRegistry,
  renderers: IFormRendererRegistry | null,
  notebooks: INotebookTracker | null,
  files: IEditorTracker | null
): void {
  const { settings, library, editors } = services;
  const manager = app.serviceManager;
  const open = new OpenNotebooks(
    manager,
    [notebooks, files].filter(each => !!each)
  );
  const isInstalled = installedLanguages(languages, manager, services);
  const load = lazy(async () => {
    const { Forms } = await import('../ui/form/forms');
    return new Forms(settings, services.settingsFiles, {
      commands: app.commands,
      library,
      editors,
      languages,
      notebookHost: notebooks && {
        manager,
        registry: app.docRegistry,
        open,
        loadFor: path => services.hooks.loadFor?.(path)
      },
      newEditor: editorServices.factoryService.newInlineEditor,
      session: () => notebooks?.currentWidget?.sessionContext ?? null,
      isInstalledLanguage: id =>
        isInstalled(id) || id === editors.active()?.language,
      variables: () => [
        ...Object.keys(services.config.variables),
        ...editors.variables.keys()
      ]
    });
  });

  services.hooks.edit = request =>
    openWhenLoaded(load, { title: trans.__('Edit Snippet') }, forms =>
      forms.edit(request)
    );
  if (renderers && settings) {
    addRenderers(renderers, settings, load);
  }

  services.addCommand(CommandIDs.create, {
    label: trans.__('Save as Snippet…'),
    caption: trans.__('Make a snippet of the selected text or cells'),
    describedBy: {
      args: {
        type: 'object',
        properties: {
          clicked: {
            type: 'boolean',
            description: trans.__(
              'Take the cell or the editor on which the context menu was opened.'
            )
          }
        }
      }
    },
    execute: async ({ clicked }) => {
      const node =
        clicked &&
        app.contextMenuHitTest(each => each.matches(MENU_TARGETS.join()));
      const place = node ? clickedPlace(editors, node) : editors.active();
      await openWhenLoaded(load, { title: trans.__('New Snippet') }, forms =>
        forms.create(place)
      );
    }
  });
  for (const selector of MENU_TARGETS) {
    app.contextMenu.addItem({
      command: CommandIDs.create,
      args: { clicked: true },
      selector,
      rank: 12
    });
  }
}

export const formPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:form',
  description: 'Adds the form for writing snippets, and "Save as Snippet…".',
  autoStart: true,
  requires: [IServices, IEditorServices, IEditorLanguageRegistry],
  optional: [IFormRendererRegistry, INotebookTracker, IEditorTracker],
  activate
};
