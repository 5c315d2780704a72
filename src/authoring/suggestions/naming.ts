import type { Analysis } from '../../languages/analysis';
import type { Language } from '../../languages/language';
import { VOCABULARIES } from '../../languages/vocabularies';

const MAX_TITLE = 60;
/** Words that tell nothing in a prefix. */
const FILLERS = /^(?:a|an|and|at|by|for|from|in|of|on|the|to|with)$/;
/** A line that is for a program, or code that is commented out. */
const NOT_A_TITLE = /^(?:%%|!|-\*-|@param|\|)|[=(){}[\]]|\b(?:noqa|todo)\b/i;

function wordsOf(text: string): string[] {
  return (
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
  );
}

/** The heading or the comment that the text starts with. */
function titleOf(text: string, { isProse, comments }: Language): string {
  const sign = isProse ? '' : (comments?.line ?? '#');
  const line = text
    .split('\n')
    .find(each => each.trim() && !each.startsWith('# %%'));
  const title = line?.trim().startsWith(sign)
    ? line
        .trim()
        .slice(sign.length)
        .replace(/^[#\s]*(?:@title)?|[`*]|[#.:\s]+$/g, '')
        .trim()
    : '';
  return NOT_A_TITLE.test(title) || !/\p{L}/u.test(title)
    ? ''
    : title.length > MAX_TITLE
      ? title.slice(0, MAX_TITLE).replace(/\s\S*$/, '')
      : title;
}

/**
 * A name and a prefix for some code: from its title, or else from what it defines
 * or calls. Both are empty if the code tells nothing.
 */
export function naming(
  text: string,
  language: Language,
  analysis: Analysis,
  isInUse: (prefix: string) => boolean
): { name: string; prefix: string } {
  const title = titleOf(text, language);
  const builtIns = VOCABULARIES.get(language.id)?.builtIns;
  const defines = analysis.names
    .filter(({ binding }) => binding === 'function' || binding === 'class')
    .flatMap(({ name, scope }) => (scope ? [] : name));
  const calls = [...new Set(analysis.calls.map(({ name }) => name))].filter(
    name => name && !builtIns?.has(name)
  );
  const parts = defines.length
    ? defines.slice(0, 1)
    : calls.length
      ? calls.slice(0, 3)
      : wordsOf(text)
          .filter(word => /^\p{L}{2}/u.test(word))
          .slice(0, 2);
  const name =
    title ||
    parts
      .map(part => wordsOf(part).join(' '))
      .join(defines.length || calls.length ? ', ' : ' ')
      .replace(/^./u, first => first.toUpperCase());
  const words = wordsOf(name).filter(word => !FILLERS.test(word));
  // Two words are seldom a name in the user's code, which Tab would rather complete.
  const candidates = [2, 3].map(count => words.slice(0, count).join('_'));
  let prefix = candidates.find(each => !isInUse(each));
  for (let number = 2; prefix === undefined; number++) {
    prefix = isInUse(candidates[0] + number)
      ? undefined
      : candidates[0] + number;
  }
  return { name, prefix };
}
