// Chooses the stored snippets that a completion list shows, best first.
import { alike, distinct, type Library } from '../library/library';
import { fold } from '../library/prefixes';
import type { Match, Scope, Snippet } from '../library/snippet';
import { forLibraryInUse, uncrowded } from './crowding';
import { Preference } from './preference';
import { inOrder, tiersFor } from './relevance';
import { searchLibrary } from './search';

/** The most rows that a list gets by their prefixes, and the most that it gets by their words. */
const CAP = 50;

/** Leaves matches out before they can use up the cap, or stand in for a duplicate. */
type MatchFilter = (match: Match) => boolean;

/** The prefixes that start with the end of this text. Longer matches come first. */
export function prefixMatches(
  library: Library,
  before: string,
  scope: Scope,
  isAllowed?: MatchFilter
): Match[] {
  const candidates = library.lookup(before, scope);
  const preference = new Preference(library, scope);
  const lengths = new Set(candidates.map(({ typed }) => typed));
  return capped(
    [...lengths].flatMap(length => {
      const typed = before.slice(-length);
      const rivals = candidates.filter(match => match.typed === length);
      const key = fold(typed);
      const meant = forLibraryInUse(rivals, key, preference);
      return uncrowded(
        ordered(meant, typed, library, scope, preference),
        scope,
        ({ prefix }) => fold(prefix) === key
      );
    }),
    isAllowed
  );
}

/** The postfix snippets whose prefix starts with a word. None is crowded out, since the variable shows which package is meant. */
export function postfixMatches(
  library: Library,
  word: string,
  scope: Scope,
  isAllowed?: MatchFilter
): Match[] {
  return capped(
    ordered(library.postfix(word, scope), word, library, scope),
    isAllowed
  );
}

/** What to offer in an empty file. */
export function fileTemplateMatches(library: Library, scope: Scope): Match[] {
  const matches = ordered(library.fileTemplates(scope), '', library, scope);
  return capped(uncrowded(matches, scope));
}

/** The snippets that have a word, or the words of a phrase, in their texts, but for those that are `listed` already. */
export function looseMatches(
  library: Library,
  word: string,
  scope: Scope,
  wanted: (snippet: Snippet) => boolean,
  listed: readonly Pick<Match, 'snippet' | 'prefix'>[]
): { snippets: Snippet[]; isOfMany: boolean } {
  const isListed = ({ name, body }: Snippet) =>
    listed.some(
      ({ snippet }) => snippet.name === name && snippet.body === body
    );
  const found = searchLibrary(library, word, {
    scope,
    wanted,
    allowsSome: word.includes(' '),
    limit: CAP + listed.length + 1
  }).filter(snippet => !isListed(snippet));
  const rows = distinct(found, true).map(snippet => ({
    snippet,
    prefix: snippet.prefixes[0] ?? snippet.name
  }));
  return {
    // The rows that are listed already take up room, and keep their prefixes.
    snippets: uncrowded([...listed, ...rows], scope)
      .filter(row => !listed.includes(row))
      .slice(0, CAP)
      .map(({ snippet }) => snippet),
    isOfMany: found.length > CAP
  };
}

function ordered(
  matches: readonly Match[],
  typed: string,
  { usage }: Library,
  scope: Scope,
  preference?: Preference
): Match[] {
  const tierOf = tiersFor(typed, fold);
  return inOrder(
    matches,
    ({ snippet, prefix }) => ({
      snippet,
      tier: tierOf(prefix),
      role: preference?.roleOf(snippet),
      sortText: fold(prefix)
    }),
    { usage, scope }
  );
}

/** The first rows, without those that would insert the same text for the same prefix as an earlier one. */
function capped(
  matches: readonly Match[],
  isAllowed: MatchFilter = () => true
): Match[] {
  const kept: Match[] = [];
  for (const match of matches) {
    const { prefix, snippet } = match;
    if (
      kept.some(m => m.prefix === prefix && alike(m.snippet, snippet)) ||
      !isAllowed(match)
    ) {
      continue;
    }
    if (kept.length === CAP) {
      return kept.map(each => ({ ...each, isOfMany: true }));
    }
    kept.push(match);
  }
  return kept;
}
