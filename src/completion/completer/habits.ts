// Our rows must not change what Tab and Enter do in JupyterLab's open list for
// someone who is completing a name, or just typing.
import type { Text } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { CompletionHandler } from '@jupyterlab/completer';
import type { CompleterList } from './list';
import { markedOffer } from './markers';
import { commonStart } from '../words';

const MOVES = ['Tab', 'ArrowUp', 'ArrowDown', 'PageUp', 'PageDown'];

/** The editor's text when the user last moved in its list, which may have one row. */
const movedAt = new WeakMap<EditorView, Text>();

function textOf(item: CompletionHandler.ICompletionItem): string {
  return item.insertText || item.label;
}

/**
 * Is told of a key before JupyterLab's open list is. Gives true if the key has
 * done its work, so that the list must not see it.
 */
export function keepHabits(
  key: string,
  view: EditorView,
  list: CompleterList
): boolean {
  const { doc } = view.state;
  const hasMoved = list.completer.activeIndex > 0 || movedAt.get(view) === doc;
  if (MOVES.includes(key)) {
    movedAt.set(view, doc);
  }
  if (key === 'Enter' && !hasMoved) {
    leaveUnaskedSnippet(view, list);
  }
  return (
    key === 'Tab' &&
    list.completer.activeIndex === 0 &&
    completeWithoutBystanders(view, list)
  );
}

/** In a list that opened by itself, Enter on a snippet is meant as a new line. */
function leaveUnaskedSnippet(view: EditorView, list: CompleterList): void {
  const first = list.completer.model?.completionItems().at(0);
  if (first && markedOffer(view, textOf(first))?.isUnasked) {
    list.close();
  }
}

/** Tab inserts the sole match or the common start, as if no bystander were listed. */
function completeWithoutBystanders(
  view: EditorView,
  list: CompleterList
): boolean {
  const { model } = list.completer;
  const { doc, selection } = view.state;
  const rows = (model?.completionItems() ?? []).map(item => ({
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
    !model ||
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
