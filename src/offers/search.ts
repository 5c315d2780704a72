// Finds snippets by their words, best first.
import { hitsFor, type SearchHit } from '../library/finding/candidates';
import { indexerOf } from '../library/finding/indexer';
import { indexOf, type WordIndex } from '../library/finding/word-index';
import { titleOf } from '../library/finding/jobs';
import { plain, typedWords } from '../library/finding/words';
import type { Library } from '../library/library';
import type { Scope, Snippet } from '../library/snippet';
import { Preference, Role } from './preference';
import {
  Group,
  inOrder,
  type OrderOptions,
  Standing,
  standingOf,
  Tier,
  tiersFor
} from './relevance';

interface SearchOptions extends OrderOptions<Snippet> {
  /** If no snippet has every word, those with the rarer ones will do. */
  readonly allowsSome?: boolean;
  /** Also lists, at the end, the built-ins that do a found job in a library that is not in use. */
  readonly listsUnused?: boolean;
}

/** Makes `read csv` and `read_csv` the same. */
function spelling(text: string): string {
  return plain(text).replace(/(?<=\w)[\s_]+/g, ' ');
}

/** How much of its quality is left to a snippet for a package that is not imported, and for other frames than those in use. */
const NOT_IMPORTED = 0.85;
const FAILING = 0.6;

function searchIndexes(
  indexes: readonly WordIndex[],
  query: string,
  options: SearchOptions,
  preference?: Preference
): Snippet[] {
  const { wanted = () => true, allowsSome = false, listsUnused } = options;
  const typed = spelling(query.trim());
  const tierOfPrefix = tiersFor(query.trim(), spelling);
  // Most texts start with another letter, which is much quicker to see than their spelling.
  const initial = typed.charCodeAt(0);
  const mayFit = (text: string) => {
    const code = text.charCodeAt(0);
    // Setting this bit puts an ASCII letter in lower case.
    return code > 127 || (code | 32) === (initial | 32);
  };
  const ownTier = (snippet: Snippet) => {
    let best: number =
      mayFit(snippet.name) && spelling(titleOf(snippet)) === typed
        ? Tier.name
        : Tier.loose;
    for (const prefix of snippet.prefixes) {
      if (mayFit(prefix)) {
        best = Math.min(best, tierOfPrefix(prefix));
      }
    }
    return best;
  };
  const tierOf = ({ item }: SearchHit<Snippet>) =>
    item.packages && preference
      ? Math.min(...preference.jobOf(item).map(ownTier))
      : ownTier(item);
  const factsOf = (hit: SearchHit<Snippet>) => {
    const { item: snippet, quality, closeness } = hit;
    if (!snippet.packages) {
      const tier = ownTier(snippet);
      return {
        snippet,
        tier,
        quality: tier === Tier.loose ? quality : 0,
        closeness
      };
    }
    const role = preference?.roleOf(snippet) ?? Role.leads;
    const wouldFail = preference?.wouldFail(snippet);
    const tier = wouldFail ? Tier.loose : tierOf(hit);
    const lacksImport =
      standingOf(preference?.leadOf(snippet) ?? snippet, options.scope) ===
      Standing.notImported;
    const share = wouldFail ? FAILING : lacksImport ? NOT_IMPORTED : 1;
    return {
      snippet,
      group: role === Role.unused ? Group.skipped : Group.ordinary,
      tier,
      quality: tier === Tier.loose ? quality * share : 0,
      role,
      closeness
    };
  };
  // A query of punctuation alone has no words, and can only start a prefix.
  const isWanted = (hit: SearchHit<Snippet>) =>
    (hit.quality > 0 || tierOf(hit) < Tier.loose) &&
    (listsUnused || preference?.roleOf(hit.item) !== Role.unused) &&
    wanted(hit.item);
  for (const hits of hitsFor(indexes, query, allowsSome)) {
    const found = inOrder(hits, factsOf, { ...options, wanted: isWanted });
    if (found.length) {
      return found.map(({ item }) => item);
    }
  }
  return [];
}

/** Searches a library as far as it is indexed: see `Indexer.pending`. */
export function searchLibrary(
  library: Library,
  query: string,
  options: SearchOptions = {}
): Snippet[] {
  const { usage } = library;
  return searchIndexes(
    indexerOf(library).current(),
    query,
    {
      usage,
      ...options
    },
    new Preference(library, options.scope, typedWords(query))
  );
}

/** Whether one of these snippets has all the words. If so, they come before recalled cells that have them too. */
export function hasEveryWord(
  library: Library,
  snippets: readonly Snippet[],
  query: string
): boolean {
  const set = new Set(snippets);
  const wanted = (snippet: Snippet) => set.has(snippet);
  const options = { wanted, limit: 1, listsUnused: true };
  return set.size > 0 && searchLibrary(library, query, options).length > 0;
}

const sets = new WeakMap<readonly Snippet[], ReadonlySet<Snippet>>();

/** Searches some of a library's snippets. A blank query gives them all. */
export function searchAmong(
  library: Library,
  snippets: readonly Snippet[],
  query: string,
  scope?: Scope
): readonly Snippet[] {
  if (!query.trim()) {
    return snippets;
  }
  const set = sets.get(snippets) ?? new Set(snippets);
  sets.set(snippets, set);
  const wanted = (snippet: Snippet) => set.has(snippet);
  return searchLibrary(library, query, {
    wanted,
    scope,
    allowsSome: true,
    listsUnused: true
  });
}

/** Searches a short list that is in no library. A blank query gives all of it. */
export function search(
  snippets: readonly Snippet[],
  query: string
): readonly Snippet[] {
  if (!query.trim()) {
    return snippets;
  }
  const index = indexOf(snippets);
  while (!index.isFull) {
    index.addNext();
  }
  return searchIndexes([index], query, { allowsSome: true });
}
