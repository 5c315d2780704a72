import type { Snippet } from '../snippet';
import type { Usage } from '../usage';
import { Fits, setBit } from './fits';
import { Postings } from './postings';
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

/** How many `Fits` are kept for the next lookup. Most queries need no more. */
const MAX_SPARE = 6;

/** What ranks a snippet, apart from its words and its use. */
export type Provenance = Pick<Snippet, 'origin' | 'packages'>;

/**
 * For each word, the snippets that have it. A lookup compares the typed word with
 * every distinct word, of which there are far fewer than snippets.
 */
export class WordIndex {
  /** By number. A snippet that was removed leaves a gap. */
  readonly snippets: (Snippet | undefined)[] = [];
  /** By number. Neighbours share one object, so a lookup can pass over a whole run of them. */
  readonly provenances: Provenance[] = [];
  private readonly ids = new Map<string, number>();
  private readonly terms: string[] = [];
  private readonly stems: string[] = [];
  /** Each holds a snippet's number, then 3 bits for the part and 5 for its length in words. */
  private readonly postings: Postings[] = [];
  private uses = { revision: 0, scores: [] as number[] };
  private spare: Fits[] = [];

  add(snippet: Snippet): void {
    const number = this.snippets.push(snippet) - 1;
    const { origin, packages } = snippet;
    const last = this.provenances.at(-1);
    const isAlike = last?.origin === origin && last.packages === packages;
    this.provenances.push(isAlike ? last : { origin, packages });
    const post = (term: string, part: number, length: number) => {
      let id = this.ids.get(term);
      if (id === undefined) {
        id = this.terms.push(term) - 1;
        this.ids.set(term, id);
        this.stems.push(stemOf(term));
        this.postings.push(new Postings());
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

  /** Forgiving also allows one slip, or a missing space, as in `barchart`. Release the result after use. */
  fits(word: string, isForgiving: boolean): Fits {
    const fits = this.fitsAlone(word, isForgiving);
    for (let cut = 2; isForgiving && cut < Math.min(word.length, 16); cut++) {
      if (this.ids.has(word.slice(0, cut))) {
        const first = this.fitsAlone(word.slice(0, cut), false, Fit.whole);
        const rest = this.fitsAlone(word.slice(cut), false, Fit.start);
        fits.addBoth(first, rest);
        this.release([first, rest]);
      }
    }
    return fits;
  }

  release(used: readonly Fits[]): void {
    this.spare = [...used, ...this.spare].slice(0, MAX_SPARE);
  }

  private fitsAlone(word: string, forgivesSlip: boolean, least = 0): Fits {
    const { length } = this.snippets;
    const spare = this.spare.pop();
    const fits = spare?.size === length ? spare : new Fits(length);
    fits.clear();
    const fitOf = fitter(word, forgivesSlip);
    for (let id = 0; id < this.terms.length; id++) {
      const term = this.terms[id];
      const fit = fitOf(term, this.stems[id]);
      if (fit && fit >= least) {
        addPostings(
          fits,
          this.postings[id],
          fit,
          term.startsWith(word),
          term === word
        );
      }
    }
    return fits;
  }
}

/** The term of these postings `starts` with the typed word, or `isWhole` that word. */
function addPostings(
  fits: Fits,
  { values, length }: Postings,
  fit: number,
  starts: boolean,
  isWhole: boolean
): void {
  const { closeness, opens, heads } = fits;
  for (let at = 0; at < length; at++) {
    const posting = values[at];
    const number = posting >> 8;
    const part = (posting >> 5) & 7;
    if (starts || part !== Part.initials) {
      const score = fit * WEIGHTS[part];
      fits.raise(number, score);
      closeness[number] += score / (posting & 31);
      if (starts && part === Part.opening) {
        setBit(opens, number);
        if (isWhole) {
          setBit(heads, number);
        }
      }
    }
  }
}
