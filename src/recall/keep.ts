import { keep, type Kept } from '../authoring/keep';
import type { Store } from '../authoring/store/store';
import { escapeBody } from '../fields/capture';
import type { Library } from '../library/library';
import type { ReadCell } from './cells';
import { sourceOf } from './snippet';

/** Saves a recalled cell as one of the user's own snippets. */
export function keepCell(
  cell: ReadCell,
  store: Store,
  library: Library
): Promise<Kept> {
  const { notebook, index, heading } = cell;
  const body = escapeBody(notebook.code[index]);
  const keys = { scope: notebook.language };
  return keep(
    { body, keys, source: sourceOf(cell), heading },
    { store, library }
  );
}
