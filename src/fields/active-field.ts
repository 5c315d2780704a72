import type { Range } from '../template/range';
import type { Choices } from '../template/tree';

/** The field being edited, at the main cursor. */
export interface ActiveField extends Range {
  /** Changes each time that a field is entered. */
  readonly key: number;
  /** Its place in the Tab order, from 1. */
  readonly position: number;
  readonly count: number;
  readonly choices?: Choices;
  /** The text of each field of its snippet, by number. */
  values(): ReadonlyMap<number, string>;
}
