import type { Range } from '../../template/range';
import type { Code } from './code';
import type { Above, Finding } from './finding';
import type { FreeName } from './names';
import type { Supply, UsageRules } from './rules';

/** Tells the user's variables from the names that imports supply. */
export function sortNames(
  code: Code,
  rules: UsageRules,
  free: readonly FreeName[],
  above: Above
): { variables: FreeName[]; imports: Finding[] } {
  const own = code.imports.flatMap(rules.imports);
  const customary = (rules.customary ?? []).flatMap(rules.imports);
  const variables: FreeName[] = [];
  const needs = new Map<string, Range[]>();
  for (const each of free) {
    const { name, ranges } = each;
    const supplying = ({ names }: Supply) =>
      names instanceof RegExp ? names.test(name) : names === name;
    const isMine = above.names.has(name);
    const [, next = ''] = /^(?:\.(?=\())?([^]?)/.exec(
      code.after(ranges[0].to)
    )!;
    const isForeign = rules.fromPackage?.test(name + next);
    // A pattern only guesses, so it never claims a name that may be a variable.
    const sure = (supply: Supply) =>
      supplying(supply) &&
      (typeof supply.names === 'string' || (!isMine && isForeign));
    let wanted = above.supplies.filter(sure);
    if (own.some(sure)) {
      continue;
    } else if (wanted.length) {
      const used = wanted.filter(
        ({ submodule }) => submodule && code.masked.includes(submodule)
      );
      const whole = wanted.filter(({ submodule }) => !submodule).at(-1);
      wanted = used.length ? used : [whole ?? wanted[0]];
    } else if (isMine) {
      variables.push(each);
    } else if (!rules.builtIns.has(name)) {
      wanted = customary.filter(supplying);
      if (!wanted.length && (isForeign || next === '(')) {
        // It can only come from an import whose names we do not know.
        wanted = above.supplies.filter(({ names }) => !names);
      }
      if (!wanted.length && !isForeign) {
        variables.push(each);
      }
    }
    for (const { line } of wanted) {
      needs.set(line, [...(needs.get(line) ?? []), ...ranges]);
    }
  }
  // The imports keep their order, since one may need another.
  const lines = new Set(
    [...above.supplies, ...customary].map(({ line }) => line)
  );
  const imports = [...lines].flatMap((text): Finding | [] => {
    const ranges = needs.get(text);
    return ranges ? { kind: 'import', text, ranges } : [];
  });
  return { variables, imports };
}
