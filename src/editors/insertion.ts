import { Annotation } from '@codemirror/state';
import { reportRefusal } from '../base/failures';
import { trans } from '../base/translation';
import type { Replacement } from '../fields/replacement';
import type { CellType } from '../template/markers';
import type { Range } from '../template/range';
import type { Template } from '../template/tree';

/** What to insert, and where. Offsets count in the editor's present text. */
export interface Insertion {
  readonly template: Template;
  readonly target: Target;
  /** These values override every other variable of the same name. */
  readonly variables?: Readonly<Record<string, string>>;
  /** The import lines that the code needs. Only the missing ones are added. */
  readonly imports?: readonly string[];
  /** Where a comma lists a call's optional arguments: at a stop that the template has, or in its main call. */
  readonly argumentStop?: 'written' | 'main call';
  /** Called just before the text changes. Its own edits join the same undo step. */
  readonly onInsert?: () => void;
  /** Called when a transform gives up, at the insertion or while fields are filled in. */
  readonly report?: (message: string) => void;
}

/** The transaction of an insertion carries its `argumentStop`. */
export const argumentStop = Annotation.define<Insertion['argumentStop']>();

export type Target = CursorsTarget | CellsTarget | BetweenTarget;

/** The template is one text, which goes to every cursor. */
export interface CursorsTarget extends Replacing {
  readonly kind: 'cursors';
  /** Keeps the template's whitespace as it is written. */
  readonly asIs?: boolean;
}

/**
 * The template is several cells in the percent format, which go in at the main cursor.
 * Outside a notebook they become one text.
 */
export interface CellsTarget extends Replacing {
  readonly kind: 'cells';
}

/** The template becomes new cells before the cell at `index`, and replaces no text. */
export interface BetweenTarget {
  readonly kind: 'between';
  readonly index: number;
  /** Makes one cell of this type. Without it, the template is cut at its markers. */
  readonly cellType?: CellType;
}

/** What an insertion changes in the text of its editor. */
export interface Replacing {
  /**
   * The text to replace at the main cursor; by default, the selection. Another cursor
   * replaces the same text, if it has that text beside it.
   */
  readonly range?: ReplacedRange;
  /** What each cursor inserts and replaces, where that differs between them. */
  readonly perCursor?: readonly CursorInsertion[];
  /** More changes to the same editor, in the same undo step. */
  readonly edits?: readonly Replacement[];
}

export interface ReplacedRange extends Range {
  /** The user typed this text, so the closers that the editor added to it go too. */
  readonly isPrefix?: boolean;
}

/** A member that is left out is that of the whole insertion. */
export interface CursorInsertion extends Partial<
  Pick<Insertion, 'template' | 'variables'>
> {
  readonly range?: Range;
}

/** What a target replaces in its editor. Between cells, that is nothing. */
export function replacing(target: Target): Replacing {
  return target.kind === 'between' ? {} : target;
}

/** Whether the template's `# %%` lines start cells. */
export function hasMarkers(target: Target): boolean {
  return target.kind === 'between' ? !target.cellType : target.kind === 'cells';
}

/** Tells the user that an edit has made an insertion's offsets wrong. */
export function reportStale(): void {
  reportRefusal(
    trans.__(
      'The snippet was not inserted, because the text changed while it was being prepared.'
    )
  );
}
