// Picks the items that have a query's words. `offers/search.ts` orders them.
import { isFiller, isVague, meantWords } from './synonyms';
import type { Searchable, WordIndex } from './word-index';
import { addJoined, matchesOf, type WordMatches } from './word-matches';
import { Fit } from './words';

/** Each word costs a pass over the index. */
const MAX_WORDS = 12;
/** The `a` of "add a column" would favour every name that has an article. */
const ARTICLE = /(?<=\S )(?:an?|the) (?=\S)/gi;
const FILLER_WEIGHT = 0.2;
const VAGUE_WEIGHT = 0.6;
/** A question starts with what it wants, as in "sort from highest to lowest". */
const FIRST_WEIGHT = 1.3;
/** An item that lacks a word must be this good, measured by the best: beside items that have all words, and without such. */
const NEARLY = 0.6;
const LEAST_SHARE = 0.45;

/** An item, with the weighted sums of its `WordMatches` for all the words of a query. */
export interface SearchHit<Item> {
  readonly item: Item;
  readonly quality: number;
  readonly closeness: number;
  /** It lacks a word that is no filler. */
  readonly isPartial?: boolean;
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
    const at = words.indexOf(word);
    for (const first of isNeeded ? [at - 1, at] : []) {
      if (first >= 0 && first + 1 < words.length) {
        addJoined(indexes, matches, words[first] + words[first + 1]);
      }
    }
    return weighed(
      matches,
      isNeeded,
      !isNeeded
        ? FILLER_WEIGHT
        : isVague(word)
          ? VAGUE_WEIGHT
          : word === telling[0]
            ? FIRST_WEIGHT
            : 1
    );
  };

  const asTyped = words.map(word => lookUp(word, false));
  const needed = asTyped.filter(word => word.isNeeded).length;
  const takesSome = allowsSome && needed > 1;
  const withAll = (found: QueryWord[]) =>
    takesSome
      ? withNearly(indexes, found, needed)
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
    const best = bestOf(hitsWith(indexes, forgiven, 1));
    yield hitsWith(indexes, forgiven, needed, LEAST_SHARE * best);
    // The best may be for another language, or hidden.
    yield hitsWith(indexes, forgiven, 1);
  }
}

function bestOf(hits: Iterable<SearchHit<unknown>>): number {
  let best = 0;
  for (const { quality } of hits) {
    best = Math.max(best, quality);
  }
  return best;
}

/** The items that have every word, if there are any, and those that fit nearly as well with fewer words. */
function withNearly<Item extends Searchable>(
  indexes: readonly WordIndex<Item>[],
  words: readonly QueryWord[],
  needed: number
): Iterable<SearchHit<Item>> {
  const best = bestOf(hitsWith(indexes, words, needed));
  return best ? hitsWith(indexes, words, needed, NEARLY * best) : [];
}

function weighed(
  matches: WordMatches,
  isNeeded: boolean,
  emphasis: number
): QueryWord {
  const { quality, closeness } = matches;
  let fitting = 0;
  for (let at = 0; at < quality.length; at++) {
    fitting += quality[at] ? 1 : 0;
  }
  // A rare word says more about what is meant than a common one.
  const weight = emphasis * Math.log(2 + quality.length / (fitting + 1));
  return { quality, closeness, isNeeded, isFound: fitting > 0, weight };
}

/** The items that have at least so many of the needed words, or else one of them and `enough` quality. */
function* hitsWith<Item extends Searchable>(
  indexes: readonly WordIndex<Item>[],
  words: readonly QueryWord[],
  least: number,
  enough = Infinity
): Generator<SearchHit<Item>> {
  const needed = words.filter(word => word.isNeeded).length;
  const hitOf = (item: Item, number: number): SearchHit<Item> | null => {
    let count = 0;
    let quality = 0;
    let closeness = 0;
    for (const word of words) {
      count += word.isNeeded && word.quality[number] ? 1 : 0;
      quality += word.quality[number] * word.weight;
      closeness += word.closeness[number] * word.weight;
    }
    return count < least && !(count && quality >= enough)
      ? null
      : { item, quality, closeness, isPartial: count < needed };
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
