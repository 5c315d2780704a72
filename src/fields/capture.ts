import type { EditorState } from '@codemirror/state';

/**
 * An `lsp` body for exactly this text. Outside a field, braces and most
 * backslashes need no escape, and code is easier to read without.
 */
export function escapeBody(text: string): string {
  return text.replace(/\$|\\(?=[$}\\])/g, '\\$&');
}

function indentOf(line: string): string {
  return /^[ \t]*/.exec(line)![0];
}

function commonIndent(lines: readonly string[]): string {
  const indents = lines.filter(line => line.trim()).map(indentOf);
  return indents.reduce((common, indent) => {
    let length = 0;
    while (length < common.length && common[length] === indent[length]) {
      length++;
    }
    return common.slice(0, length);
  }, indents[0] ?? '');
}

/** The selection, or else all the text, as a body without common indentation. */
export function captureBody({ doc, selection }: EditorState): string {
  const { from, to } = selection.main.empty
    ? { from: 0, to: doc.length }
    : selection.main;
  // The first line counts with its indentation, selected or not.
  const line = doc.lineAt(from);
  const before = doc.sliceString(line.from, from);
  const [first, ...later] = doc.sliceString(from, to).split('\n');
  const lines = [before + first, ...later];
  const common = commonIndent(lines);
  const dedented = lines.map(text =>
    text.startsWith(common) ? text.slice(common.length) : ''
  );
  if (before.trim()) {
    dedented[0] = first;
  }
  return escapeBody(dedented.join('\n'));
}
