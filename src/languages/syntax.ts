import { ensureSyntaxTree, syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import type { Region } from './language';

/** How long we wait for the parser to reach a position. */
const PARSE_MS = 20;

/** The region at an offset, for a language whose strings and comments we do not know. */
export function treeRegion(state: EditorState, position: number): Region {
  const token = tokenBefore(state, position);
  if (!token) {
    return 'code';
  }
  const text = state.sliceDoc(token.from, position);
  const isClosed =
    token.to === position && /^\w*(["'`])[^]*\1$|\*\/$|-->$|\n$/.test(text);
  return isClosed ? 'code' : /string/i.test(token.name) ? 'string' : 'comment';
}

function tokenBefore(state: EditorState, position: number) {
  const tree = ensureSyntaxTree(state, position, PARSE_MS) ?? syntaxTree(state);
  const cursor = tree.resolveInner(position, -1).cursor();
  do {
    if (/Replacement|Interpolation/.test(cursor.name)) {
      return null;
    }
    if (/string|comment/i.test(cursor.name)) {
      return cursor;
    }
  } while (cursor.parent());
  return null;
}
