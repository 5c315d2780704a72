import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import type { Entry } from '../../settings/store';
import type { Forms } from './forms';

/**
 * Keeps the settings editor from losing snippets. When any field changes, its
 * form saves all that it has, however old, and without comments; its "Restore
 * to Defaults" removes every key. It has a settings object of its own, whose two
 * ways to write are sent through the store here, and never reach a snippet.
 */
export function guardSettings(
  settings: ISettingRegistry.ISettings,
  load: () => Promise<Forms>
): void {
  settings.save = async raw =>
    (await load()).context.store.configure(JSON.parse(raw) as Entry);
  settings.remove = async key => (await load()).restoreDefault(key);
}
