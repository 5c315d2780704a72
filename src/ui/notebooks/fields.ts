// Makes the fields of a new notebook editable with Tab. Its file already holds
// all the cells, so the notebook is whole even if this never runs.
import type { NotebookPanel } from '@jupyterlab/notebook';
import type { ISharedAttachmentsCell, ISharedCell } from '@jupyter/ydoc';
import { insertionAsNotebook } from '../../editors/stored';
import type { NotebookCell } from '../../library/formats/notebook/content';
import type { Snippet } from '../../library/snippet';
import type { NotebooksContext } from './context';
import { keepInView } from './scroll';

export interface StartFieldsAction {
  readonly kind: 'fields';
  /**
   * The template without its notebook, whose attachments might not fit in the
   * browser's storage.
   */
  readonly template: Omit<Snippet, 'notebook'>;
  /** Whether the template is a notebook, so that the written cells are its own. */
  readonly isNotebook?: boolean;
  /** The cells that were written to the file. */
  readonly written: readonly { readonly id: string; readonly source: string }[];
}

function contentOf(cell: ISharedCell): NotebookCell {
  const type = cell.cell_type as NotebookCell['type'];
  return {
    type,
    source: cell.getSource(),
    metadata: cell.getMetadata(),
    attachments:
      type === 'code'
        ? undefined
        : (cell as ISharedAttachmentsCell).getAttachments()
  };
}

/**
 * Inserts the template as a snippet, and then deletes the cells that were
 * written to the file.
 */
export async function startFields(
  { editors, library }: NotebooksContext,
  panel: NotebookPanel,
  { template, isNotebook, written }: StartFieldsAction
): Promise<void> {
  const notebook = panel.context.model.sharedModel;
  const old = [...notebook.cells];
  const whole = isNotebook
    ? { ...template, notebook: { cells: old.map(contentOf), metadata: {} } }
    : template;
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
      insertionAsNotebook(whole, place, library)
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
    notebook.deleteCellRange(count, count + old.length);
  }
  notebook.clearUndoHistory();
  keepInView(panel.content, 'cursor');
  await panel.context.save();
}
