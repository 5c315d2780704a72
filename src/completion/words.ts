import { ensureSyntaxTree, syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import { insideWord, isWordCharacter } from '../library/words';
import type { KernelNames } from '../kernel/overheard';

const PARSE_MS = 20;
const PROSE = ['markdown', 'latex', 'plaintext', 'restructuredtext', 'html'];

/** In prose, unlike in code, letters of two scripts never make one name. */
export function isProse(language: string): boolean {
  return PROSE.includes(language);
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

/**
 * Whether `from` is a change of script within a name that the kernel can complete.
 * A snippet that starts there would be sorted above that name, and keep Tab from it.
 */
export function splitsName(
  text: string,
  from: number,
  position: number,
  kernel: KernelNames | null
): boolean {
  if (!kernel || kernel.start >= from) {
    return false;
  }
  const typed = text.slice(kernel.start, position);
  const lead = lastName(text.slice(kernel.start, from));
  const [first = ''] = text.slice(from, position);
  return (
    !!lead &&
    isWordCharacter(first) &&
    lastWord(lead + first) === first &&
    kernel.names.some(name => name.startsWith(typed))
  );
}

export function startsWithWord(text: string): boolean {
  const [first = ''] = text;
  return isWordCharacter(first);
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
