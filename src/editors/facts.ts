import type { EditorState } from '@codemirror/state';
import { indentAt, marginAt } from '../fields/indentation';
import type { Range } from '../template/range';
import { languageOf } from '../languages/list';
import type { Facts } from '../template/variables';

/** The facts that the editor's state does not hold. */
export interface OuterFacts extends Pick<
  Facts,
  | 'path'
  | 'root'
  | 'clipboard'
  | 'now'
  | 'locale'
  | 'kernelName'
  | 'kernelLanguage'
  | 'cellIndex'
> {
  readonly language: string;
}

/** The selection without the indentation that it starts in, or the line end that it stops after. */
export function wrappable(state: EditorState, { from, to }: Range): Range {
  const line = state.doc.lineAt(from);
  const start = Math.max(from, line.from + indentAt(state, line.to).length);
  const end = to > line.to && state.doc.lineAt(to).from === to ? to - 1 : to;
  return start < end ? { from: start, to: end } : { from, to };
}

/** The selected text, whose later lines are indented relative to its first. */
export function selectedText(state: EditorState, range: Range): string {
  const indent = marginAt(state, range.from);
  const [first, ...rest] = state.sliceDoc(range.from, range.to).split('\n');
  const outdent = (line: string) => {
    let shared = 0;
    while (shared < indent.length && line[shared] === indent[shared]) {
      shared++;
    }
    return line.slice(shared);
  };
  return [first, ...rest.map(outdent)].join('\n');
}

/** As when pasting, each cursor gets one line if there are as many lines as cursors. */
function clipboardShare(
  text: string | null,
  index: number,
  cursors: number
): string | null {
  const lines = text?.split(/\r\n|\r|\n/).filter(line => line.trim());
  return cursors > 1 && lines?.length === cursors ? lines[index] : text;
}

/** What the variables are made from at the cursor with this index. */
export function factsAt(
  state: EditorState,
  outer: OuterFacts,
  selected: Range,
  index: number
): Facts {
  const { head } = state.selection.ranges[index];
  const line = state.doc.lineAt(head);
  const word = state.wordAt(head);
  return {
    ...outer,
    selection: selectedText(state, selected),
    line: line.text,
    word: word ? state.sliceDoc(word.from, word.to) : '',
    lineIndex: line.number - 1,
    cursorIndex: index,
    clipboard: clipboardShare(
      outer.clipboard,
      index,
      state.selection.ranges.length
    ),
    comments:
      languageOf(outer.language).comments ??
      state.languageDataAt<Facts['comments']>('commentTokens', head).at(0) ??
      {}
  };
}
