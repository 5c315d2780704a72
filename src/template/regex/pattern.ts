import { Scanner } from '../syntax/scanner';

/**
 * The structure of a regex. What cannot backtrack, a single character or an
 * anchor, stays source text for the browser's own engine to test.
 */
export type RegexTerm =
  | {
      readonly kind: 'character' | 'anchor';
      readonly source: string;
      readonly flags: string;
    }
  | {
      readonly kind: 'sequence' | 'either';
      readonly terms: readonly RegexTerm[];
    }
  | {
      readonly kind: 'capture';
      readonly group: number;
      readonly term: RegexTerm;
    }
  | {
      readonly kind: 'look';
      readonly behind: boolean;
      readonly negated: boolean;
      readonly term: RegexTerm;
    }
  | {
      readonly kind: 'reference';
      readonly group: number | string;
      readonly flags: string;
    }
  | RepeatTerm;

export interface RepeatTerm {
  readonly kind: 'repeat';
  readonly term: RegexTerm;
  readonly min: number;
  readonly max: number;
  readonly greedy: boolean;
  /**
   * The numbers of the groups inside the term, from the first number up to but
   * not including the second.
   */
  readonly groups: readonly [number, number];
}

export interface Pattern {
  readonly term: RegexTerm;
  /** Each group's name or `''`, by its number. Group 0 is the whole match. */
  readonly names: readonly string[];
}

const QUANTIFIER = /[*+?]|\{\d+(,\d*)?\}/y;
const ANCHOR = /[$^]|\\[bB]/y;
const LOOK = /\?<?[=!]/y;
const MODIFIERS = /\?[ims]*(-[ims]*)?:/y;
const GROUP_NAME = /\?<[^>]*>/y;
const NAMED_REFERENCE = /\\k<[^>]*>/y;
const NUMBERED_REFERENCE = /\\[1-9]\d*/y;
const UNIT =
  /\\(c[a-zA-Z]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[0-3][0-7]{0,2}|[4-7][0-7]?|[^c])|[^]/y;
const CODE_POINT =
  /\\(c.|x..|[upP]\{[^}]*\}|u[dD][89abAB]..\\u[dD][c-fC-F]..|u....|[^])|[^]/uy;

/** Reads a regex that the browser has accepted. */
export function readPattern(source: string, flags: string): Pattern {
  // Whether `\2` or `\k` is a reference depends on groups that may come later.
  const { names } = new PatternReader(source, flags, []).read();
  return new PatternReader(source, flags, names).read();
}

class PatternReader {
  private readonly _scanner: Scanner;
  private readonly _names = [''];

  constructor(
    source: string,
    private readonly _flags: string,
    private readonly _allNames: readonly string[]
  ) {
    this._scanner = new Scanner(source);
  }

  read(): Pattern {
    const term = this._either(this._flags.replace(/[dgy]/g, ''));
    return { term, names: this._names };
  }

  private _either(flags: string): RegexTerm {
    const scanner = this._scanner;
    const branches: RegexTerm[] = [];
    do {
      const terms: RegexTerm[] = [];
      while (!scanner.done && !'|)'.includes(scanner.peek())) {
        terms.push(this._repeated(flags));
      }
      branches.push(
        terms.length === 1 ? terms[0] : { kind: 'sequence', terms }
      );
    } while (scanner.accept('|'));
    scanner.accept(')');
    return branches.length === 1
      ? branches[0]
      : { kind: 'either', terms: branches };
  }

  private _repeated(flags: string): RegexTerm {
    const firstGroup = this._names.length;
    const term = this._scanner.accept('(')
      ? this._group(flags)
      : this._single(flags);
    const quantifier = this._scanner.take(QUANTIFIER);
    if (!quantifier) {
      return term;
    }
    const [min, max] = bounds(quantifier);
    const greedy = !this._scanner.accept('?');
    const groups = [firstGroup, this._names.length] as const;
    return { kind: 'repeat', term, min, max, greedy, groups };
  }

  private _group(flags: string): RegexTerm {
    const look = this._scanner.take(LOOK);
    if (look) {
      const [behind, negated] = [look.includes('<'), look.includes('!')];
      return { kind: 'look', behind, negated, term: this._either(flags) };
    }
    const modifiers = this._scanner.take(MODIFIERS);
    if (modifiers) {
      const [on, off = ''] = modifiers.slice(1, -1).split('-');
      const kept = [...new Set(flags + on)].filter(flag => !off.includes(flag));
      return this._either(kept.join(''));
    }
    const name = this._scanner.take(GROUP_NAME).slice(2, -1);
    const group = this._names.push(name) - 1;
    return { kind: 'capture', group, term: this._either(flags) };
  }

  private _single(flags: string): RegexTerm {
    const scanner = this._scanner;
    const from = scanner.position;
    const anchor = scanner.take(ANCHOR);
    if (anchor) {
      return { kind: 'anchor', source: anchor, flags };
    }
    const name = scanner.take(NAMED_REFERENCE).slice(3, -1);
    if (name && this._allNames.some(Boolean)) {
      return { kind: 'reference', group: name, flags };
    }
    scanner.backTo(from);
    const group = Number(scanner.take(NUMBERED_REFERENCE).slice(1));
    if (group > 0 && group < this._allNames.length) {
      return { kind: 'reference', group, flags };
    }
    scanner.backTo(from);
    const source =
      scanner.peek() === '['
        ? this._characterClass()
        : scanner.take(/[uv]/.test(flags) ? CODE_POINT : UNIT);
    // A backslash that starts no escape, as in `\c1`, stands for itself.
    return {
      kind: 'character',
      source: source === '\\' ? '\\\\' : source,
      flags
    };
  }

  private _characterClass(): string {
    const scanner = this._scanner;
    const from = scanner.position++;
    for (let depth = 1; depth > 0 && !scanner.done; scanner.position++) {
      const character = scanner.peek();
      if (character === '\\') {
        scanner.position++;
      } else if (character === ']') {
        depth--;
      } else if (character === '[' && this._flags.includes('v')) {
        depth++;
      }
    }
    return scanner.text.slice(from, scanner.position);
  }
}

function bounds(quantifier: string): [number, number] {
  if (quantifier.length === 1) {
    return [quantifier === '+' ? 1 : 0, quantifier === '?' ? 1 : Infinity];
  }
  const [min, max = min] = quantifier.slice(1, -1).split(',');
  return [Number(min), max ? Number(max) : Infinity];
}
