import {
  ILayoutRestorer,
  type JupyterFrontEnd,
  type JupyterFrontEndPlugin
} from '@jupyterlab/application';
import { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import { lazy } from '../base/lazy';
import { CommandIDs } from '../tokens';
import { openWhenLoaded } from '../ui/loading-dialog';
import { Sidebar } from '../ui/panel/sidebar';
import { trans } from '../base/translation';
import { IServices } from './services';

export const panelPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:panel',
  description: 'The side panel that lists snippets and their problems.',
  autoStart: true,
  requires: [IServices],
  optional: [IEditorLanguageRegistry, ILayoutRestorer],
  activate(
    { commands, shell }: JupyterFrontEnd,
    services: IServices,
    languages: IEditorLanguageRegistry | null,
    restorer: ILayoutRestorer | null
  ) {
    const { library, editors, settings, hooks } = services;
    const sidebar = new Sidebar(async () => {
      const { PanelContent } = await import('../ui/panel/content');
      return new PanelContent({
        ...{ library, editors, settings, languages, commands, hooks },
        settingsFiles: services.settingsFiles,
        state: services.state,
        recall: () => hooks.recall?.(),
        hiddenNames: () => services.config.disabled
      });
    });
    shell.add(sidebar, 'left', { rank: 600 });
    restorer?.add(sidebar, sidebar.id);

    services.addCommand(CommandIDs.openPanel, {
      label: trans.__('Show Snippets Panel'),
      describedBy: {
        args: {
          type: 'object',
          properties: {
            problems: {
              type: 'boolean',
              description: trans.__('Show the problems in snippet files.')
            }
          }
        }
      },
      async execute({ problems }) {
        // Notebook 7 closes a side panel that is open when it is asked to activate it.
        if (sidebar.isVisible) {
          sidebar.activate();
        } else {
          shell.activateById(sidebar.id);
        }
        await sidebar.showPage(problems ? 'problems' : 'snippets');
      }
    });
  }
};

export const pickerPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:picker',
  description: 'The dialog in which to search for a snippet to insert.',
  autoStart: true,
  requires: [IServices],
  optional: [IEditorLanguageRegistry],
  activate(
    _: JupyterFrontEnd,
    { library, editors, hooks }: IServices,
    languages: IEditorLanguageRegistry | null
  ) {
    const picker = lazy(
      () => import(/* webpackChunkName: "editing" */ '../ui/picker')
    );
    editors.firstUse.defer(picker);
    hooks.pick = async place => {
      // Dialogs queue, so the picker would open only after the open dialog, and the
      // editor in it, had closed.
      if (place.view.dom.closest('.jp-Dialog')) {
        return;
      }
      const options = {
        title: trans.__('Insert Snippet'),
        searchLabel: trans.__('Search snippets')
      };
      await openWhenLoaded(picker, options, ({ pick }, typed) =>
        pick(
          { library, editors, languages, recall: hooks.recall },
          place,
          typed
        )
      );
    };
  }
};
