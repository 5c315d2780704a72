import type { EditorState } from '@codemirror/state';

/** The indentation of the line at a position, up to that position. */
export function indentAt(state: EditorState, position: number): string {
  const line = state.doc.lineAt(position);
  return line.text.slice(
    0,
    Math.min(line.text.search(/[^ \t]|$/), position - line.from)
  );
}
