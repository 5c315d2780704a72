import { type Rank, Standing, Tier } from './ranking';
import type { Snippet } from './snippet';

/** Rows for packages that are not imported fill a list only up to this length. */
const ROOM = 8;

type PrefixRank = Pick<Rank, 'snippet' | 'tier' | 'standing'> & {
  readonly prefix: string;
};

/**
 * Ranked rows, without those of the built-ins that would crowd the list.
 *
 * A snippet for a package has one row, whichever of its prefixes fit. If the
 * document does not import that package, the snippet leaves a shared prefix to the
 * packages that are imported, or else to the best row. Unless its whole prefix is
 * typed, it is listed only where there is room.
 */
export function uncrowded<Row extends PrefixRank>(rows: readonly Row[]): Row[] {
  const isStranger = (row: Row) => row.standing === Standing.notImported;
  const claimed = new Set(
    rows.filter(row => row.standing === Standing.imported).map(r => r.prefix)
  );
  const others = new Set(rows.filter(r => !isStranger(r)).map(r => r.snippet));
  const listed = new Set<Snippet>();
  let room = ROOM - others.size;
  return rows.filter(row => {
    const { snippet, prefix, tier } = row;
    if (!snippet.packages) {
      return true;
    }
    if (listed.has(snippet)) {
      return false;
    }
    listed.add(snippet);
    if (!isStranger(row)) {
      return true;
    }
    if (claimed.has(prefix)) {
      return false;
    }
    claimed.add(prefix);
    return room-- > 0 || tier < Tier.start;
  });
}
