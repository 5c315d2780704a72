import type { Range } from '../template/range';

/**
 * What a piece of code says, in the same form for every language. The code may have
 * magics, and may be unfinished. Each list is in the order of the text.
 */
export interface Analysis {
  readonly code: string;
  /** Every place of a variable. Keywords, members and the labels of arguments are none. */
  readonly names: readonly NamePlace[];
  /** The names that the code leaves behind for later cells, imported ones too. */
  readonly defined: ReadonlySet<string>;
  /** The names that it reads without having given them a value, built-in ones too. */
  readonly needed: ReadonlySet<string>;
  readonly imports: readonly ImportStatement[];
  /** The functions and classes, in a language that keeps their imports to them. */
  readonly bodies?: readonly Range[];
  /** Each chain at its full length. One in another's arguments is listed too. */
  readonly chains: readonly Chain[];
  /** The steps of all chains that are calls. */
  readonly calls: readonly Call[];
  readonly literals: readonly Literal[];
  readonly containers: readonly Container[];
}

export interface NamePlace extends Range {
  readonly name: string;
  /** The function, class or comprehension that owns the variable. A global has none. */
  readonly scope?: Range;
  /** How this place gives the name a value. A place that only reads it has none. */
  readonly binding?:
    | 'assignment'
    | 'loop'
    | 'parameter'
    | 'function'
    | 'class'
    | 'import'
    | 'other';
  /** The value's code, if an assignment gives it to this name alone. In R and Julia, a function has one too. */
  readonly value?: Range;
}

export interface ImportStatement extends Range {
  readonly items: readonly ImportItem[];
  /** The body that alone can use it, if it is in a function or a class. */
  readonly within?: Range;
}

/** One of the things that an import statement brings in. */
export interface ImportItem {
  /** The shortest statement that brings in just this. */
  readonly line: string;
  /** The module or package, such as `matplotlib.pyplot`. */
  readonly module: string;
  /** What is taken out of the module, if it is not imported as a whole. */
  readonly member?: string;
  /** The name that it binds. It has none if it brings in names that we cannot know. */
  readonly name?: string;
}

/** A value with the steps that follow it, such as `sales.groupby("day")["tip"]`. */
export interface Chain extends Range {
  readonly root: Range;
  readonly steps: readonly (Member | Call | Subscript)[];
}

/** The range is that of the name, without the dot or R's `$`. */
export interface Member extends Range {
  readonly kind: 'member';
  readonly name: string;
  /** It is given a value, as in R's `sales$total <- 0`. */
  readonly isAssigned?: boolean;
}

/** The range is that of the brackets. Open ones reach as far as their content. */
export interface Call extends Range {
  readonly kind: 'call';
  /** The last name before the brackets, or an empty text if there is none. */
  readonly name: string;
  /** The code that is called, from the root of the chain on. */
  readonly callee: Range;
  readonly arguments: readonly Argument[];
}

/** The range is that of the brackets. */
export interface Subscript extends Range {
  readonly kind: 'subscript';
  readonly arguments: readonly Argument[];
  /** It is given a value, as in `sales["total"] = 0`. */
  readonly isAssigned?: boolean;
}

/** The range is that of the value. */
export interface Argument extends Range {
  readonly label?: string;
}

/** The range includes a string's quotes and the letters before them. */
export interface Literal extends Range {
  readonly kind: 'string' | 'number' | 'symbol';
  /** The text without quotes, or without the colon of a symbol in Julia. */
  readonly content: Range;
  /** It is a string with code in it. That code's names are among `names`. */
  readonly isInterpolated?: boolean;
}

/** A list, a tuple, a set or a dictionary that is written out, or plain brackets. */
export interface Container extends Range {
  /** Each range is that of a value. One that is still to be typed is empty. */
  readonly items: readonly (Range & { readonly key?: Range })[];
}
