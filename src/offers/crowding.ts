import { titleOf } from '../library/finding/jobs';
import { wordsOf } from '../library/finding/words';
import { fold } from '../library/prefixes';
import type { Match, Scope, Snippet } from '../library/snippet';
import { type Preference, Role } from './preference';
import { Standing, standingOf } from './relevance';

/** Rows for packages that are not imported fill a list only up to this length. */
const ROOM = 8;

/**
 * Makes a prefix call up its job in the library that is meant: among pandas' frames,
 * Polars' `join` gives pandas' merge. The snippets of unused libraries then go. One stays
 * where the typed text is its library's own term, as `histplot` is, and its code can run.
 *
 * @param typed - What the prefixes start with, folded.
 */
export function forLibraryInUse(
  matches: readonly Match[],
  typed: string,
  preference: Preference
): Match[] {
  const isWhole = ({ prefix }: Match) => fold(prefix) === typed;
  const isCommon = (lead: Snippet) =>
    lead.prefixes.some(prefix => fold(prefix).startsWith(typed)) ||
    wordsOf([titleOf(lead), ...lead.tags].join(' ')).some(({ text }) =>
      text.startsWith(typed)
    );
  return matches.flatMap(match => {
    const { snippet } = match;
    const lead = preference.leadOf(snippet);
    if (
      lead === snippet ||
      !(preference.wouldFail(snippet) || isCommon(lead))
    ) {
      return match;
    }
    const isListed = matches.some(
      other => other.snippet === lead && (isWhole(other) || !isWhole(match))
    );
    // The first letters of another library's prefix do not yet ask for its job.
    const lends = !isListed && (isWhole(match) || typed.length > 2);
    return [
      ...(lends ? [{ ...match, snippet: lead, trigger: lead }] : []),
      ...(preference.roleOf(snippet) === Role.follows ? [match] : [])
    ];
  });
}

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
