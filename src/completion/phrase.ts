// Tells the plain words before the cursor, as in `remove duplicates`, from the code of their line.
import { definedAbove } from '../editors/notebook-code';
import { analyse } from '../languages/analyse';
import { languageOf } from '../languages/list';
import { isStringOrComment } from '../languages/regions';
import { lastWord } from '../languages/words';
import type { Query } from './source';

/** How far before the cursor a phrase may start, in UTF-16 units. */
const REACH = 200;
/** A longer cell or file is not parsed for its names. */
const MAX_PARSED = 20_000;
const WORD = /[\p{L}\p{N}\p{M}_]+/gu;
const CHUNK = /^[\p{L}\p{N}\p{M}_]+(?:-[\p{L}\p{N}\p{M}_]+)*$/u;
/** A word right after one of these signs is a member, a macro, a magic or the end of a literal. */
const BINDS = /[.$@%!?\\:'"`)\]}]$/;
/** The rest of such a line is the arguments of a magic or a shell command. */
const COMMAND = /^\s*(?:[\w, ]+=\s*)?[%!]|(?:^|\s)@\w/;
/** A statement or the value of an assignment starts after this text. */
const OPENS = /^\s*$|(?:[^=!<>]=|<-)\s*$/;

/** The words at the end of the text before the cursor. */
export interface Phrase {
  /**
   * The words that a search may use and replace. They are several only where they
   * cannot be code. Otherwise this is the last word, which may be empty.
   */
  readonly text: string;
  /** Whether `text` is more than the last word. */
  readonly isSeveral: boolean;
  /**
   * Longer ends of the line, the shortest first. They start with prose, a keyword or a
   * name, as `for loop` does, so only a row that has all their words in its name may replace one.
   */
  readonly doubtful: readonly string[];
  /**
   * All the words of a statement that starts with a name but cannot be code, as
   * `sales by month` does. A search for the user's own cells, which hold such names, may use them.
   */
  readonly withName?: string;
}

const phrases = new WeakMap<Query, Phrase>();

/** The phrase ends at the cursor, so it starts at `query.position - text.length`. */
export function phraseBefore(query: Query): Phrase {
  const phrase = phrases.get(query) ?? read(query);
  phrases.set(query, phrase);
  return phrase;
}

function read(query: Query): Phrase {
  const last = lastWord(query.before.slice(-REACH));
  const run = last && wordsAtEnd(query.before);
  const without = (isKnown: (word: string) => boolean) =>
    run.includes(' ') ? withoutCode(run, query, isKnown) : '';
  const plain = without(word => isName(word, query));
  const text = plain.includes(' ') ? plain : last;
  const doubtful = [...run.matchAll(WORD)]
    .map(({ index }) => run.slice(index))
    .filter(end => end.length > text.length)
    .reverse();
  const isNamed =
    run !== text &&
    OPENS.test(query.before.slice(0, -run.length).slice(-REACH)) &&
    !languageOf(query.place.language).keywords.includes(run.split(/ +/)[1]) &&
    without(() => false) === run;
  return {
    text,
    isSeveral: text !== last,
    doubtful,
    withName: isNamed ? run : undefined
  };
}

/** The words at the end of a line that only spaces and hyphens stand between. */
function wordsAtEnd(line: string): string {
  const chunks = line.slice(-REACH).split(' ');
  const words: string[] = [];
  // The first chunk of a line that was cut may be half a word.
  for (const chunk of chunks.slice(line.length > REACH ? 1 : 0).reverse()) {
    if (chunk && !CHUNK.test(chunk)) {
      const word = lastWord(chunk);
      const isFree = !BINDS.test(chunk.slice(0, chunk.length - word.length));
      words.unshift(isFree ? word : '');
      break;
    }
    words.unshift(chunk);
  }
  return words.join(' ').trimStart();
}

/** Leaves out the keywords and the names with which a run of words starts. */
function withoutCode(
  run: string,
  query: Query,
  isKnown: (word: string) => boolean
): string {
  const { place, before, position, situation } = query;
  const { keywords, softKeywords = [], isProse } = languageOf(place.language);
  // In prose, and in a language such as SQL, words do stand side by side.
  if (
    isProse ||
    !keywords.length ||
    COMMAND.test(before.slice(0, REACH)) ||
    isStringOrComment(situation.regionAt(position - run.length))
  ) {
    return '';
  }
  const lead = before.slice(0, -run.length).slice(-REACH);
  const words = [...run.matchAll(/\S+/g)];
  // The last word may be a keyword that is still being typed.
  const isKeyword = (word: string, at: number) =>
    keywords.some(each =>
      at < words.length - 1 ? each === word : each.startsWith(word)
    );
  const start = words.findIndex(([word], at) => {
    const next = words.at(at + 1)?.[0];
    const isOpening = !at && OPENS.test(lead);
    return (
      next !== undefined &&
      !keywords.includes(word) &&
      !(!at && !lead.trim() && softKeywords.includes(word)) &&
      // Inside a statement, as in `for row in`, a keyword follows a name.
      (isOpening || !(isKeyword(next, at + 1) || /^\d/.test(word))) &&
      !isKnown(word.split('-')[0])
    );
  });
  return start < 0 ? '' : run.slice(words[start].index);
}

/** Whether the kernel, this editor or a cell above it gives this name a value. */
function isName(word: string, { place, situation }: Query): boolean {
  const { doc } = place.view.state;
  return (
    !!situation.report()?.variables.has(word) ||
    doc.length > MAX_PARSED ||
    analyse(doc.toString(), languageOf(place.language)).names.some(
      ({ name, binding }) => binding && name === word
    ) ||
    definedAbove(place, word).includes(word)
  );
}
