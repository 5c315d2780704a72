// Loose matches for the words before the cursor. They are no part of an `Inquiry`,
// so nothing that expands without a choice can come upon one.
import { indexerOf } from '../library/finding/indexer';
import { titleOf } from '../library/finding/jobs';
import {
  excerpt,
  marked,
  markedDetail,
  markedPrefix,
  type MarkedText,
  piecesOf
} from '../library/finding/marks';
import { isFiller } from '../library/finding/synonyms';
import { stemOf, typedWords } from '../library/finding/words';
import type { Library } from '../library/library';
import type { Snippet } from '../library/snippet';
import { triggerIn } from '../library/triggers';
import { looseMatches } from '../offers/matches';
import { accepted } from '../offers/rule';
import { offerOf } from './library-source';
import { phraseBefore } from './phrase';
import type { Offer, Query } from './source';

/** One letter starts too many words to mean any, and a number is only a number. */
const TELLING = /^\p{L}.|^\p{Script=Han}/u;

/** A text that follows a row's name is cut to this length, which leaves room for the preview. */
const DETAIL_LENGTH = 28;

export interface Guess {
  readonly offer: Offer;
  /** The row's label and what matched, as escaped HTML with marks. */
  readonly html: string;
  /** It replaces several words, so it says more than what completes only the last one. */
  readonly isOfPhrase: boolean;
  /** It is a recalled cell that has only some of the words. */
  readonly isPartial?: boolean;
}

export interface Guesses {
  readonly rows: readonly Guess[];
  /** If the library is still being indexed, resolves when there may be more rows. */
  readonly pending: Promise<void> | null;
}

/** The longest of these ends of a line whose words all stand in a snippet's title, in their order. */
function spelledBy(snippet: Snippet, ends: readonly string[]) {
  const title = ends.length ? typedWords(titleOf(snippet).slice(0, 200)) : [];
  return [...ends].reverse().find(end => {
    const words = typedWords(end);
    let next = 0;
    // An article that starts the words belongs to the sentence around them.
    return (
      (!isFiller(words[0]) || words[0] === title[0]) &&
      words.every((word, at) => {
        const isOpen = at === words.length - 1;
        const fits = (own: string) =>
          stemOf(own) === stemOf(word) || (isOpen && own.startsWith(word));
        next = title.findIndex((own, place) => place >= next && fits(own)) + 1;
        return next > 0;
      })
    );
  });
}

/** The snippets that the words may mean, but for those that are `listed` for as much of the text. */
export function guessesFor(
  library: Library,
  query: Query,
  listed: readonly Offer[] = []
): Guesses {
  const { place, position, situation } = query;
  const { readOnly, selection } = place.view.state;
  const { text, isSeveral, doubtful } = phraseBefore(query);
  if (readOnly || !selection.main.empty) {
    return { rows: [], pending: null };
  }
  /** @param typedFor - The text that a snippet would replace, if it may be listed. */
  const guess = (
    words: string,
    typedFor: (snippet: Snippet) => string | undefined,
    others: readonly Offer[]
  ): Guess[] => {
    // The words stand where a prefix would, so the same places are ruled out.
    const rowsFor = (snippet: Snippet, prefix: string) => {
      const trigger = triggerIn(snippet, place.language);
      const match = { snippet, trigger, prefix, typed: prefix.length };
      return snippet.postfix ? [] : accepted([match], situation, library);
    };
    const isInScope = library.offeredIn(situation);
    const takesPlainSnippets = new Map<string, boolean>();
    // Thousands may be asked about, and those with no condition all get one answer.
    const wanted = (snippet: Snippet) => {
      const typed = isInScope(snippet) && typedFor(snippet);
      const { when, postfix } = triggerIn(snippet, place.language);
      if (!typed || when || postfix || snippet.match) {
        return !!typed && rowsFor(snippet, typed).length > 0;
      }
      const takes =
        takesPlainSnippets.get(typed) ?? rowsFor(snippet, typed).length > 0;
      takesPlainSnippets.set(typed, takes);
      return takes;
    };
    const { snippets, isOfMany } = looseMatches(
      library,
      words,
      situation,
      wanted,
      others.flatMap(({ snippet, label }) =>
        snippet ? { snippet, prefix: label } : []
      )
    );
    return snippets.flatMap(snippet =>
      rowsFor(snippet, typedFor(snippet)!).map(row => {
        const { label, texts } = wordingOf(snippet, row.prefix);
        return {
          offer: { ...offerOf(row, query, library), label, isOfMany },
          html: htmlOf(texts),
          isOfPhrase: isSeveral || row.prefix !== text
        };
      })
    );
  };
  // A prefix of several words, such as `my plot`, replaces as much as a guess would.
  const reaching = (words: string) =>
    listed.filter(({ from }) => from <= position - words.length);
  const named = doubtful.length
    ? guess(
        doubtful[0],
        each => spelledBy(each, doubtful),
        reaching(doubtful[0])
      )
    : [];
  const others = [...reaching(text), ...named.map(({ offer }) => offer)];
  const isTelling =
    (isSeveral ? /\p{L}{2}/u : TELLING).test(text) &&
    !others.some(offer => offer.snippet && offer.isOfMany);
  return {
    rows: [...named, ...(isTelling ? guess(text, () => text, others) : [])],
    pending: isTelling || doubtful.length ? indexerOf(library).pending : null
  };
}

/** A row has a prefix, and then the title. If the match is in neither, the text that has it follows. */
function wordingOf(snippet: Snippet, words: string) {
  const title = marked(titleOf(snippet), words);
  const prefix = markedPrefix(snippet, words) ?? title;
  const texts = prefix.text === title.text ? [prefix] : [prefix, title];
  const detail =
    !prefix.marks.length && !title.marks.length && markedDetail(snippet, words);
  return { label: prefix.text, texts: detail ? [...texts, detail] : texts };
}

export function htmlOf([label, ...reasons]: readonly MarkedText[]): string {
  const draw = (text: MarkedText, length?: number) => {
    const node = document.createElement('span');
    piecesOf(excerpt(text, length)).forEach((piece, at) => {
      const mark = at % 2 ? document.createElement('mark') : null;
      mark?.append(piece);
      node.append(mark ?? piece);
    });
    return node;
  };
  const node = draw(label);
  for (const [at, reason] of reasons.entries()) {
    const aside = draw(reason, at ? DETAIL_LENGTH : undefined);
    aside.className = 'jp-tabstops-List-reason';
    node.append(' ', aside);
  }
  return node.innerHTML;
}
