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
 * The code with spaces for each comment and `"` for every character of each
 * string, line breaks included. Offsets stay as they are. This serves where the
 * editor has no syntax tree: in other cells, and below a cell magic.
 */
export function mask(code: string, language: Language): string {
  return code.replace(language.lexer, (text, comment: string | undefined) =>
    (comment ? ' ' : '"').repeat(text.length)
  );
}
