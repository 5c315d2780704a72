// What the code above a field says about names.
import { analyse } from '../languages/analyse';
import { frameValue } from '../languages/frames/value';
import type { Language } from '../languages/language';
import { variableAt } from './lookup';
import type { Report, Variable } from './report';

/** Code further above than this many characters is not read, to keep a list quick. */
const REACH = 100_000;

/** The nearest of these texts, which come nearest first. */
export function nearCode(texts: readonly string[]): string[] {
  const near: string[] = [];
  let length = 0;
  for (const text of texts) {
    if (length >= REACH) {
      break;
    }
    near.push(text.slice(length - REACH));
    length += text.length;
  }
  return near;
}

/** The items in the order of their last use in the code, and then the unused ones. */
export function byUse<T extends { readonly name: string }>(
  items: readonly T[],
  code: readonly string[],
  language: Language
): T[] {
  const unused = new Map(items.map(item => [item.name, item]));
  const used: T[] = [];
  for (const text of code) {
    if (unused.size < 2) {
      break;
    }
    // A search for the names is much quicker than an analysis.
    if (![...unused.keys()].some(name => text.includes(name))) {
      continue;
    }
    for (const { name } of [...analyse(text, language).names].reverse()) {
      const item = unused.get(name);
      if (item) {
        used.push(item);
        unused.delete(name);
      }
    }
  }
  return [...used, ...unused.values()];
}

/** Whether the code gives this name a value. The field's own editor comes first. */
export function binds(
  code: readonly string[],
  name: string,
  language: Language
): boolean {
  // A parameter or a local variable counts only in the field's own editor.
  return code.some(
    (text, index) =>
      text.includes(name) &&
      analyse(text, language).names.some(
        place => place.name === name && place.binding && !(index && place.scope)
      )
  );
}

/** Finds the names that lines may assign to, which is much quicker than an analysis. */
const ASSIGNED = /^[ \t]*([\p{L}_.][\p{L}\p{N}_.]*)\s*(?:=(?!=)|<-)/gmu;

/** The classes of a frame that this code reads or builds. */
function classesMadeBy(code: string, language: Language): string[] {
  const library = /^(?:pl|polars)\./.test(code) ? 'polars' : 'pandas';
  return [
    'DataFrame',
    language.id === 'r' ? 'data.frame' : `${library}.DataFrame`
  ];
}

/** The frames that the code assigns, and that the kernel does not have yet. */
export function assignedFrames(
  code: readonly string[],
  report: Report,
  language: Language
): Pick<Variable, 'name' | 'classes'>[] {
  const found = new Map<string, readonly string[]>();
  const classesOf = (root: string) =>
    found.get(root) ?? variableAt(report, root, language.id)?.classes;
  const known = (root: string) =>
    classesOf(root)?.includes('DataFrame') ? [] : undefined;
  const isNew = (name: string) => !report.variables.has(name);
  for (const text of [...code].reverse()) {
    if (![...text.matchAll(ASSIGNED)].some(([, name]) => isNew(name))) {
      continue;
    }
    for (const { name, value, scope } of analyse(text, language).names) {
      // The last assignment may be the very one whose value is being filled in.
      const isOpen = text === code[0] && !/[\n;]/.test(text.slice(value?.to));
      if (value && !scope && !isOpen && isNew(name)) {
        const written = text.slice(value.from, value.to);
        const made = frameValue(written, language, known);
        if (made?.kind === 'frame') {
          found.set(
            name,
            classesOf(made.root ?? '') ?? classesMadeBy(written, language)
          );
        } else {
          found.delete(name);
        }
      }
    }
  }
  return [...found].map(([name, classes]) => ({ name, classes }));
}
