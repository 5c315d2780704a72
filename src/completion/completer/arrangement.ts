import type { EditorView } from '@codemirror/view';
import type { CompletionHandler } from '@jupyterlab/completer';
import { arrangeRows } from '../../offers/arrange';
import type { ListedRow } from '../../offers/highlight';
import { isFileOrMagic, kindOf } from '../row-kind';
import { withoutStandIns } from '../stand-ins';
import { textBefore } from '../words';
import { type ListFacts, markedOffer } from './markers';

type Item = CompletionHandler.ICompletionItem;

interface CompleterRow extends ListedRow {
  readonly item: Item;
  /** Only the rows of our provider have this. */
  readonly listing?: ListFacts;
}

/** The completer's rows as they are shown. */
export interface Arrangement {
  /** The highlighted row comes first, and the other supplied rows last. */
  readonly items: Item[];
  /** How many rows Tab works with, from the top. With none, no row is highlighted. */
  readonly forTab: number;
  /** What the highlighted row is. */
  readonly first?: ListedRow['kind'];
  /** The list opened by itself, and Tab has not been pressed in it. */
  readonly isHint: boolean;
}

/**
 * Orders the completer's rows, or gives `null` if our provider has none among them.
 *
 * @param start - Where the text starts that the completer replaces.
 * @param hasTabbed - Whether the user has pressed Tab since the list opened.
 */
export function arrange(
  items: readonly Item[],
  view: EditorView,
  start: number,
  hasTabbed: boolean
): Arrangement | null {
  const listed = withoutStandIns(
    items,
    item => markedOffer(view, item.insertText || item.label)?.offer
  ).map(item => rowOf(item, view, start));
  const listing = listed.find(row => row.listing)?.listing;
  if (!listing) {
    return null;
  }
  const position = view.state.selection.main.head;
  const reason = hasTabbed ? 'tab' : listing.reason;
  const { rows, highlighted, forTab } = arrangeRows(listed, {
    ...listing,
    reason,
    position,
    before: textBefore(view.state, position)
  });
  return {
    items: rows.map(row => row.item),
    forTab,
    first: highlighted?.kind,
    isHint: reason === 'hint'
  };
}

function rowOf(item: Item, view: EditorView, start: number): CompleterRow {
  const text = item.insertText || item.label;
  const marked = markedOffer(view, text);
  if (!marked) {
    const kind = item.type === 'keyword' ? 'keyword' : 'name';
    return {
      item,
      kind,
      from: start,
      text,
      isFileOrMagic: isFileOrMagic(item.type)
    };
  }
  const { offer, from, listing } = marked;
  // jupyterlab-lsp's rows have markers too, but they are listed without us.
  const kind = !listing ? 'name' : kindOf(offer);
  return { item, kind, from, text: offer.label, listing };
}
