import type { Query } from './source';
import { inStringOrComment } from './words';

/**
 * Whether the line asks the kernel for help, as `?len` does, within its first
 * `length` units. The user then wants a name, and never a snippet.
 */
export function asksForHelp(
  { place, before, position }: Query,
  length: number
): boolean {
  const { language, view } = place;
  // Python itself has no `?`, and IPython also takes one after the name.
  const marks =
    language === 'python'
      ? /\?/g
      : language === 'r' || language === 'julia'
        ? /^\s*\?/g
        : null;
  const start = position - before.length;
  return (
    !!marks &&
    [...before.slice(0, length).matchAll(marks)].some(
      ({ index, 0: mark }) =>
        !inStringOrComment(view.state, start + index + mark.length)
    )
  );
}
