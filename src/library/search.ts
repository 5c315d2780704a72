// Finds snippets by their words. Load this module with `import()`.
import { type ISignal, Signal } from '@lumino/signaling';
import { reportFailure } from '../base/failures';
import { trans } from '../base/translation';
import { lookUp, type LookupOptions } from './finding/lookup';
import { WordIndex } from './finding/word-index';
import { inSlices, type Work } from './formats/work';
import type { Library } from './library';
import type { Snippet } from './snippet';

/** A lookup first indexes this many snippets, so a small library is never waited for. */
const AT_ONCE = 500;

/** The snippets of one collection. Those that are indexed have the numbers from `first` on. */
interface IndexedPart {
  first: number;
  count: number;
}

/** Searches a library. Its index follows the library in slices, between keys and frames. */
export class Finder {
  private index = new WordIndex();
  private readonly parts = new Map<readonly Snippet[], IndexedPart>();
  private work: Work | null = null;
  private running: Promise<void> | null = null;
  private readonly signal = new Signal<this, void>(this);

  constructor(private readonly library: Library) {
    library.changed.connect(() => this.follow());
    this.follow();
  }

  /** Emitted when the index has caught up with the library. */
  get caughtUp(): ISignal<this, void> {
    return this.signal;
  }

  /** `null` if every snippet is in the index. Until then, a lookup may miss some. */
  get pending(): Promise<void> | null {
    return this.work && this.running;
  }

  /** The snippets that match the query, best first. */
  find(query: string, options: LookupOptions = {}): Snippet[] {
    for (let count = 0; this.work && count < AT_ONCE; count++) {
      this.step();
    }
    return lookUp(this.index, query, { usage: this.library.usage, ...options });
  }

  /** As `find`, among some of the library's snippets. A blank query gives them all. */
  among(
    snippets: readonly Snippet[],
    query: string,
    scope?: LookupOptions['scope']
  ): readonly Snippet[] {
    if (!query.trim()) {
      return snippets;
    }
    const set = sets.get(snippets) ?? new Set(snippets);
    sets.set(snippets, set);
    const wanted = (snippet: Snippet) => set.has(snippet);
    return this.find(query, { wanted, scope, allowsSome: true });
  }

  private follow(): void {
    const present = new Set(this.library.parts);
    let kept = 0;
    for (const [part, { first, count }] of this.parts) {
      // A part's numbers must be in one run, so one that was broken off starts anew.
      if (present.has(part) && count === part.length) {
        kept += count;
      } else {
        this.index.snippets.fill(undefined, first, first + count);
        this.parts.delete(part);
      }
    }
    if (this.index.snippets.length > 2 * kept + AT_ONCE) {
      // Most of the index is gaps.
      this.index = new WordIndex();
      this.parts.clear();
    }
    const missing = [...present].filter(part => !this.parts.has(part));
    this.work = this.add(missing.sort((a, b) => a.length - b.length));
    this.running ??= this.run();
  }

  private *add(parts: readonly (readonly Snippet[])[]): Work {
    for (const part of parts) {
      const indexed = { first: this.index.snippets.length, count: 0 };
      this.parts.set(part, indexed);
      for (const snippet of part) {
        this.index.add(snippet);
        indexed.count++;
        yield;
      }
    }
  }

  private step(): void {
    if (this.work?.next().done) {
      this.work = null;
    }
  }

  private *steps(): Work {
    while (this.work) {
      this.step();
      yield;
    }
  }

  private async run(): Promise<void> {
    try {
      do {
        // The task that has asked for the index has its own work to do.
        await new Promise(resolve => setTimeout(resolve));
        await inSlices(this.steps());
      } while (this.work);
    } catch (error) {
      this.work = null;
      reportFailure(trans.__('Some snippets cannot be searched.'), error);
    }
    this.running = null;
    this.signal.emit();
  }
}

const sets = new WeakMap<readonly Snippet[], ReadonlySet<Snippet>>();
const finders = new WeakMap<Library, Finder>();
const indexes = new WeakMap<readonly Snippet[], WordIndex>();

/** The library's one finder. Its index is built only once something is searched for. */
export function finderOf(library: Library): Finder {
  const finder = finders.get(library) ?? new Finder(library);
  finders.set(library, finder);
  return finder;
}

/** Searches a short list that is in no library. Its index lasts as long as the array. */
export function search(
  snippets: readonly Snippet[],
  query: string
): readonly Snippet[] {
  if (!query.trim()) {
    return snippets;
  }
  const index = indexes.get(snippets) ?? new WordIndex();
  snippets.slice(index.snippets.length).forEach(each => index.add(each));
  indexes.set(snippets, index);
  return lookUp(index, query, { allowsSome: true });
}
