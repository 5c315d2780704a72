import { trans } from '../../base/translation';
import { EntryFault, isObject, withoutBlanks } from '../keys/key';
import { TYPES } from './column-types';
import { type ChoiceKind, type ColumnList, isFilledList } from './kind';
import { checkSeveral, type Several, severalControl } from './several';

/** `{"columns": "$1", "kind": "number"}`: a frame's columns, with one kind first. */
export const columns: ChoiceKind<
  Several & {
    readonly columns: string | readonly string[];
    readonly kind?: keyof typeof TYPES;
  }
> = {
  example: () => '{"columns": "$1"}',
  accepts(value, field) {
    const { columns: frame, kind } = isObject(value) ? value : {};
    if (!isFilledList(frame)) {
      return false;
    }
    checkSeveral(value, field);
    const kinds = Object.keys(TYPES);
    if (kind === undefined || kinds.some(each => each === kind)) {
      return true;
    }
    throw new EntryFault(
      trans.__('"kind" of field %1 must be one of: %2', field, kinds.join(', '))
    );
  },
  async list(
    { columns: written, kind },
    { kernel, fillIn, selection, otherSide }
  ) {
    // A postfix's expression takes the place of a field that is only its default.
    const frames = [written].flat().map(frame => fillIn(frame) || selection);
    const found = frames.some(Boolean)
      ? await kernel?.columns(...frames)
      : undefined;
    const rank = ({ type, isUnshared }: ColumnList['choices'][number]) =>
      (isUnshared ? 2 : 0) + (kind && !TYPES[kind].test(type) ? 1 : 0);
    const choices = [0, 1, 2, 3].flatMap(
      each => found?.choices.filter(choice => rank(choice) === each) ?? []
    );
    if (!found) {
      return undefined;
    }
    const side = otherSide?.();
    const other = side && (fillIn(side.frame) || selection);
    const all = other && (await kernel?.columns(other))?.choices;
    const picked = all ? all.filter(({ text }) => text === side.key) : [];
    const ordered = all
      ? (
          await import(/* webpackChunkName: "editing" */ './join-keys')
        ).keysFirst(choices, frames[0], picked.length ? picked : all, other)
      : choices.map(each => ({ ...each, isUnlikely: each.isUnshared }));
    const note = ordered.at(0)?.isUnlikely
      ? trans.__('No column matches the other frame. Press Down to choose one.')
      : found.note;
    return { ...found, choices: ordered, note };
  },
  control: field => ({
    label: trans.__('The columns of a data frame'),
    text: {
      label: trans.__('Data frame for field %1', field),
      hint: trans.__(
        'A name, or %1 for the frame in field 1. Several frames go on a line each.',
        '$1'
      ),
      initial: field === '1' ? '' : '$1'
    },
    fromText(text) {
      const frames = withoutBlanks(text.split('\n').map(line => line.trim()));
      return { columns: frames.length > 1 ? frames : frames[0] };
    },
    options: {
      kind: {
        kind: 'select',
        label: trans.__('Field %1 lists first', field),
        options: {
          any: trans.__("All, in the frame's order"),
          number: trans.__('Numbers'),
          text: trans.__('Text'),
          datetime: trans.__('Dates and times'),
          boolean: trans.__('True or false'),
          category: trans.__('Categories')
        }
      },
      several: severalControl(field)
    }
  })
};
