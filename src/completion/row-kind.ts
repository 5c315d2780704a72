// What a row counts as when a list is ordered, in the host's list and in ours.
import type { ListedRow } from '../offers/highlight';
import type { Offer } from './source';

export function kindOf({ column, isSupplied }: Offer): ListedRow['kind'] {
  return column ? 'column' : isSupplied ? 'supplied' : 'own';
}

/** Whether a kernel's row of this type is one that it lists in any string. */
export function isFileOrMagic(type?: string): boolean {
  return type === 'path' || type === 'magic';
}
