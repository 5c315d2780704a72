import type { Limit } from './limits';
import type { CellHead } from './markers';
import type { Range } from './range';

export const FORMATS = ['lsp', 'codemirror', 'plain'] as const;

/** The syntax of a stored body. */
export type Format = (typeof FORMATS)[number];

/** A parsed body. Every format and every API form becomes one of these. */
export interface Template {
  readonly nodes: readonly Node[];
  /** The whole body, if `nodes` is only a part of it. Fields take their defaults from here. */
  readonly definitions?: readonly Node[];
  /** The body as it was written, if `nodes` is adapted from it, such as a chain's next step. */
  readonly written?: readonly Node[];
  /** Settings for fields, by field number, which win over what the body says. */
  readonly overrides?: Readonly<Record<number, Override>>;
  /** In a body of several cells, what each has beyond the body, by its index. */
  readonly extras?: readonly CellExtras[];
  /**
   * Given the text of a cell or of the whole body, tells by its index whether a line
   * must stay as it is written, with no indentation added or converted.
   */
  readonly keptLines?: (text: string) => (line: number) => boolean;
  /** The limit that the body exceeds, if any. `nodes` then holds the body as text. */
  readonly exceeds?: Limit;
}

/** What a notebook's cell has that a body cannot hold. */
export interface CellExtras extends Partial<
  Pick<CellHead, 'attachments' | 'metadata'>
> {
  /** The blank lines before and after its code. */
  readonly before?: string;
  readonly after?: string;
}

export interface Override {
  readonly default?: string;
  readonly choices?: Choices;
  /** Applies to the field's mirrors, or if it has none, to the field when it is left. */
  readonly transform?: Transform;
}

export type Node = TextNode | StopNode | VariableNode;

export interface TextNode {
  readonly kind: 'text';
  readonly value: string;
}

/** One occurrence of a field. Index 0 is the final stop. */
export interface StopNode {
  readonly kind: 'stop';
  readonly index: number;
  readonly children: readonly Node[];
  readonly choices?: Choices;
  readonly transform?: Transform;
}

/** The index of the stops that mark where each cell ends while cells are laid out. */
export const CELL_END = -1;

export interface VariableNode {
  readonly kind: 'variable';
  readonly name: string;
  readonly children: readonly Node[];
  readonly transform?: Transform;
}

export type Transform =
  | { readonly kind: 'function'; readonly apply: (value: string) => string }
  | {
      readonly kind: 'regex';
      readonly pattern: string;
      readonly flags: string;
      readonly format: readonly FormatPart[];
    };

/** A piece of a transform's replacement: text, or a group of the match. */
export type FormatPart =
  | TextNode
  | {
      readonly kind: 'group';
      readonly group: number;
      readonly modifier?: string;
      readonly ifSet?: string;
      readonly ifUnset?: string;
    };

/**
 * The texts that a field offers. A function is asked each time that the field
 * is entered, with the present text of every field by its number.
 */
export type Choices =
  | readonly string[]
  | {
      (
        fields: ReadonlyMap<number, string>,
        visit: FieldVisit
      ): readonly string[] | Promise<readonly string[] | ChoiceList>;
      /** Asked with the field's text as it is left. */
      suggest?(text: string): Suggestion | null;
    };

/** A text for another field of the snippet. */
export interface Suggestion {
  readonly field: number;
  readonly text: string;
  /** The field gets the text only while it has one of these, which are not the user's. */
  readonly replaces: readonly string[];
}

/** A field as it is entered. */
export interface FieldVisit {
  /** The editor's text up to the field. */
  readonly before: string;
  readonly text: string;
  /** Aborted once the field's list is no longer wanted. */
  readonly signal: AbortSignal;
}

export interface ChoiceList {
  readonly choices: readonly Choice[];
  /** How many more there are, which cannot be listed. */
  readonly omitted?: number;
  /** A sentence about the whole list. */
  readonly note?: string;
  /** The field holds a list with commas, and each pick is one item of it. */
  readonly several?: boolean;
  /** Judges the field's text, or each item of it, when the field is left. */
  readonly check?: {
    /** Says why the text may be a mistake, if it may. */
    doubt(text: string): string | undefined;
    /** Aborted once such a doubt may no longer be right. */
    readonly until: AbortSignal;
  };
}

export interface Choice {
  /** What goes into the field. */
  readonly text: string;
  /** What the row says, if that is not the text with its quotes and escapes. */
  readonly label?: string;
  /** A typed number is a value of its own, so Tab does not make `15` of `1`. */
  readonly isNumber?: boolean;
  /** It is a text among a column's values. */
  readonly isText?: boolean;
  /** It is not highlighted until the user types, so Tab keeps the field's default. */
  readonly isUnlikely?: boolean;
  /** A few words beside the label. They are made only for the rows that are shown. */
  note?(): string;
}

/** A template as it will stand in a document. */
export interface Layout {
  readonly text: string;
  /**
   * In document order, a stop before those inside it. Of a field's occurrences,
   * only the one that the user types in has stops inside it: the first without
   * a transform, or else the first. No field is inside itself. No final stop is
   * added.
   */
  readonly stops: readonly Stop[];
}

export interface Stop extends Range {
  readonly index: number;
  /** The position in `stops` of the stop around this one, or -1. */
  readonly parent: number;
  readonly choices?: Choices;
  /** Gives this occurrence's text from the field's. It never throws. */
  readonly transform?: (value: string) => string;
}

/** What a template needs to know of the place where it is inserted. */
export interface Surroundings {
  /** The indentation to put before each line after the first. */
  readonly indent: string;
  /** The text that replaces each leading tab of the body. */
  readonly indentUnit: string;
  /** A variable's value; `null` if known but unset, `undefined` if unknown. */
  variable(name: string): string | null | undefined;
  /**
   * For a variable that is copied from the document, such as the selection, its
   * text with the original indentation of its later lines.
   */
  original?(name: string): string | undefined;
  /** Called with a translated message when a transform fails and changes nothing. */
  report(message: string): void;
  /** Among several cells, gives the surroundings of the next one. */
  nextCell?(): Surroundings;
}
