// Reads expressions against the frames of a report.
import { knownAfter } from '../languages/frames/above';
import {
  frameValue,
  hasColumns,
  type KnownColumns
} from '../languages/frames/value';
import { languageOf } from '../languages/list';
import { variableAt } from './lookup';
import type { Report, Variable } from './report';

const FRAME_CLASSES = ['DataFrame', 'data.frame'];

export function isFrame({ classes, columns }: Variable): boolean {
  return !!columns.length || classes.some(each => FRAME_CLASSES.includes(each));
}

function knownIn(report: Report, language: string): KnownColumns {
  return code => {
    const variable = variableAt(report, code, language);
    return variable && isFrame(variable) ? variable.columns : undefined;
  };
}

/** The variable that a chain starts from, if the chain is still a frame of its kind. */
export function rootFrame(
  chain: string,
  report: Report,
  language: string
): Variable | undefined {
  const value = frameValue(
    chain,
    languageOf(language),
    knownIn(report, language)
  );
  return value?.kind === 'frame' && value.root
    ? variableAt(report, value.root, language)
    : undefined;
}

/** The name and the classes that a chain has, if it gives a frame or a frame's groups. */
export function chainType(
  chain: string,
  report: Report,
  language: string
): Pick<Variable, 'name' | 'classes'> | undefined {
  const value = frameValue(
    chain,
    languageOf(language),
    knownIn(report, language)
  );
  const root =
    hasColumns(value) && variableAt(report, value.root ?? '', language);
  if (!root) {
    return undefined;
  }
  return value.kind === 'frame'
    ? root
    : { name: root.name, classes: root.classes.map(each => `${each}GroupBy`) };
}

/**
 * The columns of a variable or a chain, or `undefined` if it has none.
 *
 * @param before - The code before it in its editor, which may not have run yet.
 */
export function columnsOf(
  expression: string,
  report: Report,
  language: string,
  before: string
): Pick<Variable, 'columns' | 'omitted'> | undefined {
  const reader = languageOf(language);
  const known = knownAfter(before, reader, knownIn(report, language));
  const value = frameValue(expression, reader, known);
  const root = variableAt(report, value?.root ?? expression, language);
  return hasColumns(value)
    ? { columns: value.columns, omitted: root?.omitted ?? 0 }
    : variableAt(report, expression, language);
}
