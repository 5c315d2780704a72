// The one order of rows, for the host's list, our list, the picker and the side panel.
import { byOrigin, type Scope, type Snippet } from '../library/snippet';
import type { UsageHistory } from '../library/usage';

/** The groups of a completion list, from the top. Tab skips the last two. */
export const Group = {
  highlighted: 0,
  samePrefix: 1,
  ordinary: 2,
  skippedSamePrefix: 3,
  skipped: 4
} as const;

/** How the typed text fits a prefix, or the whole of a name, from the best way to the worst. */
export const Tier = {
  exact: 0,
  exactInAnyCase: 1,
  name: 2,
  start: 3,
  loose: 4
} as const;

/** Whether a document imports the package that a snippet is for, best first. */
export const Standing = { imported: 0, general: 1, notImported: 2 } as const;

/** All that decides the place of a row. */
export interface Relevance {
  /** The row wraps the selected text, or starts with it. */
  readonly fitsSelection: boolean;
  readonly group: number;
  readonly tier: number;
  /** How well the words of a loose match fit. It is 0 in the other tiers. */
  readonly quality: number;
  /** Its `Role` among the snippets that do its job. */
  readonly role: number;
  readonly standing: number;
  /** How often and how lately the user has inserted the snippet, or written the cell. */
  readonly use: number;
  /** The row's stored snippet, if it has one. Its origin counts. */
  readonly snippet: Snippet | undefined;
  /** How much of the snippet's texts the typed words make up. */
  readonly closeness: number;
  /** Rows that are otherwise equal are in the order of this text. */
  readonly sortText: string;
}

/** Compares two rows, for sorting the better one first. */
function byRelevance(a: Relevance, b: Relevance): number {
  return (
    Number(b.fitsSelection) - Number(a.fitsSelection) ||
    a.group - b.group ||
    a.tier - b.tier ||
    b.quality - a.quality ||
    a.role - b.role ||
    // Habit does not lift a snippet over one for a package that is in use here.
    Number(a.standing === Standing.notImported) -
      Number(b.standing === Standing.notImported) ||
    b.use - a.use ||
    (a.snippet && b.snippet ? byOrigin(a.snippet, b.snippet) : 0) ||
    a.standing - b.standing ||
    b.closeness - a.closeness ||
    (a.sortText < b.sortText ? -1 : Number(a.sortText > b.sortText))
  );
}

export interface OrderOptions<Row> {
  /** Without this, no snippet is preferred for its use. */
  readonly usage?: UsageHistory;
  /** Without this, no snippet is preferred for its package. */
  readonly scope?: Scope;
  /** Gives only this many of the best rows. */
  readonly limit?: number;
  /** Leaves rows out. It may be slow, so it is not asked about a row that is sure to be past the limit. */
  readonly wanted?: (row: Row) => boolean;
}

/** What a list knows about one of its rows. The rest follows from the row's snippet. */
export type RowFacts = Partial<Omit<Relevance, 'standing'>>;

/** The rows with the most relevant one first. Equal rows keep their order. */
export function inOrder<Row>(
  rows: Iterable<Row>,
  factsOf: (row: Row) => RowFacts,
  { usage, scope, wanted, limit = Infinity }: OrderOptions<Row> = {}
): Row[] {
  let best: (Relevance & { row: Row })[] = [];
  let last: Relevance | undefined;
  for (const row of rows) {
    const facts = factsOf(row);
    const { snippet } = facts;
    const relevance = {
      row,
      fitsSelection: facts.fitsSelection ?? false,
      group: facts.group ?? Group.ordinary,
      tier: facts.tier ?? Tier.start,
      quality: facts.quality ?? 0,
      role: facts.role ?? 0,
      standing: snippet ? standingOf(snippet, scope) : Standing.general,
      use: facts.use ?? (snippet && usage ? usage.scoreOf(snippet) : 0),
      snippet,
      closeness: facts.closeness ?? 0,
      sortText: facts.sortText ?? ''
    };
    if (
      (!last || byRelevance(relevance, last) < 0) &&
      (wanted?.(row) ?? true)
    ) {
      best.push(relevance);
    }
    // A common word matches most of a large library, which would take long to sort.
    if (best.length === 2 * limit) {
      best = best.sort(byRelevance).slice(0, limit);
      last = best.at(-1);
    }
  }
  return best
    .sort(byRelevance)
    .slice(0, limit)
    .map(({ row }) => row);
}

/** Makes the function that gives a prefix's tier. `normalize` removes the differences that do not count, such as letter case. */
export function tiersFor(
  typed: string,
  normalize: (text: string) => string
): (prefix: string) => number {
  const start = normalize(typed);
  return prefix => {
    if (prefix === typed) {
      return Tier.exact;
    }
    const own = normalize(prefix);
    if (own === start) {
      return Tier.exactInAnyCase;
    }
    return own.startsWith(start) ? Tier.start : Tier.loose;
  };
}

export function standingOf({ packages }: Snippet, scope?: Scope): number {
  const imported = packages?.length ? scope?.imported?.() : undefined;
  if (!imported) {
    return Standing.general;
  }
  const frames = scope?.frames?.();
  return packages?.some(name => imported.has(name) || frames?.has(name))
    ? Standing.imported
    : Standing.notImported;
}
