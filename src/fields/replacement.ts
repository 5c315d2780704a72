import type { Range } from '../template/range';
import type { Layout } from '../template/tree';

/** The snippet to insert at one cursor, and the range that it replaces. */
export interface Piece extends Range {
  readonly layout: Layout;
}

export interface Replacement extends Range {
  readonly insert: string;
}
