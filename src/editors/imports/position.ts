import { mask } from '../mask';
import { statements } from './statements';

/** Lines that mean what they do only at the top: a magic, Quarto's options. */
const CELL_HEAD = /^(?:\s*%%.*\n?)?(?:#\|.*\n?)*/;
/** A shebang, an encoding, and the opening lines of PHP, Go and Java. */
const FILE_HEAD = /^(?:#!.*\n?)?(?:#.*coding[:=].*\n?)?(?:<\?php.*\n?)?/;
const PACKAGE = /^package [\w.]+;?[ \t]*$/m;
const DOCSTRING = /^\s*[rRuU]?"+ *$/m;
const FUTURE = '__future__.';

// Each function gives the start of a line, or the end of the text.

export function positionInCell(code: string, language: string): number {
  const futures = statements(code, language).filter(({ gives }) =>
    gives[0]?.startsWith(FUTURE)
  );
  const last = futures.at(-1);
  return last ? nextLine(code, last.to) : lengthOf(CELL_HEAD, code);
}

/** `code` is the file's text above the snippet, and `line` the import to add. */
export function positionInFile(
  code: string,
  language: string,
  line: string
): number {
  const masked = mask(code, language);
  const head = headOfFile(code, masked, language);
  if (line.includes('__future__')) {
    return head;
  }
  let end: number | undefined;
  for (const { from, to } of statements(code, language)) {
    if (from > 0 && code[from - 1] !== '\n') {
      continue;
    }
    if (end !== undefined && masked.slice(end, from).trim()) {
      break;
    }
    end = nextLine(code, to);
  }
  return end ?? firstOfItsKind(masked, line) ?? head;
}

/** The end of what must stay first, and of a comment on the whole file. */
function headOfFile(code: string, masked: string, language: string): number {
  const opening =
    language === 'python' ? DOCSTRING.exec(masked) : PACKAGE.exec(masked);
  if (opening && (language !== 'python' || opening.index === 0)) {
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
