import { insertionOf } from '../editors/stored';
import type { Library } from '../library/library';
import { isSupplied } from '../library/snippet';
import { wrapping } from '../library/triggers';
import { adapt } from '../offers/adapted';
import type { Accepted } from '../offers/rule';
import { searchLibrary } from '../offers/search';
import { byPrefix } from '../offers/stored';
import { parse } from '../template/parse';
import { checkFrames } from './frames';
import { phraseBefore } from './phrase';
import type { Offer, PromptOfferSource, Query } from './source';

/** The rows of the stored snippets. */
export function librarySource(library: Library): PromptOfferSource {
  return {
    offers(query) {
      const rows = withPhrase(
        byPrefix(query.situation, library),
        query,
        library
      );
      const offers = rows.map(row => offerOf(row, query, library));
      checkFrames(query, offers);
      return offers;
    }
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
      const { position, situation } = query;
      const { from, adapted } = adapt(row, position - text.length, situation);
      const variables = { ...row.variables, ...adapted?.variables };
      return { ...row, taken: position - typed - from, adapted, variables };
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
  const { snippet, trigger, prefix, typed, taken, variables, isOfMany } = match;
  const { choices, imports } = match.adapted ?? {};
  const nodes = match.step ?? match.adapted?.nodes;
  const own = trigger.postfix ? wrapping(snippet) : snippet;
  return {
    label: prefix,
    // Nobody wrote a snippet for `np.mean`, so that row must not take the place of the name.
    isSupplied: isSupplied(snippet) || !!trigger.module,
    from: position - typed,
    snippet,
    isOfMany,
    preview:
      nodes &&
      (async () => ({
        template: {
          nodes,
          definitions: [...nodes, ...parse(own.body, own.format).nodes]
        },
        description: ''
      })),
    insertion: ({ from, to }) =>
      insertionOf(
        match.adapted ? { ...own, choices, imports } : own,
        place,
        library,
        { from: from - taken, to },
        variables,
        nodes
      )
  };
}
