import type {
  JupyterFrontEnd,
  JupyterFrontEndPlugin
} from '@jupyterlab/application';
import { ICommandPalette, Notification } from '@jupyterlab/apputils';
import { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import { PathExt } from '@jupyterlab/coreutils';
import { fileLanguage } from '../editors/language';
import type { LoadOptions } from '../library/files/loader';
import type { Follower } from '../settings/follower';
import { CommandIDs } from '../tokens';
import { trans } from '../translation';
import { IServices } from './services';

/** The projects of so many recent folders stay loaded, for a quick switch back. */
const RECENT_FOLDERS = 12;

function activate(
  app: JupyterFrontEnd,
  services: IServices,
  languages: IEditorLanguageRegistry,
  palette: ICommandPalette | null
): void {
  const { library, editors, settings, settingsFiles } = services;
  const manager = app.serviceManager;
  const folders = new Set<string>();

  /** Notes the active document's folder, and says whether it is a new one. */
  const noteFolder = () => {
    const path = editors.active()?.path;
    if (!path) {
      return false;
    }
    const folder = PathExt.dirname(path);
    const isNew = !folders.delete(folder);
    folders.add(folder);
    if (folders.size > RECENT_FOLDERS) {
      folders.delete([...folders][0]);
    }
    return isNew;
  };

  const follower = app.restored.then(async () => {
    const [{ Follower }, { rescueNotices }] = await Promise.all([
      import('../settings/follower'),
      import('../settings/rescue-notice')
    ]);
    return new Follower(settingsFiles, library, rescueNotices());
  });
  const follow = (use: (follower: Follower) => Promise<void>) =>
    void follower
      .then(use)
      .catch(error => console.warn('The settings could not be read.', error));
  follow(follower => follower.checkOthers());
  settingsFiles.failed.connect((_, id) => follow(each => each.check(id)));
  settingsFiles.access.registry.pluginChanged.connect((_, id) =>
    follow(each => each.onLoaded(id))
  );

  const watcher = app.restored.then(async () => {
    const { Watcher } = await import('../library/files/watcher');
    return new Watcher({
      library,
      manager,
      onSettings: async stamp => (await follower).look(stamp),
      languageOf: fileLanguage(languages, () => services.config.languages),
      query() {
        noteFolder();
        const { importFrom, paths } = services.config;
        return { tools: importFrom, paths, folders: [...folders] };
      }
    });
  });
  const refresh = async (options?: LoadOptions) =>
    (await watcher).refresh(options);
  // The next poll makes up for a look that fails.
  const refreshQuietly = (options?: LoadOptions) =>
    void refresh(options).catch(() => undefined);

  editors.activeChanged.connect(() => noteFolder() && refreshQuietly());
  manager.contents.fileChanged.connect((_, { type, newValue }) => {
    if (type !== 'save' || newValue?.type !== 'notebook') {
      refreshQuietly({ settled: true });
    }
  });
  let before = services.config;
  settings?.changed.connect(() => {
    const { config } = services;
    const differs = (key: 'paths' | 'importFrom' | 'languages') =>
      JSON.stringify(config[key]) !== JSON.stringify(before[key]);
    if (differs('languages')) {
      refreshQuietly({ force: true });
    } else if (differs('paths') || differs('importFrom')) {
      refreshQuietly();
    }
    before = config;
  });

  app.commands.addCommand(CommandIDs.reload, {
    label: trans.__('Reload Snippets'),
    describedBy: { args: { type: 'object', properties: {} } },
    execute: () =>
      refresh({ settled: true, force: true }).catch((error: Error) => {
        Notification.error(
          trans.__('The snippets could not be reloaded: %1', error.message),
          { autoClose: 8000 }
        );
      })
  });
  palette?.addItem({
    command: CommandIDs.reload,
    category: trans.__('Snippets')
  });
}

export const filesPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:files',
  description: 'Loads snippet files, packs and the snippets of other tools.',
  autoStart: true,
  requires: [IServices, IEditorLanguageRegistry],
  optional: [ICommandPalette],
  activate
};
