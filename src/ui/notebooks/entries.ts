// The functions that the plugin calls. Of this folder, only this file and
// `handover.ts` load at the start.
import type { NotebookPanel } from '@jupyterlab/notebook';
import type { ITranslator } from '@jupyterlab/translation';
import type { CommandRegistry } from '@lumino/commands';
import { lazy } from '../../base/lazy';
import { logFault, reportFailedAction } from '../../base/failures';
import { guardWrite } from '../../base/guard-write';
import { snippetIcon } from '../../completion/icon';
import type { Snippet } from '../../library/snippet';
import { isRecalled } from '../../recall/row';
import { CommandIDs } from '../../tokens';
import { trans } from '../../base/translation';
import { openWhenLoaded } from '../loading-dialog';
import type { NotebooksContext } from './context';
import type { NotebookAction } from './open';
import { handOver, takeOver } from './handover';

/** A card's icon is an image, which no theme reaches. This is the colour of the host's notebooks. */
const CARD_COLOUR = '#ef6c00';

export function newNotebookCommand(
  context: NotebooksContext
): CommandRegistry.ICommandOptions {
  const text = (description: string) => ({ type: 'string', description });
  const properties = {
    name: text(trans.__('The template. Without it, the user picks one.')),
    cwd: text(trans.__('The folder for the notebook.')),
    isLauncher: {
      type: 'boolean',
      description: trans.__('Take the label of the launcher’s card.')
    }
  };
  const code = lazy(async () => {
    const [module] = await Promise.all([
      import('./new-notebook'),
      context.app.serviceManager.kernelspecs.ready
    ]);
    return module;
  });
  const options = {
    title: trans.__('New Notebook from Template'),
    searchLabel: trans.__('Search templates')
  };
  return {
    label: ({ isLauncher }) =>
      isLauncher
        ? trans.__('From Snippet Template')
        : trans.__('New Notebook from Template…'),
    describedBy: { args: { type: 'object', properties } },
    execute: async args =>
      args.name === undefined
        ? openWhenLoaded(code, options, ({ newNotebook }, typed) =>
            newNotebook(context, args, typed)
          )
        : (await code()).newNotebook(context, args)
  };
}

export function tourCommand(
  context: NotebooksContext
): CommandRegistry.ICommandOptions {
  return {
    label: trans.__('Snippets Tour'),
    execute: () =>
      guardWrite(CommandIDs.tour, () =>
        import('../welcome/tour')
          .then(({ openTour }) => openTour(context))
          .catch(error =>
            reportFailedAction(trans.__('The tour could not be opened.'), error)
          )
      )
  };
}

/** Opens the notebook that a snippet comes from, at its section or cell. */
export async function openSource(
  context: NotebooksContext,
  snippet: Snippet
): Promise<void> {
  const { cellAction, openNotebook } = await import('./open');
  const { origin, name: title, headingCell: index = 0 } = snippet;
  const action: NotebookAction = isRecalled(snippet)
    ? cellAction(snippet.recalled.cell)
    : { kind: 'section', title, index };
  await openNotebook(context, origin.file ?? '', action);
}

/**
 * Runs, in each notebook that opens, the action that another browser tab has
 * left for it.
 */
export function runHandedOverActions(context: NotebooksContext): void {
  const receive = async (panel: NotebookPanel) => {
    // Notebook 7 also makes a panel in the tab that asks, but never shows it.
    await panel.revealed;
    const action = panel.isAttached && takeOver(panel.context.path);
    if (action) {
      const { runAction } = await import('./open');
      await runAction(context, panel, action as NotebookAction);
    }
  };
  const watch = (panel: NotebookPanel) =>
    void receive(panel).catch(error =>
      logFault('A notebook did not get its cursor.', error)
    );
  context.notebooks.forEach(watch);
  context.notebooks.widgetAdded.connect((_, panel) => watch(panel));
}

/**
 * Leaves word for each notebook that the host makes, so that it gets the default
 * template when it opens. A copy, an upload and our own command do not come this way.
 */
export function markNewNotebooks(context: NotebooksContext): void {
  context.app.commands.commandExecuted.connect((_, { id, args, result }) => {
    if (
      id === 'docmanager:new-untitled' &&
      args.type === 'notebook' &&
      context.config().defaultTemplate
    ) {
      // The host reports it if the notebook cannot be made.
      (result as Promise<{ path: string } | undefined>)
        .catch(() => undefined)
        .then(
          made =>
            made &&
            handOver(made.path, {
              kind: 'default',
              madeAt: Date.now()
            } satisfies NotebookAction)
        )
        .catch(error =>
          logFault('A notebook gets no default template.', error)
        );
    }
  });
}

/**
 * Adds the command to the launcher, if there is one. A host without a launcher
 * may lack its package too, so it is imported here and no plugin requires it.
 */
export function addToLauncher(
  { app }: NotebooksContext,
  translator: ITranslator
): void {
  const add = async () => {
    const { ILauncher } = await import('@jupyterlab/launcher');
    (await app.resolveOptionalService(ILauncher))?.add({
      command: CommandIDs.newNotebook,
      category: translator.load('jupyterlab').__('Notebook'),
      args: { isLauncher: true },
      rank: 1000,
      kernelIconUrl: `data:image/svg+xml,${encodeURIComponent(snippetIcon.svgstr.replace('#616161', CARD_COLOUR))}`
    });
  };
  app.started
    .then(() => (app.commands.hasCommand('launcher:create') ? add() : null))
    .catch(error => logFault('The launcher offers no templates.', error));
}
