import type { EditorView } from '@codemirror/view';
import type { Editors } from '../editors/editors';
import type { Offer } from './source';

/**
 * Replaces the text from `from` to the end of the selection by an offer's
 * snippet: before any next key, unless the offer gives a promise.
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
    console.warn(`The snippet ${offer.label} could not be inserted.`, error);
  }
}
