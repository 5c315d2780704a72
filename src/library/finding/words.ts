// What a word is to the search, and how well a typed word fits a stored one.
import type { Range } from '../../template/range';

/** A word of a text, without letter case and accents. */
export interface Word extends Range {
  readonly text: string;
}

/** How well a typed word fits a stored one, from 0 to 1. */
export const Fit = {
  whole: 1,
  inflected: 0.95,
  synonym: 0.85,
  start: 0.7,
  slip: 0.6,
  inside: 0.4
} as const;

/** A shorter word with a slip is too much like other words. */
const SLIP_LENGTH = 5;
const WORD = /[\p{L}\p{N}\p{M}]+/gu;
const GAP = /[^\p{L}\p{N}\p{M}]*/uy;
const HUMP = /(?<=\p{Ll})(?=\p{Lu})/u;
const NOT_ASCII = /[^ -~]/;

/** Without letter case and accents. */
export function plain(text: string): string {
  return NOT_ASCII.test(text)
    ? text
        .normalize('NFD')
        .replace(/[\u0300-\u036f]/g, '')
        .normalize()
        .toLowerCase()
        .replaceAll('ς', 'σ')
    : text.toLowerCase();
}

/** The words of a query, each once. */
export function typedWords(query: string): string[] {
  return [...new Set(plain(query).match(WORD))];
}

/** The words of a stored text. `DataFrame` gives `dataframe`, and then `frame` too. */
export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  // `matchAll` would make an array for each word of a large library.
  for (let to = 0; ;) {
    GAP.lastIndex = to;
    GAP.test(text);
    const index = (WORD.lastIndex = GAP.lastIndex);
    if (!WORD.test(text)) {
      return words;
    }
    to = WORD.lastIndex;
    const word = text.slice(index, to);
    const lower = plain(word);
    words.push({ text: lower, from: index, to });
    if (lower !== word) {
      let from = index;
      for (const part of word.split(HUMP).slice(0, -1)) {
        from += part.length;
        words.push({ text: plain(text.slice(from, to)), from, to });
      }
    }
  }
}

export function initialsOf(words: readonly Word[]): string {
  return words.length > 1 ? words.map(({ text }) => text[0]).join('') : '';
}

/** An English word without its ending, so that `merging` and `merges` meet, as `-ise` and `-ize` do. */
export function stemOf(word: string): string {
  const stem = word
    .replace(/(?<=.{5}i|aly)s(?=e[sdr]?$|ing$|ations?$)/, 'z')
    .replace(/ies$/, 'y')
    .replace(/(?<!s)s$/, '')
    .replace(/(?<=...)(ing|ed|e)$|(?<=....[ts])ion$|(?<=.....)ly$/, '')
    .replace(/(?<=..)(.)\1$/, '$1');
  return stem.length < 3 ? word : stem;
}

/** Whether `term` starts with `word`, but for a letter that is wrong, extra, missing or swapped. */
function startsWithSlip(term: string, word: string): boolean {
  let at = 0;
  while (at < word.length && term[at] === word[at]) {
    at++;
  }
  const goesOn = (inWord: number, inTerm: number) => {
    while (inWord < word.length && word[inWord] === term[inTerm]) {
      inWord++;
      inTerm++;
    }
    return inWord >= word.length;
  };
  return (
    goesOn(at + 1, at + 1) ||
    goesOn(at + 1, at) ||
    goesOn(at, at + 1) ||
    (word[at] === term[at + 1] &&
      word[at + 1] === term[at] &&
      goesOn(at + 2, at + 2))
  );
}

/** Whether a word may be these two without their space. `in` and `fo` do not make `info`. */
export function isCompound(head: string, tail: string): boolean {
  return head.length > 2 ? tail.length > 1 : tail.length > 2;
}

export interface FitOptions {
  readonly forgivesSlip?: boolean;
  /** The stems of the words that mean the same. */
  readonly synonyms?: ReadonlySet<string>;
  /** Tells the `count` of `countplot` from the `sp` of `spread`. Without it, no word is found inside another. */
  readonly isWord?: (text: string) => boolean;
}

/** Makes the function that says how well this word fits a term, which has that stem. */
export function fitter(
  word: string,
  { forgivesSlip, synonyms, isWord }: FitOptions = {}
): (term: string, stem: string) => number {
  const ownStem = stemOf(word);
  const maySlip = forgivesSlip && word.length >= SLIP_LENGTH;
  // Chinese, Japanese and Thai put no spaces between their words.
  const isUnspaced = word >= '\u0e00';
  const endsCompound = (term: string, at: number) =>
    word.length > 2 &&
    at > 2 &&
    !!isWord?.(term.slice(0, at)) &&
    (stemOf(term.slice(at)) === ownStem || isWord(term.slice(at)));
  return (term, stem) => {
    if (stem === ownStem) {
      return term === word ? Fit.whole : Fit.inflected;
    }
    if (synonyms?.has(stem)) {
      return Fit.synonym;
    }
    const at = term.indexOf(word);
    if (at === 0) {
      return Fit.start;
    }
    if (at > 0 && (isUnspaced || endsCompound(term, at))) {
      return Fit.inside;
    }
    return maySlip &&
      term.length >= word.length - 1 &&
      startsWithSlip(term, word)
      ? Fit.slip
      : 0;
  };
}
