import { EditorView } from '@codemirror/view';
import type { Notebook } from '@jupyterlab/notebook';
import { viewOf } from '../../editors/locate';

/**
 * Scrolls to the top of the active cell, or to the cursor in it. A notebook that has just
 * opened draws its cells gradually, which moves that cell, so this keeps scrolling until
 * the user presses a key, clicks or scrolls.
 */
export function keepInView(notebook: Notebook, what: 'cell' | 'cursor'): void {
  const scroll = () => {
    const cell = notebook.activeCell;
    const view = what === 'cursor' && viewOf(cell?.editor);
    if (view && cell?.inViewport) {
      const { main } = view.state.selection;
      const effects = EditorView.scrollIntoView(main, { yMargin: 80 });
      return view.dispatch({ effects });
    }
    // With a margin, JupyterLab 4.3 leaves a cell near the end below the screen.
    notebook.scrollToItem(notebook.activeCellIndex, 'start', 0).catch(() => {
      // A later scroll has taken the place of this one.
    });
  };
  const observer = new ResizeObserver(scroll);
  const done = new AbortController();
  const { activeCell } = notebook;
  const stop = () => {
    observer.disconnect();
    done.abort();
    notebook.activeCellChanged.disconnect(stop);
    notebook.disposed.disconnect(stop);
    activeCell?.inViewportChanged.disconnect(scroll);
  };
  for (const type of ['keydown', 'pointerdown', 'wheel']) {
    window.addEventListener(type, stop, { capture: true, signal: done.signal });
  }
  notebook.activeCellChanged.connect(stop);
  notebook.disposed.connect(stop);
  if (what === 'cursor') {
    activeCell?.inViewportChanged.connect(scroll);
  }
  observer.observe(notebook.viewportNode);
  scroll();
}
