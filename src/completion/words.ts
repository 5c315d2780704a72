import { ensureSyntaxTree, syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';

const WORD_CHARACTER = /[\p{L}\p{N}\p{M}_]/u;
const PARSE_MS = 20;

/** The letters, digits and underscores at the end of a text. */
export function lastWord(text: string): string {
  // A regex anchored at the end would take quadratic time on a long line.
  const characters = Array.from(text);
  let start = characters.length;
  while (start > 0 && WORD_CHARACTER.test(characters[start - 1])) {
    start--;
  }
  return characters.slice(start).join('');
}

export function startsWithWord(text: string): boolean {
  const [first = ''] = text;
  return WORD_CHARACTER.test(first);
}

/** The line's text up to an offset. */
export function textBefore(state: EditorState, position: number): string {
  return state.sliceDoc(state.doc.lineAt(position).from, position);
}

export function commonStart(texts: readonly string[]): string {
  let common = Array.from(texts[0] ?? '');
  for (const text of texts) {
    const characters = Array.from(text);
    const end = common.findIndex((each, index) => each !== characters[index]);
    common = end < 0 ? common : common.slice(0, end);
  }
  return common.join('');
}

/** Whether the character before an offset belongs to a string or a comment. */
export function inStringOrComment(
  state: EditorState,
  position: number
): boolean {
  const tree = ensureSyntaxTree(state, position, PARSE_MS) ?? syntaxTree(state);
  const cursor = tree.resolveInner(position, -1).cursor();
  do {
    if (/Replacement|Interpolation/.test(cursor.name)) {
      return false;
    }
    if (/string|comment/i.test(cursor.name)) {
      return true;
    }
  } while (cursor.parent());
  return false;
}
