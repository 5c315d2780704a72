// Which of a field's choices are listed for its text, and what a pick makes of that text.
import {
  isAmong,
  itemRanges,
  itemTexts,
  withoutQuotes,
  WORD,
  wordsOfName
} from '../../template/items';
import type { Range } from '../../template/range';
import type { Choice, ChoiceList } from '../../template/tree';

/** A field while its list is open. */
export interface FieldNow {
  readonly text: string;
  /** The selection, as offsets in the text. */
  readonly selected: Range;
  /** Whether the user has typed since the list was opened. */
  readonly isEdited: boolean;
  /** Whether the user gave it this text on an earlier visit. */
  readonly isKept: boolean;
  /** The user has asked for the list, and has not selected all of the text. */
  readonly isAskedWithin: boolean;
  /** A choice's text as it would stand in the field. */
  asWritten(choice: Choice): string;
}

export interface ChoiceRows {
  readonly rows: readonly Choice[];
  /** What has narrowed them. */
  readonly typed: string;
  /** The field's text after a pick, and whether that is indented already. */
  picked(choice: Choice): [text: string, isFitted: boolean];
}

const ONE_WORD = /^[\p{L}\p{M}\p{N}_]*$/u;

/** How well a label fits, from 0 for the best, or -1 if it does not. */
function ranker(typed: string): (label: string) => number {
  const lower = typed.toLowerCase();
  const parts = wordsOfName(typed);
  const hasLetter = /\p{L}/u.test(typed);
  const isLetters = /^\p{L}{2,}$/u.test(typed);
  return label => {
    const small = label.toLowerCase();
    if (small.startsWith(lower)) {
      return label === typed ? 0 : label.startsWith(typed) ? 1 : 2;
    }
    // A typed number is no word, or Tab would make `0.5` of `5`.
    if (!small.includes(lower[0]) || !(hasLetter || /\p{L}/u.test(label))) {
      return -1;
    }
    const words = [...label.matchAll(WORD)];
    // The middle of a word does not count, or Tab would make `average` of `age`.
    if (words.some(({ index }) => small.startsWith(lower, index))) {
      return 3;
    }
    const areStarts = (starts: readonly string[]) =>
      words.some((_, first) =>
        starts.every((start, at) =>
          words
            .at(first + at)?.[0]
            .toLowerCase()
            .startsWith(start)
        )
      );
    // Typed code, such as `a + b` or `f(x)`, is no name.
    const isName = /^[\p{L}\p{M}\p{N}_ ]+$/u.test(typed);
    return (isName && parts.length > 1 && areStarts(parts)) ||
      (isLetters && areStarts([...lower]))
      ? 4
      : -1;
  };
}

/** The choices that start with the text, then those with such a word or such initials. */
export function narrowed<T extends Choice>(
  choices: readonly T[],
  typed: string
): T[] {
  const [rankOf, lower] = [ranker(withoutQuotes(typed)), typed.toLowerCase()];
  const ranks: T[][] = [[], [], [], [], [], [], []];
  for (const choice of choices) {
    const { text, label = text } = choice;
    const rank = rankOf(label);
    if (text === typed) {
      ranks[0].push(choice);
    } else if (rank >= 0 || text.toLowerCase().startsWith(lower)) {
      ranks[rank < 0 ? 6 : rank + 1].push(choice);
    }
  }
  return ranks.flat();
}

/** A name or value as its row shows it. Only quotes make a space at its edge visible. */
export function shownLabel(label: string): string {
  return label === label.trim() ? label : `"${label}"`;
}

/** The field's own value comes first, so that tabbing through it changes nothing. */
function ownFirst(own: Choice | undefined, choices: readonly Choice[]) {
  return own ? [own, ...choices.filter(choice => choice !== own)] : choices;
}

function single({ choices }: ChoiceList, field: FieldNow): ChoiceRows {
  const { text, isEdited, isKept, isAskedWithin } = field;
  const listed = () => choices.find(choice => field.asWritten(choice) === text);
  const own = () =>
    listed() ?? (isKept && choices.length ? { text } : undefined);
  // A pick may replace one mistyped word, but never several terms.
  const narrows =
    isEdited ||
    (isAskedWithin &&
      !listed() &&
      (!ONE_WORD.test(withoutQuotes(text)) ||
        (!!text && narrowed(choices, text).length > 0)));
  return {
    rows: narrows ? narrowed(choices, text) : ownFirst(own(), choices),
    typed: narrows ? text : '',
    picked: choice => [choice.text, !choices.includes(choice)]
  };
}

function several(list: ChoiceList, field: FieldNow): ChoiceRows {
  const { text, selected, isEdited, isKept } = field;
  const without = (items: readonly string[]) => {
    const isPicked = isAmong(items);
    return list.choices.filter(choice => !isPicked(choice));
  };
  if (!isEdited && text && selected.to - selected.from === text.length) {
    // A pick replaces the snippet's default, but adds to what the user has chosen.
    const items = itemTexts(text);
    if (!isKept) {
      const isReal =
        list.choices.filter(isAmong(items)).length === items.length;
      return single(list, { ...field, isKept: isReal });
    }
    const own = { text };
    const start = text.replace(/,?\s*$/, ', ');
    return {
      rows: [own, ...without(items)],
      typed: '',
      picked: choice => [choice === own ? text : start + choice.text, true]
    };
  }
  const ranges = itemRanges(text);
  const found = ranges.findIndex(({ to }) => selected.to <= to);
  const { from, to } = ranges.at(found)!;
  const item = text.slice(from, to);
  const others = itemTexts(text).filter((_, at) => at !== found);
  const choices = without(others);
  const gap = /^\s*/.exec(item)![0] || (from ? ' ' : '');
  const isOwn = !!item.trim();
  return {
    ...single({ choices }, { ...field, text: item.trim(), isKept: isOwn }),
    picked: choice => [
      text.slice(0, from) + gap + choice.text + text.slice(to),
      true
    ]
  };
}

export function choiceRows(list: ChoiceList, field: FieldNow): ChoiceRows {
  return (list.several ? several : single)(list, field);
}
