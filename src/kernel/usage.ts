// What the code above a field says about names.
import type { Language } from '../languages/language';
import { mask } from '../languages/mask';

/** Code further above than this many characters is not read, to keep a list quick. */
const REACH = 100_000;

/** In R a dot is part of a name, and `$` starts a member. */
function namesPattern({ id }: Language): RegExp {
  return id === 'r'
    ? /(?<![\p{L}\p{N}_.$@])[\p{L}.][\p{L}\p{M}\p{N}_.]*/gu
    : /(?<![\p{L}\p{N}_.])[\p{L}_][\p{L}\p{M}\p{N}_]*/gu;
}

/** The nearest of these texts, which come nearest first, without strings and comments. */
export function nearCode(
  texts: readonly string[],
  language: Language
): string[] {
  const near: string[] = [];
  let length = 0;
  for (const text of texts) {
    if (length >= REACH) {
      break;
    }
    near.push(mask(text.slice(length - REACH), language));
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
    for (const name of (text.match(namesPattern(language)) ?? []).reverse()) {
      const item = unused.get(name);
      if (item) {
        used.push(item);
        unused.delete(name);
      }
    }
  }
  return [...used, ...unused.values()];
}

/** Whether the code gives this name a value, or takes it as a parameter. */
export function binds(code: readonly string[], name: string): boolean {
  if (!/^[\p{L}\p{N}_.]+$/u.test(name)) {
    return false;
  }
  const word = `(?<![\\p{L}\\p{N}_.])${name.replaceAll('.', '\\.')}(?![\\p{L}\\p{N}_.])`;
  const assigned = new RegExp(
    `^[ \\t]*(?:\\w+, *)*${word}(?:, *\\w+)* *(?:=(?!=) *[^,\\n]*(?:,.*[^,\\s])?$|<-)`,
    'mu'
  );
  const local = new RegExp(
    `(?:\\bdef \\w+|\\bfunction *)\\((?:[^()]*,)? *${word}|\\bfor [\\w, (]*${word}[\\w, )]* in\\b`,
    'u'
  );
  // A parameter or a loop's variable counts only in the field's own editor.
  return local.test(code[0] ?? '') || code.some(text => assigned.test(text));
}
