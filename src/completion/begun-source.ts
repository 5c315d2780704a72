// Offers the columns that the user has surely begun to type in a field.
import { activeField } from '../fields/status';
import type { ColumnPlace } from '../languages/frames/places';
import { columnSource, typedColumn } from './columns';
import type { Offer, OfferSource, Query } from './source';

/** The column at the cursor, unless its text may as well be meant as it stands. */
export function begunColumn(query: Query): ColumnPlace | undefined {
  const { place, position, situation } = query;
  const column =
    (place.language !== 'python' ||
      situation.regionAt(position) === 'string') &&
    typedColumn(query);
  if (!column || !column.name || column.isNew || column.form === 'member') {
    return undefined;
  }
  const { form, name } = column;
  const after = place.view.state.sliceDoc(position, position + 2);
  const isWhole = form === 'string' || column.isQuoted;
  const goesOn = isWhole ? /^ ?[\p{L}\p{N}_]/u : /^[\p{L}\p{N}_(]/u;
  return goesOn.test(after) ||
    (form === 'name' && situation.report()?.variables.has(name))
    ? undefined
    : column;
}

/** The columns that start with the text. There are none if it is a column itself. */
export function completing(offers: readonly Offer[], typed: string): Offer[] {
  const lower = typed.toLowerCase();
  return offers.some(({ label, stem }) => label === typed || stem === typed)
    ? []
    : offers.filter(({ label, stem = label }) =>
        [label, stem].some(text => text.toLowerCase().startsWith(lower))
      );
}

export const begunSource: OfferSource = {
  offers(query) {
    const field = activeField(query.place.view.state);
    const column = begunColumn(query);
    if (!field || !column || column.from < field.from) {
      return [];
    }
    const answer = columnSource.offers(query);
    return 'then' in answer
      ? answer.then(offers => completing(offers, column.name))
      : completing(answer, column.name);
  }
};
