// Protects a cell from an undo of the steps that created it. To move a cell or change
// its type, the host deletes it and adds a copy with the same id. Undoing that would
// delete the copy, with all that was written in it since.
import type { YCellType, YNotebook } from '@jupyter/ydoc';
import type { AbstractType, ContentType, ID, Item } from 'yjs';
import { type StepHandler, handlers, type Step, takeAlone } from './steps';

type IdSet = Step['deletions'];

/** The items of a shared list or text. Yjs keeps the deleted ones among them. */
function itemsOf(list: Pick<AbstractType<unknown>, '_start'>): Item[] {
  const items: Item[] = [];
  for (let item = list._start; item; item = item.right) {
    items.push(item);
  }
  return items;
}

/** Every cell that the notebook has or has had with one of these ids. */
function versionsOf(notebook: YNotebook, ids: ReadonlySet<unknown>): Item[] {
  return itemsOf(notebook.ydoc.getArray('cells')).filter(({ content }) => {
    const { type } = content as { type?: Partial<ContentType['type']> };
    return ids.has(type?._map?.get('id')?.content.getContent().at(-1));
  });
}

function has({ clients }: IdSet, id: ID): boolean {
  return !!clients
    .get(id.client)
    ?.some(({ clock, len }) => clock <= id.clock && id.clock < clock + len);
}

function remove({ clients }: IdSet, id: ID): void {
  const ranges = clients.get(id.client)?.flatMap(({ clock, len }) => {
    const after = Math.max(clock, id.clock + 1);
    return [
      { clock, len: Math.min(len, id.clock - clock) },
      { clock: after, len: clock + len - after }
    ].filter(range => range.len > 0);
  });
  if (ranges) {
    clients.set(id.client, ranges);
  }
}

/** Whether the item is this cell, or a part of it. */
export function liesIn(item: Item, cell: YCellType): boolean {
  const parent = (item.parent as AbstractType<unknown> | null)?._item;
  return item === cell.ymodel._item || (!!parent && liesIn(parent, cell));
}

/** Whether text has been deleted from the cell that an undo can bring back. */
export function hasDeletedText(cell: YCellType): boolean {
  return itemsOf(cell.ysource).some(item => item.deleted && item.keep);
}

/**
 * Changes the steps that created the cell with this id, so that undoing them deletes
 * nothing. Such an undo still restores deleted cells, except those whose id is in the
 * notebook.
 */
export function keepCell(notebook: YNotebook, id: string): void {
  const { undoManager } = notebook;
  const handler: StepHandler = {
    take(direction, step) {
      if (direction === 'redo') {
        return takeAlone(undoManager, direction, step);
      }
      const present = new Set(notebook.cells.map(cell => cell.id));
      for (const old of versionsOf(notebook, present)) {
        if (has(step.deletions, old.id)) {
          remove(step.deletions, old.id);
        }
      }
      return takeAlone(undoManager, direction, step, () => false);
    }
  };
  const versions = versionsOf(notebook, new Set([id]));
  for (const step of undoManager.undoStack) {
    // The step of an earlier snippet already has a handler, which checks for later work
    // itself.
    if (
      !handlers.has(step) &&
      versions.some(version => has(step.insertions, version.id))
    ) {
      handlers.set(step, handler);
    }
  }
}
