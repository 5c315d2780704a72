import type { Language } from './language';

/** The pattern of a string between two `quote`s, or of one that is left open. */
export function quoted(quote: string, lines: 'line' | 'lines'): string {
  const plain = `[^${quote}\\\\${lines === 'line' ? '\\n' : ''}]*`;
  return `${quote}${plain}(?:\\\\[^]${plain})*${quote}?`;
}

export function tripleQuoted(quote: string): string {
  return `${quote}{3}(?:\\\\[^]|[^\\\\])*?(?:${quote}{3}|\\\\?$)`;
}

/** Joins the patterns of a language's comments and of its strings. */
export function lexer(comment: string, ...strings: string[]): RegExp {
  return new RegExp(`(${comment})|${strings.join('|')}`, 'g');
}

/**
 * The code that is open at the end of an unfinished string, or else `null`.
 *
 * @param marks - Finds the string's escapes, and in its first group what opens code.
 * @param brackets - The pair of brackets that holds the code.
 */
export function openCode(
  string: string,
  marks: RegExp,
  brackets: string
): string | null {
  marks.lastIndex = 0;
  for (let mark; (mark = marks.exec(string));) {
    const start = marks.lastIndex;
    for (let depth = mark[1] ? 1 : 0; depth > 0; marks.lastIndex++) {
      const character = string.at(marks.lastIndex);
      if (!character) {
        return string.slice(start);
      }
      depth += character === brackets[0] ? 1 : -(character === brackets[1]);
    }
  }
  return null;
}

/**
 * The code with spaces for each comment and `"` for every character of each
 * string, line breaks included. Offsets stay as they are. This serves where the
 * editor has no syntax tree: in other cells, and below a cell magic.
 */
export function mask(code: string, language: Language): string {
  return code.replace(language.lexer, (text, comment: string | undefined) =>
    (comment ? ' ' : '"').repeat(text.length)
  );
}
