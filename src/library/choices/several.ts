// The key `several`, which the kinds that list names or values share.
import { trans } from '../../base/translation';
import { EntryFault, isObject, type KeyControl } from '../keys/key';

export interface Several {
  /** The field holds a list with commas, and each pick is one item of it. */
  readonly several?: boolean;
}

/** Throws if the value's `several` is not a flag. */
export function checkSeveral(value: unknown, field: string): void {
  const { several = false } = isObject(value) ? value : {};
  if (typeof several !== 'boolean') {
    throw new EntryFault(
      trans.__('"several" of field %1 must be true or false', field)
    );
  }
}

export function severalControl(field: string): KeyControl {
  return {
    kind: 'check',
    label: trans.__('Field %1 takes several, with commas', field)
  };
}
