import type { Range } from '../../template/range';
import type { Code } from './code';

/** How to tell what a piece of code uses. Each pattern reads masked code. */
export interface UsageRules {
  /** Finds, with the `g` flag, the names that are not members of something else. */
  readonly name: RegExp;
  readonly keywords: ReadonlySet<string>;
  /** The names that exist without an import, unless the user redefines them. */
  readonly builtIns: ReadonlySet<string>;
  /**
   * Matches a name and the character after it, if such a name belongs to a
   * package whenever the user has not defined it.
   */
  readonly fromPackage?: RegExp;
  /** Shows the code inside strings, and hides what only looks like code. */
  refine(masked: string, text: string): string;
  scopes(code: Code): LocalScope[];
  definitions(code: Code): Definition[];
  /** Splits an import statement into the smallest ones that do the same. */
  imports(statement: string): Supply[];
  /** The imports that go without saying, for names that the code above lacks. */
  readonly customary?: readonly string[];
  readonly frames: FrameRules;
}

/** A function, or another stretch of code with names of its own. */
export interface LocalScope extends Range {
  readonly parameters: readonly Range[];
  /** Whether it is only defined where it stands, as a named function is. */
  readonly runsLater?: boolean;
}

/** A place where a name gets a value. */
export interface Definition extends Range {
  /** The offset from which the name has that value. */
  readonly since: number;
  /** The value's code, if the statement gives it to this name alone. */
  readonly value?: Range;
}

/** An import statement, and what it supplies. */
export interface Supply {
  readonly line: string;
  /** The one name that it binds, or a pattern of its names. Absent if unknown. */
  readonly names?: string | RegExp;
  /** The submodule that it loads, if it binds only the package's name. */
  readonly submodule?: string;
}

/** How to recognise data frames and their columns. */
export interface FrameRules {
  /** The class's name, as a field's live choices ask the kernel for it. */
  readonly type: string;
  /** Matches a value that makes a new frame. */
  readonly source: RegExp;
  /** Matches what follows a frame in a value that is a frame again. */
  readonly derived: RegExp;
  /** Matches what follows a name, if that shows the name to be a frame. */
  readonly after: RegExp;
  /** Matches what comes before a name, if that shows the name to be a frame. */
  readonly before: RegExp;
  /** Matches the functions whose unnamed arguments name columns. */
  readonly verbs: RegExp;
  /** Matches the labels of the arguments that name columns. */
  readonly labels?: RegExp;
  /** Matches what follows a frame, with a column's name as its first group. */
  readonly member: RegExp;
  /** Finds, with the `g` flag, the symbols that may name a column. */
  readonly symbol?: RegExp;
  /** Whether a bare name in the arguments of a verb can be a column. */
  readonly bareColumns?: boolean;
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** A pattern that matches the whole of any of these patterns. */
export function anyOf(patterns: string): RegExp {
  return new RegExp(`^(?:${[...wordSet(patterns)].join('|')})$`);
}
