import type { Range } from '../../template/range';
import type { ImportStatement, Language } from '../language';
import { mask } from '../mask';

/** The import statements of some code. There are none if we cannot read its language. */
export function importStatements(
  code: string,
  language: Language
): ImportStatement[] {
  return language.imports.read?.(mask(code, language), code) ?? [];
}

/** The items of `a, b as c`, each as its name and its alias. */
export function importedNames(
  list: string
): { name: string; alias?: string }[] {
  return list
    .replace(/[()\\]/g, ' ')
    .split(',')
    .map(item => item.trim().split(/\s+/))
    .filter(([name]) => name)
    .map(([name, , alias]) => ({ name, alias }));
}

/** The range of a matched statement, without the space around it. */
export function rangeOf(match: RegExpExecArray, indent = ''): Range {
  return {
    from: match.index + indent.length,
    to: match.index + match[0].trimEnd().length
  };
}
