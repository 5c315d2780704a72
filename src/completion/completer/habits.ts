// Our rows must not change what Tab and Enter do in JupyterLab's open list for
// someone who is completing a name, or just typing.
import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { CompletionHandler } from '@jupyterlab/completer';
import type { CompleterList } from './list';
import { markedOffer } from './markers';
import { commonStart } from '../words';

/** The editor's text when the user last moved in a list. With one row, the index cannot tell. */
const movedAt = new WeakMap<EditorView, Text>();

function textOf(item: CompletionHandler.ICompletionItem): string {
  return item.insertText || item.label;
}

export function noteMove(view: EditorView): void {
  movedAt.set(view, view.state.doc);
}

/** In a list that opened by itself, Enter on a snippet is meant as a new line. */
export function leaveUnaskedSnippet(
  view: EditorView,
  list: CompleterList
): void {
  const { activeIndex, model } = list.completer;
  const hasMoved = activeIndex > 0 || movedAt.get(view) === view.state.doc;
  const first = model?.completionItems().at(0);
  if (!hasMoved && first && markedOffer(view, textOf(first))?.isUnasked) {
    list.close();
  }
}

/**
 * Makes Tab insert the sole match or the common start as if no bystander were
 * listed. Gives true if that is done, and false if the list must still get the key.
 */
export function completeWithoutBystanders(
  view: EditorView,
  list: CompleterList | null
): boolean {
  const model = list?.completer.model;
  if (!model || list.completer.activeIndex > 0) {
    return false;
  }
  const { doc, selection } = view.state;
  const rows = model.completionItems().map(item => ({
    text: textOf(item),
    marked: markedOffer(view, textOf(item))
  }));
  const others = rows.filter(({ marked }) => !marked?.offer.isBystander);
  const isTypedInFull = rows.some(
    ({ marked }) =>
      marked?.offer.label ===
      doc.sliceString(marked?.from ?? selection.main.head, selection.main.head)
  );
  if (
    isTypedInFull ||
    others.length === rows.length ||
    others.every(({ marked }) => marked)
  ) {
    return false;
  }
  if (others.length === 1) {
    list.accept(others[0].text);
    return true;
  }
  const common = commonStart(others.map(({ text }) => text));
  if (common !== model.query && common.startsWith(model.query)) {
    // The completer inserts its query on Tab.
    model.query = common;
    list.completer.update();
  }
  return false;
}
