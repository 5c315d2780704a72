// Shows the keys of any stored entry as text, however faulty it is.
import { type KeyName, KEYS } from '../library/keys';
import type { SettingValue } from './store/values';
import { trans } from '../base/translation';

/** The label of a key's control in the form, or else the key itself. */
export function labelOfKey(key: string): string {
  const control = Object.hasOwn(KEYS, key) && KEYS[key as KeyName].control();
  if (control && 'label' in control) {
    return control.label;
  }
  return key === 'body' ? trans.__('Body') : key;
}

export function linesOf(value: SettingValue): string[] {
  const items: readonly SettingValue[] = Array.isArray(value) ? value : [value];
  return items.flatMap(item =>
    item === undefined
      ? []
      : (typeof item === 'string' ? item : JSON.stringify(item)).split(/\r?\n/)
  );
}
