import { mask } from '../mask';
import { belowSetUp, type Position } from './set-up';
import { statements } from './statements';

/** Lines that mean what they do only at the top: a magic, Quarto's options. */
const CELL_HEAD = /^(?:\s*%%.*\n?)?(?:#\|.*\n?)*/;
/** The first run of comment lines, in a language whose comments start with `#`. */
const HASH_COMMENTS = /^(?:[ \t]*\n)*(?:[ \t]*#.*\n)+/;
const JULIA_COMMENTS =
  /^(?:[ \t]*\n)*(?:[ \t]*#(?:=(?:(?!=#)[^])*=#|(?!=)).*\n)+/;
/** The same in any other language, where `#include` is no comment. */
const OTHER_COMMENTS =
  /^(?:[ \t]*\n)*(?:[ \t]*(?:\/\*(?:(?!\*\/)[^])*\*\/|#(?![a-z])|\/\/|--).*\n)+/;
const COMMENTS = new Map([
  ['python', HASH_COMMENTS],
  ['r', HASH_COMMENTS],
  ['julia', JULIA_COMMENTS]
]);
/** A shebang, an encoding, and the opening lines of PHP, Go and Java. */
const FILE_HEAD = /^(?:#!.*\n?)?(?:#.*coding[:=].*\n?)?(?:<\?php.*\n?)?/;
const PACKAGE = /^package [\w.]+;?[ \t]*$/m;
const DOCSTRING = /^\s*[rRuU]?"+ *$/m;

// `code` is the text above the snippet, and `line` the import to add. Each
// position is the start of a line, or the end of the text.

export function positionInCell(
  code: string,
  language: string,
  line: string
): Position {
  const head = lengthOf(CELL_HEAD, code);
  const comments = COMMENTS.get(language) ?? OTHER_COMMENTS;
  const at = head + lengthOf(comments, code.slice(head));
  const below = isFuture(line) ? null : belowSetUp(code, language, line);
  return below && below.at > at ? below : { at, indent: '' };
}

export function positionInFile(
  code: string,
  language: string,
  line: string
): Position {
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
  for (const { from, to } of statements(above, language)) {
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

function isFuture(line: string): boolean {
  return line.includes('__future__');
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
