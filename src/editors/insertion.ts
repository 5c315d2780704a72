import { reportRefusal } from '../base/failures';
import { trans } from '../base/translation';
import type { CellHead } from '../template/markers';
import type { Range } from '../template/range';
import type { Template } from '../template/tree';

/** What to put into an editor. Offsets are those of its present text. */
export interface Insertion {
  readonly template: Template;
  /** The template is several cells, in the percent format. */
  readonly cells?: boolean;
  /** The attachments of those cells, by each one's index. */
  readonly attachments?: readonly CellHead['attachments'][];
  /** What the snippet is for. This decides the type of a cell that is made for one text. */
  readonly languages?: readonly string[];
  /** In a notebook, makes new cells before the one with this index, and replaces no text. */
  readonly between?: number;
  /** The import lines that new cells need. Those of one text are among its `edits`. */
  readonly imports?: readonly string[];
  /**
   * The text to replace at the main cursor; by default, the selection. Another
   * cursor replaces the same text, if it has that text beside it.
   */
  readonly range?: Range;
  /** What each cursor inserts and replaces, where that differs between them. */
  readonly atCursors?: readonly Pick<
    Insertion,
    'template' | 'range' | 'variables'
  >[];
  /** The range is a typed prefix, so the closers that the editor added to it go too. */
  readonly isPrefix?: boolean;
  /** These values override every other variable of the same name. */
  readonly variables?: Readonly<Record<string, string>>;
  /** More changes to the same editor, in the same undo step. */
  readonly edits?: readonly (Range & { readonly insert: string })[];
  /** Makes changes to other editors, while the same undo step is open. */
  readonly alongside?: () => void;
  /** Called once the snippet is in the editor. */
  readonly inserted?: () => void;
  /** Keeps the template's whitespace as it is written. */
  readonly asIs?: boolean;
  /** Called when a transform gives up, at the insertion or while fields are filled in. */
  readonly report?: (message: string) => void;
}

/** Tells the user that an edit has made an insertion's offsets wrong. */
export function reportStale(): void {
  reportRefusal(
    trans.__(
      'The snippet was not inserted, because the text changed while it was being prepared.'
    )
  );
}
