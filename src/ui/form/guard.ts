import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import type { Entry } from '../../authoring/store/stored';
import type { Forms } from './forms';

/**
 * Keeps the settings editor from losing snippets. When any setting changes, that
 * editor saves its whole copy of the settings, which may be stale and has no
 * comments. Its "Restore to Defaults" removes every key. So both of the write
 * methods of its own settings object are redirected to our store, which leaves
 * the snippets alone.
 */
export function guardSettings(
  settings: ISettingRegistry.ISettings,
  load: () => Promise<Forms>
): void {
  settings.save = async raw =>
    (await load()).context.store.configure(JSON.parse(raw) as Entry);
  settings.remove = async key => (await load()).restoreDefault(key);
}
