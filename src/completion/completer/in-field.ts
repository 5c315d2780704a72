import { EditorState, type Extension, Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { ICompletionProviderManager } from '@jupyterlab/completer';
import { activeField } from '../../fields/status';
import { closeCompleter, isCompleterOpen } from './list';

/**
 * Closes JupyterLab's list when a mirror changes under it. It takes every change
 * of length for typing at the cursor, and would replace the wrong text.
 */
export function closeOnMirroring(
  manager: ICompletionProviderManager
): Extension {
  return EditorView.updateListener.of(({ view, changes, state }) => {
    if (!changes.empty && isCompleterOpen(view) && activeField(state)) {
      let count = 0;
      changes.iterChangedRanges(() => count++);
      if (count > 1) {
        // Tab may be in the midst of inserting the rows' common start.
        queueMicrotask(() => closeCompleter(manager, view));
      }
    }
  });
}

/**
 * The kernel's row for `os.pa` is `.path`, and the completer replaces the dot
 * too. If the dot is outside the field, that would end the snippet.
 */
export const keepToField: Extension = EditorState.transactionFilter.of(
  transaction => {
    const { startState, changes, selection } = transaction;
    const field =
      !changes.empty &&
      selection &&
      !transaction.annotation(Transaction.userEvent) &&
      !transaction.effects.length &&
      activeField(startState);
    if (!field) {
      return transaction;
    }
    const all: { from: number; to: number; insert: string }[] = [];
    changes.iterChanges((from, to, _fromB, _toB, text) =>
      all.push({ from, to, insert: text.toString() })
    );
    const [{ from, to, insert }] = all;
    const lead = startState.sliceDoc(from, field.from);
    return all.length === 1 &&
      from < field.from &&
      to === startState.selection.main.head &&
      to >= field.from &&
      insert.startsWith(lead)
      ? {
          changes: { from: field.from, to, insert: insert.slice(lead.length) },
          selection
        }
      : transaction;
  }
);
