import { Text } from '@codemirror/state';
import type * as lsp from 'vscode-languageserver-protocol';
import { trans } from '../base/translation';
import { applyEdits } from './edits';
import { offsetOf, positionOf } from './positions';
import type { CursorSnapshot } from './cursor-snapshot';

/**
 * Makes the edits that a server gave after their snippet was inserted, wherever
 * the user's typing has moved their places. If they cannot be made, this rejects
 * with a reason for the user.
 *
 * @param replaced - What the snippet replaced in the snapshot's text.
 */
export async function applyLate(
  snapshot: CursorSnapshot,
  replaced: { readonly from: number; readonly to: number },
  edits: readonly lsp.TextEdit[]
): Promise<void> {
  const { adapter, document, place, virtual } = snapshot;
  if (adapter.isDisposed || place.editor.isDisposed) {
    return;
  }
  await adapter.updateDocuments();
  if (document.isDisposed) {
    return;
  }
  if (place.view.state.readOnly) {
    throw new Error(trans.__('The editor is read-only now.'));
  }
  const [before, after] = [virtual.toString(), document.value];
  const shift = offsetOf(virtual, snapshot.position) - snapshot.offset;
  const head = sameRun(replaced.from + shift, i => before[i] === after[i]);
  const tail = sameRun(
    Math.min(before.length - replaced.to - shift, after.length - head),
    i => before.at(-1 - i) === after.at(-1 - i)
  );
  const now = Text.of(after.split('\n'));
  const moved: lsp.TextEdit[] = [];
  for (const { range, newText } of edits) {
    const from = offsetOf(virtual, range.start);
    const to = offsetOf(virtual, range.end);
    if (from === to && after.includes(newText) && !before.includes(newText)) {
      // The user, or another snippet, has added this text meanwhile.
      continue;
    }
    if (to > head && from < before.length - tail) {
      throw new Error(trans.__('The text has changed where an edit belongs.'));
    }
    const growth = to > head ? after.length - before.length : 0;
    const [start, end] = [from, to].map(at => positionOf(now, at + growth));
    moved.push({ range: { start, end }, newText });
  }
  const text = place.view.state.doc.toString();
  applyEdits({ ...snapshot, text, virtual: now }, moved);
}

function sameRun(most: number, isSame: (index: number) => boolean): number {
  let length = 0;
  while (length < most && isSame(length)) {
    length++;
  }
  return length;
}
