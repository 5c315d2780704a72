// Puts a snippet's cells into a notebook, and removes them on undo. The "origin" is the
// cell in which the user asked for the snippet.
import { ChangeSet, type EditorState, Text } from '@codemirror/state';
import type { YCellType, YNotebook } from '@jupyter/ydoc';
import { type Margins, Sheet } from '../../fields/sheet';
import { nestCells, type NestingSite } from '../../fields/sheet-nesting';
import type { CellLayout } from '../../template/cell-layout';
import { trans } from '../../base/translation';
import { hasDeletedText, keepCell, liesIn } from './kept-cells';
import { LinkedCells, type LinkOptions } from './linked';
import { type OuterSnippet, outerSnippet } from './outer';
import {
  type Direction,
  discard,
  guard,
  inherit,
  type StepHandler,
  handlers,
  stackOf,
  type Step,
  takeAlone
} from './steps';
import { type RecordedSnippet, TypingHistory } from './typing-history';
import { type Placement, writeSnippet } from './write';

/** A snippet that is ready to be written. */
export interface CellsPlan {
  readonly cells: readonly CellLayout[];
  readonly placement: Placement;
  readonly margins: Margins;
  /**
   * The state of the origin's editor before the insertion. An undo restores its cursors
   * and fields.
   */
  readonly state: EditorState;
  /** Where the snippet goes, if that is in a live field. */
  readonly inField?: Omit<NestingSite, 'cell'>;
}

export interface InsertedOptions extends LinkOptions {
  refused(message: string): void;
}

/**
 * A fingerprint of the user's work in a cell: its type, text, tags, and outputs or
 * attachments.
 */
function workIn(cell: YCellType): string {
  return JSON.stringify([
    cell.cell_type,
    cell.getSource(),
    cell.getMetadata('tags') ?? [],
    cell.cell_type === 'code'
      ? cell.youtputs.length
      : Object.keys(cell.getAttachments() ?? {})
  ]);
}

/**
 * The origin's text before and after the snippet's first cell, once the `others` edits
 * are made.
 */
export function marginsOf(
  source: string,
  { from, to }: { readonly from: number; readonly to: number },
  others: Placement['edits']
): Margins {
  const changes = ChangeSet.of(others, source.length);
  const text = changes.apply(Text.of(source.split('\n')));
  const start = changes.mapPos(from, 1);
  return {
    before: text.sliceString(0, start),
    after: text.sliceString(start + to - from)
  };
}

/**
 * What is written, and the first sheet. For a nested snippet, `above` and `below` are
 * the outer snippet's cells around it.
 */
interface InitialState {
  readonly placement: Placement;
  readonly sheet: Sheet;
  readonly above: readonly YCellType[];
  readonly below: readonly YCellType[];
}

/**
 * The initial state of a snippet inside a field of the outer one, or `null` if it
 * cannot nest there.
 */
function nestedState(
  { cells, placement, inField }: CellsPlan,
  { sheet, cells: old, cell }: OuterSnippet
): InitialState | null {
  const [first, ...later] = placement.holds
    ? cells
    : [{ text: '', stops: [] }, ...cells];
  const step = inField && nestCells(sheet, { ...inField, cell }, first, later);
  if (!step) {
    return null;
  }
  const mirrors = new Map([...step.edits].map(([at, all]) => [old[at], all]));
  mirrors.delete(placement.origin);
  return {
    placement: { ...placement, edits: step.edits.get(cell) ?? [], mirrors },
    sheet: step.sheet,
    above: old.slice(0, placement.holds ? cell : cell + 1),
    below: old.slice(cell + 1)
  };
}

/**
 * One insertion of cells. It is one step in the notebook's history, with or without
 * document-wide undo.
 */
export class InsertedCells implements StepHandler, RecordedSnippet {
  readonly isBarrier = true;
  readonly linked: LinkedCells;

