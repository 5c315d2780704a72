import type { Range } from '../../template/range';
import { type Code, rangeOfMatch } from './code';
import { labelAt } from './frames';

/** A number, or the text of a string without its quotes. */
export interface Literal extends Range {
  readonly kind: 'path' | 'string' | 'number';
  /** Where it starts, with its quote and the letters before that. */
  readonly start: number;
  /** The argument or the variable that it is given to. */
  readonly label: string;
}

/** A longer string is prose or a query, of which only a part differs each time. */
const MAX_LENGTH = 200;
const PATH =
  /^(?:[a-z][a-z\d]+:\/\/|[A-Za-z]:[\\/]|~\/|\.{0,2}\/[\w.])|^[^\s%{]*\/$|^[^%{@]*[\p{L}\p{N}_*)]\.(?:[a-z][a-z\d]{1,6}|[RCh]|Rmd|RData|CSV)$/u;
const FILE_FUNCTION =
  /^(?:Path|chdir|glob|listdir|open|read_(?!sql|gbq)\w+|savefig|setwd|to_(?:csv|excel|parquet))$/;

function strings(code: Code): Literal[] {
  return [...code.text.matchAll(code.language.lexer)].flatMap(match => {
    const { from, to } = rangeOfMatch(match);
    const [, quote, text] = /^(["'])(.+)\1$/.exec(match[0]) ?? [];
    // The mask has more than quotes where a string holds code, or is in a magic.
    const isWhole = /^"+$/.test(code.slice({ from, to }));
    if (
      !text?.trim() ||
      text[0] === quote ||
      !isWhole ||
      text.length > MAX_LENGTH
    ) {
      return [];
    }
    const start = from - /[a-zA-Z]{0,2}$/.exec(code.before(from))![0].length;
    const bracket = code.bracketAt(start);
    const isOpened =
      bracket?.from === start && FILE_FUNCTION.test(bracket.callee);
    return {
      kind: isOpened || PATH.test(text) ? 'path' : 'string',
      from: from + 1,
      to: to - 1,
      start,
      label: labelAt(code, start)
    };
  });
}

function numbers(code: Code): Literal[] {
  return (
    code
      .find(
        /(?:(?<=[=(,[] ?)-)?(?<![\p{L}\p{N}_.])\d[\d_]*(?:\.\d+)?(?:[eE][-+]?\d+)?(?![\p{L}\p{N}_.])/gu
      )
      .map((match): Literal => {
        const label = labelAt(code, match.index);
        return {
          kind: 'number',
          ...rangeOfMatch(match),
          start: match.index,
          label
        };
      })
      // With no name, these are nearly always part of an idiom, such as `n - 1`.
      .filter(number => number.label || !/^-?[01]$/.test(code.slice(number)))
  );
}

export function readLiterals(code: Code): Literal[] {
  return [...strings(code), ...numbers(code)].sort((a, b) => a.from - b.from);
}
