// Tells whether two places with the same text stand for the same thing.
import type { Range } from '../../template/range';
import type { Language } from '../language';
import { isLabel, readNames, TOP_LEVEL } from './names';
import { codeOf } from './usage';

const GLOBAL = `variable ${TOP_LEVEL}`;

/**
 * Gives the test of whether a place means what `origin` means. A variable is the same
 * only in its own scope, and is no argument's label, no attribute and no part of a string.
 */
export function meansSameAs(
  origin: Range,
  text: string,
  language: Language
): (other: Range) => boolean {
  if (language.isProse) {
    return () => true;
  }
  const code = codeOf(text, language);
  const { rules, masked } = code;
  const scopes = rules && readNames(code, rules).scopeOf;
  const meaningOf = ({ from, to }: Range): string => {
    const isQuoted = (quotes: RegExp) =>
      text[from - 1] === text[to] && quotes.test(text[to] ?? '');
    if (scopes?.has(from)) {
      // R's `data.frame` is one name.
      const isCut = code.namesIn({ from, to }).some(name => name.to > to);
      return isCut ? 'part of a name' : `variable ${scopes.get(from)}`;
    }
    if (masked[from] === '"') {
      return isQuoted(/["']/) ? 'string' : 'part of a string';
    }
    if (masked[from] === ' ' && text[from] !== ' ') {
      const isAlias = /\bimport .* as $/.test(
        text.slice(text.lastIndexOf('\n', from) + 1, from)
      );
      return isAlias || isQuoted(/`/) ? GLOBAL : 'comment';
    }
    // In a language that we have no rules for, `for (i = 0` would look like a label.
    if ((rules || !language.id) && isLabel(code, { from, to })) {
      return 'label';
    }
    const isMember = rules
      ? /^[\p{L}_]/u.test(masked[from])
      : /(?<!\.)\.$/.test(code.before(from));
    return isMember ? 'member' : GLOBAL;
  };
  const meaning = meaningOf(origin);
  // A field in a comment is about the variable that it names.
  const same = meaning === 'comment' ? [meaning, GLOBAL] : [meaning];
  return other => same.includes(meaningOf(other));
}
