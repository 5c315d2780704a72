import type { StateCommand } from '@codemirror/state';
import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { INSERT_ARGUMENTS, runInsertCommand } from '../api/insert-command';
import {
  exit,
  exitAll,
  next,
  nextOrExit,
  previous,
  selectCurrent
} from '../fields/commands';
import { partOf } from '../fields/part';
import { CommandIDs } from '../tokens';
import { trans } from '../translation';
import { IServices } from './services';

export const commandsPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:commands',
  description:
    'Adds the commands that insert a snippet and move through its fields.',
  autoStart: true,
  requires: [IServices],
  activate(_, services: IServices) {
    const { editors } = services;
    services.addCommand(CommandIDs.insert, {
      label: ({ name }) =>
        name
          ? trans.__('Insert Snippet: %1', name)
          : trans.__('Insert Snippet…'),
      describedBy: { args: INSERT_ARGUMENTS },
      isEnabled: () => editors.active()?.view.state.readOnly === false,
      execute: args => runInsertCommand(args, services)
    });

    const { usage } = services.library;
    void services.state.keep(usage);
    services.addCommand(CommandIDs.clearHistory, {
      label: trans.__('Clear Snippet History'),
      execute: () => usage.restore([])
    });

    const moves: [string, string, StateCommand][] = [
      [
        CommandIDs.nextOrExit,
        trans.__('Next Snippet Field, or Finish'),
        nextOrExit
      ],
      [CommandIDs.next, trans.__('Next Snippet Field'), next],
      [CommandIDs.previous, trans.__('Previous Snippet Field'), previous],
      [
        CommandIDs.selectCurrent,
        trans.__('Select Current Snippet Field'),
        selectCurrent
      ],
      [CommandIDs.exit, trans.__('Leave Snippet'), exit],
      [CommandIDs.exitAll, trans.__('Leave All Snippets'), exitAll]
    ];
    for (const [command, label, move] of moves) {
      services.addCommand(command, {
        label,
        isEnabled: () => editors.expanding() !== null,
        execute() {
          const view = editors.expanding();
          // A snippet of several cells gives the focus to the right one itself.
          const spansCells = view && partOf(view.state);
          if (view && move(view) && !spansCells) {
            view.focus();
          }
        }
      });
    }
  }
};
