// Holds the notebooks that have been read, and searches their cells.
import { hitsFor, type SearchHit } from '../library/finding/candidates';
import { WordIndex } from '../library/finding/word-index';
import type { Work } from '../library/formats/work';
import type { Scope } from '../library/snippet';
import { inOrder } from '../offers/relevance';
import type { ReadCell, ReadNotebook } from './cells';

const DAY_MS = 24 * 3600 * 1000;

/** Where the user is. Without a scope, cells of every language are wanted. */
export interface Viewpoint {
  readonly scope?: Scope;
  /** The id of the cell that is being edited. */
  readonly editedId?: string;
}

/** The best of the cells that have one shape. */
export interface FoundCell {
  readonly cell: ReadCell;
  /** In how many notebooks the shape occurs. */
  readonly count: number;
  /** It has only some of the words that were searched for. */
  readonly isPartial?: boolean;
}

/** Notebooks that were read together share an index, since a lookup passes over each index's words. */
export interface Batch {
  readonly notebooks: readonly ReadNotebook[];
  readonly index: WordIndex<ReadCell>;
}

export function* batchOf(notebooks: readonly ReadNotebook[]): Work<Batch> {
  const index = new WordIndex(notebooks.flatMap(({ cells }) => cells));
  while (!index.isFull) {
    index.addNext();
    yield;
  }
  return { notebooks, index };
}

/** From 0 for no folder in common, to 1 for the same folder. */
function nearness(path: string, other: string): number {
  const [own, others] = [path, other].map(each => each.split('/').slice(0, -1));
  const depth = Math.max(own.length, others.length);
  let shared = 0;
  while (shared < depth && own[shared] === others[shared]) {
    shared++;
  }
  return depth ? shared / depth : 1;
}

/** The cells of some notebooks as they were at one moment. */
export class Catalogue {
  private readonly notebooks: ReadonlySet<ReadNotebook>;
  private counts?: Map<string, { count: number; last: ReadNotebook }>;

  /** @param isWanted - Leaves notebooks out, such as the saved copy of an open one. */
  constructor(
    private readonly batches: readonly Batch[],
    isWanted: (notebook: ReadNotebook) => boolean = () => true
  ) {
    this.notebooks = new Set(
      batches.flatMap(({ notebooks }) => notebooks.filter(isWanted))
    );
  }

  search(query: string, from: Viewpoint, limit: number): FoundCell[] {
    const indexes = this.batches.map(({ index }) => index);
    for (const hits of hitsFor(indexes, query, true)) {
      const found = this.best(hits, from, limit);
      if (found.length) {
        return found;
      }
    }
    return [];
  }

  /** The shapes that occur in several notebooks, but for those that a cell has under a kept title. */
  frequent(
    from: Viewpoint,
    limit: number,
    keptTitles: ReadonlySet<string>
  ): FoundCell[] {
    const repeated = [...this.notebooks].flatMap(({ cells }) =>
      cells.filter(cell => this.countOf(cell) > 1)
    );
    const kept = new Set(
      repeated
        .filter(cell => keptTitles.has(cell.title))
        .map(cell => cell.shape)
    );
    const hits = repeated
      .filter(({ shape }) => !kept.has(shape))
      .map(item => ({ item, quality: this.countOf(item), closeness: 0 }));
    return this.best(hits, from, limit);
  }

  private best(
    hits: Iterable<SearchHit<ReadCell>>,
    { scope, editedId }: Viewpoint,
    limit: number
  ): FoundCell[] {
    const now = Date.now();
    const weights = new Map<ReadNotebook, number>();
    for (const notebook of this.notebooks) {
      if (!scope || scope.language === notebook.language) {
        // To be in the same folder, or written today, counts as much as to occur twice.
        const days = Math.floor(Math.max(0, now - notebook.modified) / DAY_MS);
        const near = scope?.path ? nearness(notebook.path, scope.path) : 0;
        weights.set(notebook, near + 1 / (1 + days / 30));
      }
    }
    const byShape = new Map<string, SearchHit<ReadCell> & { use: number }>();
    for (const hit of hits) {
      const { item, quality } = hit;
      const weight = weights.get(item.notebook);
      if (
        quality &&
        weight !== undefined &&
        !(editedId && item.id === editedId)
      ) {
        const use = weight + Math.log2(this.countOf(item));
        const rival = byShape.get(item.shape);
        if (!rival || (quality - rival.quality || use - rival.use) > 0) {
          byShape.set(item.shape, { ...hit, use });
        }
      }
    }
    return inOrder(byShape.values(), hit => hit, { limit }).map(
      ({ item, isPartial }) => ({
        cell: item,
        isPartial,
        count: this.countOf(item)
      })
    );
  }

  private countOf({ shape }: ReadCell): number {
    if (!this.counts) {
      this.counts = new Map();
      for (const notebook of this.notebooks) {
        for (const cell of notebook.cells) {
          const known = this.counts.get(cell.shape);
          if (known?.last !== notebook) {
            const count = (known?.count ?? 0) + 1;
            this.counts.set(cell.shape, { count, last: notebook });
          }
        }
      }
    }
    return this.counts.get(shape)?.count ?? 0;
  }
}
