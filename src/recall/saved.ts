// Keeps up with the notebooks under the Jupyter root, reading only those that have changed.
import { messageOf } from '../base/failures';
import { trans } from '../base/translation';
import { inSlices } from '../library/formats/work';
import type { Problem } from '../library/snippet';
import { type Batch, batchOf } from './catalogue';
import { type ReadNotebook, readNotebook } from './cells';
import type { ListedNotebook, NotebookListing, NotebookServer } from './server';

/** The first request is small, so that rows come soon. Each later one is twice as large. */
const FIRST_BATCH = 4;
const LARGEST_BATCH = 64;
/** Proxies refuse a much longer address. */
const MAX_QUERY = 6000;
/** A root that takes longer than this to list gets at most a tenth of the server's time. */
const SLOW_LISTING_MS = 3000;

function* inBatches(files: readonly ListedNotebook[]) {
  let batch: ListedNotebook[] = [];
  let [size, length] = [FIRST_BATCH, 0];
  for (const file of files) {
    const own = `&path=${encodeURIComponent(file.path)}`.length;
    if (batch.length === size || (length && length + own > MAX_QUERY)) {
      yield batch;
      [batch, length, size] = [[], 0, Math.min(2 * size, LARGEST_BATCH)];
    }
    batch.push(file);
    length += own;
  }
  if (batch.length) {
    yield batch;
  }
}

export class SavedNotebooks {
  batches: readonly Batch[] = [];
  /** How many notebooks are still to be read. Before the first listing, that is not known. */
  unread: number | 'unknown' = 'unknown';
  private listing?: NotebookListing;
  private nextListing = 0;
  /** What was last read at each path. */
  private readonly files = new Map<
    string,
    { stamp: string; problem?: Problem }
  >();

  constructor(
    private readonly server: NotebookServer,
    private readonly changed: () => void
  ) {}

  /** The notebooks and folders that were skipped. */
  get problems(): Problem[] {
    return [
      ...(this.listing?.problems ?? []),
      ...[...this.files.values()].flatMap(({ problem }) => problem ?? [])
    ];
  }

  /** A sentence for each limit that was passed. */
  get limits(): string[] {
    const { older, isCutShort } = this.listing ?? {};
    return [
      older
        ? trans._n(
            'Only the newest 2,000 notebooks are searched. %1 older one is left out.',
            'Only the newest 2,000 notebooks are searched. %1 older ones are left out.',
            older
          )
        : '',
      isCutShort
        ? trans.__(
            'The search for notebooks stopped after 100,000 files and folders. The deepest folders are left out.'
          )
        : ''
    ].filter(Boolean);
  }

  /** Only one update may run at a time. After a failure, the next one goes on from there. */
  async update(signal: AbortSignal): Promise<void> {
    try {
      const { notebooks } = await this.list();
      const stale = notebooks.filter(
        ({ path, stamp }) => this.files.get(path)?.stamp !== stamp
      );
      this.unread = stale.length;
      const kept = new Set(notebooks.map(({ path }) => path));
      stale.forEach(({ path }) => kept.delete(path));
      await this.keepOnly(kept);
      this.changed();
      // The server reads one batch while the page indexes the one before.
      let indexing = Promise.resolve();
      for (const files of inBatches(stale)) {
        if (signal.aborted) {
          break;
        }
        const [read] = await Promise.allSettled([
          this.server.read(files),
          indexing
        ]);
        await indexing;
        if (read.status === 'rejected') {
          throw read.reason;
        }
        indexing = this.add(files, read.value);
      }
      await indexing;
    } finally {
      this.unread = 0;
    }
  }

  private async list(): Promise<NotebookListing> {
    const start = Date.now();
    if (!this.listing || start >= this.nextListing) {
      this.listing = await this.server.list();
      const took = Date.now() - start;
      this.nextListing = took > SLOW_LISTING_MS ? start + 10 * took : 0;
    }
    return this.listing;
  }

  private async keepOnly(paths: ReadonlySet<string>): Promise<void> {
    const batches: Batch[] = [];
    for (const batch of this.batches) {
      const kept = batch.notebooks.filter(({ path }) => paths.has(path));
      if (kept.length === batch.notebooks.length) {
        batches.push(batch);
      } else if (kept.length) {
        batches.push(await inSlices(batchOf(kept)));
      }
    }
    this.batches = batches;
    for (const path of this.files.keys()) {
      if (!paths.has(path)) {
        this.files.delete(path);
      }
    }
  }

  private async add(
    files: readonly ListedNotebook[],
    answers: Awaited<ReturnType<NotebookServer['read']>>
  ): Promise<void> {
    const notebooks: ReadNotebook[] = [];
    const problems: (Problem | undefined)[] = [];
    for (const [at, answer] of answers.entries()) {
      if ('message' in answer) {
        problems[at] = answer;
        continue;
      }
      try {
        notebooks.push(await inSlices(readNotebook(answer)));
      } catch (error) {
        const message = trans.__('It cannot be read: %1.', messageOf(error));
        problems[at] = { source: answer.path, message };
      }
    }
    this.batches = [...this.batches, await inSlices(batchOf(notebooks))];
    files.forEach(({ path, stamp }, at) => {
      // With no stamp, the next search reads the file again.
      const answer = answers[at];
      const mayPass = 'mayPass' in answer && answer.mayPass;
      this.files.set(path, {
        stamp: mayPass ? '' : stamp,
        problem: problems[at]
      });
    });
    this.unread = Number(this.unread) - files.length;
    this.changed();
  }
}
