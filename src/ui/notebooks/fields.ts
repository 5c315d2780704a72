// Makes the fields of a new notebook editable with Tab. Its file already holds
// all the cells, so the notebook is whole even if this never runs.
import type { NotebookPanel } from '@jupyterlab/notebook';
import type {
  ISharedAttachmentsCell as AttachmentsCell,
  ISharedCell
} from '@jupyter/ydoc';
import { insertionBetween } from '../../editors/stored';
import type { Snippet } from '../../library/snippet';
import type { NotebooksContext } from './context';

export interface StartFieldsAction {
  readonly kind: 'fields';
  /**
   * The template without its notebook, whose attachments might not fit in the
   * browser's storage.
   */
  readonly template: Omit<Snippet, 'notebook'>;
  /** The cells that were written to the file. */
  readonly written: readonly { readonly id: string; readonly source: string }[];
}

/**
 * Copies to a cell what a snippet's body cannot hold: locks, folding and
 * attachments.
 */
function complete(cell: ISharedCell, from: ISharedCell): void {
  cell.setMetadata({ ...from.getMetadata(), ...cell.getMetadata() });
  if (cell.cell_type !== 'code' && from.cell_type !== 'code') {
    const attachments = (from as AttachmentsCell).getAttachments();
    if (attachments) {
      (cell as AttachmentsCell).setAttachments(attachments);
    }
  }
}

/**
 * Inserts the template as a snippet, and then deletes the cells that were
 * written to the file.
 */
export async function startFields(
  { editors, library }: NotebooksContext,
  panel: NotebookPanel,
  { template, written }: StartFieldsAction
): Promise<void> {
  const notebook = panel.context.model.sharedModel;
  const old = [...notebook.cells];
  const isAsWritten = () =>
    old.length === written.length &&
    old.every(
      (cell, at) =>
        !cell.isDisposed &&
        cell.id === written[at].id &&
        cell.getSource() === written[at].source
    );
  // If the user has begun to work while the code loaded, nothing is inserted,
  // and their cursor and cells stay.
  const isInserted =
    (await editors.firstUse.waitFor(editors.firstUse.load())) &&
    isAsWritten() &&
    (await editors.insertInNotebook(panel, place =>
      insertionBetween(template, place, library, 0)
    ));
  // JupyterLab is drawing the cells now, and throws if one is deleted before it
  // is done.
  await new Promise(resolve => setTimeout(resolve));
  if (!isInserted || panel.isDisposed) {
    return;
  }
  // If the notebook had one blank cell, the snippet has reused it, and there is
  // nothing to delete.
  const count = notebook.cells.indexOf(old[0]);
  if (count > 0 && isAsWritten()) {
    if (count === old.length) {
      old.forEach((cell, at) => complete(notebook.cells[at], cell));
    }
    notebook.deleteCellRange(count, count + old.length);
  }
  notebook.clearUndoHistory();
  await panel.context.save();
}
