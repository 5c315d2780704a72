import type { ReadonlyPartialJSONValue } from '@lumino/coreutils';
import { isObject } from '../../library/entries';
import type { Path } from '../../settings/text';

/** A value in a settings file, or `undefined` where the file has none. */
export type SettingValue = ReadonlyPartialJSONValue | undefined;

export function valueAt(root: SettingValue, path: Path): SettingValue {
  return path.reduce<SettingValue>(
    (value, key) => (isObject(value) ? value[key] : undefined),
    root
  );
}
