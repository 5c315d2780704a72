// Picks the snippets that have a query's words. `offers/search.ts` orders them.
import type { Snippet } from '../snippet';
import type { WordIndex, WordMatch } from './word-index';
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

/** A snippet, and how well all the words of a query fit it together. */
export interface SearchHit extends Readonly<WordMatch> {
  readonly snippet: Snippet;
}

/**
 * Gives ever looser sets of snippets for a query: those with every word as it is typed,
 * then with slips, and then, if `allowsSome`, with half of the words. Use the first set
 * that has what you want, so that a word that is right never brings its look-alikes.
 * A query with no words gives every snippet, with a quality of 0.
 */
export function* hitsFor(
  indexes: readonly WordIndex[],
  query: string,
  allowsSome: boolean
): Generator<SearchHit[]> {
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
  indexes: readonly WordIndex[],
  word: string,
  isNeeded: boolean,
  isForgiving: boolean
) {
  const byIndex = indexes.map(index => index.matches(word, isForgiving));
  let all = 0;
  let fitting = 0;
  for (const matches of byIndex) {
    all += matches.length;
    fitting += matches.filter(Boolean).length;
  }
  // A rare word says more about what is meant than a common one.
  const rarity = Math.log(2 + all / (fitting + 1));
  return { byIndex, isNeeded, weight: rarity * (isNeeded ? 1 : FILLER_WEIGHT) };
}

/** The snippets that have at least so many of the needed words. */
function hitsWith(
  indexes: readonly WordIndex[],
  words: readonly ReturnType<typeof lookUpWord>[],
  least: number
): SearchHit[] {
  const hits: SearchHit[] = [];
  indexes.forEach(({ snippets, size }, index) => {
    for (let at = 0; at < size; at++) {
      let count = 0;
      let quality = 0;
      let closeness = 0;
      for (const { byIndex, isNeeded, weight } of words) {
        const match = byIndex[index][at];
        if (match) {
          count += Number(isNeeded);
          quality += match.quality * weight;
          closeness += match.closeness * weight;
        }
      }
      if (count >= least) {
        hits.push({ snippet: snippets[at], quality, closeness });
      }
    }
  });
  return hits;
}
