// Finds snippets by their words, best first.
import { hitsFor, type SearchHit } from '../library/finding/candidates';
import { indexerOf } from '../library/finding/indexer';
import {
  indexOf,
  type Searchable,
  type WordIndex
} from '../library/finding/word-index';
import { plain } from '../library/finding/words';
import type { Library } from '../library/library';
import type { Scope, Snippet } from '../library/snippet';
import { inOrder, type OrderOptions, Tier, tiersFor } from './relevance';

interface SearchOptions<Item = Snippet> extends OrderOptions<Item> {
  /** If no snippet has every word, those with half of them will do. */
  readonly allowsSome?: boolean;
}

/** Makes `read csv` and `read_csv` the same. */
function spelling(text: string): string {
  return plain(text).replace(/(?<=\w)[\s_]+/g, ' ');
}

function searchIndexes(
  indexes: readonly WordIndex[],
  query: string,
  options: SearchOptions
): Snippet[] {
  const { wanted = () => true, allowsSome = false } = options;
  const tierOfPrefix = tiersFor(query.trim(), spelling);
  const initial = plain(query.trim()).charAt(0);
  const tierOf = ({ item: snippet }: SearchHit<Snippet>) => {
    let best: number = Tier.loose;
    for (const prefix of snippet.prefixes) {
      // Most prefixes start with another letter, which is much quicker to see.
      if (plain(prefix).startsWith(initial)) {
        best = Math.min(best, tierOfPrefix(prefix));
      }
    }
    return best;
  };
  const factsOf = (hit: SearchHit<Snippet>) => {
    const { item: snippet, quality, closeness } = hit;
    const tier = tierOf(hit);
    return {
      snippet,
      tier,
      quality: tier === Tier.loose ? quality : 0,
      closeness
    };
  };
  // A query of punctuation alone has no words, and can only start a prefix.
  const isWanted = (hit: SearchHit<Snippet>) =>
    (hit.quality > 0 || tierOf(hit) < Tier.loose) && wanted(hit.item);
  for (const hits of hitsFor(indexes, query, allowsSome)) {
    const found = inOrder(hits, factsOf, { ...options, wanted: isWanted });
    if (found.length) {
      return found.map(({ item }) => item);
    }
  }
  return [];
}

/**
 * Searches items that are no stored snippets, such as the cells of notebooks, with the
 * same words and in the same order. Equal items keep the order of their indexes.
 */
export function searchItems<Item extends Searchable>(
  indexes: readonly WordIndex<Item>[],
  query: string,
  { wanted, limit, allowsSome = false }: SearchOptions<Item> = {}
): Item[] {
  const isWanted = ({ item, quality }: SearchHit<Item>) =>
    quality > 0 && (wanted?.(item) ?? true);
  for (const hits of hitsFor(indexes, query, allowsSome)) {
    const found = inOrder(hits, hit => hit, { limit, wanted: isWanted });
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
  return searchIndexes(indexerOf(library).current(), query, {
    usage,
    ...options
  });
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
  return searchLibrary(library, query, { wanted, scope, allowsSome: true });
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
