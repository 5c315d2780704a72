// In Markdown, a dollar sign also starts a price, a shell variable or a column in R.
// These functions read the text after one, to tell those from a formula.

/** What a formula may spell with letters: commands, arguments, and functions with no backslash. */
const SPELLED =
  /[\\#@][a-z]+|\{[^}]*\}?|(?<=[a-z])\([^)]*\)?|\b(?:(?:arc)?(?:sin|cos|tan)h?|log|exp|min|max|det|lim|mod)\b/gi;
/** A word with no operator before it, or a letter of a script that formulas do not use. */
const WORD =
  /(?:^|[\p{L}\d.,;:!?%)*|>]) *\s[("*_]*(?:\p{L}{3,}|o[fnr]|i[fnst]|a[nst]|[tsn]o|[bw]e|by|up)(?![\p{L}\d^_(]| ?=)|(?![\p{sc=Latn}\p{sc=Grek}\p{sc=Zyyy}])\p{L}/u;
/** An amount that ends a sentence or a table's cell. */
const PRICE = /^\d[\d.,]*(?:[.!?]\s| *\|(?:\s|$))/;

/** An amount or a name with nothing after it, or a line that starts with an amount and has no TeX. */
const LONE_VALUE =
  /^(?:\d|[a-z]{3})[^\s\\^=]*[\s|]+$|^\d[^\\^=]*[^-+\s\\^=] *\n$/i;

/** The text, with a backslash in the place of each run of letters that is maths. */
export function withoutCommands(text: string): string {
  return text.replace(SPELLED, '\\');
}

export function readsAsProse(text: string): boolean {
  return PRICE.test(text) || WORD.test(withoutCommands(text));
}

/** Whether the dollar sign before this text is a plain one, if the text ends its line or a word. */
export function isPlainDollar(text: string): boolean {
  return readsAsProse(text) || LONE_VALUE.test(text);
}

/** Whether the rest of a line closes a formula, rather than opening the next one. */
export function closesDollar(rest: string): boolean {
  const [, between] = /^([^$]*)\$(?![\w\\(@#])/.exec(rest) ?? [];
  return between !== undefined && !readsAsProse(between);
}
