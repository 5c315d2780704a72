import type { StateCommand } from '@codemirror/state';
import type { JupyterFrontEndPlugin } from '@jupyterlab/application';
import { ICommandPalette, Notification } from '@jupyterlab/apputils';
import { JSONExt, type ReadonlyPartialJSONObject } from '@lumino/coreutils';
import type { Insertion } from '../editors/insertion';
import type { Place } from '../editors/place';
import { insertionOf } from '../editors/stored';
import {
  exit,
  exitAll,
  next,
  nextOrExit,
  previous,
  selectCurrent
} from '../fields/commands';
import { withFields } from '../template/overrides';
import { parse } from '../template/parse';
import { FORMATS } from '../template/tree';
import { CommandIDs } from '../tokens';
import { trans } from '../translation';
import { IServices } from './services';

const INSERT_ARGUMENTS = {
  type: 'object',
  properties: {
    body: { type: ['string', 'array'], description: 'The text, or its lines.' },
    name: { type: 'string', description: 'The name of a stored snippet.' },
    format: { enum: [...FORMATS], description: 'The syntax of `body`.' },
    values: { type: 'object', description: 'Texts for fields, by number.' }
  }
};

/** Shortcuts are written by hand, so each argument is checked. */
function requested(
  { body, name, format = 'lsp' }: ReadonlyPartialJSONObject,
  place: Place,
  { library }: IServices
): Insertion {
  if (body === undefined) {
    const snippet = library.byName(String(name), place);
    if (!snippet) {
      throw new Error(
        trans.__('There is no snippet named "%1" for %2.', name, place.language)
      );
    }
    return insertionOf(snippet, place, library);
  }
  const lines: unknown[] = [body].flat();
  const syntax = FORMATS.find(each => each === format);
  if (!lines.every(line => typeof line === 'string')) {
    throw new Error(
      trans.__('A snippet\'s "body" must be a text or a list of lines.')
    );
  }
  if (!syntax) {
    throw new Error(
      trans.__('A snippet\'s "format" must be one of: %1.', FORMATS.join(', '))
    );
  }
  return {
    template: parse(lines.join('\n'), syntax),
    report: message => Notification.warning(message)
  };
}

async function insert(
  args: ReadonlyPartialJSONObject,
  services: IServices
): Promise<void> {
  const place = services.editors.active();
  if (!place || place.view.state.readOnly) {
    return;
  }
  if (args.body === undefined && args.name === undefined) {
    return services.hooks.pick?.(place);
  }
  let insertion: Insertion;
  try {
    insertion = requested(args, place, services);
  } catch (error) {
    Notification.warning(
      error instanceof Error ? error.message : String(error),
      { autoClose: 8000 }
    );
    return;
  }
  const values = Object.entries(
    args.values && JSONExt.isObject(args.values) ? args.values : {}
  );
  const template = withFields(
    insertion.template,
    Object.fromEntries(
      values.map(([number, text]) => [number, { default: String(text) }])
    )
  );
  await services.editors.insert(place, { ...insertion, template });
}

export const commandsPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:commands',
  description:
    'Adds the commands that insert a snippet and move through its fields.',
  autoStart: true,
  requires: [IServices],
  optional: [ICommandPalette],
  activate({ commands }, services: IServices, palette: ICommandPalette | null) {
    const { editors } = services;
    const category = trans.__('Snippets');

    commands.addCommand(CommandIDs.insert, {
      label: ({ name }) =>
        name
          ? trans.__('Insert Snippet: %1', name)
          : trans.__('Insert Snippet…'),
      describedBy: { args: INSERT_ARGUMENTS },
      isEnabled: () => editors.active()?.view.state.readOnly === false,
      execute: args => insert(args, services)
    });
    palette?.addItem({ command: CommandIDs.insert, category });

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
      commands.addCommand(command, {
        label,
        describedBy: { args: { type: 'object', properties: {} } },
        isEnabled: () => editors.expanding() !== null,
        execute() {
          const view = editors.expanding();
          if (view && move(view)) {
            view.focus();
          }
        }
      });
      palette?.addItem({ command, category });
    }
  }
};
