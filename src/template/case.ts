// Combining marks, such as Devanagari vowels and accents, are part of a word.
const WORD = /[\p{L}\p{M}\p{N}]+/gu;
const BEFORE_HUMP = /\p{Ll}\p{M}*(?=\p{Lu})/gu;
const BEFORE_WORD = /\p{N}(?=\p{L})|\p{Lu}\p{M}*(?=\p{Lu}\p{M}*\p{Ll})/gu;

function raiseFirst(text: string): string {
  return text.replace(/^./u, first => first.toUpperCase());
}

function lowerFirst(text: string): string {
  return text.replace(/^./u, first => first.toLowerCase());
}

/** Rewrites and joins the words. A text with none stays as it is. */
function joinWords(
  text: string,
  separator: string,
  rewrite: (word: string, position: number) => string
): string {
  return text.match(WORD)?.map(rewrite).join(separator) ?? text;
}

/** Applies a transform's modifier, such as `upcase`. Others change nothing. */
export function changeCase(modifier: string, text: string): string {
  switch (modifier) {
    case 'upcase':
      return text.toUpperCase();
    case 'downcase':
      return text.toLowerCase();
    case 'capitalize':
      return raiseFirst(text);
    case 'pascalcase':
      return joinWords(text, '', raiseFirst);
    case 'camelcase':
      return joinWords(text, '', (word, position) =>
        position ? raiseFirst(word) : lowerFirst(word)
      );
    case 'kebabcase':
      return joinWords(
        text.replace(BEFORE_HUMP, '$& ').replace(BEFORE_WORD, '$& '),
        '-',
        word => word.toLowerCase()
      );
    case 'snakecase':
      return text
        .replace(BEFORE_HUMP, '$&_')
        .replace(/[\s-]+/g, '_')
        .toLowerCase();
    default:
      return text;
  }
}
