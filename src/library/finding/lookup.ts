import type { Snippet } from '../snippet';
import { best, type LookupOptions } from './contest';
import type { WordIndex } from './word-index';
import { typedWords } from './words';

export type { LookupOptions };

/** Each word costs a pass over the index. */
const MAX_WORDS = 12;

/** In a question such as "how to read a file", a snippet need not have these words. */
const FILLERS = new Set(
  'a an and by do for from how i in into is make my of on the to with'.split(
    ' '
  )
);

/**
 * The snippets that match a query, best first. A slip is forgiven only if nothing
 * matches as typed, so that a word that is right never brings its look-alikes.
 */
export function lookUp(
  index: WordIndex,
  query: string,
  options: LookupOptions
): Snippet[] {
  const words = typedWords(query).slice(0, MAX_WORDS);
  const meant = words.map(word => !FILLERS.has(word));
  const needed = meant.includes(true) ? meant : words.map(() => true);
  const count = needed.filter(Boolean).length;

  const withFits = (isForgiving: boolean, leasts: readonly number[]) => {
    const fits = words.map(word => index.fits(word, isForgiving));
    let found: Snippet[] = [];
    for (const least of leasts) {
      found = found.length
        ? found
        : best(index, query.trim(), { fits, needed, least }, options);
    }
    index.release(fits);
    return found;
  };

  const found = withFits(false, [count]);
  const some = options.allowsSome && count > 1 ? [Math.ceil(count / 2)] : [];
  return found.length || !words.length
    ? found
    : withFits(true, [count, ...some]);
}
