import type { Insertion } from '../editors/insertion';
import type { Place } from '../editors/place';
import type { Snippet } from '../library/snippet';
import type { Occasion, Situation } from '../offers/situation';
import type { Template } from '../template/tree';

/** The cursor at which snippets are wanted. */
export interface Query {
  readonly place: Place;
  /** The cursor's offset, in UTF-16 units. */
  readonly position: number;
  /** The line's text up to the cursor. */
  readonly before: string;
  readonly reason: Exclude<Occasion, 'auto'>;
  /** What decides which snippets may be offered. All sources share it. */
  readonly situation: Situation;
  /**
   * Aborted once the answer is no longer wanted: at the next query, when the
   * list closes, or, if none is open, when the cursor moves.
   */
  readonly signal: AbortSignal;
  /**
   * Asks every source and provider again, and replaces the list's rows. A late
   * promise needs none of this: its rows join the list when they come.
   */
  refresh(): void;
}

/** A row that a source offers. */
export interface Offer {
  readonly label: string;
  /** As much of the label as Tab may insert as the rows' common start. */
  readonly stem?: string;
  /**
   * The user did not choose to have this snippet, as with a built-in. It is listed, but
   * Tab and Enter pass it over unless `offers/highlight.ts` highlights it.
   */
  readonly isSupplied?: boolean;
  /** The row is no snippet, but a frame's column, or else what its `role` says. */
  readonly column?: {
    readonly role?: 'value' | 'path';
    /** A column's type, or a value's count. */
    readonly type: string;
    readonly isInString: boolean;
    /** What the list says about all such rows. */
    readonly remark?: string;
  };
  /** The row is left out if another one has its `stem`. */
  readonly isStandIn?: boolean;
  /** In our own list, the row stands above the host's names. */
  readonly leads?: boolean;
  /** Where the text starts that the row replaces. */
  readonly from: number;
  /** Its source has more rows for this text than it gave. */
  readonly isOfMany?: boolean;
  /** The stored snippet that the row inserts, which is previewed beside the list. */
  readonly snippet?: Snippet;
  /** What to preview for a row that has no stored snippet, or inserts only a part of it. */
  preview?(): Promise<{ template: Template; description: string }>;
  /** Plain text for such a row, if the completer's own documentation panel is on. */
  documentation?(): string | Promise<string>;
  /**
   * What the row inserts. The user may have typed on while the list was open,
   * so `range` runs from `from` to the cursor as it is now. What a promise
   * gives is dropped if the text has changed meanwhile.
   */
  insertion(range: {
    readonly from: number;
    readonly to: number;
  }): Insertion | Promise<Insertion>;
}

/** A source that answers at once. */
export interface PromptOfferSource {
  offers(query: Query): readonly Offer[];
}

/** The library, language servers and other extensions are each one of these. */
export interface OfferSource {
  /**
   * Its rows take the highlight from the host's, so the host's list waits a moment for
   * them. Otherwise a quick Enter would take the wrong row.
   */
  readonly isAwaited?: boolean;
  offers(query: Query): readonly Offer[] | Promise<readonly Offer[]>;
}
