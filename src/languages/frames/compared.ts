// Tells which values some code compares with a column.
import { covers, type Range } from '../../template/range';
import type { Analysis, Literal } from '../analysis';
import { argumentAt, textOf } from '../indexed';
import type { Language } from '../language';
import { frameCode, type FrameCode, receiverOf } from './code';
import { comparedTexts } from './embedded';
import { type ColumnPlace, columnPlaces, type FrameContext } from './places';

/** The range is that of a number, or of a text inside its quotes. */
export interface ValuePlace extends Range {
  readonly column: ColumnPlace;
}

const OPERATOR = /\s*(?:\.?[=!]=|%in%)\s*$/;
const METHOD = /^(?:isin|is_in|eq|ne)$/;

/**
 * The values that a column is tested for, as in `sales["day"] == "Sun"`,
 * `sales.day.isin(["Sat", "Sun"])` and `sales.query("day != 'Sun'")`.
 */
export function valuePlaces(
  analysis: Analysis,
  language: Language,
  context: FrameContext = {}
): ValuePlace[] {
  const code = frameCode(analysis, language, context.modules);
  if (!code) {
    return [];
  }
  const columns = columnPlaces(analysis, language, context);
  return analysis.literals.flatMap(literal => {
    const end = operandEnd(code, listAround(code, literal) ?? literal);
    const column = columns.find(each => end && endsAt(code, each, end));
    return column && !literal.isInterpolated
      ? { ...literal.content, column }
      : inQuery(analysis, literal, columns);
  });
}

function inQuery(
  analysis: Analysis,
  { content }: Literal,
  columns: readonly ColumnPlace[]
): ValuePlace[] {
  return columns
    .filter(column => column.form === 'query' && covers(content, column))
    .flatMap(column =>
      comparedTexts(textOf(analysis, { from: column.to, to: content.to })).map(
        ({ from, to }) => ({
          from: column.to + from,
          to: column.to + to,
          column
        })
      )
    );
}

/** The list of which a literal is an item. */
function listAround(code: FrameCode, literal: Literal): Range | undefined {
  const found = argumentAt(code, literal);
  return found?.step.kind === 'call' && found.step.name === code.rules.list
    ? found.chain
    : code.analysis.containers.find(({ items }) =>
        items.some(({ from, key }) => from === literal.from && !key)
      );
}

/** Where the code ends that this value or list is compared with. */
function operandEnd(code: FrameCode, value: Range): number | undefined {
  const start = Math.max(0, value.from - 200);
  const operator = OPERATOR.exec(code.analysis.code.slice(start, value.from));
  if (operator) {
    return start + operator.index;
  }
  const found = argumentAt(code, value);
  return found?.step.kind === 'call' &&
    METHOD.test(found.step.name) &&
    found.argument.from === value.from
    ? receiverOf(code, found.chain, found.chain.steps.indexOf(found.step))?.to
    : undefined;
}

/** Whether the code that ends at an offset is just this column, with nothing done to it. */
function endsAt(code: FrameCode, column: ColumnPlace, end: number): boolean {
  if (column.form !== 'string') {
    return column.to === end;
  }
  const step = code.brackets[column.from]?.step;
  return (
    step?.to === end &&
    (step.kind === 'subscript' || step.name === 'col') &&
    !code.analysis.code.slice(column.to, end).includes(',')
  );
}
