import { covers, type Range } from '../../template/range';
import type { Code } from './code';
import type { Definition, UsageRules } from './rules';

/** A name that some code needs from outside. */
export interface FreeName {
  readonly name: string;
  /** Every place of that variable, also where the code gives it a new value. */
  readonly ranges: readonly Range[];
}

export interface Names {
  readonly free: readonly FreeName[];
  /** The definitions outside functions, in order. */
  readonly defined: readonly Definition[];
  /** For the start of each variable's name, the number of the scope that owns it. */
  readonly scopeOf: ReadonlyMap<number, number>;
}

/** The number that stands for no local scope. */
export const TOP_LEVEL = -1;

/** Whether a name is the label of an argument, as `bins` is in `hist(bins=9)`. */
export function isLabel(code: Code, { from, to }: Range): boolean {
  return (
    /[([]/.test(code.bracketAt(from)?.sign ?? '') &&
    /^\s*=(?![=>])/.test(code.after(to)) &&
    // The last test tells a label from the type in `def f(a: T = 1)`.
    /(?:^|[(,;[])\s*$/.test(code.before(from))
  );
}

/** Sorts the names of some code into those that it defines and those that it needs. */
export function readNames(code: Code, rules: UsageRules): Names {
  const scopes = rules
    .scopes(code)
    .map(scope => ({ ...scope, names: new Set<string>() }))
    .sort((a, b) => a.to - a.from - (b.to - b.from));
  /** The starts of the names that are being defined, and not used. */
  const locals = new Set<number>();
  const scopeOf = new Map<number, number>();
  const globals = new Set<number>();
  const since = new Map<string, number>();
  const defined: Definition[] = [];
  for (const [index, { parameters, names }] of scopes.entries()) {
    for (const parameter of parameters) {
      names.add(code.slice(parameter));
      locals.add(parameter.from);
      scopeOf.set(parameter.from, index);
    }
  }
  for (const definition of rules.definitions(code)) {
    const name = code.slice(definition);
    const scope = scopes.find(each => covers(each, definition));
    if (scope) {
      scope.names.add(name);
    } else if (!locals.has(definition.from)) {
      defined.push(definition);
      globals.add(definition.from);
      since.set(name, Math.min(definition.since, since.get(name) ?? Infinity));
    }
  }

  const places = new Map<string, Range[]>();
  const needed = new Set<string>();
  for (const range of code.names) {
    const name = code.slice(range);
    const around = scopes.filter(scope => covers(scope, range));
    if (locals.has(range.from) || isLabel(code, range)) {
      continue;
    }
    const owner = around.find(({ names }) => names.has(name));
    scopeOf.set(range.from, owner ? scopes.indexOf(owner) : TOP_LEVEL);
    if (owner) {
      continue;
    }
    (places.get(name) ?? places.set(name, []).get(name)!).push(range);
    // A function runs later, so it sees the names that are defined below it.
    const isLater = around.some(scope => scope.runsLater);
    const hasValue =
      since.has(name) && (isLater || since.get(name)! <= range.from);
    if (!hasValue && !globals.has(range.from)) {
      needed.add(name);
    }
  }
  return {
    free: [...places]
      .filter(([name]) => needed.has(name))
      .map(([name, ranges]) => ({ name, ranges })),
    defined: defined.sort((a, b) => a.from - b.from),
    scopeOf
  };
}
