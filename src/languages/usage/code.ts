import type { Range } from '../../template/range';
import { logicalLines } from '../imports/lines';
import { importStatements } from '../imports/statements';
import type { Language } from '../language';
import { mask } from '../mask';
import type { UsageRules } from './rules';

/** How far we look beside a name. A limit keeps long lines from taking long. */
const NEAR = 80;

/** What stands between two brackets. */
export interface Bracket extends Range {
  readonly sign: string;
  readonly parent: Bracket | null;
  /** Whether it follows a value, as the brackets of a call or a subscript do. */
  readonly isApplied: boolean;
  /** The name just before it, if there is one. */
  readonly callee: string;
}

export interface Statement extends Range {
  readonly indent: number;
}

export function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

export function rangeOfMatch(match: RegExpExecArray, group = 0): Range {
  const [from, to] = match.indices?.[group] ?? [
    match.index,
    match.index + match[0].length
  ];
  return { from, to };
}

/** A piece of code with its brackets and statements. It need not be complete. */
export class Code {
  /** The text without its comments, strings, imports and magics. See `mask`. */
  readonly masked: string;
  readonly imports: readonly string[];
  readonly statements: readonly Statement[];
  /** Every name but the keywords and the members, in order. */
  readonly names: readonly Range[];
  private readonly brackets: (Bracket | null)[] = [];
  private readonly statementIndexes: Int32Array;

  constructor(
    readonly text: string,
    readonly language: Language,
    readonly rules: UsageRules | null
  ) {
    const plain = mask(text, language);
    const imports = importStatements(text, language);
    // Only comments are left out, since a package's name may be a string.
    this.imports = imports.map(({ from, to }) =>
      text.slice(from, to).replace(/#.*/g, '')
    );
    const characters = (rules?.refine(plain, text) ?? plain).split('');
    imports.forEach(({ from, to }) => characters.fill(' ', from, to));
    this.masked = characters.join('');
    this.names = rules
      ? this.find(rules.name)
          .filter(([name]) => !rules.keywords.has(name))
          .map(match => rangeOfMatch(match))
      : [];
    this.readBrackets();
    this.statements = this.readStatements();
    this.statementIndexes = new Int32Array(text.length + 1);
    this.statements.forEach(({ from, to }, index, all) =>
      this.statementIndexes.fill(index, from, all[index + 1]?.from ?? to + 1)
    );
  }

  slice({ from, to }: Range): string {
    return this.masked.slice(from, to);
  }

  before(offset: number): string {
    return this.masked.slice(Math.max(0, offset - NEAR), offset);
  }

  after(offset: number): string {
    return this.masked.slice(offset, offset + NEAR);
  }

  find(pattern: RegExp): RegExpExecArray[] {
    return [...this.masked.matchAll(pattern)];
  }

  /** The innermost brackets around an offset. */
  bracketAt(offset: number): Bracket | null {
    return this.brackets[offset] ?? null;
  }

  statementAt(offset: number): Statement {
    return this.statements[this.statementIndexes[offset]];
  }

  /** The end of the statement at an offset, with the lines indented below it. */
  blockEnd(offset: number): number {
    let index = this.statementIndexes[offset];
    const { indent } = this.statements[index];
    while (this.statements[index + 1]?.indent > indent) {
      index++;
    }
    return this.statements[index].to;
  }

  /** The end of the argument or the statement that goes on at an offset. */
  expressionEnd(offset: number): number {
    const bracket = this.bracketAt(offset);
    if (!bracket) {
      return this.statementAt(offset).to;
    }
    let end = offset;
    while (
      end < bracket.to &&
      (this.masked[end] !== ',' || this.bracketAt(end) !== bracket)
    ) {
      end++;
    }
    return end;
  }

  namesIn({ from, to }: Range): Range[] {
    const firstFrom = (offset: number) => {
      let [low, high] = [0, this.names.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        [low, high] =
          this.names[middle].from < offset ? [middle + 1, high] : [low, middle];
      }
      return low;
    };
    return this.names.slice(firstFrom(from), firstFrom(to));
  }

  /** The names that an assignment to this range defines: `a`, but not `b[c]`. */
  targetsIn(range: Range): Range[] {
    return this.namesIn(range).filter(({ from, to }) => {
      let bracket = this.bracketAt(from);
      while (bracket && bracket.from > range.from && !bracket.isApplied) {
        bracket = bracket.parent;
      }
      const isInside = bracket && bracket.from > range.from;
      return !isInside && !/^[.[($@]/.test(this.after(to));
    });
  }

  /** The names in a list of parameters, without their types and defaults. */
  parametersIn(list: Range): Range[] {
    return this.namesIn(list).filter(
      ({ from }) =>
        this.bracketAt(from) === this.bracketAt(list.from) &&
        /(?:^|[,;])[\s*]*$/.test(this.slice({ from: list.from, to: from }))
    );
  }

  private readBrackets(): void {
    const { masked, brackets } = this;
    type Open = Omit<Bracket, 'to' | 'parent'> & {
      to: number;
      parent: Open | null;
    };
    let open = null as Open | null;
    for (let at = 0; at < masked.length; at++) {
      brackets.push(open);
      if ('([{'.includes(masked[at])) {
        const before = this.before(at);
        const callee = /[\p{L}\p{N}_]*!?$/u.exec(before)![0];
        open = {
          sign: masked[at],
          from: at + 1,
          to: masked.length,
          parent: open,
          callee,
          isApplied: callee
            ? !this.rules?.keywords.has(callee)
            : /[)\]"]$/.test(before)
        };
      } else if (open && ')]}'.includes(masked[at])) {
        open.to = at;
        open = open.parent;
      }
    }
  }

  private readStatements(): Statement[] {
    const { text, language } = this;
    const { setUp } = language.imports;
    const lines = setUp
      ? logicalLines(text, language, setUp)
      : [{ from: 0, next: text.length + 1, indent: '' }];
    return lines.map(({ from, next, indent }) => ({
      from,
      to: next - 1,
      indent: indent.length
    }));
  }
}

/**
 * Shows the code inside the strings of a masked text, in round brackets.
 *
 * @param strings - Finds, in the masked text, the strings that may hold code.
 * @param inner - Finds that code, as its first or second group, in such a string.
 */
export function showInterpolations(
  masked: string,
  text: string,
  strings: RegExp,
  inner: RegExp
): string {
  return masked.replace(strings, (hidden: string, at: number) => {
    const characters = hidden.split('');
    for (const match of text.slice(at, at + hidden.length).matchAll(inner)) {
      const group = match[1] ? 1 : 2;
      if (match[group]) {
        const { from, to } = rangeOfMatch(match, group);
        const shown = match[group].replace(/'[^']*'|"[^"]*"/g, string =>
          '"'.repeat(string.length)
        );
        const closing = shown.split('(').length === shown.split(')').length;
        if (closing && to < hidden.length) {
          characters.splice(from - 1, to - from + 2, ...`(${shown})`.split(''));
        }
      }
    }
    return characters.join('');
  });
}
