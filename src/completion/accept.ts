import type { EditorView } from '@codemirror/view';
import type { Editors } from '../editors/editors';
import { reportFailedAction } from '../base/failures';
import { trans } from '../base/translation';
import type { Offer } from './source';

/**
 * Replaces the text from `from` to the end of the selection by an offer's
 * snippet. That happens before the next key is handled, unless the offer gives a promise.
 */
export async function accept(
  editors: Editors,
  view: EditorView,
  offer: Offer,
  from = offer.from
): Promise<void> {
  const { doc, selection } = view.state;
  const { to } = selection.main;
  try {
    const answer = offer.insertion({ from: Math.min(from, to), to });
    const insertion = 'then' in answer ? await answer : answer;
    const place = editors.placeOf(view);
    if (place && view.state.doc === doc) {
      await editors.insert(place, insertion);
    }
  } catch (error) {
    reportFailedAction(
      trans.__('The snippet “%1” could not be inserted.', offer.label),
      error
    );
  }
}
