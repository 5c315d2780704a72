import type {
  JupyterFrontEnd,
  JupyterFrontEndPlugin
} from '@jupyterlab/application';
import { ICommandPalette, IWindowResolver } from '@jupyterlab/apputils';
import {
  EditorExtensionRegistry,
  IEditorExtensionRegistry,
  IEditorLanguageRegistry
} from '@jupyterlab/codemirror';
import { IConsoleTracker } from '@jupyterlab/console';
import { IEditorTracker } from '@jupyterlab/fileeditor';
import { INotebookTracker, NotebookActions } from '@jupyterlab/notebook';
import { ISettingRegistry } from '@jupyterlab/settingregistry';
import { IStateDB } from '@jupyterlab/statedb';
import { ITranslator, nullTranslator } from '@jupyterlab/translation';
import { Editors } from '../editors/editors';
import { shortcuts } from '../editors/keys';
import { fileLanguage } from '../editors/language';
import { reportFailure, reportRefusal } from '../base/failures';
import { liveData, watchSession } from '../kernel/activity';
import { hostFiles } from '../library/files/host';
import { Library } from '../library/library';
import { FALLBACK_CONFIG, loadSettings } from '../settings/config';
import { SettingsFiles } from '../settings/files';
import { State } from '../library/state';
import { LimitError } from '../template/limits';
import { PLUGIN_ID } from '../tokens';
import { trans, translateWith } from '../base/translation';
import { IServices } from './services';

async function activate(
  app: JupyterFrontEnd,
  registry: ISettingRegistry,
  extensions: IEditorExtensionRegistry,
  languages: IEditorLanguageRegistry,
  notebooks: INotebookTracker | null,
  consoles: IConsoleTracker | null,
  files: IEditorTracker | null,
  translator: ITranslator | null,
  palette: ICommandPalette | null,
  database: IStateDB | null,
  workspace: IWindowResolver | null
): Promise<IServices> {
  translateWith((translator ?? nullTranslator).load('jupyterlab_tabstops'));
  let config = FALLBACK_CONFIG;
  liveData.isOn = () => config.liveData;
  hostFiles.services = app.serviceManager;
  const editors = new Editors({
    notebooks,
    consoles,
    files,
    commands: app.commands,
    currentWidget: () => app.shell.currentWidget,
    fileLanguage: fileLanguage(languages, () => config.languages),
    autoExit: () => config.autoExit,
    userVariables: () => config.variables,
    failed(error) {
      if (error instanceof LimitError) {
        reportRefusal(error.message);
      } else {
        reportFailure(trans.__('The snippet stopped on a fault.'), error);
      }
    }
  });
  void app.restored.then(() => editors.firstUse.loadWhenIdle());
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
  notebooks?.widgetAdded.connect((_, panel) => {
    watchSession(panel.sessionContext);
    panel.sessionContext.kernelChanged.connect(refresh);
  });
  consoles?.widgetAdded.connect((_, panel) => {
    watchSession(panel.sessionContext);
    panel.sessionContext.kernelChanged.connect(refresh);
    panel.console.promptCellCreated.connect(
      (_, cell) => void cell.ready.then(refresh)
    );
  });

  const settings = await loadSettings(registry);
  const read = () => (config = { ...FALLBACK_CONFIG, ...settings?.composite });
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
    state: new State(workspace && database),
    library: new Library(),
    editors,
    sources: new Set(),
    addCommand(command, options) {
      const describedBy = { args: { type: 'object', properties: {} } };
      app.commands.addCommand(command, { describedBy, ...options });
      palette?.addItem({ command, category: trans.__('Snippets') });
    },
    hooks: {}
  };
}

export const corePlugin: JupyterFrontEndPlugin<IServices> = {
  id: PLUGIN_ID,
  description: 'Adds snippet fields to every editor, and holds the settings.',
  autoStart: true,
  provides: IServices,
  requires: [
    ISettingRegistry,
    IEditorExtensionRegistry,
    IEditorLanguageRegistry
  ],
  optional: [
    INotebookTracker,
    IConsoleTracker,
    IEditorTracker,
    ITranslator,
    ICommandPalette,
    IStateDB,
    IWindowResolver
  ],
  activate
};
