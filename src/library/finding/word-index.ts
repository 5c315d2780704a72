import type { Snippet } from '../snippet';
import { jobsIn } from './jobs';
import { initialsOf, stemOf, type Word, wordsOf } from './words';

/** What the index reads of an item. A snippet has all of it, and so can a notebook's cell. */
export type Searchable = Pick<
  Snippet,
  'name' | 'prefixes' | 'tags' | 'description'
>;

/** How much a match counts in each of a snippet's texts. */
export const WEIGHTS = {
  prefix: 1,
  name: 1,
  tag: 0.8,
  initials: 0.7,
  description: 0.6
};

/** Only this much of a snippet is indexed, so that no one snippet can hold up the page. */
const MAX_LENGTH = 2000;
const MAX_TEXTS = 100;

/** One text of one snippet. */
interface IndexedText {
  /** The snippet's place in the index's `items`. */
  readonly at: number;
  readonly kind: keyof typeof WEIGHTS;
  readonly wordCount: number;
}

/** A distinct word, and the texts that have it. */
export interface Term {
  readonly word: string;
  readonly stem: string;
  readonly texts: IndexedText[];
}

/**
 * For each word of some snippets, the texts that have it. A lookup compares the typed
 * word with every distinct word, of which there are far fewer than texts.
 */
export class WordIndex<Item extends Searchable = Snippet> {
  readonly terms = new Map<string, Term>();
  private count = 0;

  /**
   * The index starts empty, and `addNext` fills it.
   *
   * @param jobs - Lists of the places of items that are found by each other's words.
   */
  constructor(
    readonly items: readonly Item[],
    readonly jobs: readonly (readonly number[])[] = []
  ) {}

  /** How many of the snippets are indexed, from the first on. */
  get size(): number {
    return this.count;
  }

  get isFull(): boolean {
    return this.count === this.items.length;
  }

  /** Whether an item has this word, other than as the initials of its prefix. */
  hasWord(word: string): boolean {
    return !!this.terms
      .get(word)
      ?.texts.some(({ kind }) => kind !== 'initials');
  }

  /** Indexes the first snippet that is not indexed yet. */
  addNext(): void {
    const at = this.count++;
    const { prefixes, name, tags, description } = this.items[at];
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

  private termOf(word: string): Term {
    let term = this.terms.get(word);
    if (!term) {
      term = { word, stem: stemOf(word), texts: [] };
      this.terms.set(word, term);
    }
    return term;
  }
}

const indexes = new WeakMap<readonly Snippet[], WordIndex>();

/** The one index of these snippets, as far as it is filled. It lasts as long as the array. */
export function indexOf(snippets: readonly Snippet[]): WordIndex {
  const index =
    indexes.get(snippets) ?? new WordIndex(snippets, jobsIn(snippets));
  indexes.set(snippets, index);
  return index;
}
