import type { Report } from '../kernel/report';
import type { Targets } from '../languages/assignment';
import type { Region } from '../languages/language';
import type { Scope } from '../library/snippet';

/**
 * Why snippets are wanted. `hint`: the user is typing. `tab`: they pressed Tab.
 * `list`: they asked for our own list, which may offer rows for no text at all.
 * `expand`: only a row whose label stands before the cursor will be used.
 * `auto`: a snippet will expand with no key but its own prefix.
 */
export type Occasion = 'hint' | 'tab' | 'list' | 'expand' | 'auto';

/** The expression before a dot. */
export interface Expression {
  readonly from: number;
  readonly text: string;
}

/** Its text reaches up to the dot, with any comments and line breaks. */
export interface ChainBefore extends Expression {
  /** The text up to its last step. */
  readonly code: string;
  readonly isInBrackets: boolean;
}

/**
 * All that decides what is offered at one cursor. It describes the text as it was
 * when `situationAt` made it. Each method works out its answer when it is first
 * asked, and takes an offset past the cursor for the cursor.
 */
export interface Situation extends Scope {
  readonly occasion: Occasion;
  /** The cursor's offset, in UTF-16 units. */
  readonly position: number;
  /** The line's text up to the cursor. */
  readonly before: string;
  readonly isReadOnly: boolean;
  readonly isEmptyFile: boolean;
  readonly hasSeveralCursors: boolean;
  /** The region in which a character would be that is typed at an offset. */
  regionAt(offset: number): Region;
  /** Whether only white space stands before an offset on its line. */
  startsLine(offset: number): boolean;
  /** The expression whose dot ends at an offset, if there is one. */
  expressionBefore(offset: number): Expression | null;
  /** The whole chain whose dot ends at an offset, with its pipes and its earlier lines. */
  chainBefore(offset: number): ChainBefore | null;
  /** The names to which the line assigns, if their operator ends at an offset. */
  targetsBefore(offset: number): Targets | null;
  /** The module that a dotted name stands for. It is `null` for a variable, and `undefined` if unknown. */
  moduleOf(name: string): string | null | undefined;
  /** What the kernel has said of its variables, if that still holds. */
  report(): Report | null;
}
