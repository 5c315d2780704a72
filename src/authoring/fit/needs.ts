// Tells the user's variables and functions from the names that imports supply.
import { analyse } from '../../languages/analyse';
import type { Analysis, ImportItem, NamePlace } from '../../languages/analysis';
import type { Vocabulary } from '../../languages/vocabulary';
import type { Range } from '../../template/range';
import type { Known } from './known';
import type { IndexedCode } from '../../languages/indexed';

/** A name or an import statement, with every place of the variables that it is about. */
export interface Need {
  readonly text: string;
  readonly ranges: readonly Range[];
}

function itemsOf({ imports }: Analysis): ImportItem[] {
  return imports.flatMap(({ items }) => items);
}

/** Whether an import binds only the top of its module's name, as `import xml.dom` does. */
function isSubmodule({ module, member, name }: ImportItem): boolean {
  return !member && module.startsWith(`${name}.`);
}

/** The places of variables as in `query("price > @limit")`. */
export function inQueries({ analysis, literals }: IndexedCode): NamePlace[] {
  return analysis.calls.flatMap(({ name, arguments: [first] }) => {
    const literal =
      /^(?:query|eval)$/.test(name) && first && literals.get(first.from);
    const { from: start, to: end } = literal
      ? literal.content
      : { from: 0, to: 0 };
    const text = analysis.code.slice(start, end);
    return [
      ...text.matchAll(/(?<=[\s(<>=+*/-]@|^@)[\p{L}_][\p{L}\p{N}_]*/gu)
    ].map(({ 0: name, index }) => ({
      name,
      from: start + index,
      to: start + index + name.length
    }));
  });
}

export function needsOf(
  code: IndexedCode,
  vocabulary: Vocabulary,
  known: Known
): { variables: Need[]; helpers: Need[]; imports: Need[] } {
  const { analysis, calls } = code;
  const { builtIns, exports } = vocabulary;
  const places = new Map<string, Range[]>();
  const bound = new Set(
    analysis.names.flatMap(({ name, binding }) => (binding ? name : []))
  );
  const all = [...analysis.names, ...inQueries(code)].sort(
    (a, b) => a.from - b.from
  );
  for (const { name, from, to, scope } of all) {
    if (!scope && (analysis.needed.has(name) || !bound.has(name))) {
      places.set(name, places.get(name) ?? []);
      places.get(name)!.push({ from, to });
    }
  }
  const own = itemsOf(analysis);
  const customary = itemsOf(
    analyse(vocabulary.customary ?? '', known.language)
  );
  const variables: Need[] = [];
  const helpers: Need[] = [];
  // The imports keep their order, since one may need another.
  const imports = new Map<string, Range[]>(
    [...known.imports, ...customary].map(({ line }) => [line, []])
  );
  for (const [name, ranges] of places) {
    const isMine = known.names.has(name);
    const isCalled = calls.has(ranges[0].to);
    const isForeign = !isMine && vocabulary.isFromPackage(name, isCalled);
    // A package's exports are a guess, which never claims what may be a variable.
    const supplies = (item: ImportItem) =>
      item.name
        ? item.name === name
        : isForeign && exports?.get(item.module)?.test(name);
    if (own.some(supplies)) {
      continue;
    }
    if (known.helpers.has(name)) {
      helpers.push({ text: name, ranges });
      continue;
    }
    let wanted = known.imports.filter(supplies);
    if (wanted.length) {
      const used = wanted.filter(
        item =>
          isSubmodule(item) &&
          ranges.some(({ from }) => analysis.code.startsWith(item.module, from))
      );
      const whole = wanted.filter(item => !isSubmodule(item)).at(-1);
      wanted = used.length ? used : [whole ?? wanted[0]];
    } else if (isMine) {
      variables.push({ text: name, ranges });
    } else if (!builtIns.has(name)) {
      wanted = customary.filter(supplies);
      if (!wanted.length && (isForeign || isCalled)) {
        // It can only come from an import whose names we do not know.
        wanted = known.imports.filter(
          item => !item.name && !exports?.has(item.module)
        );
      }
      // A name that is only called, and that no cell gives a value, is a function.
      const isFunction = ranges.every(({ to }) => calls.has(to));
      if (!wanted.length && !isForeign && !isFunction) {
        variables.push({ text: name, ranges });
      }
    }
    wanted.forEach(({ line }) => imports.get(line)!.push(...ranges));
  }
  return {
    variables,
    helpers,
    imports: [...imports].flatMap(([text, ranges]) =>
      ranges.length ? { text, ranges } : []
    )
  };
}
