// Yjs undoes whatever step is on top of its stack, even if that deletes a cell with
// later work in it. This file lets a step have a handler, which decides whether and how
// it is undone or redone.
import type { Item, UndoManager } from 'yjs';

export type Direction = 'undo' | 'redo';
export type Step = UndoManager['undoStack'][number];

export interface StepHandler {
  /**
   * Undoes or redoes the step, and returns it if anything changed. Unless the handler
   * is a barrier, it must remove the step from its stack.
   */
  take(direction: Direction, step: Step): Step | null;
  /** Whether an undo stops at this step even if it changed nothing. */
  readonly isBarrier?: boolean;
}

export const DIRECTIONS = ['undo', 'redo'] as const;

export const handlers: WeakMap<Step, StepHandler> = new WeakMap();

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

/** Copies a cell's history to the new cell object that an undo has created in its place. */
export function inherit(manager: UndoManager, old: UndoManager): void {
  if (manager !== old) {
    manager.addToScope(old.scope);
    manager.undoStack.unshift(...old.undoStack);
  }
}

/**
 * Undoes or redoes only this step, wherever it is in its stack, and even if it has left
 * the stack. The inverse step gets the same handler.
 *
 * @param mayDelete - Says which of the items that the step added may be deleted.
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
    const [handler, inverse] = [handlers.get(step), inverses().at(count)];
    if (handler && inverse) {
      handlers.set(inverse, handler);
    }
    return taken;
  } finally {
    manager.deleteFilter = deleteFilter;
    manager[`${direction}Stack`] = stack;
    discard(manager, direction, step);
  }
}

/**
 * Makes a manager call each step's handler. A step that has none is taken as Yjs would
 * take it.
 */
export function guard(manager: UndoManager): void {
  if (guarded.has(manager)) {
    return;
  }
  guarded.add(manager);
  for (const direction of DIRECTIONS) {
    manager[direction] = () => {
      // As in Yjs, a step that changes nothing is passed over.
      for (let step; (step = stackOf(manager, direction).at(-1));) {
        const handler = handlers.get(step);
        const taken = handler
          ? handler.take(direction, step)
          : takeAlone(manager, direction, step);
        if (taken || handler?.isBarrier) {
          return taken;
        }
      }
      return null;
    };
  }
}
