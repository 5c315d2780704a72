import { byOrigin, byRank, type Rank } from '../ranking';
import type { Snippet } from '../snippet';
import type { Provenance } from './word-index';

export interface RankedSnippet extends Rank {
  /** Decides between rows of equal rank. */
  readonly closeness: number;
}

function compare(a: RankedSnippet, b: RankedSnippet): number {
  return byRank(a, b) || b.closeness - a.closeness;
}

/** The best rows so far. Of equal ones, the earlier wins. */
export class Leaders {
  private readonly rows: RankedSnippet[] = [];
  /** Once there are enough rows, only one that beats this is kept. */
  private worst: RankedSnippet | null = null;
  /** The last provenance that was found to be no better than the worst row's. */
  private outranked: Provenance | null = null;

  constructor(
    private readonly limit: number,
    private readonly wanted?: (snippet: Snippet) => boolean
  ) {}

  /**
   * Whether such a row surely cannot get in. A common word matches most of a large library
   * alike, and this passes over those rows without making them or reading their snippets.
   */
  excludes(
    tier: number,
    quality: number,
    closeness: number,
    use: number,
    provenance: Provenance
  ): boolean {
    const { worst } = this;
    if (!worst || worst.tier !== tier) {
      return !!worst && worst.tier < tier;
    }
    if (worst.quality !== quality) {
      return worst.quality > quality;
    }
    if (
      provenance !== this.outranked &&
      byOrigin(worst.snippet, provenance) <= 0 &&
      worst.snippet.packages === provenance.packages
    ) {
      this.outranked = provenance;
    }
    return (
      provenance === this.outranked &&
      worst.closeness >= closeness &&
      worst.use >= use
    );
  }

  offer(row: RankedSnippet): void {
    const { worst, wanted, rows } = this;
    if (
      (!worst || compare(row, worst) < 0) &&
      (wanted?.(row.snippet) ?? true) &&
      rows.push(row) >= 2 * this.limit
    ) {
      this.trim();
    }
  }

  /** Best first. */
  snippets(): Snippet[] {
    this.trim();
    return this.rows.map(({ snippet }) => snippet);
  }

  private trim(): void {
    this.rows.sort(compare).splice(this.limit);
    this.worst = this.rows[this.limit - 1] ?? null;
    this.outranked = null;
  }
}