  private readonly first: Sheet;
  /** The snippet in whose field this one lies. */
  private readonly outer: OuterSnippet | null;
  private readonly typing: TypingHistory;
  private readonly ids: readonly string[];
  /**
   * The first `workIn` of each cell that an undo would delete or empty, by the cell's
   * id.
   */
  private readonly added: ReadonlyMap<string, string>;
  private readonly origin: { readonly id: string; readonly work: string };
  /** The origin's undo manager, which the host drops when the cell is replaced. */
  private originHistory: YCellType['undoManager'];
  /**
   * Whether the origin was replaced by a cell of another type while its history still
   * held deleted text.
   */
  private readonly hidesHistory: boolean;
  /** Whether undo and redo now leave the new cells alone, and only replace the origin. */
  private isOriginOnly = false;
  /**
   * Steps that have left the notebook's stacks, but that undo or redo inside a cell can
   * still take. A step leaves when its undo is refused, or when a new step clears the
   * redo stack.
   */
  private droppedSteps: Partial<Record<Direction, Step>> = {};
  /** The origin cell after the last undo. */
  private restoredOrigin?: YCellType;

  constructor(
    private readonly notebook: YNotebook,
    private readonly plan: CellsPlan,
    private readonly options: InsertedOptions
  ) {
    const { cells, margins, state } = plan;
    const { undoManager } = notebook;
    const live = outerSnippet(state, plan.placement.origin, options);
    const nested = live && nestedState(plan, live);
    const { placement, sheet, above, below } = nested ?? {
      placement: plan.placement,
      sheet: Sheet.of(cells, margins, options),
      above: [],
      below: []
    };
    live?.handOver();
    if (live && !nested) {
      options.display.render(live.cells);
    }
    this.outer = nested && live;
    this.first = sheet;
    this.origin = { id: placement.origin.id, work: workIn(placement.origin) };
    this.originHistory = placement.origin.undoManager;

    const hasHistory = hasDeletedText(placement.origin);
    this.typing = TypingHistory.of(notebook);

    options.display.stopEditing();
    undoManager.stopCapturing();
    const written = writeSnippet(notebook, cells, placement);
    undoManager.stopCapturing();
    guard(undoManager);
    handlers.set(undoManager.undoStack[undoManager.undoStack.length - 1], this);
    this.hidesHistory = hasHistory && placement.origin.isDisposed;
    if (!placement.origin.isDisposed) {
      this.typing.forgetRedo([placement.origin]);
    }

    this.ids = [...above, ...written, ...below].map(cell => cell.id);
    this.added = new Map(
      written
        .slice(placement.holds === 'lead' ? 1 : 0)
        .map(cell => [cell.id, workIn(cell)])
    );
    this.linked = new LinkedCells(this.first, this.typing, options);
    this.begin(true);
  }

  take(direction: Direction, step: Step): Step | null {
    const { undoManager } = this.notebook;
    const { display } = this.options;
    if (!this.isSafe(direction)) {
      this.refuse(direction, step);
      return null;
    }
    const { isEditing } = display;
    this.linked.end();
    this.outer?.handOver();
    display.stopEditing();
    const origin = this.findOrigin();
    const taken = takeAlone(
      undoManager,
      direction,
      step,
      this.isOriginOnly ? item => !!origin && liesIn(item, origin) : undefined
    );
    if (direction === 'redo') {
      this.droppedSteps = {};
      this.begin(isEditing);
    } else {
      this.droppedSteps = { redo: this.stepIn('redo') };
      this.restoreOrigin(isEditing);
    }
    return taken;
  }

  /**
   * Handles undo or redo inside a cell. It covers the whole insertion if that is safe,
   * and otherwise only the origin.
   */
  takeInsertion(
    direction: Direction,
    cell: YCellType,
    hasTyping: boolean
  ): Step | null {
    const isGone = direction === 'redo' && this.restoredOrigin?.isDisposed;
    const step =
      this.stepIn(direction) ??
      (isGone ? undefined : this.droppedSteps[direction]);
    if (!step) {
      return null;
    }
    const isWhole =
      !this.isOriginOnly &&
      !hasTyping &&
      (direction === 'redo' || this.linked.cells.every(one => !one.isDisposed));
    if (isWhole && this.isSafe(direction)) {
      return this.take(direction, step);
    }
    if (cell.id !== this.origin.id) {
      return null;
    }
    this.isOriginOnly ||= direction === 'undo' && this.canUndoOrigin();
    return this.isOriginOnly && this.isSafe(direction)
      ? this.take(direction, step)
      : null;
  }

