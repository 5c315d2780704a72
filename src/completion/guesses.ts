// Loose matches for the word before the cursor. They are no part of an `Inquiry`,
// so nothing that expands without a choice can come upon one.
import { lastWord } from '../languages/words';
import { indexerOf } from '../library/finding/indexer';
import {
  excerpt,
  marked,
  markedDetail,
  markedPrefix,
  type MarkedText,
  piecesOf
} from '../library/finding/marks';
import type { Library } from '../library/library';
import type { Snippet } from '../library/snippet';
import { triggerIn } from '../library/triggers';
import { looseMatches } from '../offers/matches';
import { accepted } from '../offers/rule';
import { offerOf } from './library-source';
import type { Offer, Query } from './source';

/** One letter starts too many words to mean any, and a number is only a number. */
const TELLING = /^\p{L}.|^\p{Script=Han}/u;

export interface Guess {
  readonly offer: Offer;
  /** The row's label and what matched, as escaped HTML with marks. */
  readonly html: string;
}

export interface Guesses {
  readonly rows: readonly Guess[];
  /** If the library is still being indexed, resolves when there may be more rows. */
  readonly pending: Promise<void> | null;
}

/** The snippets that the word may mean, but for those that are `listed` already. */
export function guessesFor(
  library: Library,
  query: Query,
  listed: readonly Offer[] = []
): Guesses {
  const { place, before, situation } = query;
  const word = lastWord(before);
  const { readOnly, selection } = place.view.state;
  if (
    !TELLING.test(word) ||
    readOnly ||
    !selection.main.empty ||
    listed.some(offer => offer.snippet && offer.isOfMany)
  ) {
    return { rows: [], pending: null };
  }
  // The word stands where a prefix would, so the same places are ruled out.
  const rowsFor = (snippet: Snippet) => {
    const trigger = triggerIn(snippet, place.language);
    const match = { snippet, trigger, prefix: word, typed: word.length };
    return snippet.postfix ? [] : accepted([match], situation, library);
  };
  const isInScope = library.offeredIn(situation);
  let takesPlainSnippets: boolean | undefined;
  // Thousands may be asked about, and those with no condition all get one answer.
  const wanted = (snippet: Snippet) => {
    const { when, postfix } = triggerIn(snippet, place.language);
    return (
      isInScope(snippet) &&
      (when || postfix || snippet.match
        ? rowsFor(snippet).length > 0
        : (takesPlainSnippets ??= rowsFor(snippet).length > 0))
    );
  };
  const { snippets, isOfMany } = looseMatches(
    library,
    word,
    situation,
    wanted,
    listed.flatMap(({ snippet, label }) =>
      snippet ? { snippet, prefix: label } : []
    )
  );
  const rows = snippets.flatMap(snippet =>
    rowsFor(snippet).map(row => {
      const { label, reason } = wordingOf(snippet, word);
      return {
        offer: { ...offerOf(row, query, library), label: label.text, isOfMany },
        html: htmlOf(label, reason)
      };
    })
  );
  return { rows, pending: indexerOf(library).pending };
}

/** A row has a prefix, or else the name. Beside it is the text that made it match. */
function wordingOf(snippet: Snippet, word: string) {
  const name = marked(snippet.name, word);
  const prefix = markedPrefix(snippet, word);
  const label = prefix ?? name;
  const detail =
    label.marks.length || name.marks.length
      ? undefined
      : markedDetail(snippet, word);
  return { label, reason: detail ?? (prefix ? name : undefined) };
}

function htmlOf(label: MarkedText, reason: MarkedText | undefined): string {
  const draw = (text: MarkedText) => {
    const node = document.createElement('span');
    piecesOf(excerpt(text)).forEach((piece, at) => {
      const mark = at % 2 ? document.createElement('mark') : null;
      mark?.append(piece);
      node.append(mark ?? piece);
    });
    return node;
  };
  const node = draw(label);
  if (reason && reason.text !== label.text) {
    const aside = draw(reason);
    aside.className = 'jp-tabstops-List-reason';
    node.append(' ', aside);
  }
  return node.innerHTML;
}
