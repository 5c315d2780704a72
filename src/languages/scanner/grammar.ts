import type { Range } from '../../template/range';
import type { Chain, ImportStatement, NamePlace } from '../analysis';
import type { CodeToken, TokenRules } from './tokens';

/** What the scanner must be told about a language. */
export interface Grammar extends TokenRules {
  /** The operators that come before a member's name. */
  readonly memberSigns: readonly string[];
  /** Whether `f (x)` is a call, just as `f(x)` is. */
  readonly hasSpacedCalls?: boolean;
  /** Whether this operator hands the chain so far to the call that follows. */
  isPipe?(operator: string, steps: Chain['steps']): boolean;
  /**
   * Notes what a statement or an argument defines and imports. The scanner
   * calls it again for those in its brackets and blocks.
   */
  read(tokens: readonly CodeToken[], parent: CodeToken, notes: Notes): void;
}

export interface Notes {
  readonly bindings: Map<CodeToken, Binding>;
  readonly scopes: LocalScope[];
  readonly imports: ImportStatement[];
  /** The tokens to pass over, such as a macro or the parts of an import. */
  readonly skipped: Set<CodeToken>;
}

/** How a place gives a name its value. */
export interface Binding extends Pick<NamePlace, 'binding' | 'value'> {
  /** The offset from which the name has the value. By default, that is its own end. */
  readonly since?: number;
  /** Whether the variable belongs to the code around the function, as with R's `<<-`. */
  readonly isOuter?: boolean;
}

/** A stretch of code with variables of its own. */
export interface LocalScope extends Range {
  /** Whether it is only defined where it stands, as a named function is. */
  readonly runsLater?: boolean;
  /** A loop owns only the variables that it counts with. */
  readonly isLoop?: boolean;
}
