// Picks the snippets that have a query's words. `offers/search.ts` orders them.
import type { Searchable, WordIndex } from './word-index';
import { matchesOf, type WordMatches } from './word-matches';
import { typedWords } from './words';

/** Each word costs a pass over the index. */
const MAX_WORDS = 12;

/** In a question such as "how to read a file", a snippet need not have these words. */
const FILLERS = new Set(
  'a an and by do for from how i in into is make my of on the to with'.split(
    ' '
  )
);
const FILLER_WEIGHT = 0.2;

/** A snippet, with the weighted sums of its `WordMatches` for all the words of a query. */
export interface SearchHit<Item> {
  readonly item: Item;
  readonly quality: number;
  readonly closeness: number;
}

interface QueryWord extends WordMatches {
  readonly isNeeded: boolean;
  readonly weight: number;
}

/**
 * Gives ever looser sets of snippets for a query: those with every word as it is typed,
 * then with slips, and then, if `allowsSome`, with half of the words. Use the first set
 * that has what you want, so that a word that is right never brings its look-alikes.
 * A query with no words gives every snippet, with a quality of 0.
 */
export function* hitsFor<Item extends Searchable>(
  indexes: readonly WordIndex<Item>[],
  query: string,
  allowsSome: boolean
): Generator<Iterable<SearchHit<Item>>> {
  const words = typedWords(query).slice(0, MAX_WORDS);
  const hasOnlyFillers = words.every(word => FILLERS.has(word));
  const isNeeded = (word: string) => hasOnlyFillers || !FILLERS.has(word);
  const needed = words.filter(isNeeded).length;
  const lookUp = (isForgiving: boolean) =>
    words.map(word => lookUpWord(indexes, word, isNeeded(word), isForgiving));

  yield hitsWith(indexes, lookUp(false), needed);
  if (words.length) {
    const forgiven = lookUp(true);
    yield hitsWith(indexes, forgiven, needed);
    if (allowsSome && needed > 1) {
      yield hitsWith(indexes, forgiven, Math.ceil(needed / 2));
    }
  }
}

function lookUpWord(
  indexes: readonly WordIndex<Searchable>[],
  word: string,
  isNeeded: boolean,
  isForgiving: boolean
): QueryWord {
  const { quality, closeness } = matchesOf(indexes, word, isForgiving);
  const fitting = quality.reduce((sum, each) => (each ? sum + 1 : sum), 0);
  // A rare word says more about what is meant than a common one.
  const rarity = Math.log(2 + quality.length / (fitting + 1));
  const weight = rarity * (isNeeded ? 1 : FILLER_WEIGHT);
  return { quality, closeness, isNeeded, weight };
}

/** The snippets that have at least so many of the needed words. */
function* hitsWith<Item extends Searchable>(
  indexes: readonly WordIndex<Item>[],
  words: readonly QueryWord[],
  least: number
): Generator<SearchHit<Item>> {
  const hitOf = (item: Item, number: number): SearchHit<Item> | null => {
    let count = 0;
    let quality = 0;
    let closeness = 0;
    for (const word of words) {
      count += word.isNeeded && word.quality[number] ? 1 : 0;
      quality += word.quality[number] * word.weight;
      closeness += word.closeness[number] * word.weight;
    }
    return count < least ? null : { item, quality, closeness };
  };
  let number = 0;
  for (const { items, size } of indexes) {
    for (let at = 0; at < size; at++) {
      const hit = hitOf(items[at], number++);
      if (hit) {
        yield hit;
      }
    }
  }
}
