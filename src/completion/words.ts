import type { EditorState } from '@codemirror/state';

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
