// The rows of recall in our own list.
import { type Guess, htmlOf } from '../completion/guesses';
import { offerOf } from '../completion/library-source';
import { phraseBefore } from '../completion/phrase';
import { isTelling, type SearchSource } from '../completion/search-source';
import type { Query } from '../completion/source';
import { trans } from '../base/translation';
import { insertionOf } from '../editors/stored';
import { marked, type MarkedText } from '../library/finding/marks';
import type { Library } from '../library/library';
import type { Snippet } from '../library/snippet';
import { accepted } from '../offers/rule';
import type { Recall } from './recall';
import type { RecalledSnippet } from './row';

/** The list is for names and snippets first. The picker has room for more. */
const MAX_ROWS = 10;

/** The list itself names the notebook, as the row's origin. */
function countOf({ recalled: { count } }: RecalledSnippet): MarkedText[] {
  const text = trans.__('in %1 notebooks', count);
  return count > 1 ? [{ text, marks: [] }] : [];
}

function rowsFor(recall: Recall, library: Library, query: Query): Guess[] {
  const { place, position, situation } = query;
  const phrase = phraseBefore(query);
  const search = (words: string) =>
    recall.search(words, { scope: place, place }, MAX_ROWS);
  const { withName = '' } = phrase;
  // A cell takes the place of a variable's name only if it has that word too.
  const named = withName
    ? search(withName).filter(({ recalled }) => !recalled.isPartial)
    : [];
  const text = named.length ? withName : phrase.text;
  const found = named.length ? named : search(text);
  const [first] = found;
  // The words stand where a prefix would, so the same places are ruled out.
  const asRow = (snippet: Snippet) =>
    accepted(
      [{ snippet, trigger: snippet, prefix: text, typed: text.length }],
      situation,
      library
    ).at(0);
  if (!first || !asRow(first)) {
    return [];
  }
  return found.map(snippet => ({
    offer: {
      label: snippet.name,
      isSupplied: true,
      from: position - text.length,
      snippet,
      insertion(range) {
        const fitted = snippet.fittedTo(place);
        // After `totals = `, the cell's first result takes that name.
        const row = asRow(fitted);
        return row?.adapted
          ? offerOf(row, query, library).insertion(range)
          : insertionOf(fitted, place, library, range);
      }
    },
    html: htmlOf([marked(snippet.name, text), ...countOf(snippet)]),
    isOfPhrase: phrase.isSeveral || named.length > 0,
    isPartial: snippet.recalled.isPartial
  }));
}

export function listSource(recall: Recall, library: Library): SearchSource {
  return {
    changed: recall.changed,
    refresh: () => void recall.refresh(),
    search(query) {
      return isTelling(query)
        ? { rows: rowsFor(recall, library, query), note: recall.progress }
        : { rows: [], note: '' };
    }
  };
}
