import { trans } from '../../base/translation';
import { Collector, originName } from '../entries';
import type { FileReading } from '../formats/format';
import { inSlices } from '../formats/work';

/**
 * The most entries that one file may give. A file of 20 MB could hold ten times
 * as many, which would fill the page's memory.
 */
const MAX_ENTRIES = 200_000;

class TooManyEntries extends Error {}

/** Gathers the entries of a file, good or faulty, and stops its reader at the limit. */
export class FileCollector extends Collector {
  /** Runs a reader that adds to this collector. */
  async fill(read: () => ReturnType<FileReading['read']>): Promise<void> {
    try {
      const work = await read();
      if (work) {
        await inSlices(work);
      }
    } catch (error) {
      if (!(error instanceof TooManyEntries)) {
        throw error;
      }
      // This problem goes first, so that it is listed however many others there
      // are.
      this.problems.unshift({
        source: originName(this.origin),
        message: trans.__(
          'The file is over the limit of 200,000 entries. The rest are left out.'
        )
      });
    }
  }

  override add(...entry: Parameters<Collector['add']>): void {
    this.checkRoom();
    super.add(...entry);
  }

  override refuse(...refusal: Parameters<Collector['refuse']>): void {
    this.checkRoom();
    super.refuse(...refusal);
  }

  private checkRoom(): void {
    if (this.snippets.length + this.leftOut >= MAX_ENTRIES) {
      throw new TooManyEntries();
    }
  }
}
