import type { ISettingRegistry, Settings } from '@jupyterlab/settingregistry';
import type { Entry } from '../../authoring/store/stored';
import type { Forms } from './forms';

/** How many of the settings editor's saves are under way. */
let saving = 0;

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
  settings.save = async raw => {
    saving++;
    try {
      await (await load()).context.store.configure(JSON.parse(raw) as Entry);
    } finally {
      saving--;
    }
  };
  // The editor saves nothing if both its form and the stored settings have the defaults.
  // So a switch that was put back before its first change was stored would stay changed.
  const { isDefault } = Object.getPrototypeOf(settings) as Partial<Settings>;
  Object.assign(settings, {
    isDefault: (user: Entry) => !saving && isDefault?.call(settings, user)
  });
  settings.remove = async key => (await load()).restoreDefault(key);
}
