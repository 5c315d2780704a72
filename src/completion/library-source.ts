import { insertionOf } from '../editors/stored';
import type { Library } from '../library/library';
import { isSupplied } from '../library/snippet';
import { wrapping } from '../library/triggers';
import type { Accepted } from '../offers/rule';
import { byPrefix } from '../offers/stored';
import type { Offer, PromptOfferSource, Query } from './source';

/** The rows of the stored snippets. */
export function librarySource(library: Library): PromptOfferSource {
  return {
    offers: query =>
      byPrefix(query.situation, library).map(row =>
        offerOf(row, query, library)
      )
  };
}

/** The row for a match that the rule has accepted. */
export function offerOf(
  match: Accepted,
  { place, position }: Query,
  library: Library
): Offer {
  const { snippet, trigger, prefix, typed, taken, variables, step, isOfMany } =
    match;
  return {
    label: prefix,
    isSupplied: isSupplied(snippet),
    from: position - typed,
    snippet,
    isOfMany,
    preview:
      step && (async () => ({ template: { nodes: step }, description: '' })),
    insertion: ({ from, to }) =>
      insertionOf(
        trigger.postfix ? wrapping(snippet) : snippet,
        place,
        library,
        { from: from - taken, to },
        variables,
        step
      )
  };
}
