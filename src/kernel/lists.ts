// Answers what the kinds of choice ask of a kernel.
import type { Kernel } from '@jupyterlab/services';
import { languageOf } from '../languages/list';
import type { KernelData, VariableList } from '../library/choices/kind';
import type { Choice, ChoiceList, FieldVisit } from '../template/tree';
import { trans } from '../base/translation';
import { liveData } from './activity';
import { askKernel, askValues } from './ask';
import { completions } from './choices';
import {
  columnCheck,
  columnList,
  columnNamed,
  type Table,
  valueList
} from './column-lists';
import { byColumns } from './likely-frames';
import { completedFrames, completedVariables } from './fallback';
import { columnsOf, rootFrame } from './frames';
import { type BodyField, codeBeforeLinked } from './linked';
import { variableAt } from './lookup';
import type { Report, Variable } from './report';
import { nameIn, printable, variableSpeller } from './spelling';
import { assignedFrames, binds, byUse, nearCode } from './usage';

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
  const spot = () => ({
    text: visit.text,
    before: codeBeforeLinked(field, language) ?? visit.before
  });
  const near = () => nearCode([...place.cellsAbove(), visit.before].reverse());
  return {
    completions: code => completions(kernel, code),
    async variables(fits) {
      const answer = await ask();
      const report =
        answer === 'no probe' ? await completedVariables(kernel) : answer;
      return report ? variableList(report, fits, place, visit) : undefined;
    },
    async columns(...frames) {
      const answer = await ask();
      const found =
        answer === 'no probe'
          ? await completedFrames(kernel, frames, language)
          : answer;
      const tables = new Map<string, Table>();
      for (const frame of frames.filter(Boolean)) {
        const table = found && columnsOf(frame, found, language, visit.before);
        if (table) {
          tables.set(frame, table);
        }
      }
      const at = spot();
      const report = answer === 'no probe' ? null : answer;
      const check = report
        ? columnCheck(report, frames, language, at, near)
        : undefined;
      return tables.size
        ? { ...columnList(tables, language, at), check }
        : undefined;
    },
    async values(frame, name) {
      const answer = await ask();
      const { signal } = visit;
      return answer && answer !== 'no probe'
        ? valuesOf(
            { kernel, report: answer, language, signal },
            frame,
            name,
            spot()
          )
        : undefined;
    }
  };
}

interface Asking extends Pick<FieldPlace, 'kernel' | 'language'> {
  readonly report: Report;
  readonly signal: AbortSignal;
}

/** The values of a column of a variable or a chain, written for this spot. */
export async function valuesOf(
  { kernel, report, language, signal }: Asking,
  frame: string,
  name: string,
  spot: Pick<FieldVisit, 'before' | 'text'>
): Promise<ChoiceList | undefined> {
  const own = variableAt(report, frame, language);
  // A chain is never run, so its values are those of the frame that it starts from.
  const variable = own ?? rootFrame(frame, report, language);
  const column = variable && columnNamed(variable, name);
  const values = column && (await askValues(kernel, variable, column, signal));
  if (!values) {
    return undefined;
  }
  const list = valueList(values, language, spot);
  const source = own
    ? ''
    : trans.__('The counts are those of %1.', variable.name);
  return {
    ...list,
    note: [source, list.note].filter(Boolean).join(' ') || undefined
  };
}

function noteOf({ classes, shape, itemType }: Variable): string {
  const size = shape.map(length => NUMBERS.format(length)).join(' × ');
  return [classes[0], itemType, size].filter(Boolean).join(' ');
}

function variableList(
  report: Report,
  fits: (classes: readonly string[]) => boolean,
  context: FieldPlace,
  { before, text }: FieldVisit
): VariableList | undefined {
  const { variables, omitted } = report;
  const language = languageOf(context.language);
  const code = nearCode([...context.cellsAbove(), before].reverse());
  const fitting = [
    ...variables.values(),
    ...assignedFrames(code, report, language)
  ].filter(({ classes }) => fits(classes));
  if (!fitting.length) {
    return undefined;
  }
  const spell = variableSpeller(language.id, before);
  const noteFor = (name: string) => {
    const known = variables.get(name);
    return known ? noteOf(known) : trans.__('in your code');
  };
  const likely = byColumns(byUse(fitting, code, language), context.field);
  const choices = likely.map((variable): Choice => ({
    text: spell(variable.name),
    label: printable(variable.name),
    note: () => noteFor(variable.name)
  }));
  const isReal =
    variables.has(nameIn(text)) ||
    text === context.selection ||
    binds(code, text, language);
  const note = () => noteFor(nameIn(text));
  return {
    choices,
    omitted,
    present: text && isReal ? { text, note } : undefined
  };
}
