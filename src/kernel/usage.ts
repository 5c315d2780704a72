// What the code above a field says about names.
import { analyse } from '../languages/analyse';
import type { Language } from '../languages/language';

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
