// In a field, Tab goes on and opens no completer. So a column that is begun there lists itself.
import type { Extension } from '@codemirror/state';
import { EditorView, type ViewUpdate } from '@codemirror/view';
import type { Editors } from '../../editors/editors';
import { liveKernel } from '../../editors/live-choices';
import type { Place } from '../../editors/place';
import { activeField } from '../../fields/status';
import { begunSource } from '../begun-source';
import { Inquiry } from '../inquiry';
import { insertName } from '../names';
import type { Offer } from '../source';
import type { Lists, OpenList } from './lists';

function isTyping({ transactions, state }: ViewUpdate): boolean {
  return (
    state.selection.main.empty &&
    transactions.some(
      each =>
        each.isUserEvent('input.type') || each.isUserEvent('delete.backward')
    )
  );
}

/** Lists the columns that the user has begun to type in a field, unless another list has rows. */
export function begunColumns(editors: Editors, lists: Lists): Extension {
  let inquiry: Inquiry | undefined;
  let list: OpenList | undefined;

  function show(place: Place, offers: readonly Offer[]): void {
    const { view } = place;
    const field = activeField(view.state);
    const shown = lists.shownIn(view);
    if (
      !field ||
      !offers.length ||
      (shown && shown !== list?.widget) ||
      view.root.activeElement !== view.contentDOM
    ) {
      return list?.close();
    }
    const [{ from }] = offers;
    const { head } = view.state.selection.main;
    if (!list || list.signal.aborted) {
      // After a part of a field there is more to type, such as a quote, so Tab stays there.
      const isAll = from === field.from && head === field.to;
      list = lists.open(place, {
        kind: isAll ? 'choices' : 'columns',
        changed: update => (isTyping(update) ? undefined : list?.close())
      });
    }
    const rows = offers.map(({ label, stem = label, column }) => ({
      label,
      typed: view.state.sliceDoc(from, head),
      note: column?.type,
      accept: () => insertName(view, from, stem)
    }));
    list.show(rows, from);
  }

  return EditorView.updateListener.of(update => {
    const { view, docChanged, selectionSet } = update;
    if (!(docChanged || selectionSet) || !view.hasFocus) {
      return;
    }
    inquiry?.abort();
    const shown = lists.shownIn(view);
    const place =
      activeField(view.state) &&
      isTyping(update) &&
      (!shown || shown === list?.widget) &&
      editors.placeOf(view);
    if (!place || !liveKernel(place)) {
      return list?.close();
    }
    const answered = () => show(place, asked.offers);
    const asked = (inquiry = new Inquiry([begunSource], place, 'hint', {
      answered
    }));
    answered();
  });
}
