import { ensureSyntaxTree, syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';

/** How long we wait for the parser to reach a position. */
const PARSE_MS = 20;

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
