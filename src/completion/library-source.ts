import { insertionOf } from '../editors/stored';
import type { Library } from '../library/library';
import { isSupplied } from '../library/snippet';
import { wrapping } from '../library/triggers';
import type { Accepted } from '../offers/rule';
import { searchLibrary } from '../offers/search';
import { byPrefix } from '../offers/stored';
import { phraseBefore } from './phrase';
import type { Offer, PromptOfferSource, Query } from './source';

/** The rows of the stored snippets. */
export function librarySource(library: Library): PromptOfferSource {
  return {
    offers: query =>
      withPhrase(byPrefix(query.situation, library), query, library).map(row =>
        offerOf(row, query, library)
      )
  };
}

/**
 * After words such as `line plot`, whose last one starts a prefix, a snippet that has
 * them all replaces them all. A supplied one that lacks some is not what they ask for.
 */
function withPhrase(
  rows: Accepted[],
  query: Query,
  library: Library
): Accepted[] {
  const phrase = rows.length ? phraseBefore(query) : null;
  if (!phrase?.isSeveral) {
    return rows;
  }
  const { text } = phrase;
  const listed = new Set(rows.map(({ snippet }) => snippet));
  const found = searchLibrary(library, text, {
    scope: query.situation,
    wanted: snippet => listed.has(snippet)
  });
  return rows.flatMap(row => {
    const { snippet, typed, taken } = row;
    if (typed >= text.length || taken) {
      return row;
    }
    if (found.includes(snippet)) {
      return { ...row, taken: text.length - typed };
    }
    return isSupplied(snippet) ? [] : row;
  });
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
