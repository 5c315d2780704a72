// The one order of snippets, for the completer, the picker and the side panel.
import { ORIGIN_KINDS, type Scope, type Snippet } from './snippet';
import type { Usage } from './usage';

/** How a typed text fits a snippet, from the best way to the worst. */
export const Tier = {
  exact: 0,
  exactInAnyCase: 1,
  start: 2,
  loose: 3
} as const;

/** Whether a document imports the package that a snippet is for, best first. */
export const Standing = { imported: 0, general: 1, notImported: 2 } as const;

/** What decides the place of a row. */
export interface Rank {
  readonly snippet: Snippet;
  readonly tier: number;
  /** How well a loose match fits. It is 0 in the other tiers. */
  readonly quality: number;
  /** How much the user has used the snippet: see `Usage`. */
  readonly use: number;
  readonly standing: number;
}

export function standingOf({ packages }: Snippet, scope?: Scope): number {
  const imported = packages?.length ? scope?.imported?.() : undefined;
  if (!imported) {
    return Standing.general;
  }
  return packages?.some(name => imported.has(name))
    ? Standing.imported
    : Standing.notImported;
}

/** Orders by the kind of origin. Of two projects, the nearer one comes first. */
export function byOrigin(
  { origin: a }: Pick<Snippet, 'origin'>,
  { origin: b }: Pick<Snippet, 'origin'>
): number {
  return a.kind === b.kind
    ? (b.folder?.length ?? 0) - (a.folder?.length ?? 0)
    : ORIGIN_KINDS.indexOf(a.kind) - ORIGIN_KINDS.indexOf(b.kind);
}

/** Compares two rows, for sorting the better one first. */
export function byRank(a: Rank, b: Rank): number {
  return (
    a.tier - b.tier ||
    b.quality - a.quality ||
    // Habit does not lift a snippet over one for a package that is in use here.
    Number(a.standing === Standing.notImported) -
      Number(b.standing === Standing.notImported) ||
    b.use - a.use ||
    byOrigin(a.snippet, b.snippet) ||
    a.standing - b.standing
  );
}

/** Snippets in their order when nothing has been typed. */
export function ranked(
  snippets: readonly Snippet[],
  usage: Usage,
  scope?: Scope
): Snippet[] {
  return snippets
    .map(snippet => ({
      snippet,
      tier: Tier.start,
      quality: 0,
      use: usage.scoreOf(snippet),
      standing: standingOf(snippet, scope)
    }))
    .sort(byRank)
    .map(({ snippet }) => snippet);
}
