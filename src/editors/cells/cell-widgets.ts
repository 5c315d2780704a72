// Workarounds for the host's cell widgets.
import { type Cell, MarkdownCell } from '@jupyterlab/cells';
import type { Notebook } from '@jupyterlab/notebook';
import type { IMessageHandler, Message } from '@lumino/messaging';
import { Widget } from '@lumino/widgets';

/**
 * Unless its windowing mode is `full`, the host creates editors when it is idle, from
 * the top down, which takes seconds. This attaches one cell to the page at once.
 */
export function attachEarly(notebook: Notebook, cell: Cell): void {
  if (
    cell.isPlaceholder() &&
    notebook.isAttached &&
    notebook.notebookConfig.windowingMode !== 'full'
  ) {
    const index = notebook.widgets.indexOf(cell);
    cell.dataset.windowedListIndex = String(index);
    notebook.layout.insertWidget(index, cell);
  }
}

/** The host does not export the class of a notebook's layout. */
type NotebookLayout = Notebook['layout'] & { activeCell: Widget | null };

/**
 * Attaches a cell's editor at once, so that it can take the focus before the next key.
 * In `full` windowing mode, the only cell off the screen that the host keeps attached
 * is the active one. So the caller must make this cell active.
 */
export function attachToEdit(notebook: Notebook, cell: Cell): void {
  if (notebook.notebookConfig.windowingMode !== 'full') {
    return attachEarly(notebook, cell);
  }
  const layout = notebook.layout as NotebookLayout;
  if (notebook.isAttached && !layout.widgets.includes(cell)) {
    cell.dataset.windowedListIndex = String(notebook.widgets.indexOf(cell));
    layout.activeCell = cell;
    layout.addWidget(cell);
    layout.removeWidget(cell);
    layout.activeCell = notebook.activeCell;
  }
}

/**
 * At each update, a Markdown cell that starts with a heading moves its cursor behind
 * the `#` signs, which would unselect a field. This message hook prevents that in a
 * cell that is being edited.
 */
export function keepCursor(cell: IMessageHandler, message: Message): boolean {
  const editor = cell instanceof MarkdownCell ? cell.editor : null;
  if (message.type !== Widget.Msg.UpdateRequest.type || !editor?.hasFocus()) {
    return true;
  }
  const { setCursorPosition } = editor;
  editor.setCursorPosition = () => undefined;
  try {
    cell.processMessage(message);
  } finally {
    editor.setCursorPosition = setCursorPosition;
  }
  return false;
}
