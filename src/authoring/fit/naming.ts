import { trans } from '../../base/translation';
import type { Analysis } from '../../languages/analysis';
import type { Language } from '../../languages/language';
import { VOCABULARIES } from '../../languages/vocabularies';
import type { Library } from '../../library/library';
import { REMOVED, withoutSecrets } from '../secrets';
import { analyseBody } from './code';

const MAX_TITLE = 60;
const MAX_PACKAGES = 4;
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

function tidied(line: string): string {
  const title = line.replace(/^[#\s=*-]*(?:@title)?|[`*]/g, '').trim();
  const short =
    title.length > MAX_TITLE
      ? title.slice(0, MAX_TITLE).replace(/\s\S*$/, '')
      : title;
  return /\p{L}/u.test(short) && !title.includes(REMOVED)
    ? short.replace(/[#.:\s=-]+$/, '')
    : '';
}

/** The first comment that is a sentence, among those before the code. Imports are no code here. */
function firstComment(text: string, language: Language): string {
  const sign = language.isProse ? '' : (language.comments?.line ?? '#');
  const { imports } = analyseBody(text, language);
  let at = 0;
  for (const line of text.split('\n')) {
    const [from, to] = [at, at + line.length];
    at = to + 1;
    if (line.trim().startsWith(sign)) {
      const comment = line.trim().slice(sign.length).trim();
      const title = tidied(comment);
      if (
        title &&
        !NOT_A_TITLE.test(comment.replace(/^[#=\s-]+|[=-]+$/g, ''))
      ) {
        return title;
      }
    } else if (
      /^\s*[^\s%]/.test(line) &&
      !imports.some(each => each.from <= to && from < each.to)
    ) {
      break;
    }
  }
  return '';
}

function sentence(names: readonly string[], separator: string): string {
  return names
    .map(name => wordsOf(name).join(' '))
    .join(separator)
    .replace(/^./u, first => first.toUpperCase());
}

/** The packages of code that only imports, and perhaps sets a few of their options. */
export function onlyImported(analysis: Analysis, language: Language): string[] {
  const { imports, names, calls, needed } = analysis;
  const builtIns = VOCABULARIES.get(language.id)?.builtIns;
  const isOther = ({ from }: { from: number }) =>
    !imports.some(each => each.from <= from && from < each.to);
  const doesMore =
    calls.filter(isOther).length >= imports.length ||
    names.some(each => each.binding && isOther(each)) ||
    names.some(
      each =>
        isOther(each) && needed.has(each.name) && !builtIns?.has(each.name)
    );
  const packages = imports.flatMap(({ items }) =>
    items.map(({ module }) =>
      language.id === 'r' ? module : module.split('.')[0]
    )
  );
  return doesMore ? [] : [...new Set(packages)].filter(Boolean);
}

/** What code without secrets says of itself: its first comment, the function that it defines, or what it imports. */
export function ownTitleOf(code: string, language: Language): string {
  const analysis = analyseBody(code, language);
  const defined = analysis.names.find(
    ({ binding, scope }) =>
      !scope && (binding === 'function' || binding === 'class')
  );
  const packages = onlyImported(analysis, language);
  const listed = packages.slice(0, MAX_PACKAGES).join(', ');
  return (
    firstComment(code, language) ||
    (defined && sentence([defined.name], '')) ||
    (listed &&
      trans.__(
        'Import %1',
        packages.length > MAX_PACKAGES ? `${listed}…` : listed
      ))
  );
}

/**
 * What to call some code: its own title, or else the heading above it, or what it calls.
 * The title is empty if none of these tells anything.
 */
export function titleOf(
  text: string,
  language: Language,
  heading = ''
): string {
  const code = withoutSecrets(text);
  const own = ownTitleOf(code, language);
  if (own) {
    return own;
  }
  const { calls } = analyseBody(code, language);
  const builtIns = VOCABULARIES.get(language.id)?.builtIns;
  // A method such as `.sum` is no built-in.
  const telling = calls.filter(
    ({ name, callee }) =>
      name && !builtIns?.has(code.slice(callee.from, callee.to))
  );
  const called = [...new Set(telling.map(({ name }) => name))];
  const words = wordsOf(code).filter(word => /^\p{L}{2}/u.test(word));
  return (
    tidied(withoutSecrets(`# ${heading}`)) ||
    sentence(called.slice(0, 3), ', ') ||
    sentence(words.slice(0, 2), ' ')
  );
}

/** A prefix that no snippet has yet, from the first words of a title. */
export function prefixFor(title: string, library: Library): string {
  const isInUse = (word: string) =>
    library.all().some(({ prefixes }) => prefixes.includes(word));
  const telling = wordsOf(title).filter(word => !FILLERS.test(word));
  const words = telling.length ? telling : wordsOf(title);
  // Two words are seldom a name in the user's code, which Tab would rather complete.
  const candidates = [2, 3].map(count => words.slice(0, count).join('_'));
  let prefix = candidates.find(each => !isInUse(each));
  for (let number = 2; prefix === undefined; number++) {
    prefix = isInUse(candidates[0] + number)
      ? undefined
      : candidates[0] + number;
  }
  return prefix;
}
