// Makes what is typed in a snippet's fields one history over all its cells.
import type { YCellType, YNotebook } from '@jupyter/ydoc';
import type { Transaction as YTransaction, UndoManager } from 'yjs';
import type { SheetStep } from '../../fields/sheet';
import type { LinkedCells } from './linked';
import {
  type Direction,
  DIRECTIONS,
  owners,
  stackOf,
  type Step,
  takeAlone
} from './steps';
import { editText, INSERTION, type Writer } from './write';

/**
 * With document-wide undo, the steps are the notebook's. Otherwise each cell has a
 * manager that knows no other cell, so the steps go to a manager of our own, and an
 * undo in one of the cells is sent there.
 */
export class TypingHistory implements Writer {
  private readonly manager: UndoManager;
  /** For each cell's manager, its steps from before the insertion. */
  private readonly earlier = new WeakMap<UndoManager, ReadonlySet<Step>>();
  private texts = new Map<unknown, YCellType>();

  /** @param beyond - Takes the insertion, which is the step before all typing. */
  constructor(
    private readonly notebook: YNotebook,
    private readonly linked: () => LinkedCells,
    private readonly beyond: (direction: Direction) => Step | null
  ) {
    const shared = notebook.undoManager;
    const Manager = shared.constructor as typeof UndoManager;
    this.manager = notebook.disableDocumentWideUndoRedo
      ? new Manager(notebook.ydoc.getArray('cells'), {
          trackedOrigins: new Set([this]),
          captureTransaction: tr => this.captures(tr)
        })
      : shared;
    this.manager.on('stack-item-added', ({ stackItem, changedParentTypes }) => {
      const { undoing, redoing } = this.manager;
      if (!undoing && !redoing && this.cellAmong(changedParentTypes)) {
        this.claim(stackItem);
      }
    });
  }

  /** Follows the snippet's cells, and the cell that it was asked for in. */
  attach(cells: readonly YCellType[], origin?: YCellType): void {
    this.texts = new Map(cells.map(cell => [cell.ysource, cell]));
    for (const cell of origin ? [...cells, origin] : cells) {
      const own = cell.undoManager;
      if (own && own !== this.manager) {
        if (!this.earlier.has(own)) {
          this.divert(cell, own);
        }
        this.earlier.set(own, new Set(own.undoStack));
        own.stopCapturing();
      }
    }
  }

  write(
    cells: readonly YCellType[],
    edits: SheetStep['edits'],
    joinsStep: boolean
  ): void {
    const { manager, notebook } = this;
    if (joinsStep) {
      // However long the editor took, and the cells will take, this is the same key press.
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

  private cellAmong(changed: ReadonlyMap<unknown, unknown>) {
    return [...changed.keys()].map(type => this.texts.get(type)).find(Boolean);
  }

  private claim(step: Step): void {
    const { isLive, cells, current } = this.linked();
    if (!isLive) {
      return;
    }
    owners.set(step, {
      typedIn: cells[current].id,
      take: (direction, taken) =>
        this.linked().rewind(direction, () =>
          takeAlone(this.manager, direction, taken)
        )
    });
    // As any edit does, this one ends what could be redone in its cells.
    cells.forEach(cell => cell.undoManager?.clear(false, true));
  }

  private captures({ origin, changed, meta }: YTransaction): boolean {
    const { manager } = this;
    if (origin === manager || origin === this) {
      return true;
    }
    const own = this.cellAmong(changed)?.undoManager;
    if (own && origin === this.notebook && !meta.has(INSERTION)) {
      // A split or a merge has rewritten the cell, so the steps no longer fit it.
      manager.clear();
    } else if (own && origin !== own && own.trackedOrigins.has(origin)) {
      if (this.linked().isLive) {
        manager.addTrackedOrigin(origin);
        return true;
      }
      manager.clear(false, true);
    }
    return false;
  }

  private divert(cell: YCellType, own: UndoManager): void {
    const { captureTransaction } = own;
    own.captureTransaction = tr =>
      (tr.origin === own ||
        !this.linked().isLive ||
        !this.texts.has(cell.ysource)) &&
      captureTransaction(tr);
    const stopCapturing = own.stopCapturing.bind(own);
    own.stopCapturing = () => {
      stopCapturing();
      this.endStep();
    };
    for (const direction of DIRECTIONS) {
      const plain = own[direction].bind(own);
      own[direction] = () => {
        const top = own.undoStack.at(-1);
        const hasLater = top && !this.earlier.get(own)?.has(top);
        return direction === 'redo'
          ? (this.beyond('redo') ?? this.takeIn(cell, 'redo') ?? plain())
          : ((hasLater ? null : this.undoIn(cell)) ?? plain());
      };
    }
  }

  private undoIn(cell: YCellType): Step | null {
    return (
      this.takeIn(cell, 'undo') ??
      (this.manager.canUndo() ? null : this.beyond('undo'))
    );
  }

  /** Once there is later work in the cells, each takes only what was typed in it. */
  private takeIn(cell: YCellType, direction: Direction): Step | null {
    if (!this.texts.has(cell.ysource)) {
      return null;
    }
    const { isUntouched } = this.linked();
    for (const step of [...stackOf(this.manager, direction)].reverse()) {
      const owner = owners.get(step);
      const taken =
        (isUntouched || owner?.typedIn === cell.id) &&
        owner?.take(direction, step);
      if (taken) {
        return taken;
      }
    }
    return null;
  }
}
