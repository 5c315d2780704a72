import type { Facts } from '../template/variables';

/** The kinds of place in a text. */
export type Region = 'code' | 'string' | 'comment' | 'math' | 'text';

/** A word of a snippet's `when`. */
export type Condition = Region | 'lineStart';

/**
 * All that we know of one language. A language's file spreads `DEFAULT` and states
 * what differs. Where a member reads masked code, see `mask`.
 */
export interface Language {
  /** VS Code's id of the language. */
  readonly id: string;
  /** Its other names, in lower case. */
  readonly spellings: readonly string[];
  /** The cell magics whose cell is in this language, in lower case. */
  readonly magics: readonly string[];
  /** The words that cannot be names. */
  readonly keywords: readonly string[];
  /** Words that are keywords only at the start of a statement. */
  readonly softKeywords?: readonly string[];
  /** In prose, unlike in code, letters of two scripts never make one name. */
  readonly isProse: boolean;
  /**
   * The comment tokens; by default, the editor's. A language with a cell magic
   * needs its own, since the editor goes on highlighting the kernel's language.
   */
  readonly comments?: Facts['comments'];
  /** Finds the comments and strings. Make it with `lexer`. */
  readonly lexer: RegExp;
  /**
   * The code that is open at the end of an unfinished string, as in `f"a {b`, or
   * else `null`. `lead` is the last few characters before the string.
   */
  interpolated?(string: string, lead: string): string | null;
  /** For a language with formulas, which takes the place of `lexer` for `when`. */
  readonly prose?: ProseRules;
  /** Whether a list offers every snippet in strings and comments too. */
  readonly offersInStrings?: boolean;
  /** Finds, with the `g` flag, the marks by which a line asks the kernel for help. */
  readonly helpMarks?: RegExp;
  /** Matches a line up to a word, if that word cannot be the start of code. */
  readonly noCode?: RegExp;
  readonly expressions: ExpressionRules;
  readonly imports: ImportRules;
}

/** How to find the formulas, the code and the comments in prose. */
export interface ProseRules {
  /** Whether fences and indentation make blocks of code, as in Markdown. */
  readonly hasCodeBlocks: boolean;
  /** Whether a dollar sign may be a plain one, as in a price, with no backslash before it. */
  readonly hasPlainDollars: boolean;
  /** Matches, with the `y` flag, a backslash and the mark that it makes plain. */
  readonly escape: RegExp;
  /** What the mark at an offset opens, if anything. In a formula, `inText` is false. */
  opening(
    line: string,
    at: number,
    inText: boolean
  ): { readonly opening: Opening; readonly length: number } | null;
}

/** Something that has been opened, and not yet closed. */
export interface Opening {
  /** A `raw` text is not scanned. A `brace` lies inside a formula. */
  readonly kind: 'formula' | 'brace' | 'raw';
  readonly region: Region;
  readonly closer: string;
}

/** How to find the expression before a dot. */
export interface ExpressionRules {
  /** Matches a line whose dots follow no expression. */
  readonly absent: RegExp;
  /** Matches, at the end of a text, what joins two parts of one value. */
  readonly joiner: RegExp;
  /** An operator of one character that follows a value and is part of it. */
  readonly suffix?: string;
  /** Matches, at the end of a text, the marks between a name and its call. */
  readonly callMarks?: RegExp;
}

/** How to tell where an import may go. */
export interface ImportRules {
  /** Matches the first run of comment lines in a cell. */
  readonly openingComments: RegExp;
  /** Matches, in masked code, a statement that must stay above a file's imports. */
  readonly fileOpening: RegExp;
  readonly setUp?: SetUpRules;
}

/** How to find the end of a set-up statement. Each pattern reads masked code. */
export interface SetUpRules {
  /** Match the statements that decide whether an import works, or what it does. */
  readonly statements: readonly RegExp[];
  /** Matches a line that goes on with the block above, so nothing may come between. */
  readonly clause: RegExp;
  /** Matches a line that the next one continues. */
  readonly unfinished: RegExp;
  /** Matches the start of a line that goes to a magic, a shell or a package manager. */
  readonly escape?: RegExp;
  /** Matches a statement that belongs to the one below it. */
  readonly decorator?: RegExp;
  /** The opening bracket that holds whole statements, if there is one. */
  readonly blockOpener?: string;
}
