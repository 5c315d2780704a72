import { EditorView } from '@codemirror/view';
import type { Editors } from './editors';
import type { Place } from './place';

/**
 * The place of the cell or the file editor on which a context menu was opened. A right
 * click on a cell's editor does not make the cell active, so we do, unless it is one of
 * the selected cells.
 */
export function clickedPlace(
  editors: Editors,
  clicked: HTMLElement
): Place | null {
  const notebook = editors.notebookAround(clicked)?.content;
  const cell = notebook?.widgets.find(({ node }) => node === clicked);
  if (notebook && cell && !notebook.isSelectedOrActive(cell)) {
    notebook.deselectAll();
    notebook.activeCellIndex = notebook.widgets.indexOf(cell);
  }
  const editor = cell?.editor ?? EditorView.findFromDOM(clicked);
  return editor && editors.placeOf(editor);
}
