import type { Scope, Snippet } from '../library/snippet';
import { Standing, standingOf } from './relevance';

/** Rows for packages that are not imported fill a list only up to this length. */
const ROOM = 8;

/**
 * Leaves out the built-ins that would crowd a list. The rows must be in order, and stay so.
 *
 * A snippet for a package has one row, whichever of its prefixes fit. If the
 * document does not import that package, the snippet leaves a shared prefix to the
 * packages that are imported, or else to the best row. Unless its whole prefix is
 * typed, it is listed only where there is room.
 */
export function uncrowded<Row extends { snippet: Snippet; prefix: string }>(
  rows: readonly Row[],
  scope: Scope,
  isWhole: (row: Row) => boolean = () => false
): Row[] {
  const standing = ({ snippet }: Row) => standingOf(snippet, scope);
  const lacksImport = (row: Row) => standing(row) === Standing.notImported;
  const taken = new Set(
    rows.filter(row => standing(row) === Standing.imported).map(r => r.prefix)
  );
  const others = new Set(rows.filter(r => !lacksImport(r)).map(r => r.snippet));
  const listed = new Set<Snippet>();
  let room = ROOM - others.size;
  return rows.filter(row => {
    const { snippet, prefix } = row;
    if (!snippet.packages) {
      return true;
    }
    if (listed.has(snippet)) {
      return false;
    }
    listed.add(snippet);
    if (!lacksImport(row)) {
      return true;
    }
    if (taken.has(prefix)) {
      return false;
    }
    taken.add(prefix);
    return room-- > 0 || isWhole(row);
  });
}
