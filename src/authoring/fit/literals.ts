// Picks the strings and numbers that may differ each time that some code is used.
import type { Literal } from '../../languages/analysis';
import { covers, type Range } from '../../template/range';
import { argumentAt, type IndexedCode, textOf } from '../../languages/indexed';
import { isPathArgument } from '../../languages/paths';
import { skipBack } from './code';

export interface LiteralValue {
  readonly literal: Literal;
  /** A string's text without its quotes, or a number with its sign. */
  readonly range: Range;
  readonly isPath: boolean;
  /** The argument or the variable that it is given to, or else an empty text. */
  readonly label: string;
}

/** A longer string is prose or a query, of which only a part differs each time. */
const MAX_LENGTH = 200;
const PATH =
  /^(?:[a-z][a-z\d]+:\/\/|[A-Za-z]:[\\/]|~\/|\.{0,2}\/[\w.])|^[^\s%{]*\/$|^[^%{@]*[\p{L}\p{N}_*)]\.(?:[a-z][a-z\d]{1,6}|[RCh]|Rmd|RData|CSV)$/u;

export function literalValues(code: IndexedCode): LiteralValue[] {
  const { analysis } = code;
  const members = analysis.chains.flatMap(({ steps }) =>
    steps.filter(step => step.kind === 'member')
  );
  const nameEndingAt = new Map(
    [...analysis.names, ...members].map(({ to, name }) => [to, name])
  );
  /** The variable or the member that is given the value at this offset. */
  const targetOf = (offset: number) => {
    const end = skipBack(analysis, offset);
    const sign = ['=', '<-'].find(each => analysis.code.endsWith(each, end));
    return sign && nameEndingAt.get(skipBack(analysis, end - sign.length));
  };
  return analysis.literals.flatMap(literal => {
    const { kind, from, to, content } = literal;
    const isNegative =
      kind === 'number' &&
      analysis.code[from - 1] === '-' &&
      '=(,['.includes(analysis.code[skipBack(analysis, from - 1) - 1]);
    const start = from - Number(isNegative);
    const range = isNegative ? { from: start, to } : content;
    const text = textOf(analysis, range);
    const found = argumentAt(code, literal);
    const argument = found?.argument.from === start && found.argument;
    const label = (argument && argument.label) || targetOf(start) || '';
    const isWanted =
      kind === 'string'
        ? isShortText(literal, text)
        : // With no name, these are nearly always part of an idiom, such as `n - 1`.
          label || !['0', '1', '-1'].includes(text);
    if (!isWanted || analysis.imports.some(each => covers(each, literal))) {
      return [];
    }
    const isPath =
      kind === 'string' && (isPathArgument(code, literal) || PATH.test(text));
    return { literal, range, label, isPath };
  });
}

/** Whether a string is one short line of plain text, closed by a single quote sign. */
export function isShortText(
  { to, content, isInterpolated }: Literal,
  text: string
): boolean {
  return (
    !isInterpolated &&
    to === content.to + 1 &&
    text.trim() !== '' &&
    text.length <= MAX_LENGTH &&
    !text.includes('\n')
  );
}
