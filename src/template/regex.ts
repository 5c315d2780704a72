// Transforms run within a key press, and the browser's engine cannot be stopped
// once it backtracks. So it only checks patterns and tests single characters,
// and the search itself is ours, with a budget of steps.
import { LimitError } from './limits';
import { Budget } from './regex/budget';
import { MAX_PATTERN, regexFault } from './regex/check';
import { Matcher } from './regex/matcher';
import { readPattern } from './regex/pattern';
import { type Program, compile } from './regex/program';

const CACHED = 256;

/** What reading and compiling one character of a pattern costs, in steps. */
const PATTERN_COST = 100;

export interface Found {
  readonly index: number;
  /** The whole match, then each group. */
  readonly groups: readonly (string | undefined)[];
}

const cache = new Map<string, { program?: Program; hasGivenUp: boolean }>();

/**
 * The first match, as `RegExp.exec` finds it. Throws a `LimitError` when it
 * gives up, and a `SyntaxError` for a bad pattern.
 */
export function find(
  pattern: string,
  flags: string,
  text: string
): Found | null {
  return search(pattern, flags, text, ([first]) => first ?? null);
}

/**
 * Calls `use` with the matches that `String.replace` would replace. It also gets
 * the budget, so that it can charge its own work. Throws as `find` does.
 */
export function search<T>(
  pattern: string,
  flags: string,
  text: string,
  use: (matches: Iterable<Found>, budget: Budget) => T
): T {
  if (pattern.length > MAX_PATTERN) {
    throw new LimitError('regex');
  }
  const key = `${flags}/${pattern}`;
  const entry = cache.get(key) ?? { hasGivenUp: false };
  cache.delete(key);
  cache.set(key, entry);
  if (cache.size > CACHED) {
    cache.delete(cache.keys().next().value!);
  }
  const budget = new Budget(entry.hasGivenUp);
  try {
    if (!entry.program) {
      budget.spend(PATTERN_COST * pattern.length);
      const fault = regexFault(pattern, flags);
      if (fault) {
        throw new SyntaxError(fault);
      }
      entry.program = compile(readPattern(pattern, flags), budget);
    }
    const matcher = new Matcher(
      entry.program,
      text,
      /[uv]/.test(flags),
      budget
    );
    return use(matches(matcher, flags, text.length), budget);
  } finally {
    entry.hasGivenUp ||= budget.overran;
    budget.close();
  }
}

function* matches(
  matcher: Matcher,
  flags: string,
  end: number
): Generator<Found> {
  const [global, sticky] = [flags.includes('g'), flags.includes('y')];
  for (let index = 0; index <= end;) {
    const groups = matcher.matchAt(index);
    if (groups) {
      yield { index, groups };
    }
    if (groups ? !global : sticky) {
      return;
    }
    const length = groups?.[0]?.length;
    index = length ? index + length : matcher.step(index, false);
  }
}