  forgetRedo(): void {
    delete this.droppedSteps.redo;
  }

  private stepIn(direction: Direction): Step | undefined {
    return stackOf(this.notebook.undoManager, direction).find(
      each => handlers.get(each) === this
    );
  }

  private refuse(direction: Direction, step: Step): void {
    const { notebook } = this;
    if (direction === 'undo') {
      keepCell(notebook, this.origin.id);
      this.droppedSteps = { undo: step };
    }
    // With document-wide undo, only this step can restore the origin's earlier text, so
    // we keep it.
    if (
      direction === 'undo' &&
      !notebook.disableDocumentWideUndoRedo &&
      this.canUndoOrigin()
    ) {
      this.isOriginOnly = true;
    } else {
      discard(notebook.undoManager, direction, step);
    }
    this.options.refused(
      direction === 'undo'
        ? trans.__(
            'Undo kept the cells of the snippet, because they hold later work.'
          )
        : trans.__(
            'Redo left out the snippet, because its cell has changed since.'
          )
    );
  }

  /**
   * Whether an undo can restore just the origin's old type and text, and with them its
   * history.
   */
  private canUndoOrigin(): boolean {
    const origin = this.findOrigin();
    return (
      this.hidesHistory &&
      !!origin &&
      workIn(origin) === this.added.get(origin.id)
    );
  }

  /**
   * Whether the step would lose no later work. An undo deletes the added cells, and a
   * redo may replace the origin.
   */
  private isSafe(direction: Direction): boolean {
    if (direction === 'undo' && this.isOriginOnly) {
      return this.canUndoOrigin();
    }
    const { id, work } = this.origin;
    const expected = direction === 'undo' ? this.added : new Map([[id, work]]);
    return this.notebook.cells.every(
      cell => !expected.has(cell.id) || expected.get(cell.id) === workIn(cell)
    );
  }

  /**
   * Finds cells by id, because an undo or a redo creates new cell objects with the old
   * ids.
   */
  private find(ids: readonly string[]): YCellType[] {
    const byId = new Map(this.notebook.cells.map(cell => [cell.id, cell]));
    return ids.flatMap(id => byId.get(id) ?? []);
  }

  private findOrigin(): YCellType | undefined {
    return this.find([this.origin.id]).at(0);
  }

  private begin(edits: boolean): void {
    const cells = this.find(this.ids);
    const origin = this.findOrigin();
    if (this.isOriginOnly) {
      if (origin) {
        this.typing.attach(this, origin, true);
        this.options.display.enter(origin, edits, () => undefined);
      }
    } else if (cells.length === this.ids.length) {
      for (const cell of origin ? [origin, ...cells] : cells) {
        this.typing.attach(this, cell, cell !== origin || cells.includes(cell));
      }
      this.linked.begin(cells, this.first, edits);
    }
  }

  private restoreOrigin(edits: boolean): void {
    const { display } = this.options;
    const { selection } = this.plan.state;
    const origin = (this.restoredOrigin = this.findOrigin());
    if (!this.isOriginOnly) {
      this.typing.detach(this, this.linked.cells);
    }
    if (!origin) {
      return;
    }
    if (origin.undoManager && this.originHistory) {
      inherit(origin.undoManager, this.originHistory);
      this.originHistory = origin.undoManager;
    }
    this.typing.attach(this, origin, false);
    display.enter(origin, edits, () => {
      if (workIn(origin) === this.origin.work) {
        display.editorOf(origin)?.dispatch({ selection, scrollIntoView: true });
        if (!this.isOriginOnly) {
          this.outer?.resume(origin, edits);
        }
      }
    });
  }
}
