// A slash opens a fraction, and all that is typed next goes into its denominator. Someone
// who leaves it with no Tab was writing plain LaTeX, where `a/b + c` divides by `b` alone.
import { BETWEEN, GROUP, TERM } from '../../library/maths/patterns';
import type { Snippet } from '../../library/snippet';
import { withFields } from '../../template/overrides';
import type { Template } from '../../template/tree';

const FIRST_TERM = new RegExp(`^${TERM}`);
const ONE_GROUP = new RegExp(`^${GROUP}$`);
/** A number over a number ends at a space, unless more digits or a script follow. */
const NUMBERS = /^[\d.]+\/(\d+(?:\.\d+)?)\s+[^\s\d^_!']/;
/** What may follow a denominator and clearly is no part of it. */
const AFTER_TERM = new RegExp(
  String.raw`^\s*(?:$|[-+=<>,;:.&/*]|\\\\|\\(?:${BETWEEN})(?![a-zA-Z]))`
);
/** Terms that may well go on past the denominator, such as `2(a+b)` and `2\text{ kg}`. */
const UNCLEAR =
  /^[\d.]+(?:[([]|\\left)|.\\(?:text|mbox|tag|no(?:number|tag)|hspace|choose|atop)/;

/** Whether this is a slash of the maths set, which takes the term before it as a numerator. */
export function isSlash({ origin, prefixes }: Snippet): boolean {
  return origin.kind === 'built-in' && prefixes[0] === '/';
}

/** A denominator that is one bracketed group does without its brackets. */
export function unbracketed(tex: string): string {
  return ONE_GROUP.exec(tex)?.[1] ?? tex;
}

/** A slash's fraction, whose denominator loses such brackets however it is left. */
export function unbracketing(template: Template): Template {
  const transform = { kind: 'function', apply: unbracketed } as const;
  return withFields(template, { 1: { transform } });
}

/** How much of the text after a slash is its denominator, or 0 if that is not clear. */
export function denominatorLength(slashed: string, tex: string): number {
  const term = FIRST_TERM.exec(tex)?.[0] ?? '';
  return AFTER_TERM.test(tex.slice(term.length)) && !UNCLEAR.test(term)
    ? term.trimEnd().length
    : (NUMBERS.exec(slashed + tex)?.[1].length ?? 0);
}
