// Keeps one undo history for what is typed in a snippet's fields, across all its cells.
import type { YCellType, YNotebook } from '@jupyter/ydoc';
import type { Transaction as YTransaction, UndoManager } from 'yjs';
import type { SheetStep } from '../../fields/sheet';
import type { LinkedCells } from './linked';
import {
  type Direction,
  DIRECTIONS,
  type StepHandler,
  handlers,
  stackOf,
  type Step,
  takeAlone
} from './steps';
import { editText, INSERTION, type FieldWriter } from './write';

/** What the history needs of a snippet whose cells have been inserted. */
export interface RecordedSnippet {
  readonly linked: LinkedCells;
  /**
   * Undoes or redoes the insertion itself, for a key pressed in this cell.
   *
   * @param hasTyping - Whether there is typing in the snippet's cells that has not been
   * undone.
   */
  takeInsertion(
    direction: Direction,
    cell: YCellType,
    hasTyping: boolean
  ): Step | null;
  /** Called when a new edit clears the redo history. */
  forgetRedo(): void;
}

/** One snippet that has used a cell. */
interface CellUse {
  readonly snippet: RecordedSnippet;
  /** The cell's own steps from before the insertion. */
  earlier: ReadonlySet<Step>;
  /** This is false if the snippet was only asked for in the cell, or has been undone. */
  hasFields: boolean;
}

interface TypedStep extends StepHandler {
  readonly snippet: RecordedSnippet;
  /** The id of the cell in which the step was typed. */
  readonly typedIn: string;
}

const histories = new WeakMap<YNotebook, TypingHistory>();

function typedOf(step: Step): Partial<TypedStep> {
  return handlers.get(step) ?? {};
}

/**
 * A notebook has one of these for all its snippets. With document-wide undo, the steps
 * are the notebook's. Otherwise each cell has a manager that knows no other cell, so the
 * steps go to a manager of our own, and an undo in one of the cells is sent there.
 */
export class TypingHistory implements FieldWriter {
  private readonly manager: UndoManager;
  /**
   * Maps a cell's shared text to the cell and the snippets that have used it, the
   * latest first.
   */
  private readonly cells = new WeakMap<
    object,
    { readonly cell: YCellType; readonly uses: CellUse[] }
  >();

  private constructor(private readonly notebook: YNotebook) {
    const manager = notebook.disableDocumentWideUndoRedo
      ? this.ownManager()
      : notebook.undoManager;
    this.manager = manager;
    manager.on('stack-item-added', ({ stackItem, changedParentTypes }) => {
      if (!manager.undoing && !manager.redoing) {
        const uses = this.cellAmong(changedParentTypes)?.uses ?? [];
        const live = uses.find(isLive);
        if (live) {
          this.claim(stackItem, live.snippet);
        }
      }
    });
    notebook.disposed.connect(() => {
      histories.delete(notebook);
      manager.destroy();
    });
  }

  static of(notebook: YNotebook): TypingHistory {
    const history = histories.get(notebook) ?? new TypingHistory(notebook);
    histories.set(notebook, history);
    return history;
  }

  /** Follows one of a snippet's cells, or the cell that it was asked for in. */
  attach(snippet: RecordedSnippet, cell: YCellType, hasFields: boolean): void {
    const own = cell.undoManager === this.manager ? null : cell.undoManager;
    let uses = this.cells.get(cell.ysource)?.uses;
    if (!uses) {
      this.cells.set(cell.ysource, { cell, uses: (uses = []) });
      if (own) {
        this.redirectUndo(cell, own, uses);
      }
    }
    const now = { earlier: new Set(own?.undoStack), hasFields };
    const known = uses.find(use => use.snippet === snippet);
    if (known) {
      Object.assign(known, now);
    } else {
      uses.unshift({ snippet, ...now });
    }
    own?.stopCapturing();
  }

  /** Notes that a snippet has no fields in these cells any more. */
  detach(snippet: RecordedSnippet, cells: readonly YCellType[]): void {
    for (const use of cells.flatMap(cell => this.usesOf(cell))) {
      use.hasFields &&= use.snippet !== snippet;
    }
  }

  /** Clears the redo history of these cells, as any new edit does. */
  forgetRedo(cells: readonly YCellType[]): void {
    cells.forEach(cell => cell.undoManager?.clear(false, true));
    this.forget(
      'redo',
      cells.flatMap(cell => this.usesOf(cell))
    );
  }

  write(
    cells: readonly YCellType[],
    edits: SheetStep['edits'],
    joinsStep: boolean
  ): void {
    const { manager, notebook } = this;
    if (joinsStep) {
      // This joins the edits to the user's last step, however long the key press takes
      // to handle.
      manager.lastChange = Infinity;
    }
    notebook.ydoc.transact(
      () => edits.forEach((each, cell) => editText(cells[cell].ysource, each)),
      manager === notebook.undoManager ? notebook : this
    );
    manager.lastChange = Math.min(manager.lastChange, Date.now());
  }

