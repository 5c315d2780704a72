import type { Snippet } from '../snippet';
import { Fit, fitter, initialsOf, stemOf, type Word, wordsOf } from './words';

/** How much a match counts in each of a snippet's texts. */
const WEIGHTS = {
  prefix: 1,
  name: 1,
  tag: 0.8,
  initials: 0.7,
  description: 0.6
};

/** Only this much of a snippet is indexed, so that no one snippet can hold up the page. */
const MAX_LENGTH = 2000;
const MAX_TEXTS = 100;
/** A missing space is looked for only within this many letters. */
const MAX_FIRST_WORD = 16;

/** One text of one snippet. */
interface IndexedText {
  /** The snippet's place in the index's `snippets`. */
  readonly at: number;
  readonly kind: keyof typeof WEIGHTS;
  readonly wordCount: number;
}

/** A distinct word, and the texts that have it. */
interface Term {
  readonly word: string;
  readonly stem: string;
  readonly texts: IndexedText[];
}

/** How a typed word fits one snippet. */
export interface WordMatch {
  /** The best `Fit`, weighted by the kind of text that it is in. */
  quality: number;
  /** Grows with each fit, and most in a short text, which is more about the word. */
  closeness: number;
}

/** By the snippet's place. A snippet that the word does not fit has none. */
export type WordMatches = (WordMatch | undefined)[];

/**
 * For each word of some snippets, the texts that have it. A lookup compares the typed
 * word with every distinct word, of which there are far fewer than texts.
 */
export class WordIndex {
  private readonly terms = new Map<string, Term>();
  private count = 0;

  /** The index starts empty, and `addNext` fills it. */
  constructor(readonly snippets: readonly Snippet[]) {}

  /** How many of the snippets are indexed, from the first on. */
  get size(): number {
    return this.count;
  }

  get isFull(): boolean {
    return this.count === this.snippets.length;
  }

  /** Indexes the first snippet that is not indexed yet. */
  addNext(): void {
    const at = this.count++;
    const { prefixes, name, tags, description } = this.snippets[at];
    const read = (kind: IndexedText['kind'], text: string): Word[] => {
      const words = wordsOf(text.slice(0, MAX_LENGTH));
      const indexed = { at, kind, wordCount: words.length };
      words.forEach(word => this.termOf(word.text).texts.push(indexed));
      return words;
    };
    for (const prefix of prefixes.slice(0, MAX_TEXTS)) {
      read('initials', initialsOf(read('prefix', prefix)));
    }
    read('name', name);
    read('tag', tags.slice(0, MAX_TEXTS).join(' '));
    read('description', description);
  }

  /** A forgiving lookup also allows one slip, or a missing space, as in `barchart`. */
  matches(word: string, isForgiving: boolean): WordMatches {
    const matches = this.matchesOfOneWord(word, isForgiving);
    const end = isForgiving ? Math.min(word.length, MAX_FIRST_WORD) : 0;
    for (let cut = 2; cut < end; cut++) {
      if (!this.terms.has(word.slice(0, cut))) {
        continue;
      }
      const heads = this.matchesOfOneWord(word.slice(0, cut), false, Fit.whole);
      const tails = this.matchesOfOneWord(word.slice(cut), false, Fit.start);
      heads.forEach((head, at) => {
        const tail = tails[at];
        if (head && tail) {
          const quality = Math.min(head.quality, tail.quality);
          if (quality > (matches[at]?.quality ?? 0)) {
            matches[at] = {
              quality,
              closeness: head.closeness + tail.closeness
            };
          }
        }
      });
    }
    return matches;
  }

  private termOf(word: string): Term {
    let term = this.terms.get(word);
    if (!term) {
      term = { word, stem: stemOf(word), texts: [] };
      this.terms.set(word, term);
    }
    return term;
  }

  private matchesOfOneWord(
    word: string,
    forgivesSlip: boolean,
    leastFit = 0
  ): WordMatches {
    const matches: WordMatches = new Array(this.count);
    const fitOf = fitter(word, forgivesSlip);
    for (const term of this.terms.values()) {
      const fit = fitOf(term.word, term.stem);
      if (!fit || fit < leastFit) {
        continue;
      }
      // Initials are no word, so they have no endings and no slips.
      const mayBeInitials = term.word.startsWith(word);
      for (const { at, kind, wordCount } of term.texts) {
        if (mayBeInitials || kind !== 'initials') {
          const quality = fit * WEIGHTS[kind];
          const match = (matches[at] ??= { quality, closeness: 0 });
          match.quality = Math.max(match.quality, quality);
          match.closeness += quality / wordCount;
        }
      }
    }
    return matches;
  }
}

const indexes = new WeakMap<readonly Snippet[], WordIndex>();

/** The one index of these snippets, as far as it is filled. It lasts as long as the array. */
export function indexOf(snippets: readonly Snippet[]): WordIndex {
  const index = indexes.get(snippets) ?? new WordIndex(snippets);
  indexes.set(snippets, index);
  return index;
}
