import {
  highlightOf,
  isSnippet,
  isSuppliedRow,
  isWhole,
  type ListedRow,
  type ListSituation,
  spells,
  startsAsTyped
} from './highlight';
import { Group, inOrder, Tier } from './relevance';

/** The rows of a completion list as they are shown. */
export interface ArrangedRows<Row> {
  readonly rows: Row[];
  readonly highlighted: Row | null;
  /** How many rows Tab works with, from the top. */
  readonly forTab: number;
}

/**
 * Orders the host's list or ours. The highlighted row comes first, and next to it any other
 * snippets of its prefix. In the host's list, the supplied rows that Tab skips come last.
 *
 * @param listed - The host's rows in its order, and those of each of our sources with the best first.
 */
export function arrangeRows<Row extends ListedRow>(
  listed: readonly Row[],
  now: ListSituation
): ArrangedRows<Row> {
  const rows = withWholePrefixesFirst(withColumnsOnce(listed, now), now);
  const highlight = highlightOf(rows, now);
  const top = highlight?.row ?? null;
  const groupOf = (row: Row): number => {
    if (row === top) {
      return Group.highlighted;
    }
    if (top?.kind === 'column') {
      // Tab moves among the columns that match as well as the first, and no further.
      return row.kind !== 'column'
        ? Group.skipped
        : startsAsTyped(row, now) === startsAsTyped(top, now)
          ? Group.samePrefix
          : Group.skippedSamePrefix;
    }
    const isSame = top && isSnippet(top) && isSnippet(row) && spells(row, top);
    if (now.reason !== 'list' && (isSuppliedRow(row) || row.kind === 'loose')) {
      return isSame ? Group.skippedSamePrefix : Group.skipped;
    }
    return isSame ? Group.samePrefix : Group.ordinary;
  };
  const shown = rows.filter(row => row !== highlight?.replaces);
  return {
    rows: inOrder(shown, row => ({
      fitsSelection: row.fitsSelection,
      group: groupOf(row),
      tier: row.isOfPhrase
        ? Tier.name
        : row.kind === 'loose'
          ? Tier.loose
          : Tier.start
    })),
    highlighted: top,
    forTab: shown.filter(row => groupOf(row) <= Group.ordinary).length
  };
}

/**
 * The host only filters its list as the user types on, so a prefix may have become whole
 * since it was listed. Our snippets swap places among themselves, and the host's rows stay.
 */
function withWholePrefixesFirst<Row extends ListedRow>(
  rows: readonly Row[],
  now: ListSituation
): Row[] {
  const snippets = inOrder(rows.filter(isSnippet), row => ({
    tier: isWhole(row, now) ? Tier.exact : Tier.start
  }));
  let next = 0;
  return rows.map(row => (isSnippet(row) ? snippets[next++] : row));
}

/**
 * The host may list a column too, as a key or as a word of the text. In a string, our row
 * takes that row's place, so the order stays the host's. Elsewhere the host's row stays.
 */
function withColumnsOnce<Row extends ListedRow>(
  rows: readonly Row[],
  now: ListSituation
): readonly Row[] {
  const key = ({ from, text }: Row) => `${from} ${text.trim()}`;
  const columns = new Map(
    rows.filter(({ kind }) => kind === 'column').map(row => [key(row), row])
  );
  if (!columns.size) {
    return rows;
  }
  const twinOf = (row: Row) => row.kind === 'name' && columns.get(key(row));
  if (now.isInColumnName || now.reason === 'list') {
    return [...new Set(rows.map(row => twinOf(row) || row))];
  }
  const twins = new Set(rows.map(twinOf));
  return rows.filter(row => !twins.has(row));
}
