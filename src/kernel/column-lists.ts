// The lists of a frame's columns, and of a column's values.
import { trans } from '../base/translation';
import { analyse } from '../languages/analyse';
import { columnPlaces } from '../languages/frames/places';
import { languageOf } from '../languages/list';
import type { ColumnList } from '../library/choices/kind';
import type { ChoiceList, FieldVisit } from '../template/tree';
import { variableAt } from './lookup';
import { MOST } from './probes/probe';
import type { Column, Report, Values, Variable } from './report';
import {
  claimedName,
  columnSpeller,
  printable,
  textSpeller,
  unquoted
} from './spelling';
import { binds } from './usage';

export type Table = Pick<Variable, 'columns' | 'omitted'>;

/** The field's text, and the code before it. */
type Spot = Pick<FieldVisit, 'before' | 'text'>;

const NUMBER = /^-?[\d.]+(?:e[-+]?\d+)?$/;

/** The columns of these frames, by the code of each. */
export function columnList(
  tables: ReadonlyMap<string, Table>,
  language: string,
  { before, text: own }: Spot
): ColumnList {
  const spell = columnSpeller(language, before, own);
  const found = new Map<
    Column['name'],
    { type: string; frames: Set<string> }
  >();
  let omitted = 0;
  for (const [frame, table] of tables) {
    omitted += table.omitted;
    for (const { name, type } of table.columns) {
      const entry = found.get(name) ?? { type, frames: new Set() };
      found.set(name, entry);
      entry.frames.add(frame);
    }
  }
  const choices = [...found].flatMap(([name, { type, frames }]) => {
    const text = spell(name);
    const isUnshared = frames.size < tables.size;
    const note = () =>
      isUnshared
        ? trans.__('%1, only in %2', type, [...frames].join(', '))
        : type;
    return text === null
      ? []
      : { text, type, isUnshared, label: printable(String(name)), note };
  });
  return { choices, omitted: omitted + found.size - choices.length };
}

/**
 * Doubts a name that none of these frames has. It gives no check unless the report has
 * all their columns.
 *
 * @param near - The code above, nearest first, which may make a column before it is used.
 */
export function columnCheck(
  report: Report,
  frames: readonly string[],
  languageId: string,
  { before }: Spot,
  near: () => readonly string[]
): ChoiceList['check'] {
  const language = languageOf(languageId);
  const tables = frames.flatMap(
    frame => variableAt(report, frame, languageId) ?? []
  );
  const isWhole = ({ columns, omitted }: Table) =>
    columns.length > 0 && !omitted;
  if (!report.outdated || tables.filter(isWhole).length < frames.length) {
    return undefined;
  }
  const doubt = (text: string) => {
    const name = claimedName(languageId, before, text);
    if (!name || tables.some(table => columnNamed(table, name))) {
      return undefined;
    }
    const code = near();
    // In a formula and in R, a bare name may as well be a variable.
    const isBare = name === text && !/["'`]$/.test(before);
    const isPossible =
      (isBare && (report.variables.has(name) || binds(code, name, language))) ||
      frames.some(frame => binds(code.slice(0, 1), frame, language)) ||
      code.some(
        cell =>
          cell.includes(name) &&
          columnPlaces(analyse(cell, language), language).some(
            each => each.isNew && each.name === name
          )
      );
    return isPossible
      ? undefined
      : trans.__('“%1” is no column of %2.', name, frames.join(', '));
  };
  return { doubt, until: report.outdated };
}

/** The column that a field's text names, however that field had to write it. */
export function columnNamed(
  { columns }: Table,
  written: string
): Column | undefined {
  const code = written.replace(/^Q\((.*)\)$/s, '$1');
  const names = [written, unquoted(code), written.replace(/\\([\\"'])/g, '$1')];
  return names
    .map(name => columns.find(each => printable(String(each.name)) === name))
    .find(Boolean);
}

export function valueList(
  { values, omitted, rows }: Values,
  language: string,
  { before, text: own }: Spot
): ChoiceList {
  const spell = textSpeller(language, before, own);
  const choices = values.flatMap(({ text: value, isText, count }) => {
    const text = isText ? spell(value) : value;
    const isNumber = !isText && NUMBER.test(value);
    const label = isText ? printable(value) || '""' : value;
    return text === null
      ? []
      : { text, label, isNumber, isText, note: () => count.toLocaleString() };
  });
  // A number need not be among the values, as in `> 0`, so Tab keeps it.
  const keepsOwn =
    NUMBER.test(own) &&
    choices.at(0)?.isNumber &&
    choices.every(({ text }) => text !== own);
  return {
    choices: keepsOwn ? [{ text: own, isNumber: true }, ...choices] : choices,
    omitted: omitted + values.length - choices.length,
    note:
      rows > MOST.rows
        ? trans.__(
            'Counted in the first %1 of %2 rows.',
            MOST.rows.toLocaleString(),
            rows.toLocaleString()
          )
        : undefined
  };
}
