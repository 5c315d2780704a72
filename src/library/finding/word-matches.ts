// Looks one typed word up in the word indexes.
import { isFiller, synonymsOf } from './synonyms';
import { type Searchable, WEIGHTS, type WordIndex } from './word-index';
import { Fit, fitter, type FitOptions, isCompound } from './words';

/** A missing space is looked for only within this many letters. */
const MAX_FIRST_WORD = 16;

type Indexes = readonly WordIndex<Searchable>[];

/** How a typed word fits each item. The items are numbered through all the indexes. */
export interface WordMatches {
  /** The best `Fit`, weighted by the kind of text that it is in, or 0 for none. */
  readonly quality: Float32Array;
  /** Grows with each fit, and most in a short text, which is more about the word. */
  readonly closeness: Float32Array;
}

/**
 * A forgiving lookup also allows one slip, or a missing space, as in `barchart`.
 *
 * @param leastFit - Worse fits than this do not count.
 */
export function matchesOf(
  indexes: Indexes,
  word: string,
  isForgiving: boolean,
  leastFit = 0
): WordMatches {
  const isWord = (text: string) => indexes.some(index => index.hasWord(text));
  const matches = asOneWord(indexes, word, leastFit, {
    forgivesSlip: isForgiving,
    synonyms: synonymsOf(word),
    isWord
  });
  const end = isForgiving ? Math.min(word.length, MAX_FIRST_WORD) : 0;
  for (let cut = 1; cut < end; cut++) {
    const [start, rest] = [word.slice(0, cut), word.slice(cut)];
    if (isCompound(start, rest) && isWord(start)) {
      const head = asOneWord(indexes, start, Fit.whole);
      const tail = asOneWord(indexes, rest, Fit.start);
      for (let at = 0; at < matches.quality.length; at++) {
        const quality = Math.min(head.quality[at], tail.quality[at]);
        if (quality > matches.quality[at]) {
          matches.quality[at] = quality;
          matches.closeness[at] = head.closeness[at] + tail.closeness[at];
        }
      }
    }
  }
  shareWithinJobs(indexes, matches);
  return matches;
}

/** Gives a word to the items that write it as one with its neighbour, as `ttest` does for `t test`. */
export function addJoined(
  indexes: Indexes,
  { quality, closeness }: WordMatches,
  joined: string
): void {
  if (indexes.some(index => index.hasWord(joined))) {
    const whole = matchesOf(indexes, joined, false, Fit.inflected);
    whole.quality.forEach((fit, at) => {
      if (fit && !quality[at]) {
        quality[at] = fit * Fit.synonym;
        closeness[at] = whole.closeness[at] / 2;
      }
    });
  }
}

/** The words of a snippet find all that do its job. */
function shareWithinJobs(
  indexes: Indexes,
  { quality, closeness }: WordMatches
): void {
  let first = 0;
  for (const { jobs, size, isFull } of indexes) {
    for (const job of isFull ? jobs : []) {
      const numbers = job.map(at => first + at);
      const best = numbers.reduce((a, b) => (quality[b] > quality[a] ? b : a));
      for (const number of numbers) {
        quality[number] = quality[best];
        closeness[number] = closeness[best];
      }
    }
    first += size;
  }
}

function asOneWord(
  indexes: Indexes,
  word: string,
  leastFit: number,
  options?: FitOptions
): WordMatches {
  const count = indexes.reduce((sum, { size }) => sum + size, 0);
  const quality = new Float32Array(count);
  const closeness = new Float32Array(count);
  const fitOf = fitter(word, options);
  let first = 0;
  for (const { terms, size } of indexes) {
    for (const term of terms.values()) {
      const fit = fitOf(term.word, term.stem);
      if (!fit || fit < leastFit) {
        continue;
      }
      // Initials are no word, so they have no endings and no slips.
      const mayBeInitials = term.word.startsWith(word);
      // The `into` of a description is not what `int` starts.
      const isChance = fit < Fit.synonym && isFiller(term.word);
      for (const { at, kind, wordCount } of term.texts) {
        if (
          kind === 'initials'
            ? mayBeInitials
            : !(isChance && kind === 'description')
        ) {
          const weighted = fit * WEIGHTS[kind];
          quality[first + at] = Math.max(quality[first + at], weighted);
          // A long list of tags would otherwise gain by each synonym in it.
          if (fit !== Fit.synonym || kind === 'name') {
            closeness[first + at] += weighted / wordCount;
          }
        }
      }
    }
    first += size;
  }
  return { quality, closeness };
}
