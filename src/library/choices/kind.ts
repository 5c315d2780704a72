// What describes a kind of choice, and what a kind is given to make its list.
import type { Choice, ChoiceList } from '../../template/tree';
import type { ControlText, KeyControl } from '../keys/key';

/** Describes one way to write a field's `choices`. A snippet holds it as a `T`. */
export interface ChoiceKind<T> {
  /** How the kind is written, for the message about a value that fits no kind. */
  example(): string;
  /**
   * Whether the value has this kind's shape. It throws an `EntryFault` where it can
   * say what is wrong.
   */
  accepts(value: unknown, field: string): boolean;
  /** What the field offers as it is entered. A value that is the list needs none. */
  list?(wanted: T, context: ListContext): Promise<ChoiceList | undefined>;
  control(field: string): ChoiceControl;
}

export function isFilled(value: unknown): value is string {
  return typeof value === 'string' && !!value.trim();
}

/** Whether the value is a text or a list of texts, with none missing or blank. */
export function isFilledList(value: unknown): boolean {
  const list = [value].flat();
  return list.length > 0 && list.every(isFilled);
}

/** What the form draws for a field of this kind. */
export interface ChoiceControl {
  /** The kind's row in the menu of kinds. */
  readonly label: string;
  /** The text box for the value under the kind's own key. */
  readonly text: ControlText & { readonly initial?: string };
  /** Gives the JSON that is saved for the box's text. */
  fromText(text: string): object;
  /** Gives the box's text for a value that is not its own text. */
  toText?(value: unknown): string | undefined;
  /** A control for each further key of the value. */
  readonly options?: Readonly<Record<string, KeyControl>>;
}

/** A field as it is entered. */
export interface ListContext {
  /** The expression before a postfix's dot, or else the text that was selected. */
  readonly selection: string;
  /** The text with the fields' present values in place of `$1`, `$2`… */
  fillIn(text: string): string;
  /** The files in the document's folder and below that match one of these globs. */
  files(globs: readonly string[]): Promise<ChoiceList | undefined>;
  /**
   * For a key of a join, the other frame as `choices` has it, and its key if that has
   * been filled in.
   */
  otherSide?(): { readonly frame: string; readonly key?: string } | undefined;
  /** Absent if the document has no kernel. */
  readonly kernel?: KernelData;
}

/**
 * What the kernel knows, with each name written as the field's place needs it. A
 * method gives `undefined` if the kernel cannot tell, or may not be asked.
 */
export interface KernelData {
  /** The words with which the kernel would go on from this code. */
  completions(code: string): Promise<readonly string[]>;
  /** The variables whose classes fit, with those that nearby code uses first. */
  variables(
    fits: (classes: readonly string[]) => boolean
  ): Promise<VariableList | undefined>;
  /** The columns of one or more data frames, in the frames' order. */
  columns(...frames: string[]): Promise<ColumnList | undefined>;
  /** The distinct values of a column, the commonest first. Both names are as fields have them. */
  values(frame: string, column: string): Promise<ChoiceList | undefined>;
}

export interface VariableList extends ChoiceList {
  /** The field's present text, if that means something already, whatever its type. */
  readonly present?: Choice;
}

export interface ColumnList extends ChoiceList {
  /** Each type is as the library calls it, such as `int64` or `factor`. */
  readonly choices: readonly (Choice & {
    readonly type: string;
    /** One of several frames lacks it. */
    readonly isUnshared?: boolean;
  })[];
}
