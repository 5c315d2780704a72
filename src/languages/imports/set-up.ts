import { analyse } from '../analyse';
import type { Analysis } from '../analysis';
import type { Language } from '../language';
import { type LogicalLine, logicalLines } from './lines';

/** Where an import goes: an offset, and the indentation of the block there. */
export interface ImportPosition {
  readonly at: number;
  readonly indent: string;
}

/**
 * Finds the first position below all the set-up in `code`, such as `%pip install`.
 * The position is in a block that reaches the end of the code, where the snippet
 * goes. Gives `null` if there is no set-up.
 */
export function belowSetUp(
  code: string,
  language: Language,
  line: string
): ImportPosition | null {
  const { setUp } = language.imports;
  if (!setUp) {
    return null;
  }
  const isSetUp = ({ text }: LogicalLine) =>
    setUp.statements.some(pattern => pattern.test(text));
  const all = logicalLines(code, language, setUp);
  const last = all.map(isSetUp).lastIndexOf(true);
  if (last < 0) {
    return null;
  }
  // The import must also stay above a line that needs it, as `os.environ` needs `os`.
  const names = [...analyse(line, language).defined];
  const firstUse = all
    .slice(0, last + 1)
    .findIndex(
      ({ from, next, text }) =>
        names.some(name => text.includes(name)) &&
        startsChain(names, analyse(code.slice(from, next), language))
    );
  const lines = firstUse < 0 ? all : all.slice(0, firstUse + 1);
  // Set-up inside a function does not count, since defining it runs nothing.
  const { bodies = [] } = analyse(code, language);
  let position: ImportPosition | null = null;
  let depth = Infinity;
  for (let index = lines.length - 1; index > 0; index--) {
    const { indent, text } = lines[index];
    const above = lines[index - 1];
    if (indent.length <= depth && !setUp.clause.test(text)) {
      position = { at: above.next, indent };
    }
    depth = Math.min(depth, indent.length);
    if (
      isSetUp(above) &&
      !bodies.some(({ from, to }) => from < above.next && above.from < to)
    ) {
      return position;
    }
  }
  return null;
}

/** Whether the code calls one of these names, or takes a part of it. */
function startsChain(names: readonly string[], { code, chains }: Analysis) {
  return chains.some(({ root }) =>
    names.includes(code.slice(root.from, root.to))
  );
}
