const WORD_CHARACTER = /[\p{L}\p{N}\p{M}_]/u;
/** Accents, vowel signs and Japanese marks of length belong to the letter before them. */
const DEPENDENT = /[\p{M}ーｰﾞﾟ]/u;
/** Scripts in which a foreign word may follow with no space before it. */
const UNSPACED = [
  'Han',
  'Hiragana',
  'Katakana',
  'Bopomofo',
  'Hangul',
  'Thai',
  'Lao',
  'Khmer',
  'Myanmar',
  'Tibetan'
].map(script => new RegExp(`\\p{Script=${script}}`, 'u'));

export function isWordCharacter(character: string): boolean {
  return WORD_CHARACTER.test(character);
}

/** Which of the unspaced scripts a character is in; -1 for all others. */
function scriptOf(character: string): number {
  return character < '\u0e00'
    ? -1
    : UNSPACED.findIndex(script => script.test(character));
}

/** Whether a text ends in a script after which a word can start with no space. */
export function endsUnspaced(text: string): boolean {
  const letters = Array.from(text.slice(-8)).filter(c => !DEPENDENT.test(c));
  return scriptOf(letters.at(-1) ?? '') >= 0;
}

/**
 * For each character, whether it goes on with the word before it. A change of
 * script starts a new word, as in `如下所示table`.
 */
export function insideWord(characters: readonly string[]): boolean[] {
  let script: number | null = null;
  return characters.map(character => {
    const before = script;
    if (!isWordCharacter(character)) {
      script = null;
    } else if (before === null || !DEPENDENT.test(character)) {
      script = scriptOf(character);
    }
    return script !== null && script === before;
  });
}

/** The letters, digits and underscores at the end of a text. */
export function lastName(text: string): string {
  // A regex anchored at the end would take quadratic time on a long line.
  const characters = Array.from(text);
  let start = characters.length;
  while (start > 0 && isWordCharacter(characters[start - 1])) {
    start--;
  }
  return characters.slice(start).join('');
}

/** The last name from its last change of script on: `table` of `如下所示table`. */
export function lastWord(text: string): string {
  const characters = Array.from(lastName(text));
  return characters.slice(insideWord(characters).lastIndexOf(false)).join('');
}
