import { languageOf } from '../languages/list';
import type { Query } from './source';
import { inStringOrComment } from '../languages/syntax';

/**
 * Whether the line asks the kernel for help, as `?len` does, within its first
 * `length` units. The user then wants a name, and never a snippet.
 */
export function asksForHelp(
  { place, before, position }: Query,
  length: number
): boolean {
  const { language, view } = place;
  const marks = languageOf(language).helpMarks;
  const start = position - before.length;
  return (
    !!marks &&
    [...before.slice(0, length).matchAll(marks)].some(
      ({ index, 0: mark }) =>
        !inStringOrComment(view.state, start + index + mark.length)
    )
  );
}
