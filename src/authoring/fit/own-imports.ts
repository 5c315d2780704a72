// Finds the import statements that can leave a body, and takes them out.
import type { Analysis } from '../../languages/analysis';
import { belowSetUp } from '../../languages/imports/set-up';
import type { Language } from '../../languages/language';
import { mask } from '../../languages/mask';
import type { Range } from '../../template/range';
import { secretsIn } from '../secrets';

/** The range is that of the statement, with any comment after it. */
export interface OwnImport extends Range {
  /** What stands for it among a snippet's imports. */
  readonly lines: readonly string[];
}

/**
 * The imports that do the same above the code. One stays if it is in a block, shares
 * its line, follows set-up such as `%pip install`, or if its cell does nothing else.
 *
 * @param text - The body that was analysed, which still has the markers of its cells.
 */
export function movableImports(
  text: string,
  { code, imports }: Analysis,
  language: Language
): OwnImport[] {
  const masked = mask(code, language);
  const starts = [...text.matchAll(/^# ?%%/gm)].map(({ index }) => index);
  const hasOtherCode = (at: number) => {
    const from = starts.filter(start => start <= at).at(-1) ?? 0;
    const to = starts.find(start => start > at) ?? code.length;
    return [...masked.slice(from, to).matchAll(/^[^\s%]/gm)].some(
      ({ index }) =>
        !imports.some(
          each => each.from <= from + index && from + index < each.to
        )
    );
  };
  return imports.flatMap(({ from, to, items }) => {
    const end = `${code}\n`.indexOf('\n', to);
    const written = text.slice(from, end).trimEnd();
    // The choice of a back end prepares no import.
    const before = code.slice(0, from).replace(/^%matplotlib\b/gm, '#');
    const isMovable =
      items.length > 0 &&
      (from === 0 || code[from - 1] === '\n') &&
      !masked.slice(to, end).trim() &&
      !belowSetUp(before, language, written) &&
      !secretsIn(written).length &&
      hasOtherCode(from);
    const lines = written.includes('\n')
      ? [...new Set(items.map(({ line }) => line))]
      : [written];
    return isMovable ? { from, to: end, lines } : [];
  });
}

/** The body without these lines, and without the blank lines that only set them apart. */
export function withoutLines(body: string, lines: readonly Range[]): string {
  return [...lines]
    .sort((a, b) => b.from - a.from)
    .reduce((text, { from, to }) => {
      const [before, after] = [text.slice(0, from), text.slice(to + 1)];
      const startsBlock = /(?:^|\n\n|(?:^|\n)(?:#|%%).*\n)$/.test(before);
      return to === text.length
        ? before.trimEnd()
        : before + (startsBlock ? after.replace(/^(?:[ \t]*\n)+/, '') : after);
    }, body);
}
