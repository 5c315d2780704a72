// Shows why a snippet was found.
import type { Range } from '../../template/range';
import type { Snippet } from '../snippet';
import { isFiller, meantWords, synonymsOf } from './synonyms';
import { Fit, fitter, initialsOf, isCompound, stemOf, wordsOf } from './words';

/** A text, and the stretches of it that match, in order and apart. */
export interface MarkedText {
  readonly text: string;
  readonly marks: readonly Range[];
}

/** How much of a long text is shown, and how much of that is before the match. */
const EXCERPT = 44;
const LEAD = 16;
const MAX_LENGTH = 2000;

function rangesOf(text: string, typed: string, isPrefix: boolean): Range[] {
  const words = wordsOf(text.slice(0, MAX_LENGTH));
  const fitting = (word: string, forgivesSlip: boolean, least = 0) => {
    const fitOf = fitter(word, {
      forgivesSlip,
      synonyms: synonymsOf(word),
      isWord: () => true
    });
    return words.flatMap(({ text, from, to }) => {
      const fit = fitOf(text, stemOf(text));
      const at = text.indexOf(word);
      const part = {
        from: from + at,
        to: Math.min(to, from + at + word.length)
      };
      return fit && fit >= least ? [at < 0 ? { from, to } : part] : [];
    });
  };
  let ranges = fitting(typed, false);
  if (!ranges.length && isPrefix && initialsOf(words).startsWith(typed)) {
    return words
      .slice(0, typed.length)
      .map(({ from }) => ({ from, to: from + 1 }));
  }
  for (let cut = 1; !ranges.length && cut < typed.length; cut++) {
    const head = typed.slice(0, cut);
    const first = isCompound(head, typed.slice(cut))
      ? fitting(head, false, Fit.whole)
      : [];
    const rest = first.length
      ? fitting(typed.slice(cut), false, Fit.start)
      : [];
    ranges = rest.length ? [...first, ...rest] : [];
  }
  return ranges.length ? ranges : fitting(typed, true);
}

export function marked(
  text: string,
  query: string,
  isPrefix = false
): MarkedText {
  const marks: Range[] = [];
  const words = meantWords(query);
  const telling = words.filter(word => !isFiller(word));
  const ranges = (telling.length ? telling : words).flatMap(word =>
    rangesOf(text, word, isPrefix)
  );
  for (const { from, to } of ranges.sort((a, b) => a.from - b.from)) {
    const last = marks.at(-1);
    if (last && from <= last.to) {
      marks[marks.length - 1] = { from: last.from, to: Math.max(last.to, to) };
    } else {
      marks.push({ from, to });
    }
  }
  return { text, marks };
}

/** Cuts a text to one short line that has its first mark. */
export function excerpt(
  { text, marks }: MarkedText,
  length = EXCERPT
): MarkedText {
  const [first = { from: 0, to: 0 }] = marks;
  const earliest = Math.max(0, first.from - LEAD);
  const space = text.slice(earliest, first.from).indexOf(' ');
  const from =
    !earliest || text.length <= Math.min(length, EXCERPT)
      ? 0
      : space < 0
        ? first.from
        : earliest + space + 1;
  const to = from + length;
  const [before, after] = [from ? '…' : '', to < text.length ? '…' : ''];
  const moved = (at: number) => Math.min(at, to) - from + before.length;
  return {
    text: before + text.slice(from, to).replace(/\s/g, ' ') + after,
    marks: marks
      .filter(mark => mark.from < to)
      .map(mark => ({ from: moved(mark.from), to: moved(mark.to) }))
  };
}

/** The prefix that matches, or else the first. */
export function markedPrefix(
  { prefixes }: Snippet,
  query: string
): MarkedText | undefined {
  const all = prefixes.map(prefix => marked(prefix, query, true));
  return all.find(({ marks }) => marks.length) ?? all.at(0);
}

/** The description or the tag that matches best: the one with the most marks, and then the shortest. */
export function markedDetail(
  { description, tags }: Snippet,
  query: string
): MarkedText | undefined {
  return [description, ...tags]
    .map(text => marked(text, query))
    .filter(({ marks }) => marks.length)
    .sort(
      (a, b) => b.marks.length - a.marks.length || a.text.length - b.text.length
    )
    .at(0);
}

/** The pieces of a text, of which every second one is marked. */
export function piecesOf({ text, marks }: MarkedText): string[] {
  const cuts = [0, ...marks.flatMap(({ from, to }) => [from, to])];
  return cuts.map((cut, at) => text.slice(cut, cuts[at + 1]));
}