  endStep(): void {
    this.manager.stopCapturing();
  }

  private ownManager(): UndoManager {
    const { undoManager, ydoc } = this.notebook;
    const Manager = undoManager.constructor as typeof UndoManager;
    const manager = new Manager(ydoc.getArray('cells'), {
      trackedOrigins: new Set([this]),
      captureTransaction: tr => this.captures(tr)
    });
    // At each edit, Yjs would clear the redo history of every other snippet too.
    manager.clear = () => undefined;
    return manager;
  }

  private usesOf(cell: YCellType): readonly CellUse[] {
    return this.cells.get(cell.ysource)?.uses ?? [];
  }

  private cellAmong(changed: ReadonlyMap<object, unknown>) {
    return [...changed.keys()].map(type => this.cells.get(type)).find(Boolean);
  }

  private stepsOf(snippet: RecordedSnippet, direction: Direction): Step[] {
    return stackOf(this.manager, direction).filter(
      step => typedOf(step).snippet === snippet
    );
  }

  private forget(direction: Direction, uses: readonly CellUse[]): void {
    const { manager } = this;
    const snippets = new Set(uses.map(use => use.snippet));
    manager[`${direction}Stack`] = stackOf(manager, direction).filter(step => {
      const { snippet } = typedOf(step);
      return !snippet || !snippets.has(snippet);
    });
    if (direction === 'redo') {
      snippets.forEach(snippet => snippet.forgetRedo());
    }
  }

  private claim(step: Step, snippet: RecordedSnippet): void {
    const { linked } = snippet;
    const typed: TypedStep = {
      snippet,
      typedIn: linked.cells[linked.current].id,
      take: (direction, taken) =>
        linked.rewind(direction, () =>
          takeAlone(this.manager, direction, taken)
        )
    };
    handlers.set(step, typed);
    this.forgetRedo(linked.cells);
  }

  private captures({ origin, changed, meta }: YTransaction): boolean {
    const { manager } = this;
    if (origin === manager || origin === this) {
      return true;
    }
    const { cell, uses = [] } = this.cellAmong(changed) ?? {};
    const own = cell?.undoManager;
    if (own && origin === this.notebook && !meta.has(INSERTION)) {
      // A split or a merge has rewritten the cell, so the steps no longer fit it.
      for (const direction of DIRECTIONS) {
        this.forget(
          direction,
          uses.filter(use => use.hasFields)
        );
      }
    } else if (own && origin !== own && own.trackedOrigins.has(origin)) {
      if (uses.some(isLive)) {
        manager.addTrackedOrigin(origin);
        return true;
      }
      this.forget('redo', uses);
    }
    return false;
  }

  private redirectUndo(
    cell: YCellType,
    own: UndoManager,
    uses: CellUse[]
  ): void {
    const { captureTransaction } = own;
    own.captureTransaction = tr =>
      (tr.origin === own || !uses.some(isLive)) && captureTransaction(tr);
    const stopCapturing = own.stopCapturing.bind(own);
    own.stopCapturing = () => {
      stopCapturing();
      this.endStep();
    };
    for (const direction of DIRECTIONS) {
      const plain = own[direction].bind(own);
      own[direction] = () => {
        for (const use of [...uses]) {
          const taken =
            direction === 'undo'
              ? this.undoIn(cell, use)
              : this.redoIn(cell, use);
          if (taken) {
            return taken;
          }
        }
        return plain();
      };
    }
  }

  private undoIn(cell: YCellType, use: CellUse): Step | null {
    const { snippet, earlier } = use;
    const top = cell.undoManager?.undoStack.at(-1);
    if (top && !earlier.has(top)) {
      return null;
    }
    return (
      this.takeIn(cell, use, 'undo') ??
      snippet.takeInsertion(
        'undo',
        cell,
        this.stepsOf(snippet, 'undo').length > 0
      )
    );
  }

  private redoIn(cell: YCellType, use: CellUse): Step | null {
    return (
      use.snippet.takeInsertion('redo', cell, false) ??
      this.takeIn(cell, use, 'redo')
    );
  }

  /**
   * Takes the next typed step. If the cells hold later work, only steps typed in this
   * cell count.
   */
  private takeIn(
    cell: YCellType,
    { snippet, hasFields }: CellUse,
    direction: Direction
  ): Step | null {
    if (!hasFields) {
      return null;
    }
    const { isUntouched } = snippet.linked;
    for (const step of this.stepsOf(snippet, direction).reverse()) {
      const { typedIn, take } = typedOf(step);
      const taken =
        (isUntouched || typedIn === cell.id) && take?.(direction, step);
      if (taken) {
        return taken;
      }
    }
    return null;
  }
}

function isLive({ snippet, hasFields }: CellUse): boolean {
  return hasFields && snippet.linked.isLive;
}
