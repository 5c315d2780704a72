// Reads a field that holds a list with commas.
import type { Range } from './range';
import type { Choice } from './tree';

/** A string, which may be unfinished, or a mark that matters. */
const MARKS = /(["'`])(?:\\.|(?!\1)[^\\])*\1?|[,()[\]{}]/gs;

/** The stretches between the commas that are in no string and no brackets. */
export function itemRanges(text: string): Range[] {
  const ranges: Range[] = [];
  let [from, depth] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(MARKS)) {
    depth += '([{'.includes(mark) ? 1 : -Number(')]}'.includes(mark));
    if (mark === ',' && depth <= 0) {
      ranges.push({ from, to: index });
      from = index + 1;
    }
  }
  return [...ranges, { from, to: text.length }];
}

export function itemTexts(text: string): string[] {
  return itemRanges(text).map(({ from, to }) => text.slice(from, to).trim());
}

/** The text without the quotes around it, of which the second may be missing yet. */
export function withoutQuotes(text: string): string {
  return /^(?:Q\()?(["'`])(.*?)(?:\1\)?)?$/s.exec(text)?.[2] ?? text;
}

/** Whether a choice is among these items, in whichever quotes and with whichever escapes. */
export function isAmong(items: readonly string[]): (choice: Choice) => boolean {
  const names = new Set(
    items
      .map(withoutQuotes)
      .flatMap(name => [name, name.replace(/\\([\\"'`])/g, '$1')])
  );
  return ({ text, label }) =>
    names.has(label ?? text) || names.has(withoutQuotes(text));
}

/** A word ends at a sign, before a capital that follows small letters, and around digits. */
export const WORD =
  /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|\p{N}+/gu;

/** The words of a name such as `unitPrice`, in lower case. */
export function wordsOfName(name: string): string[] {
  return (name.match(WORD) ?? []).map(word => word.toLowerCase());
}
