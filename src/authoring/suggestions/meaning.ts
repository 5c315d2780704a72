// Tells whether two places with the same text stand for the same thing.
import type { Language } from '../../languages/language';
import { mask } from '../../languages/mask';
import { VOCABULARIES } from '../../languages/vocabularies';
import { covers, type Range } from '../../template/range';
import { analyseBody } from '../fit/code';

/** Whatever is at the top level of the code, and has no other meaning. */
const GLOBAL = 'global';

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
  const { code, names, literals, imports, chains } = analyseBody(
    text,
    language
  );
  const masked = mask(code, language);
  const steps = chains.flatMap(chain => chain.steps);
  const members = new Set(
    steps.flatMap(({ kind, from }) => (kind === 'member' ? from : []))
  );
  // In a language that we know little of, `for(i = 0` would look like a label.
  const hasLabels = VOCABULARIES.has(language.id) || !language.id;
  const meaningOf = (range: Range): string => {
    const { from, to } = range;
    const statement = imports.find(each => covers(each, range));
    if (statement) {
      // Only an alias can be renamed together with its uses.
      const word = text.slice(from, to);
      const isAlias =
        names.some(place => place.from === from) &&
        statement.items.some(({ line }) => line.endsWith(` as ${word}`));
      return isAlias ? GLOBAL : 'import';
    }
    const name = names.find(place => place.from <= from && from < place.to);
    if (name) {
      // R's `data.frame` is one name.
      const isCut =
        name.from < from || names.some(each => each.from < to && to < each.to);
      const { scope } = name;
      return isCut
        ? 'part of a name'
        : scope
          ? `local ${scope.from} ${scope.to}`
          : GLOBAL;
    }
    const string = literals
      .filter(
        each => each.kind === 'string' && each.from <= from && from < each.to
      )
      .at(-1);
    if (string) {
      const isWhole = string.content.from === from && string.content.to === to;
      return isWhole ? 'string' : 'part of a string';
    }
    if (masked[from] === ' ' && text[from] !== ' ') {
      return text[from - 1] === '`' && text[to] === '`' ? GLOBAL : 'comment';
    }
    if (members.has(from)) {
      return 'member';
    }
    // A word that is none of the above is a label, a symbol or a part of a command.
    return hasLabels && /\p{L}|_/u.test(text[from] ?? '') ? 'label' : GLOBAL;
  };
  const meaning = meaningOf(origin);
  // A field in a comment is about the variable that it names.
  const same = meaning === 'comment' ? [meaning, GLOBAL] : [meaning];
  return other => same.includes(meaningOf(other));
}
