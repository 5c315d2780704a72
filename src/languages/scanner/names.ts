import type { Analysis, NamePlace } from '../analysis';
import type { LocalScope, Notes } from './grammar';
import type { CodeToken } from './tokens';

/** Finds the scope of each variable, and which globals are defined or needed. */
export function resolveNames(
  tokens: readonly CodeToken[],
  { bindings, scopes }: Notes
): Pick<Analysis, 'names' | 'defined' | 'needed'> {
  const waiting = [...scopes].sort((a, b) => b.from - a.from || a.to - b.to);
  const locals = new Map(scopes.map(scope => [scope, new Set<string>()]));
  let open: LocalScope[] = [];
  const places = tokens.map(token => {
    while (waiting.length && waiting[waiting.length - 1].from <= token.from) {
      open = [waiting.pop()!, ...open];
    }
    open = open.filter(scope => token.to <= scope.to);
    const bound = bindings.get(token);
    const owner = open.find(
      ({ isLoop }) => !isLoop || bound?.binding === 'loop'
    );
    if (bound && !bound.isOuter && owner) {
      locals.get(owner)!.add(token.text);
    }
    return { token, bound, around: open };
  });

  /** The offset from which each global has a value. */
  const since = new Map<string, number>();
  const names = places.map(({ token, bound, around }): NamePlace => {
    const { text: name, from, to } = token;
    const scope = around.find(each => locals.get(each)!.has(name));
    if (bound && !scope) {
      since.set(name, Math.min(bound.since ?? to, since.get(name) ?? Infinity));
    }
    const { binding, value } = bound ?? {};
    return { name, from, to, binding, value, scope };
  });
  const needed = names.filter(({ name, from, binding, scope }, index) => {
    // A function runs later, so it sees the names that are defined below it.
    const isLater = places[index].around.some(each => each.runsLater);
    const hasValue = since.has(name) && (isLater || since.get(name)! <= from);
    return !binding && !scope && !hasValue;
  });
  return {
    names,
    defined: new Set(since.keys()),
    needed: new Set(needed.map(({ name }) => name))
  };
}
