// Yjs undoes whatever is on top of a stack, and deletes a cell with all that it holds.
// Here a step can have an owner, which then decides whether and how it is taken.
import type { Item, UndoManager } from 'yjs';

export type Direction = 'undo' | 'redo';
export type Step = UndoManager['undoStack'][number];

export interface Owner {
  /** Gives the step if it changed anything. Unless it is a barrier, the step must leave its stack. */
  take(direction: Direction, step: Step): Step | null;
  /** Whether an undo stops at this step even if it changed nothing. */
  readonly isBarrier?: boolean;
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

/** Gives a cell that an undo has made anew the history of the cell that it stands for. */
export function inherit(heir: UndoManager, old: UndoManager): void {
  if (heir !== old) {
    heir.addToScope(old.scope);
    heir.undoStack.unshift(...old.undoStack);
  }
}

/**
 * Takes just this step, wherever it is in its stack, or even if it has left that. Its
 * inverse gets the same owner.
 *
 * @param mayDelete - Says which of the things that the step has added are to go.
 */
export function takeAlone(
  manager: UndoManager,
  direction: Direction,
  step: Step,
  mayDelete: (item: Item) => boolean = manager.deleteFilter
): Step | null {
  const { deleteFilter } = manager;
  const stack = stackOf(manager, direction);
  const inverses = () =>
    stackOf(manager, direction === 'undo' ? 'redo' : 'undo');
  const count = inverses().length;
  manager[`${direction}Stack`] = [step];
  manager.deleteFilter = mayDelete;
  try {
    const plain = Object.getPrototypeOf(manager) as UndoManager;
    const taken = plain[direction].call(manager);
    const [owner, inverse] = [owners.get(step), inverses().at(count)];
    if (owner && inverse) {
      owners.set(inverse, owner);
    }
    return taken;
  } finally {
    manager.deleteFilter = deleteFilter;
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
