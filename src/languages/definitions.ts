import type { Range } from '../template/range';
import { analyse } from './analyse';
import type { Language } from './language';

/** A function or a class in whole lines, with its decorators. */
export interface Definition extends Range {
  readonly name: string;
}

/** The functions and classes that some code defines outside any block. */
export function definitionsIn(code: string, language: Language): Definition[] {
  const { names, bodies, chains } = analyse(code, language);
  const lineStart = (at: number) => at && code.lastIndexOf('\n', at - 1) + 1;
  /** The start of the statement that ends on the line above. It may have several lines. */
  const statementAbove = (from: number) =>
    lineStart(
      chains.find(chain => chain.from < from && from - 1 <= chain.to)?.from ??
        from - 1
    );
  return names.flatMap(({ name, from: at, binding, scope, value }) => {
    const isFunction =
      binding === 'function' ||
      binding === 'class' ||
      (value && /^lambda\b/.test(code.slice(value.from, value.to)));
    if (!isFunction || scope) {
      return [];
    }
    let from = lineStart(at);
    const whole = value ?? bodies?.find(body => body.from === from);
    if (!whole || !/^(?:@\w+ +)?(?:[a-z]+ +)*$/.test(code.slice(from, at))) {
      return [];
    }
    while (from > 0 && code[statementAbove(from)] === '@' && bodies) {
      from = statementAbove(from);
    }
    return { name, from, to: code.slice(0, whole.to).trimEnd().length };
  });
}

/** The name that a text defines, if it is one function or class and nothing else. */
export function nameDefinedBy(
  text: string,
  language: Language
): string | undefined {
  const [first] = definitionsIn(text, language);
  return first?.from === 0 && first.to === text.trimEnd().length
    ? first.name
    : undefined;
}
