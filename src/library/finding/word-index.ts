import type { Snippet } from '../snippet';
import type { Usage } from '../usage';
import { Fit, fitter, initialsOf, stemOf, type Word, wordsOf } from './words';

/** The parts of a snippet in which a word can stand. `opening` is a prefix's first word. */
const Part = {
  opening: 0,
  prefix: 1,
  name: 2,
  tag: 3,
  description: 4,
  initials: 5
} as const;

/** How much a match counts in each `Part`. */
const WEIGHTS = [1, 1, 1, 0.8, 0.6, 0.7];

/** Only this much of a text is indexed, so that no one snippet can hold the page. */
const MAX_LENGTH = 2000;
const MAX_TEXTS = 100;

/** How one typed word fits each snippet, by the snippet's number. */
export interface Fits {
  /** The best fit, weighted by the part that it is in; 0 for none. */
  readonly best: Float32Array;
  /** Grows with each fit, and most in a short text, which is more about the word. */
  readonly closeness: Float32Array;
  /** 1 if a prefix starts with the word. */
  readonly opens: Uint8Array;
  /** How many snippets it fits. */
  count: number;
}

/**
 * For each word, the snippets that have it. A lookup compares the typed word with
 * every distinct word, of which there are far fewer than snippets.
 */
export class WordIndex {
  /** By number. A snippet that was removed leaves a gap. */
  readonly snippets: (Snippet | undefined)[] = [];
  private readonly ids = new Map<string, number>();
  private readonly terms: string[] = [];
  private readonly stems: string[] = [];
  /** Each holds a snippet's number, then 3 bits for the part and 5 for its length in words. */
  private readonly postings: number[][] = [];
  private uses = { revision: 0, scores: [] as number[] };

  add(snippet: Snippet): void {
    const number = this.snippets.push(snippet) - 1;
    const post = (term: string, part: number, length: number) => {
      let id = this.ids.get(term);
      if (id === undefined) {
        id = this.terms.push(term) - 1;
        this.ids.set(term, id);
        this.stems.push(stemOf(term));
        this.postings.push([]);
      }
      this.postings[id].push(
        (number << 8) | (part << 5) | Math.min(length, 31)
      );
    };
    const read = (text: string, part: number, first = part): Word[] => {
      const words = wordsOf(text.slice(0, MAX_LENGTH));
      words.forEach(({ text }, at) =>
        post(text, at ? part : first, words.length)
      );
      return words;
    };
    for (const prefix of snippet.prefixes.slice(0, MAX_TEXTS)) {
      const initials = initialsOf(read(prefix, Part.prefix, Part.opening));
      if (initials) {
        post(initials, Part.initials, 1);
      }
    }
    read(snippet.name, Part.name);
    read(snippet.tags.slice(0, MAX_TEXTS).join(' '), Part.tag);
    read(snippet.description, Part.description);
  }

  /** Each snippet's score of use, by its number. They are kept until the next use. */
  usesIn(usage: Usage): readonly number[] {
    if (this.uses.revision !== usage.revision) {
      this.uses = { revision: usage.revision, scores: [] };
    }
    const { scores } = this.uses;
    while (usage.revision && scores.length < this.snippets.length) {
      const snippet = this.snippets[scores.length];
      scores.push(snippet ? usage.scoreOf(snippet) : 0);
    }
    return scores;
  }

  /** Forgiving also allows one slip, or a missing space, as in `barchart`. */
  fits(word: string, isForgiving: boolean): Fits {
    const fits = this.fitsAlone(word, isForgiving);
    for (let cut = 2; isForgiving && cut < Math.min(word.length, 16); cut++) {
      if (this.ids.has(word.slice(0, cut))) {
        const first = this.fitsAlone(word.slice(0, cut), false, Fit.whole);
        const rest = this.fitsAlone(word.slice(cut), false, Fit.start);
        for (let at = 0; rest.count && at < rest.best.length; at++) {
          const both = Math.min(first.best[at], rest.best[at]);
          if (both > fits.best[at]) {
            fits.count += Number(!fits.best[at]);
            fits.best[at] = both;
            fits.closeness[at] = first.closeness[at] + rest.closeness[at];
          }
        }
      }
    }
    return fits;
  }

  private fitsAlone(word: string, forgivesSlip: boolean, least = 0): Fits {
    const { length } = this.snippets;
    const best = new Float32Array(length);
    const closeness = new Float32Array(length);
    const opens = new Uint8Array(length);
    const fitOf = fitter(word, forgivesSlip);
    let count = 0;
    for (let id = 0; id < this.terms.length; id++) {
      const term = this.terms[id];
      const fit = fitOf(term, this.stems[id]);
      if (!fit || fit < least) {
        continue;
      }
      const starts = term.startsWith(word);
      for (const posting of this.postings[id]) {
        const number = posting >> 8;
        const part = (posting >> 5) & 7;
        if (part === Part.initials && !starts) {
          continue;
        }
        const score = fit * WEIGHTS[part];
        count += best[number] ? 0 : 1;
        best[number] = Math.max(best[number], score);
        closeness[number] += score / (posting & 31);
        if (part === Part.opening && starts) {
          opens[number] = 1;
        }
      }
    }
    return { best, closeness, opens, count };
  }
}
