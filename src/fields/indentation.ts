import { ensureSyntaxTree, syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';

const CONTAINER_MARK = /(>|[-+*]|\d+[.)])[ \t]*/gy;

/** The indentation of the line at a position, up to that position. */
export function indentAt(state: EditorState, position: number): string {
  const line = state.doc.lineAt(position);
  return line.text.slice(
    0,
    Math.min(line.text.search(/[^ \t]|$/), position - line.from)
  );
}

/**
 * What a new line must start with to stay in the block at a position. That is the line's
 * indentation, with the `>` of each Markdown quote, and blanks for each list item's marker.
 */
export function marginAt(state: EditorState, position: number): string {
  const { from, to, text } = state.doc.lineAt(position);
  let margin = indentAt(state, to);
  const marks = text.slice(margin.length).matchAll(CONTAINER_MARK);
  for (const [whole, mark] of marks) {
    // Only the syntax tree tells such a mark from the same character in code.
    const tree = ensureSyntaxTree(state, to) ?? syntaxTree(state);
    const { name } = tree.resolve(from + margin.length, 1);
    if (name !== 'QuoteMark' && name !== 'ListMark') {
      break;
    }
    margin += mark === '>' ? whole : whole.replace(/\S/g, ' ');
  }
  return margin.slice(0, position - from);
}
