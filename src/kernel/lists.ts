// The lists of variables and of columns that a field offers.
import type { Kernel } from '@jupyterlab/services';
import { languageOf } from '../languages/list';
import type { ColumnKind, KernelChoices } from '../library/keys/choices';
import type { Choice, ChoiceList, FieldVisit } from '../template/tree';
import { trans } from '../base/translation';
import { liveData } from './activity';
import { askKernel } from './ask';
import { completions, fillIn } from './choices';
import { completedColumns, completedVariables } from './fallback';
import { type BodyField, codeBeforeLinked } from './linked';
import type { Column, Report, Variable } from './report';
import { columnSpeller, nameIn, printable, variableSpeller } from './spelling';
import { binds, byUse, nearCode } from './usage';

/** Where a snippet was inserted. */
export interface ListContext {
  readonly kernel: Kernel.IKernelConnection;
  /** The language of the editor, which below a cell magic is not the kernel's. */
  readonly language: string;
  /** The expression before a postfix's dot, or else the text that was selected. */
  readonly selection: string;
  readonly field: BodyField;
  /** The texts of the code cells above, from the top. */
  cellsAbove(): readonly string[];
}

/** The names of types in pandas, Polars, NumPy and R, by the kind that they are. */
const KINDS: Readonly<Record<ColumnKind, RegExp>> = {
  number:
    /^(?:u?int(?!erval)|float|double|halffloat|complex|decimal|numeric|[iuf]\d)/i,
  text: /^(?:str(?!uct)|object|large_string|character|glue)/i,
  datetime: /^(?:date|time(?!delta)|period|POSIX|IDate|ITime|hms)/i,
  boolean: /^(?:bool|logical)/i,
  category: /^(?:cat|enum|dictionary|factor|ordered)/i
};

/** `toLocaleString` would make one of these for each number, which slows a long list. */
const NUMBERS = new Intl.NumberFormat();

const NONE: ChoiceList = { choices: [] };

/** What a field offers as it is entered. */
export async function listFor(
  wanted: KernelChoices,
  context: ListContext,
  fields: ReadonlyMap<number, string>,
  visit: FieldVisit
): Promise<ChoiceList> {
  const { kernel, selection } = context;
  if ('complete' in wanted) {
    const code = fillIn(wanted.complete, fields, selection);
    const texts = await completions(kernel, code);
    return { choices: texts.map(text => ({ text })) };
  }
  if (!liveData.isOn()) {
    return NONE;
  }
  if ('variables' in wanted) {
    const answer = await askKernel(kernel, visit.signal);
    const report =
      answer === 'no probe' ? await completedVariables(kernel) : answer;
    const types = [wanted.variables].flat();
    return report ? variableList(report, types, context, visit) : NONE;
  }
  // A postfix's expression takes the place of a field that is only its default.
  const frame = fillIn(wanted.columns, fields, selection) || selection;
  const report = frame ? await askKernel(kernel, visit.signal) : null;
  const variable =
    report === 'no probe'
      ? { columns: await completedColumns(kernel, frame), omitted: 0 }
      : report?.variables.get(nameIn(frame));
  const before =
    codeBeforeLinked(context.field, context.language) ?? visit.before;
  return variable
    ? columnList(variable, wanted.kind, context.language, { ...visit, before })
    : NONE;
}

function noteOf({ classes, shape, itemType }: Variable): string {
  const size = shape.map(length => NUMBERS.format(length)).join(' × ');
  return [classes[0], itemType, size].filter(Boolean).join(' ');
}

export function variableList(
  { variables, omitted }: Report,
  types: readonly string[],
  context: Omit<ListContext, 'kernel' | 'field'>,
  { before, text }: Omit<FieldVisit, 'signal'>
): ChoiceList {
  const fitting = [...variables.values()].filter(({ classes }) =>
    types.some(type => classes.includes(type))
  );
  if (!fitting.length) {
    return NONE;
  }
  const language = languageOf(context.language);
  const spell = variableSpeller(language.id, before);
  const code = nearCode([...context.cellsAbove(), before].reverse(), language);
  const choices = byUse(fitting, code, language).map((variable): Choice => ({
    text: spell(variable.name),
    label: printable(variable.name),
    note: () => noteOf(variable)
  }));
  // Tab must keep a name that means something already, whatever its type.
  const known = variables.get(nameIn(text));
  const isReal = known || text === context.selection || binds(code, text);
  if (text && isReal && !choices.some(choice => choice.text === text)) {
    choices.unshift({
      text,
      note: () => (known ? noteOf(known) : trans.__('in your code'))
    });
  }
  return { choices, omitted };
}

export function columnList(
  { columns, omitted }: Pick<Variable, 'columns' | 'omitted'>,
  kind: ColumnKind | undefined,
  language: string,
  { before, text: own }: Omit<FieldVisit, 'signal'>
): ChoiceList {
  const spell = columnSpeller(language, before, own);
  const isFirst = ({ type }: Column) => !kind || KINDS[kind].test(type);
  const choices = [
    ...columns.filter(isFirst),
    ...columns.filter(column => !isFirst(column))
  ].flatMap(({ name, type }): Choice | [] => {
    const text = spell(name);
    return text === null
      ? []
      : { text, label: printable(String(name)), note: () => type };
  });
  return { choices, omitted };
}
