import { trans } from '../../base/translation';
import type { Budget } from './budget';
import type { Pattern, RepeatTerm, RegexTerm } from './pattern';

/** Says whether a character is the wanted one, by its code. */
export type Test = (code: number) => boolean;

/** One state of the matcher. `next` and `other` are positions in `states`. */
export type MatcherState = { readonly next: number } & (
  | { readonly kind: 'done' }
  | { readonly kind: 'anchor'; readonly regex: RegExp }
  | { readonly kind: 'fork'; readonly other: number }
  | { readonly kind: 'save' | 'reset'; readonly register: number }
  | { readonly kind: 'look'; readonly other: number; readonly negated: boolean }
  | {
      /** From `min` to `max` characters, as many as can be. */
      readonly kind: 'run';
      readonly test: Test;
      readonly min: number;
      readonly max: number;
      readonly backward: boolean;
    }
  | {
      /** Ends a group, whose other edge was saved in `register`. */
      readonly kind: 'capture';
      readonly group: number;
      readonly register: number;
    }
  | {
      readonly kind: 'reference';
      readonly groups: readonly number[];
      readonly same: (a: string, b: string) => boolean;
      readonly backward: boolean;
    }
  | {
      /**
       * `register` counts the loop's rounds. The register after it holds the
       * position where the current round began.
       */
      readonly kind: 'loop' | 'round' | 'again';
      readonly repeat: RepeatTerm;
      readonly register: number;
      readonly other: number;
    }
);

export interface Program {
  readonly states: readonly MatcherState[];
  readonly start: number;
  readonly groups: number;
  /**
   * How many registers the matcher needs. The first ones hold the start and the
   * end of each group.
   */
  readonly registers: number;
}

const DONE = 0;

/** Detects a class whose members are whole strings, which only the `v` flag allows. */
const STRINGS = /\\q\{|\\p\{(RGI_|Basic_Emoji|Emoji_Keycap)/;

export function compile({ term, names }: Pattern, budget: Budget): Program {
  const states: MatcherState[] = [{ kind: 'done', next: DONE }];
  const tests = new Map<string, Test>();
  let registers = 2 * names.length;
  const add = (state: MatcherState): number => states.push(state) - 1;

  function testOf({ source, flags }: { source: string; flags: string }): Test {
    const key = `${flags}/${source}`;
    let test = tests.get(key);
    if (!test) {
      budget.spend(costOf(source, flags));
      tests.set(key, (test = characterTest(source, flags)));
    }
    return test;
  }

  /** Adds the states of a term that go on to `next`, and gives the first. */
  function emit(term: RegexTerm, next: number, backward: boolean): number {
    switch (term.kind) {
      case 'character': {
        const test = testOf(term);
        return add({ kind: 'run', test, min: 1, max: 1, backward, next });
      }
      case 'anchor': {
        const regex = new RegExp(term.source, term.flags + 'y');
        return add({ kind: 'anchor', regex, next });
      }
      case 'sequence':
        return (backward ? term.terms : [...term.terms].reverse()).reduce(
          (after, part) => emit(part, after, backward),
          next
        );
      case 'either':
        return term.terms
          .map(branch => emit(branch, next, backward))
          .reduceRight((other, next) => add({ kind: 'fork', next, other }));
      case 'capture': {
        const register = registers++;
        const end = add({ kind: 'capture', group: term.group, register, next });
        const first = emit(term.term, end, backward);
        return add({ kind: 'save', register, next: first });
      }
      case 'look': {
        const other = emit(term.term, DONE, term.behind);
        return add({ kind: 'look', other, negated: term.negated, next });
      }
      case 'reference': {
        const groups = [...names.keys()].filter(
          group => group === term.group || names[group] === term.group
        );
        const same = sameTest(term.flags);
        return add({ kind: 'reference', groups, same, backward, next });
      }
      case 'repeat':
        return emitRepeat(term, next, backward);
    }
  }

  function emitRepeat(
    repeat: RepeatTerm,
    next: number,
    backward: boolean
  ): number {
    const { term, min, max } = repeat;
    if (term.kind === 'character' && repeat.greedy) {
      return add({ kind: 'run', test: testOf(term), min, max, backward, next });
    }
    const shared = { repeat, register: registers, other: next };
    registers += 2;
    const loop = states.length;
    add({ kind: 'loop', ...shared, next: loop + 1 });
    // A placeholder is added first, because the round's state needs its body's
    // position.
    const round = add(states[DONE]);
    const again = add({ kind: 'again', ...shared, next: loop });
    const body = emit(term, again, backward);
    states[round] = { kind: 'round', ...shared, next: body };
    return add({ kind: 'reset', register: shared.register, next: loop });
  }

  const start = emit({ kind: 'capture', group: 0, term }, DONE, false);
  return { states, start, groups: names.length, registers };
}

/** What the browser spends on compiling a test, in the matcher's steps. */
function costOf(source: string, flags: string): number {
  const properties = source.split(/\\p/i).length - 1;
  const folded = flags.includes('i') ? source.split(/-|\\[DSW]/).length - 1 : 0;
  return 1000 + 100_000 * properties + 30_000 * folded;
}

function characterTest(source: string, flags: string): Test {
  if (flags.includes('v') && STRINGS.test(source)) {
    throw new Error(trans.__('A class of strings is not supported.'));
  }
  const regex = new RegExp(`^${source}$`, flags.replace('m', ''));
  const ascii: (boolean | undefined)[] = new Array(128);
  return code =>
    code < 128
      ? (ascii[code] ??= regex.test(String.fromCharCode(code)))
      : regex.test(String.fromCodePoint(code));
}

/** Compares texts of equal length, using the browser's rules for ignoring case. */
function sameTest(flags: string): (a: string, b: string) => boolean {
  const twice = new RegExp('^([\\s\\S])\\1$', flags.replace('m', ''));
  const split = (text: string): string[] =>
    /[uv]/.test(flags) ? [...text] : text.split('');
  return (a, b) => {
    if (a === b || !flags.includes('i')) {
      return a === b;
    }
    const others = split(b);
    return split(a).every((character, at) =>
      twice.test(character + others[at])
    );
  };
}
