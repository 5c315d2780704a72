import type {
  JupyterFrontEnd,
  JupyterFrontEndPlugin
} from '@jupyterlab/application';
import { Notification } from '@jupyterlab/apputils';
import {
  EditorExtensionRegistry,
  IEditorExtensionRegistry,
  IEditorLanguageRegistry
} from '@jupyterlab/codemirror';
import { IConsoleTracker } from '@jupyterlab/console';
import { IEditorTracker } from '@jupyterlab/fileeditor';
import { INotebookTracker, NotebookActions } from '@jupyterlab/notebook';
import { ISettingRegistry } from '@jupyterlab/settingregistry';
import { ITranslator, nullTranslator } from '@jupyterlab/translation';
import { Editors } from '../editors/editors';
import { shortcuts } from '../editors/keys';
import { fileLanguage } from '../editors/language';
import { Library } from '../library/library';
import { SettingsFiles } from '../settings/files';
import { LimitError } from '../template/limits';
import { PLUGIN_ID } from '../tokens';
import { trans, translateWith } from '../translation';
import { commandsPlugin } from './commands';
import { type Config, IServices } from './services';
import { statusPlugin } from './status';

/** For when the settings cannot be loaded. Otherwise the schema gives the defaults. */
const FALLBACK: Config = {
  paths: [],
  builtIn: true,
  importFrom: [],
  disabled: [],
  languages: {},
  variables: {},
  autoExit: true,
  expandOnTab: false,
  lsp: true
};

async function activate(
  app: JupyterFrontEnd,
  registry: ISettingRegistry,
  extensions: IEditorExtensionRegistry,
  languages: IEditorLanguageRegistry,
  notebooks: INotebookTracker | null,
  consoles: IConsoleTracker | null,
  files: IEditorTracker | null,
  translator: ITranslator | null
): Promise<IServices> {
  translateWith((translator ?? nullTranslator).load('jupyterlab_tabstops'));
  let config = FALLBACK;
  const editors = new Editors({
    notebooks,
    consoles,
    files,
    currentWidget: () => app.shell.currentWidget,
    fileLanguage: fileLanguage(languages, () => config.languages),
    autoExit: () => config.autoExit,
    userVariables: () => config.variables,
    failed(error) {
      if (error instanceof LimitError) {
        Notification.warning(error.message, { autoClose: 8000 });
      } else {
        console.error(error);
        Notification.error(
          trans.__('The snippet stopped on a fault: %1', String(error)),
          { autoClose: 8000 }
        );
      }
    }
  });
  editors.addExtension(shortcuts(app.commands));
  extensions.addExtension({
    name: 'jupyterlab-tabstops:fields',
    factory: ({ model }) =>
      EditorExtensionRegistry.createImmutableExtension(
        editors.extensionFor(model)
      )
  });
  NotebookActions.executionScheduled.connect((_, { cell }) =>
    editors.end(cell.editor)
  );
  const refresh = () => editors.refresh();
  // A cell gets its editor some time after it becomes the active one.
  const refreshWithCell = () => {
    refresh();
    void notebooks?.activeCell?.ready.then(refresh);
  };
  app.shell.currentChanged?.connect(refreshWithCell);
  notebooks?.activeCellChanged.connect(refreshWithCell);
  notebooks?.widgetAdded.connect((_, panel) =>
    panel.sessionContext.kernelChanged.connect(refresh)
  );
  consoles?.widgetAdded.connect((_, panel) => {
    panel.sessionContext.kernelChanged.connect(refresh);
    panel.console.promptCellCreated.connect(
      (_, cell) => void cell.ready.then(refresh)
    );
  });

  const settings = await registry.load(PLUGIN_ID).catch((error: unknown) => {
    console.error(error);
    Notification.error(
      trans.__(
        'The snippet settings could not be loaded. See them in the JSON Settings Editor.'
      )
    );
    return null;
  });
  const read = () => (config = { ...FALLBACK, ...settings?.composite });
  read();
  settings?.changed.connect(read);
  return {
    settings,
    settingsFiles: new SettingsFiles({
      registry,
      server: app.serviceManager.serverSettings,
      widgets: () => app.shell.widgets('main')
    }),
    get config() {
      return config;
    },
    library: new Library(),
    editors,
    sources: new Set(),
    hooks: {}
  };
}

const corePlugin: JupyterFrontEndPlugin<IServices> = {
  id: PLUGIN_ID,
  description: 'Adds snippet fields to every editor, and holds the settings.',
  autoStart: true,
  provides: IServices,
  requires: [
    ISettingRegistry,
    IEditorExtensionRegistry,
    IEditorLanguageRegistry
  ],
  optional: [INotebookTracker, IConsoleTracker, IEditorTracker, ITranslator],
  activate
};

export const corePlugins: JupyterFrontEndPlugin<unknown>[] = [
  corePlugin,
  commandsPlugin,
  statusPlugin
];
