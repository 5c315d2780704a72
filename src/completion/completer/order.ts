import type { EditorView } from '@codemirror/view';
import type { CompletionHandler } from '@jupyterlab/completer';
import { markedOffer } from './markers';

type Items = CompletionHandler.ICompletionItems;

/** The rows with these markers, and then the others. */
export function withLeading(items: Items, markers: readonly string[]): Items {
  const rank = ({ insertText = '' }) =>
    +!markers.includes(insertText.slice(-1));
  return [...items].sort((a, b) => rank(a) - rank(b));
}

/**
 * The completer keeps our rows in their first order as the user types on. This
 * lifts a prefix that is now typed in full above our other rows.
 */
export function withExactFirst(items: Items, view: EditorView): Items {
  const { doc, selection } = view.state;
  const ours = items.flatMap((item, slot) => {
    const row = markedOffer(view, item.insertText ?? '');
    const typed = row && doc.sliceString(row.from, selection.main.head);
    return row ? { item, slot, isExact: row.offer.label === typed } : [];
  });
  const ordered = [...items];
  [...ours]
    .sort((a, b) => +b.isExact - +a.isExact)
    .forEach(({ item }, at) => (ordered[ours[at].slot] = item));
  return ordered;
}
