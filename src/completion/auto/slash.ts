// A slash opens a fraction, and all that is typed next goes into its denominator. Someone
// who leaves it with no Tab was writing plain LaTeX, where `a/b + c` divides by `b` alone.
import { BETWEEN, TERM } from '../../library/maths/patterns';
import type { Snippet } from '../../library/snippet';

const FIRST_TERM = new RegExp(`^${TERM}`);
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

/** How much of the text after a slash is its denominator, or 0 if that is not clear. */
export function denominatorLength(tex: string): number {
  const term = FIRST_TERM.exec(tex)?.[0] ?? '';
  return AFTER_TERM.test(tex.slice(term.length)) && !UNCLEAR.test(term)
    ? term.trimEnd().length
    : 0;
}
