import type { Range } from './range';
import type { Stop } from './tree';

/** A stretch of text that the syntax highlighter gave these classes. */
export interface SyntaxToken extends Range {
  readonly className: string;
}

export interface StyledText {
  readonly text: string;
  readonly className: string;
}

/** Text of a preview that is one field, or that lies between fields. */
export interface PreviewRun {
  readonly isField: boolean;
  readonly pieces: readonly StyledText[];
}

/** Cuts a text at its outermost fields, and each part at its tokens. */
export function runsOf(
  text: string,
  stops: readonly Stop[],
  tokens: readonly SyntaxToken[]
): PreviewRun[] {
  const runs: PreviewRun[] = [];
  let at = 0;
  let next = 0;
  const runTo = (end: number, isField: boolean) => {
    const pieces: StyledText[] = [];
    while (at < end) {
      while (tokens[next]?.to <= at) {
        next++;
      }
      const token = tokens.at(next);
      const isInside = token && token.from <= at;
      const to = Math.min(end, (isInside ? token.to : token?.from) ?? end);
      pieces.push({
        text: text.slice(at, to),
        className: isInside ? token.className : ''
      });
      at = to;
    }
    if (isField || pieces.length) {
      runs.push({ isField, pieces });
    }
  };
  for (const { index, from, to, parent } of stops) {
    if (parent < 0 && from <= text.length && (index > 0 || from < to)) {
      runTo(from, false);
      runTo(Math.min(to, text.length), true);
    }
  }
  runTo(text.length, false);
  return runs;
}
