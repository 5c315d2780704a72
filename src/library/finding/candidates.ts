// Picks the items that have a query's words. `offers/search.ts` orders them.
import { isFiller, meantWords } from './synonyms';
import type { Searchable, WordIndex } from './word-index';
import { matchesOf, type WordMatches } from './word-matches';
import { Fit } from './words';

/** Each word costs a pass over the index. */
const MAX_WORDS = 12;
/** The `a` of "add a column" would favour every name that has an article. */
const ARTICLE = /(?<=\S )(?:an?|the) (?=\S)/gi;
const FILLER_WEIGHT = 0.2;
/** An item that lacks some of the words must be at least this good, measured by the best. */
const LEAST_SHARE = 0.6;

/** An item, with the weighted sums of its `WordMatches` for all the words of a query. */
export interface SearchHit<Item> {
  readonly item: Item;
  readonly quality: number;
  readonly closeness: number;
}

interface QueryWord extends WordMatches {
  readonly isNeeded: boolean;
  readonly isFound: boolean;
  readonly weight: number;
}

/**
 * Gives ever looser sets of items for a query: those with every word as it is typed,
 * then with slips, and then, if `allowsSome`, with its rarer words. Use the first set
 * that has what you want, so that a word that is right never brings its look-alikes.
 * A query with no words gives every item, with a quality of 0.
 */
export function* hitsFor<Item extends Searchable>(
  indexes: readonly WordIndex<Item>[],
  query: string,
  allowsSome: boolean
): Generator<Iterable<SearchHit<Item>>> {
  const all = meantWords(query.replace(ARTICLE, ''));
  const telling = all.filter(word => !isFiller(word));
  const words = (
    all.length > MAX_WORDS && telling.length ? telling : all
  ).slice(0, MAX_WORDS);
  const lookUp = (word: string, isForgiving: boolean) => {
    const isNeeded = !telling.length || !isFiller(word);
    // The `p` of `p value` is finished, and is not the start of `plot`.
    const isFinished = !isNeeded || (word.length < 2 && word !== all.at(-1));
    const matches = isFinished
      ? matchesOf(indexes, word, false, Fit.inflected)
      : matchesOf(indexes, word, isForgiving);
    return weighed(matches, isNeeded);
  };

  const asTyped = words.map(word => lookUp(word, false));
  const needed = asTyped.filter(word => word.isNeeded).length;
  const takesSome = allowsSome && needed > 1;
  const withAll = (found: QueryWord[]) =>
    takesSome
      ? withBetter(indexes, found, needed)
      : hitsWith(indexes, found, needed);
  yield withAll(asTyped);
  if (!words.length) {
    return;
  }
  // Among several words, one that is right as it stands is no slip for another.
  const forgiven = asTyped.map((known, at) =>
    known.isFound && needed > 1 ? known : lookUp(words[at], true)
  );
  yield withAll(forgiven);
  if (takesSome) {
    const some = [...hitsWith(indexes, forgiven, 1)];
    const best = bestOf(some);
    yield some.filter(({ quality }) => quality >= LEAST_SHARE * best);
    // The best may be for another language, or hidden.
    yield some;
  }
}

function bestOf(hits: readonly SearchHit<unknown>[]): number {
  return hits.reduce((best, { quality }) => Math.max(best, quality), 0);
}

/** The items that have every word, if there are any, and those that fit better with fewer words. */
function withBetter<Item extends Searchable>(
  indexes: readonly WordIndex<Item>[],
  words: readonly QueryWord[],
  needed: number
): SearchHit<Item>[] {
  const whole = [...hitsWith(indexes, words, needed)];
  const best = bestOf(whole);
  return whole.length
    ? [...whole, ...hitsWith(indexes, words, 1, best)]
    : whole;
}

function weighed(matches: WordMatches, isNeeded: boolean): QueryWord {
  const { quality } = matches;
  const fitting = quality.reduce((sum, each) => (each ? sum + 1 : sum), 0);
  // A rare word says more about what is meant than a common one.
  const rarity = Math.log(2 + quality.length / (fitting + 1));
  const weight = rarity * (isNeeded ? 1 : FILLER_WEIGHT);
  return { ...matches, isNeeded, isFound: fitting > 0, weight };
}

/** The items that have at least so many of the needed words, and a quality above `toBeat`. */
function* hitsWith<Item extends Searchable>(
  indexes: readonly WordIndex<Item>[],
  words: readonly QueryWord[],
  least: number,
  toBeat = -1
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
    return count < least || quality <= toBeat
      ? null
      : { item, quality, closeness };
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
