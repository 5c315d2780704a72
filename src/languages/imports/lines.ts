import type { Language, SetUpRules } from '../language';
import { mask } from '../mask';

/** A statement's line, with the lines that continue it. */
export interface LogicalLine {
  /** The start of its first line, and of the line after its last. */
  readonly from: number;
  readonly next: number;
  readonly indent: string;
  /** Its code, trimmed and masked. A magic or a shell line keeps only its first word. */
  readonly text: string;
}

/**
 * The logical lines of some code. The last is the one in which the
 * code ends, even if that is blank.
 */
export function logicalLines(
  code: string,
  language: Language,
  rules: SetUpRules
): LogicalLine[] {
  const rows = mask(code, language).split('\n');
  const lines: LogicalLine[] = [];
  const open: string[] = [];
  const indentation = /[ \t]*/y;
  let goesOn = false;
  let isEscaped = false;
  let next = 0;
  for (const [index, row] of rows.entries()) {
    const from = next;
    next += row.length + 1;
    if (!row.trim() && index < rows.length - 1) {
      continue;
    }
    const inBrackets = open.length > 0 && open.at(-1) !== rules.blockOpener;
    const continued: LogicalLine | undefined =
      goesOn || inBrackets ? lines.pop() : undefined;
    const escape: RegExpExecArray | null | undefined = continued
      ? null
      : rules.escape?.exec(row);
    isEscaped = continued ? isEscaped : !!escape;
    const text = (isEscaped ? (escape?.[0] ?? '') : row).trim();
    for (const [bracket] of isEscaped ? [] : text.matchAll(/[()[\]{}]/g)) {
      if ('([{'.includes(bracket)) {
        open.push(bracket);
      } else {
        open.pop();
      }
    }
    const whole: string = continued ? `${continued.text}\n${text}` : text;
    goesOn = isEscaped
      ? row.endsWith('\\')
      : rules.unfinished.test(text) ||
        (inBrackets && !!rules.decorator?.test(whole));
    indentation.lastIndex = from;
    lines.push({
      from: continued?.from ?? from,
      next,
      indent: continued?.indent ?? indentation.exec(code)?.[0] ?? '',
      text: whole
    });
  }
  return lines;
}
