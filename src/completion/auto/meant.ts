// All that is typed in a denominator, a power or a root stays there until Tab. Someone who
// leaves it with no Tab meant it to end earlier, and these functions find where.
import type { EditorState } from '@codemirror/state';
import type { Occurrence } from '../../fields/spans';
import { RELATION } from '../../library/maths/patterns';
import type { Range } from '../../template/range';
import { isScript, openMarks } from './brackets';
import { denominatorLength, unbracketed } from './slash';
import { NEEDS_SPACE } from './spaces';

/** A snippet that expanded in a formula. */
export interface MathsSnippet {
  /** For a fraction that a slash made, the numerator and the slash as they were typed. */
  readonly slashed?: string;
  /** It has several lines, as a matrix has, so only the end of the formula leaves it. */
  readonly isBlock?: boolean;
}

/** A maths snippet around a cursor, and its field that holds the cursor. */
export interface Level extends MathsSnippet {
  readonly extent: Range;
  readonly field: Occurrence;
  /** The text before the first field, as the snippet wrote it. */
  readonly lead: string;
}

const TOKEN = /\\[a-zA-Z]+|\\[^]|[^]/g;
/** What parts one expression from the next. */
const SEPARATOR = new RegExp(
  String.raw`^(?:[=<>,;:&]|\\\\|\\(?:${RELATION}|q?quad))$`
);
const OPENS = /^\\(?:left|l(?:angle|floor|ceil|[vV]ert))$/;
const CLOSES = /^\\(?:right|r(?:angle|floor|ceil|[vV]ert))$/;
const BAR = /^\\?\|$/;

/** Whether the token at an index is inside brackets of any kind, or between two bars. */
function isEnclosed(tokens: readonly string[], index: number): boolean {
  const before = tokens.slice(0, index);
  const count = (pattern: RegExp) =>
    before.filter(token => pattern.test(token)).length;
  return (
    openMarks(before.join('')).length > 0 ||
    count(OPENS) > count(CLOSES) ||
    (count(BAR) % 2 === 1 && tokens.slice(index).some(each => BAR.test(each)))
  );
}

/**
 * The length of the text before the first token outside brackets that ends it. The
 * punctuation and the spaces just before that token are left out.
 */
function lengthBefore(
  tex: string,
  ends: (token: string, offset: number) => boolean
): number {
  const matches = [...tex.matchAll(TOKEN)];
  const tokens = matches.map(([token]) => token);
  const start = tex.search(/\S/);
  const end = matches.findIndex(
    ({ 0: token, index: offset }, index) =>
      offset > start && ends(token, offset) && !isEnclosed(tokens, index)
  );
  const kept = end < 0 ? tokens : tokens.slice(0, end);
  const isLeftOut = (token = '') =>
    /^[\s.]$/.test(token) || SEPARATOR.test(token);
  // The dot of `\right.` is a delimiter.
  while (
    isLeftOut(kept.at(-1)) &&
    !/^\\(?:right$|[bB]ig)/.test(kept.at(-2) ?? '')
  ) {
    kept.pop();
  }
  return kept.join('').length;
}

/** A power or an index ends at a space, but not at one that only ends a command's name. */
function scriptLength(tex: string, spareSpaces: readonly number[]): number {
  return lengthBefore(tex, (token, offset) => {
    if (!/^\s/.test(token)) {
      return false;
    }
    const [command] = /\\[a-zA-Z]+$/.exec(tex.slice(0, offset)) ?? [];
    return (
      !command ||
      CLOSES.test(command) ||
      spareSpaces.includes(offset) ||
      !NEEDS_SPACE.test(tex.charAt(offset + 1))
    );
  });
}

/**
 * The text that a snippet should have if its field is left with no Tab, or `null` if it has that.
 *
 * @param spareSpaces - Where the user has typed a space after a command that needed none.
 */
export function asMeant(
  state: EditorState,
  { slashed, lead, extent, field }: Level,
  outer: Level | undefined,
  spareSpaces: readonly number[]
): string | null {
  const before = state.sliceDoc(extent.from, field.from);
  const text = state.sliceDoc(field.from, field.to);
  const after = state.sliceDoc(field.to, extent.to);
  if (slashed && before === lead) {
    // In `a/b/c`, the second slash divides all that is before it.
    const isChained = outer?.slashed && outer.field.from === extent.from;
    const length = isChained ? 0 : denominatorLength(slashed, text);
    const plain = length
      ? `${lead}${unbracketed(text.slice(0, length))}}${text.slice(length)}`
      : slashed + text;
    return length && length === text.length ? null : plain + after.slice(1);
  }
  const open = openMarks(before);
  // The label of a brace is written as an index, but may be several words.
  if (after.trim() !== '}' || open.length !== 1 || lead === '\\underbrace{') {
    return null;
  }
  const length = isScript(open[0])
    ? scriptLength(
        text,
        spareSpaces.map(at => at - field.from)
      )
    : /^\\sqrt[[{]$/.test(lead)
      ? lengthBefore(text, token => SEPARATOR.test(token))
      : 0;
  return length && length < text.length
    ? `${before}${text.slice(0, length)}}${text.slice(length)}`
    : null;
}
