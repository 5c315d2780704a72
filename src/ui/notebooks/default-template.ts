// Fills a notebook that has just been made with the template that `defaultTemplate` names.
import { PathExt } from '@jupyterlab/coreutils';
import type { NotebookPanel } from '@jupyterlab/notebook';
import { reportRefusal } from '../../base/failures';
import { trans } from '../../base/translation';
import { kernelLanguage } from '../../editors/language';
import { insertionAsNotebook } from '../../editors/stored';
import { languageId } from '../../languages/names';
import { templatesIn } from '../../library/templates/list';
import { isForLanguage } from '../../library/triggers';
import type { NotebooksContext } from './context';
import { keepInView } from './scroll';

export interface FillAction {
  readonly kind: 'default';
  /** When the notebook was made, as `Date.now` gives it. */
  readonly madeAt: number;
}

/** A notebook that is first opened later than this many milliseconds is no longer new. */
const NEW_FOR = 60_000;

/** The notebook's own kernel decides these. */
const KERNEL_METADATA = ['kernelspec', 'language_info'];

function isEmpty({ isDisposed, model }: NotebookPanel): boolean {
  const cells = isDisposed ? undefined : model?.sharedModel.cells;
  return !!cells && cells.length <= 1 && !cells[0]?.getSource();
}

/** An insertion takes the focus, so it must wait while the user works elsewhere. */
async function untilFocused({ node, isVisible }: NotebookPanel): Promise<void> {
  const { activeElement, body } = document;
  if (!isVisible || (activeElement !== body && !node.contains(activeElement))) {
    await new Promise(resolve =>
      node.addEventListener('focusin', () => setTimeout(resolve), {
        once: true
      })
    );
  }
}

export async function fillByDefault(
  context: NotebooksContext,
  panel: NotebookPanel,
  { madeAt }: FillAction
): Promise<void> {
  if (Date.now() - madeAt > NEW_FOR) {
    return;
  }
  const { app, library, editors } = context;
  const { kernelspecs } = app.serviceManager;
  const { sessionContext } = panel;
  const { path } = panel.context;
  await Promise.all([
    // If the files cannot be read now, those that were read before will do.
    context.loadFor(path)?.catch(() => undefined),
    editors.firstUse.load(),
    kernelspecs.ready,
    sessionContext.ready
  ]);
  await untilFocused(panel);
  const config = context.config();
  const name = config.defaultTemplate.trim();
  if (!name || !isEmpty(panel) || !sessionContext.session?.kernel) {
    return;
  }
  const named = templatesIn(library, {
    ...config,
    folder: PathExt.dirname(path),
    kernels: kernelspecs.specs
  }).filter(each => each.name === name);
  if (!named.length) {
    return reportRefusal(
      trans.__(
        'There is no template named “%1”, which the settings have as the default.',
        name
      )
    );
  }
  const language = languageId(kernelLanguage(sessionContext) ?? '');
  const template = named.find(each => isForLanguage(each, language));
  const isFilled =
    template &&
    (await editors.insertInNotebook(panel, place =>
      insertionAsNotebook(template, place, library)
    ));
  if (isFilled) {
    Object.entries(template.notebook?.metadata ?? {})
      .filter(([key]) => !KERNEL_METADATA.includes(key))
      .forEach(([key, value]) => panel.model?.setMetadata(key, value));
    keepInView(panel.content, 'cursor');
  }
}
