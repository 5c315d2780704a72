import type {
  JupyterFrontEnd,
  JupyterFrontEndPlugin
} from '@jupyterlab/application';
import { IEditorLanguageRegistry } from '@jupyterlab/codemirror';
import { lazy } from '../base/lazy';
import { fileLanguage, installedLanguages } from '../editors/language';
import { messageOf, reportFailure, reportRefusal } from '../base/failures';
import type { LoadOptions } from '../library/files/loader';
import { RecentFolders } from '../library/files/recent-folders';
import type { Poll } from '../library/files/source';
import { followSettings } from '../settings/follow';
import { CommandIDs } from '../tokens';
import { trans } from '../base/translation';
import { IServices } from './services';

/** How long to wait before code that could not be fetched is tried again. */
const RETRY_MS = 5000;

function activate(
  app: JupyterFrontEnd,
  services: IServices,
  languages: IEditorLanguageRegistry
): void {
  const { library, editors, settings, settingsFiles } = services;
  const manager = app.serviceManager;
  const folders = new RecentFolders();
  const noteFolder = () => folders.note(editors.active()?.path);
  const follower = followSettings(settingsFiles, library, app.restored);
  const watcher = lazy(async () => {
    await app.restored;
    const { Watcher } = await import(
      /* webpackChunkName: "watching" */ '../library/files/watcher'
    );
    return new Watcher({
      library,
      manager,
      onSettings: async stamp => (await follower()).checkIfChanged(stamp),
      languageOf: fileLanguage(languages, () => services.config.languages),
      isInstalledLanguage: installedLanguages(languages, manager, services),
      query() {
        noteFolder();
        const { importFrom, paths } = services.config;
        return { tools: importFrom, paths, folders: folders.list() };
      }
    });
  });
  const start = () =>
    void watcher().catch(error => {
      reportFailure(trans.__('Snippet files cannot be read for now.'), error);
      setTimeout(start, RETRY_MS);
    });
  start();
  const refresh = async (options?: LoadOptions, poll?: Poll) =>
    (await watcher()).refresh(options, poll);
  // If a refresh fails, the next poll makes up for it.
  const refreshQuietly = (options?: LoadOptions, poll?: Poll) =>
    void refresh(options, poll).catch(() => undefined);

  services.hooks.loadFor = path => {
    folders.note(path);
    return refresh();
  };
  editors.activeChanged.connect(
    () => noteFolder() && refreshQuietly({}, { changed: [] })
  );
  manager.contents.fileChanged.connect((_, { oldValue, newValue }) => {
    const changed = [oldValue, newValue].flatMap(model =>
      model?.path ? manager.contents.localPath(model.path) : []
    );
    refreshQuietly({ settled: true }, { changed });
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

  services.hooks.survey = async () => (await watcher()).survey();
  services.addCommand(CommandIDs.reload, {
    label: trans.__('Reload Snippets'),
    execute: () =>
      refresh({ settled: true, force: true }).catch(error =>
        reportRefusal(
          trans.__('The snippets could not be reloaded: %1', messageOf(error))
        )
      )
  });
}

export const filesPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:files',
  description: 'Loads snippet files, packs and the snippets of other tools.',
  autoStart: true,
  requires: [IServices, IEditorLanguageRegistry],
  activate
};
