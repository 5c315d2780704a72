import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import { trans } from '../base/translation';
import { Collector, entriesIn, isObject } from './entries';
import type { Collection } from './snippet';

/**
 * The snippets in our settings: those under `snippets`, those of a VS Code file
 * that was pasted at the top level, and the administrator's. Of those with one
 * name, the first of these three counts.
 */
export function readSettings(
  settings: Pick<ISettingRegistry.ISettings, 'user' | 'schema' | 'default'>
): { own: Collection; given: Collection } {
  const pasted = Object.entries(settings.user).filter(
    ([key, value]) =>
      isObject(value) && !Object.hasOwn(settings.schema.properties ?? {}, key)
  );
  const own = new Collector({ kind: 'settings', label: trans.__('Settings') });
  const given = new Collector({
    kind: 'settings',
    label: trans.__('Administrator')
  });
  const taken = new Set<string>();
  for (const [object, collector] of [
    [settings.user.snippets, own],
    [Object.fromEntries(pasted), own],
    [settings.default('snippets'), given]
  ] as const) {
    for (const [name, entry] of entriesIn(object).filter(
      ([name]) => !taken.has(name)
    )) {
      taken.add(name);
      collector.add(name, entry);
    }
  }
  return { own, given };
}
