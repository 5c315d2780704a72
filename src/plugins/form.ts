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
import type { Place } from '../editors/place';
import { reportFailedAction } from '../base/failures';
import { guardWrite } from '../base/guard-write';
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

  const addCapture = (
    command: string,
    label: string,
    caption: string,
    run: (place: Place | null) => Promise<void>
  ) => {
    services.addCommand(command, {
      label,
      caption,
      describedBy: {
        args: {
          type: 'object',
          properties: {
            clicked: {
              type: 'boolean',
              description: trans.__(
                'Take the cell or the editor on which the context menu was opened.'
              )
            },
            needsEditor: {
              type: 'boolean',
              description: trans.__('Be disabled where there is no editor.')
            }
          }
        }
      },
      isEnabled: ({ needsEditor }) => !needsEditor || !!editors.active(),
      execute: ({ clicked }) => {
        const node =
          clicked &&
          app.contextMenuHitTest(each => each.matches(MENU_TARGETS.join()));
        return run(node ? clickedPlace(editors, node) : editors.active());
      }
    });
    for (const selector of MENU_TARGETS) {
      const args = { clicked: true };
      app.contextMenu.addItem({ command, args, selector, rank: 12 });
    }
  };
  addCapture(
    CommandIDs.create,
    trans.__('Save as Snippet…'),
    trans.__('Make a snippet of the selected text or cells'),
    place =>
      openWhenLoaded(load, { title: trans.__('New Snippet') }, forms =>
        forms.create(place)
      )
  );
  addCapture(
    CommandIDs.keep,
    trans.__('Keep as Snippet (No Questions)'),
    trans.__('Save the selected text or cells as a snippet, with no form'),
    place =>
      guardWrite(CommandIDs.keep, () =>
        load().then(
          forms => forms.keep(place),
          (error: unknown) =>
            reportFailedAction(trans.__('The snippet was not kept.'), error)
        )
      )
  );
}

export const formPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:form',
  description: 'Adds the form for writing snippets, and "Save as Snippet…".',
  autoStart: true,
  requires: [IServices, IEditorServices, IEditorLanguageRegistry],
  optional: [IFormRendererRegistry, INotebookTracker, IEditorTracker],
  activate
};
