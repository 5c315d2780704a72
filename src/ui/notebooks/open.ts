// Opens a notebook, and does something in it once it is ready.
import { type Notebook, NotebookPanel } from '@jupyterlab/notebook';
import { reportFailedAction } from '../../base/failures';
import { headingsIn } from '../../library/formats/notebook/headings';
import { trans } from '../../base/translation';
import type { NotebooksContext } from './context';
import { type StartFieldsAction, startFields } from './fields';
import { handOver } from './handover';

interface ShowSectionAction {
  readonly kind: 'section';
  readonly title: string;
  /** Where its heading is in the saved file. */
  readonly index: number;
}

/**
 * What to do in a notebook once it is open. It is plain JSON, since another
 * browser tab may have to run it.
 */
export type NotebookAction = ShowSectionAction | StartFieldsAction;

/**
 * Scrolls to the active cell. A notebook that has just opened draws its cells
 * gradually, which moves that cell, so this keeps scrolling until the user
 * presses a key, clicks or scrolls.
 */
function keepInView(notebook: Notebook): void {
  // With a margin, JupyterLab 4.3 leaves a cell near the end below the screen.
  const scroll = () =>
    void notebook
      .scrollToItem(notebook.activeCellIndex, 'start', 0)
      .catch(() => {
        // A later scroll has taken the place of this one.
      });
  const observer = new ResizeObserver(scroll);
  const done = new AbortController();
  const stop = () => {
    observer.disconnect();
    done.abort();
    notebook.activeCellChanged.disconnect(stop);
    notebook.disposed.disconnect(stop);
  };
  for (const type of ['keydown', 'pointerdown', 'wheel']) {
    window.addEventListener(type, stop, { capture: true, signal: done.signal });
  }
  notebook.activeCellChanged.connect(stop);
  notebook.disposed.connect(stop);
  observer.observe(notebook.viewportNode);
  scroll();
}

/**
 * Goes to a section. The notebook may have changed since it was saved, so this
 * takes the heading with that title that is nearest to the saved position.
 */
function showSection(
  { content }: NotebookPanel,
  { title, index }: ShowSectionAction
): void {
  const [nearest = Math.min(index, content.widgets.length - 1)] =
    content.widgets
      .flatMap(({ model }, at) => {
        const lines = model.sharedModel.getSource().split('\n');
        const isIt =
          model.type === 'markdown' &&
          headingsIn(lines).at(-1)?.title === title;
        return isIt ? [at] : [];
      })
      .sort((a, b) => Math.abs(a - index) - Math.abs(b - index));
  content.mode = 'command';
  content.activeCellIndex = nearest;
  content.deselectAll();
  keepInView(content);
}

/**
 * Runs an action once the notebook is ready. It reports a failure, and never
 * rejects.
 */
export async function runAction(
  context: NotebooksContext,
  panel: NotebookPanel,
  action: NotebookAction
): Promise<void> {
  try {
    await Promise.all([panel.revealed, panel.context.ready]);
    if (!panel.isDisposed) {
      await (action.kind === 'section'
        ? showSection(panel, action)
        : startFields(context, panel, action));
    }
  } catch (error) {
    reportFailedAction(
      trans.__('The cursor could not be put in its place in the notebook.'),
      error
    );
  }
}

/**
 * Opens a notebook and runs the action in it. Returns no panel if the host has
 * opened it in another browser tab.
 */
export async function openNotebook(
  context: NotebooksContext,
  path: string,
  action: NotebookAction | null
): Promise<NotebookPanel | undefined> {
  const { app, notebooks } = context;
  const shown = notebooks.find(each => each.context.path === path);
  if (shown) {
    app.shell.activateById(shown.id);
  }
  const panel: unknown =
    shown ??
    (await app.commands.execute('docmanager:open', {
      path,
      factory: 'Notebook'
    }));
  if (panel instanceof NotebookPanel && !panel.isDisposed) {
    // This is not awaited. The action waits for the panel to show, and the
    // launcher shows it only after we return.
    void (action && runAction(context, panel, action));
    return panel;
  }
  if (action) {
    handOver(path, action);
  }
  return undefined;
}
