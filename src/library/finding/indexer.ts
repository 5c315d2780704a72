import { type ISignal, Signal } from '@lumino/signaling';
import { reportFailure } from '../../base/failures';
import { trans } from '../../base/translation';
import { inSlices, type Work } from '../formats/work';
import type { Library } from '../library';
import { indexOf, type WordIndex } from './word-index';

/** A lookup first indexes this many snippets, so a small library is never waited for. */
const AT_ONCE = 500;

/** Keeps a word index for each collection of a library. It fills them between keys and frames. */
export class Indexer {
  private indexes: WordIndex[] = [];
  /** The indexes that are not full yet. The last one is the smallest, and is filled first. */
  private unfinished: WordIndex[] = [];
  private running: Promise<void> | null = null;
  private readonly signal = new Signal<this, void>(this);

  constructor(private readonly library: Library) {
    library.changed.connect(() => this.follow());
    this.follow();
  }

  /** Emitted when the indexes have caught up with the library. */
  get caughtUp(): ISignal<this, void> {
    return this.signal;
  }

  /** `null` if every snippet is indexed. Until then, a lookup may miss some. */
  get pending(): Promise<void> | null {
    return this.unfinished.length ? this.running : null;
  }

  /** The indexes to use for a lookup now. */
  current(): readonly WordIndex[] {
    for (let count = 0; this.unfinished.length && count < AT_ONCE; count++) {
      this.step();
    }
    return this.indexes;
  }

  private follow(): void {
    this.indexes = this.library.parts.map(indexOf);
    this.unfinished = this.indexes
      .filter(index => !index.isFull)
      .sort((a, b) => b.items.length - a.items.length);
    this.running ??= this.run();
  }

  private step(): void {
    const index = this.unfinished.at(-1);
    if (index?.isFull) {
      this.unfinished.pop();
    } else {
      index?.addNext();
    }
  }

  private *steps(): Work {
    while (this.unfinished.length) {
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
      } while (this.unfinished.length);
    } catch (error) {
      this.unfinished = [];
      reportFailure(trans.__('Some snippets cannot be searched.'), error);
    }
    this.running = null;
    this.signal.emit();
  }
}

const indexers = new WeakMap<Library, Indexer>();

/** The library's one indexer. Nothing is indexed before the first call. */
export function indexerOf(library: Library): Indexer {
  const indexer = indexers.get(library) ?? new Indexer(library);
  indexers.set(library, indexer);
  return indexer;
}
