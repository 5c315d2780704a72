// Answers what the kinds of choice ask of a kernel.
import type { Kernel } from '@jupyterlab/services';
import { languageOf } from '../languages/list';
import type {
  ColumnList,
  KernelData,
  VariableList
} from '../library/choices/kind';
import type { Choice, FieldVisit } from '../template/tree';
import { trans } from '../base/translation';
import { liveData } from './activity';
import { askKernel } from './ask';
import { completions } from './choices';
import { completedColumns, completedVariables } from './fallback';
import { type BodyField, codeBeforeLinked } from './linked';
import { variableAt } from './lookup';
import type { Report, Variable } from './report';
import { columnSpeller, nameIn, printable, variableSpeller } from './spelling';
import { binds, byUse, nearCode } from './usage';

/** Where a snippet was inserted. */
export interface FieldPlace {
  readonly kernel: Kernel.IKernelConnection;
  /** The language of the editor, which below a cell magic is not the kernel's. */
  readonly language: string;
  /** The expression before a postfix's dot, or else the text that was selected. */
  readonly selection: string;
  readonly field: BodyField;
  /** The texts of the code cells above, from the top. */
  cellsAbove(): readonly string[];
}

/** `toLocaleString` would make one of these for each number, which slows a long list. */
const NUMBERS = new Intl.NumberFormat();

/** What the kernel knows, for a field as it is entered. */
export function kernelData(place: FieldPlace, visit: FieldVisit): KernelData {
  const { kernel, field, language } = place;
  const ask = async () =>
    liveData.isOn() ? askKernel(kernel, visit.signal) : null;
  return {
    completions: code => completions(kernel, code),
    async variables(fits) {
      const answer = await ask();
      const report =
        answer === 'no probe' ? await completedVariables(kernel) : answer;
      return report ? variableList(report, fits, place, visit) : undefined;
    },
    async columns(frame) {
      const answer = await ask();
      const variable =
        answer === 'no probe'
          ? { columns: await completedColumns(kernel, frame), omitted: 0 }
          : answer && variableAt(answer, frame, language);
      const before = codeBeforeLinked(field, language) ?? visit.before;
      return variable
        ? columnList(variable, language, { ...visit, before })
        : undefined;
    }
  };
}

function noteOf({ classes, shape, itemType }: Variable): string {
  const size = shape.map(length => NUMBERS.format(length)).join(' × ');
  return [classes[0], itemType, size].filter(Boolean).join(' ');
}

function variableList(
  { variables, omitted }: Report,
  fits: (classes: readonly string[]) => boolean,
  context: FieldPlace,
  { before, text }: FieldVisit
): VariableList | undefined {
  const fitting = [...variables.values()].filter(({ classes }) =>
    fits(classes)
  );
  if (!fitting.length) {
    return undefined;
  }
  const language = languageOf(context.language);
  const spell = variableSpeller(language.id, before);
  const code = nearCode([...context.cellsAbove(), before].reverse());
  const choices = byUse(fitting, code, language).map((variable): Choice => ({
    text: spell(variable.name),
    label: printable(variable.name),
    note: () => noteOf(variable)
  }));
  const known = variables.get(nameIn(text));
  const isReal =
    known || text === context.selection || binds(code, text, language);
  const note = () => (known ? noteOf(known) : trans.__('in your code'));
  return {
    choices,
    omitted,
    present: text && isReal ? { text, note } : undefined
  };
}

function columnList(
  { columns, omitted }: Pick<Variable, 'columns' | 'omitted'>,
  language: string,
  { before, text: own }: FieldVisit
): ColumnList {
  const spell = columnSpeller(language, before, own);
  const choices = columns.flatMap(({ name, type }) => {
    const text = spell(name);
    return text === null
      ? []
      : { text, type, label: printable(String(name)), note: () => type };
  });
  return { choices, omitted };
}
