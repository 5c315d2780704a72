import { mask } from '../mask';

/** A statement's line, with the lines that continue it. */
export interface LogicalLine {
  /** The start of its first line, and of the line after its last. */
  readonly from: number;
  readonly next: number;
  readonly indent: string;
  /** Its code, trimmed and masked. Of a magic or a shell line, the first word. */
  readonly text: string;
}

/** Lines that the kernel hands to a magic, a shell or a package manager. */
const ESCAPES = new Map([
  ['python', /^\s*(?:[\w, ]+=\s*)?[%!]\S*/],
  ['julia', /^\s*[\];]/]
]);
/** The ends of a line that ask for another. A decorator needs its function. */
const UNFINISHED = new Map([
  ['python', /\\$|^@.*$/],
  ['r', /[-+*/^~|&=<>%,$]$/],
  ['julia', /[-+*/^|&=>,?]$/]
]);

/**
 * The logical lines of Python, R or Julia code. The last is the one in which the
 * code ends, even if that is blank.
 */
export function logicalLines(code: string, language: string): LogicalLine[] {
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
    // R's braces hold statements.
    const inBrackets =
      open.length > 0 && !(language === 'r' && open.at(-1) === '{');
    const continued: LogicalLine | undefined =
      goesOn || inBrackets ? lines.pop() : undefined;
    const escape: RegExpExecArray | null | undefined = continued
      ? null
      : ESCAPES.get(language)?.exec(row);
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
      : !!UNFINISHED.get(language)?.test(text) ||
        (inBrackets && whole.startsWith('@') && language === 'python');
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
