import type { Insertion } from '../editors/insertion';
import type { Place } from '../editors/place';

/** The cursor at which snippets are wanted. */
export interface Query {
  readonly place: Place;
  /** The cursor's offset, in UTF-16 units. */
  readonly position: number;
  /** The line's text up to the cursor. */
  readonly before: string;
  /** Aborted once the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** A row that a source offers. */
export interface Offer {
  readonly label: string;
  /** Where the text starts that the row replaces. */
  readonly from: number;
  /** Plain text, made only when the row is shown. */
  documentation(): string | Promise<string>;
  /**
   * What the row inserts. The user may have typed on while the list was open,
   * so `range` runs from `from` to the cursor as it is now.
   */
  insertion(range: {
    readonly from: number;
    readonly to: number;
  }): Insertion | Promise<Insertion>;
}

/** The library, language servers and other extensions are each one of these. */
export interface Source {
  offers(query: Query): readonly Offer[] | Promise<readonly Offer[]>;
}
