import { TOPICS as julia } from '../julia';
import { TOPICS as markdown } from '../markdown';
import { TOPICS as python } from '../python';
import { TOPICS as r } from '../r';
import { TOPICS as sql } from '../sql';
import { readTopics } from '../topics';

/** The whole built-in set at once, for tests. */
export const BUILT_IN = readTopics(
  [...python, ...sql, ...r, ...julia, ...markdown],
  'Built-in'
);

export function builtInFor(language: string) {
  return BUILT_IN.snippets.filter(each => each.languages.includes(language));
}
