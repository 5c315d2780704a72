// Looks one typed word up in the word indexes.
import { type Searchable, WEIGHTS, type WordIndex } from './word-index';
import { Fit, fitter } from './words';

/** A missing space is looked for only within this many letters. */
const MAX_FIRST_WORD = 16;

/** How a typed word fits each snippet. The snippets are numbered through all the indexes. */
export interface WordMatches {
  /** The best `Fit`, weighted by the kind of text that it is in, or 0 for none. */
  readonly quality: Float32Array;
  /** Grows with each fit, and most in a short text, which is more about the word. */
  readonly closeness: Float32Array;
}

/** A forgiving lookup also allows one slip, or a missing space, as in `barchart`. */
export function matchesOf(
  indexes: readonly WordIndex<Searchable>[],
  word: string,
  isForgiving: boolean
): WordMatches {
  const matches = asOneWord(indexes, word, isForgiving);
  const end = isForgiving ? Math.min(word.length, MAX_FIRST_WORD) : 0;
  for (let cut = 2; cut < end; cut++) {
    const start = word.slice(0, cut);
    if (indexes.some(({ terms }) => terms.has(start))) {
      const head = asOneWord(indexes, start, false, Fit.whole);
      const tail = asOneWord(indexes, word.slice(cut), false, Fit.start);
      for (let at = 0; at < matches.quality.length; at++) {
        const quality = Math.min(head.quality[at], tail.quality[at]);
        if (quality > matches.quality[at]) {
          matches.quality[at] = quality;
          matches.closeness[at] = head.closeness[at] + tail.closeness[at];
        }
      }
    }
  }
  return matches;
}

function asOneWord(
  indexes: readonly WordIndex<Searchable>[],
  word: string,
  forgivesSlip: boolean,
  leastFit = 0
): WordMatches {
  const count = indexes.reduce((sum, { size }) => sum + size, 0);
  const quality = new Float32Array(count);
  const closeness = new Float32Array(count);
  const fitOf = fitter(word, forgivesSlip);
  let first = 0;
  for (const { terms, size } of indexes) {
    for (const term of terms.values()) {
      const fit = fitOf(term.word, term.stem);
      if (!fit || fit < leastFit) {
        continue;
      }
      // Initials are no word, so they have no endings and no slips.
      const mayBeInitials = term.word.startsWith(word);
      for (const { at, kind, wordCount } of term.texts) {
        if (mayBeInitials || kind !== 'initials') {
          const weighted = fit * WEIGHTS[kind];
          quality[first + at] = Math.max(quality[first + at], weighted);
          closeness[first + at] += weighted / wordCount;
        }
      }
    }
    first += size;
  }
  return { quality, closeness };
}
