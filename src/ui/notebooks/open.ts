// Opens a notebook, and does something in it once it is ready.
import { NotebookPanel } from '@jupyterlab/notebook';
import { withoutSecrets } from '../../authoring/secrets';
import { reportFailedAction } from '../../base/failures';
import { headingsIn } from '../../library/formats/notebook/headings';
import type { ReadCell } from '../../recall/cells';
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

interface ShowCellAction {
  readonly kind: 'cell';
  /** Its text, without secrets. */
  readonly code: string;
  /** Where it was when the notebook was read. */
  readonly index: number;
}

/**
 * What to do in a notebook once it is open. It is plain JSON, since another
 * browser tab may have to run it.
 */
export type NotebookAction =
  ShowSectionAction | ShowCellAction | StartFieldsAction | FillAction;

export function cellAction({ notebook, index }: ReadCell): NotebookAction {
  return { kind: 'cell', code: notebook.code[index], index };
}

/**
 * Goes to a section or a cell. The notebook may have changed since it was read, so
 * this takes the one with that title or code that is nearest to the old position.
 */
function show(
  { content }: NotebookPanel,
  action: ShowSectionAction | ShowCellAction
): void {
  const { index } = action;
  const [nearest = Math.min(index, content.widgets.length - 1)] =
    content.widgets
      .flatMap(({ model }, at) => {
        const text = model.sharedModel.getSource();
        const isIt =
          action.kind === 'cell'
            ? model.type === 'code' && withoutSecrets(text) === action.code
            : model.type === 'markdown' &&
              headingsIn(text.split('\n')).at(-1)?.title === action.title;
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
      await (action.kind === 'section' || action.kind === 'cell'
        ? show(panel, action)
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
