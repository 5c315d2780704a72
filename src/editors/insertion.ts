import type { Template } from '../template/tree';

/** What to put into an editor. Offsets are those of its present text. */
export interface Insertion {
  readonly template: Template;
  /**
   * The text to replace at the main cursor; by default, the selection. Another
   * cursor loses as much of it as it has too.
   */
  readonly range?: { readonly from: number; readonly to: number };
  /** The range is a typed prefix, so the closers that the editor added to it go too. */
  readonly isPrefix?: boolean;
  /** Values that go before every other variable of their name. */
  readonly variables?: Readonly<Record<string, string>>;
  /** More changes to the same editor, in the same undo step. */
  readonly edits?: readonly {
    readonly from: number;
    readonly to: number;
    readonly insert: string;
  }[];
  /** Makes changes to other editors, while the same undo step is open. */
  readonly alongside?: () => void;
  /** Keeps the template's whitespace as it is written. */
  readonly asIs?: boolean;
  /** Told when a transform gives up, now or later. */
  readonly report?: (message: string) => void;
}
