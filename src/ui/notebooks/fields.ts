// Brings the fields of a new notebook to life. Its file already holds all the cells,
// so the notebook is whole even if this never runs.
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
  /** Without its notebook, whose attachments might not fit in the browser's storage. */
  readonly template: Omit<Snippet, 'notebook'>;
  /** The cells that were written to the file. */
  readonly written: readonly { readonly id: string; readonly source: string }[];
}

/** Gives a cell what a body cannot hold: locks, folding and attachments. */
function complete(cell: ISharedCell, from: ISharedCell): void {
  cell.setMetadata({ ...from.getMetadata(), ...cell.getMetadata() });
  if (cell.cell_type !== 'code' && from.cell_type !== 'code') {
    const attachments = (from as AttachmentsCell).getAttachments();
    if (attachments) {
      (cell as AttachmentsCell).setAttachments(attachments);
    }
  }
}

/** Inserts the template as a snippet, and then takes the written cells away. */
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
  // Whoever has begun to work while the code loaded keeps their cursor and their cells.
  const isInserted =
    (await editors.firstUse.waitFor(editors.firstUse.load())) &&
    isAsWritten() &&
    (await editors.insertInNotebook(panel, place =>
      insertionBetween(template, place, library, 0)
    ));
  // The host is drawing cells now, and throws if one of them goes before it is done.
  await new Promise(resolve => setTimeout(resolve));
  if (!isInserted || panel.isDisposed) {
    return;
  }
  // A lone blank cell has been used for the snippet, and is not behind it.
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
