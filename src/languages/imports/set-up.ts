import type { Language } from '../language';
import { mask } from '../mask';
import { type LogicalLine, logicalLines } from './lines';
import { importStatements } from './statements';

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
  const lines = upToFirstUse(
    logicalLines(code, language, setUp),
    language,
    line
  );
  // Set-up inside a function does not count, since defining it runs nothing.
  const bodies = language.imports.bodies?.(mask(code, language)) ?? [];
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
      setUp.statements.some(pattern => pattern.test(above.text)) &&
      !bodies.some(({ from, to }) => from <= above.from && above.from < to)
    ) {
      return position;
    }
  }
  return null;
}

/** The import must also stay above a line that needs it, as `os.environ` needs `os`. */
function upToFirstUse(
  lines: LogicalLine[],
  language: Language,
  line: string
): LogicalLine[] {
  const names = importStatements(line, language)
    .flatMap(({ gives }) => gives)
    .flatMap(each => / as (\w+)$/.exec(each)?.[1] ?? []);
  const use = new RegExp(`(?<![\\w.%!])(?:${names.join('|')})[.([]`);
  const first = lines.findIndex(
    ({ text }) => !/^(?:import|from|using)\s/.test(text) && use.test(text)
  );
  return names.length && first >= 0 ? lines.slice(0, first + 1) : lines;
}
