import { analyse } from '../analyse';
import { nameDefinedBy } from '../definitions';
import type { Language } from '../language';
import { mask } from '../mask';
import { belowSetUp, type ImportPosition } from './set-up';

/** A cell magic and Quarto's options work only at the top of a cell. */
const CELL_HEAD = /^(?:\s*%%.*\n?)?(?:#\|.*\n?)*/;
/** A shebang, an encoding and PHP's opening tag work only at the top of a file. */
const FILE_HEAD = /^(?:#!.*\n?)?(?:#.*coding[:=].*\n?)?(?:<\?php.*\n?)?/;

/** Whether a text starts with a cell magic, a shebang or Colab's title. */
export function mustStayFirst(text: string): boolean {
  return /^(?:%%|#!|# ?@title)/.test(text);
}

// In the next two functions, `code` is the text above the snippet, and `line` is the
// import to add. Each position is the start of a line, or the end of the text.

export function positionInCell(
  code: string,
  language: Language,
  line: string
): ImportPosition {
  const head = lengthOf(CELL_HEAD, code);
  // A function or a class may need the cell's imports as it is defined.
  const needed = nameDefinedBy(line, language)
    ? analyse(code, language).imports.filter(
        ({ from }) => from === 0 || code[from - 1] === '\n'
      )
    : [];
  const at = needed.length
    ? nextLine(code, needed[needed.length - 1].to)
    : head + lengthOf(language.imports.openingComments, code.slice(head));
  const below = isFuture(line) ? null : belowSetUp(code, language, line);
  return below && below.at > at ? below : { at, indent: '' };
}

export function positionInFile(
  code: string,
  language: Language,
  line: string
): ImportPosition {
  const above = code.slice(0, code.lastIndexOf('\n') + 1);
  const masked = mask(above, language);
  const head = headOfFile(above, masked, language);
  if (isFuture(line)) {
    return { at: head, indent: '' };
  }
  const below = belowSetUp(code, language, line);
  if (below?.indent) {
    return below;
  }
  let end = below?.at;
  for (const { from, to } of analyse(above, language).imports) {
    if (from < (below?.at ?? 0) || (from > 0 && above[from - 1] !== '\n')) {
      continue;
    }
    if (end !== undefined && masked.slice(end, from).trim()) {
      break;
    }
    end = nextLine(above, to);
  }
  return { at: end ?? firstOfItsKind(masked, line) ?? head, indent: '' };
}

/** Python, and the languages built on it, want this import above all others. */
function isFuture(line: string): boolean {
  return line.includes('__future__');
}

/** The end of what must stay first, and of a comment on the whole file. */
function headOfFile(code: string, masked: string, language: Language): number {
  const opening = language.imports.fileOpening.exec(masked);
  if (opening) {
    return nextLine(code, opening.index + opening[0].length);
  }
  const head = lengthOf(FILE_HEAD, code);
  // A comment that touches the code below it is about that code.
  return head + lengthOf(/^(?:(?:# |#$|\/\/).*\n)+\n/my, code.slice(head));
}

/**
 * Where the first line starts that begins with the same word, such as
 * `#include`. We cannot tell where such a statement ends.
 */
function firstOfItsKind(masked: string, line: string): number | undefined {
  const word = /^[#@\\]?\w+[ {(]/.exec(line)?.[0];
  const at = word ? `\n${masked}`.indexOf(`\n${word}`) : -1;
  return at < 0 ? undefined : at;
}

function lengthOf(start: RegExp, text: string): number {
  return start.exec(text)?.[0].length ?? 0;
}

function nextLine(code: string, offset: number): number {
  return code.indexOf('\n', offset) + 1 || code.length;
}
