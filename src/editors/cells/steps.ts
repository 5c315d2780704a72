// Yjs undoes whatever is on top of a stack, and deletes a cell with all that it holds.
// Here a step can have an owner, which then decides whether and how it is taken.
import type { YCellType } from '@jupyter/ydoc';
import type { UndoManager } from 'yjs';

export type Direction = 'undo' | 'redo';
export type Step = UndoManager['undoStack'][number];

export interface Owner {
  /** Gives the step if it changed anything. In any case the step leaves its stack. */
  take(direction: Direction, step: Step): Step | null;
  /** Whether an undo stops at this step even if it changed nothing. */
  readonly isBarrier?: boolean;
  /** The id of the cell in which the step was typed. */
  readonly typedIn?: string;
}

export const DIRECTIONS = ['undo', 'redo'] as const;

export const owners: WeakMap<Step, Owner> = new WeakMap();

const guarded = new WeakSet<UndoManager>();

export function stackOf(manager: UndoManager, direction: Direction): Step[] {
  return manager[`${direction}Stack`];
}

export function discard(
  manager: UndoManager,
  direction: Direction,
  step: Step
): void {
  manager[`${direction}Stack`] = stackOf(manager, direction).filter(
    each => each !== step
  );
}

/** Drops the step that added this cell, since its undo would delete the cell. */
export function keepCell(manager: UndoManager, cell: YCellType): void {
  const id = cell.ymodel._item?.id;
  const step = manager.undoStack.find(({ insertions }) =>
    insertions.clients
      .get(id?.client ?? -1)
      ?.some(
        ({ clock, len }) => id && clock <= id.clock && id.clock < clock + len
      )
  );
  // A step that also deleted something may be the only way to get that back.
  if (step?.deletions.clients.size === 0) {
    discard(manager, 'undo', step);
  }
}

/** Gives a cell that an undo has made anew the history of the cell that it stands for. */
export function inherit(heir: UndoManager, old: UndoManager): void {
  if (heir !== old) {
    heir.addToScope(old.scope);
    heir.undoStack.unshift(...old.undoStack);
  }
}

/** Takes just this step, wherever it is in its stack. Its inverse gets the same owner. */
export function takeAlone(
  manager: UndoManager,
  direction: Direction,
  step: Step
): Step | null {
  const stack = stackOf(manager, direction);
  const inverses = () =>
    stackOf(manager, direction === 'undo' ? 'redo' : 'undo');
  const count = inverses().length;
  manager[`${direction}Stack`] = [step];
  try {
    const plain = Object.getPrototypeOf(manager) as UndoManager;
    const taken = plain[direction].call(manager);
    const [owner, inverse] = [owners.get(step), inverses().at(count)];
    if (owner && inverse) {
      owners.set(inverse, owner);
    }
    return taken;
  } finally {
    manager[`${direction}Stack`] = stack;
    discard(manager, direction, step);
  }
}

/** Makes a manager ask the owner of each step. Steps that have none are taken as before. */
export function guard(manager: UndoManager): void {
  if (guarded.has(manager)) {
    return;
  }
  guarded.add(manager);
  for (const direction of DIRECTIONS) {
    manager[direction] = () => {
      // As in Yjs, a step that changes nothing is passed over.
      for (let step; (step = stackOf(manager, direction).at(-1));) {
        const owner = owners.get(step);
        const taken = owner
          ? owner.take(direction, step)
          : takeAlone(manager, direction, step);
        if (taken || owner?.isBarrier) {
          return taken;
        }
      }
      return null;
    };
  }
}
