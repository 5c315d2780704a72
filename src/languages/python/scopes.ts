// Python's rules for which variable a name means.
import type { Range } from '../../template/range';
import type { Analysis, NamePlace } from '../analysis';

/** A function, a class or a comprehension. The module has no scope. */
export interface PythonScope {
  readonly kind: 'function' | 'class' | 'comprehension' | 'types';
  readonly range: Range;
  readonly parent?: PythonScope;
  /** For each of its variables, the offset from which it first has a value. */
  readonly bound: Map<string, number>;
  readonly declared: Map<string, 'global' | 'nonlocal'>;
}

/** A name as it is written, before we know whose variable it is. */
export interface Mention {
  readonly place: NamePlace;
  readonly scope?: PythonScope;
  readonly reads: boolean;
  /** If it gives the name a value, the offset from which the name has it. */
  readonly since?: number;
}

export function newScope(
  kind: PythonScope['kind'],
  range: Range,
  parent?: PythonScope
): PythonScope {
  return { kind, range, parent, bound: new Map(), declared: new Map() };
}

function ownerOf({ place, scope, since }: Mention): PythonScope | undefined {
  const { name, from } = place;
  for (let each = scope; each; each = each.parent) {
    // The variables of a class are hidden from the functions in it.
    if (each.kind === 'class' && each !== scope) {
      continue;
    }
    const declared = each.declared.get(name);
    if (declared === 'global') {
      break;
    }
    const first = each.bound.get(name);
    // Until a class gives its variable a value, the name means the global.
    if (!declared && first !== undefined) {
      const isEarly = each.kind === 'class' && !since && from < first;
      return isEarly ? undefined : each;
    }
  }
  return undefined;
}

function runsLater(scope?: PythonScope): boolean {
  while (scope && scope.kind !== 'function') {
    scope = scope.parent;
  }
  return !!scope;
}

export function resolve(
  mentions: readonly Mention[]
): Pick<Analysis, 'names' | 'defined' | 'needed'> {
  const globals = new Map<string, number>();
  const bind = (bound: Map<string, number>, name: string, since: number) =>
    bound.set(name, Math.min(since, bound.get(name) ?? since));
  for (const { place, scope, since } of mentions) {
    if (scope && since !== undefined) {
      bind(scope.bound, place.name, since);
    }
  }
  const ofModule: Mention[] = [];
  const names = [...mentions]
    .sort((a, b) => a.place.from - b.place.from)
    .map(mention => {
      const { place, since } = mention;
      const owner = ownerOf(mention);
      if (owner) {
        return { ...place, scope: owner.range };
      }
      ofModule.push(mention);
      if (since !== undefined) {
        bind(globals, place.name, since);
      }
      return place;
    });
  const needed = ofModule.filter(({ place, scope, reads, since }) => {
    const first = globals.get(place.name);
    // A function may read a global that gets its value further down.
    const mayWait = since === undefined && runsLater(scope);
    return reads && (first === undefined || (first > place.from && !mayWait));
  });
  return {
    names,
    defined: new Set(globals.keys()),
    needed: new Set(needed.map(({ place }) => place.name))
  };
}
