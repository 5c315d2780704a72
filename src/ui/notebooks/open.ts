// Opens a notebook, and does something in it once it is ready.
import { NotebookPanel } from '@jupyterlab/notebook';
import { reportFailedAction } from '../../base/failures';
import { headingsIn } from '../../library/formats/notebook/headings';
import { trans } from '../../base/translation';
import type { NotebooksContext } from './context';
import { fillByDefault, type FillAction } from './default-template';
import { type StartFieldsAction, startFields } from './fields';
import { handOver } from './handover';
import { keepInView } from './scroll';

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
export type NotebookAction = ShowSectionAction | StartFieldsAction | FillAction;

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
  keepInView(content, 'cell');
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
        : action.kind === 'fields'
          ? startFields(context, panel, action)
          : fillByDefault(context, panel, action));
    }
  } catch (error) {
    reportFailedAction(
      action.kind === 'default'
        ? trans.__('The default template could not be inserted.')
        : trans.__('The cursor could not be put in its place in the notebook.'),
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
