import type { Library } from '../library/library';
import type { Snippet } from '../library/snippet';
import { LimitError } from '../template/limits';
import { find } from '../template/regex';

export interface Matched {
  /** How many UTF-16 units before the prefix the snippet replaces too. */
  readonly length: number;
  /** `MATCH_1`… for each group that took part. */
  readonly variables: Readonly<Record<string, string>>;
}

/**
 * Tries a snippet's `match` on the line's text before its prefix. With `null`,
 * the snippet is not to be offered.
 */
export function matchBefore(
  snippet: Snippet,
  before: string,
  library: Pick<Library, 'report'>
): Matched | null {
  if (snippet.match === undefined) {
    return { length: 0, variables: {} };
  }
  try {
    const found = find(`(?:${snippet.match})$`, '', before);
    const groups = found?.groups.flatMap((text, group) =>
      group && text !== undefined ? [[`MATCH_${group}`, text] as const] : []
    );
    return (
      found && {
        length: before.length - found.index,
        variables: Object.fromEntries(groups ?? [])
      }
    );
  } catch (error) {
    if (!(error instanceof LimitError)) {
      throw error;
    }
    library.report(snippet, error.message);
    return null;
  }
}
