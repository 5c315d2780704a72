/** A string between two `quote`s, or one that is left open. */
function quoted(quote: string, lines: 'line' | 'lines'): string {
  const plain = `[^${quote}\\\\${lines === 'line' ? '\\n' : ''}]*`;
  return `${quote}${plain}(?:\\\\[^]${plain})*${quote}?`;
}

function tripleQuoted(quote: string): string {
  return `${quote}{3}(?:\\\\[^]|[^\\\\])*?(?:${quote}{3}|\\\\?$)`;
}

function lexer(comment: string, ...strings: string[]): RegExp {
  return new RegExp(`(${comment})|${strings.join('|')}`, 'g');
}

const LEXERS = new Map([
  [
    'python',
    lexer(
      '#.*',
      tripleQuoted('"'),
      tripleQuoted("'"),
      quoted('"', 'line'),
      quoted("'", 'line')
    )
  ],
  ['r', lexer('#.*', ...['"', "'", '`'].map(each => quoted(each, 'lines')))],
  [
    'julia',
    lexer(
      '#=[^]*?(?:=#|$)|#.*',
      tripleQuoted('"'),
      quoted('"', 'lines'),
      // After a value, an apostrophe transposes it.
      "(?<![\\w)\\]'])'(?:\\\\.\\w*|[^'\\\\\\n]{1,2})'"
    )
  ]
]);

// An unknown language has no comments, and an apostrophe in a word is no quote.
const OTHER = lexer(
  '(?!)',
  quoted('"', 'line'),
  `(?<!\\w)${quoted("'", 'line')}`
);

/**
 * The code with spaces for each comment and `"` for every character of each
 * string, line breaks included. Offsets stay as they are.
 */
export function mask(code: string, language: string): string {
  return code.replace(
    LEXERS.get(language) ?? OTHER,
    (text, comment: string | undefined) =>
      (comment ? ' ' : '"').repeat(text.length)
  );
}
