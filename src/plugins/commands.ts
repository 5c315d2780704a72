import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { INSERT_ARGUMENTS } from '../api/insert-arguments';
import { partOf } from '../fields/part';
import { CommandIDs } from '../tokens';
import { trans } from '../base/translation';
import { IServices } from './services';

export const commandsPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:commands',
  description:
    'Adds the commands that insert a snippet and move through its fields.',
  autoStart: true,
  requires: [IServices],
  activate(_, services: IServices) {
    const { editors } = services;
    const inserting = editors.firstUse.defer(
      () => import(/* webpackChunkName: "editing" */ '../api/insert-command')
    );
    const fields = editors.firstUse.defer(
      () => import(/* webpackChunkName: "editing" */ '../fields/commands')
    );
    services.addCommand(CommandIDs.insert, {
      label: ({ name }) =>
        name
          ? trans.__('Insert Snippet: %1', name)
          : trans.__('Insert Snippet…'),
      describedBy: { args: INSERT_ARGUMENTS },
      isEnabled: ({ body, name }) =>
        editors.active()?.view.state.readOnly === false &&
        (body ?? name ?? services.hooks.pick) !== undefined,
      execute(args) {
        if (args.body !== undefined || args.name !== undefined) {
          return inserting.use(({ runInsertCommand }) =>
            runInsertCommand(args, services)
          );
        }
        const place = editors.active();
        return place?.view.state.readOnly === false
          ? services.hooks.pick?.(place)
          : undefined;
      }
    });

    const { usage } = services.library;
    void services.state.keep(usage);
    services.addCommand(CommandIDs.clearHistory, {
      label: trans.__('Clear Snippet History'),
      execute: () => usage.restore([])
    });

    const moves = [
      ['nextOrExit', trans.__('Next Snippet Field, or Finish')],
      ['next', trans.__('Next Snippet Field')],
      ['previous', trans.__('Previous Snippet Field')],
      ['selectCurrent', trans.__('Select Current Snippet Field')],
      ['exit', trans.__('Leave Snippet')],
      ['exitAll', trans.__('Leave All Snippets')]
    ] as const;
    for (const [move, label] of moves) {
      services.addCommand(CommandIDs[move], {
        label,
        isEnabled: () => editors.expanding() !== null,
        execute() {
          const view = editors.expanding();
          // A snippet of several cells gives the focus to the right one itself.
          const spansCells = view && partOf(view.state);
          if (view && fields.now?.[move](view) && !spansCells) {
            view.focus();
          }
        }
      });
    }
  }
};
