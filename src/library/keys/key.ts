// What describes a key of an entry, and the readers that several keys share.
import { trans } from '../../base/translation';

export interface ControlText {
  readonly label: string;
  readonly hint?: string;
  readonly placeholder?: string;
}

/** The control that the form draws for a key. */
export type KeyControl =
  | (ControlText & { readonly kind: 'check' })
  | (ControlText & {
      /** It is saved as its words, or as `true` if it is checked and has none. */
      readonly kind: 'check with words';
      readonly words: ControlText & { readonly suggestions: readonly string[] };
    })
  | (ControlText & {
      readonly kind: 'select';
      /** The label of each value. The first value is the default. */
      readonly options: Readonly<Record<string, string>>;
    })
  | (ControlText & {
      /** A `line` is saved as a string, and `lines` as a list with no blanks. */
      readonly kind: 'line' | 'lines' | 'prose';
    })
  | (ControlText & {
      readonly kind: 'words';
      readonly savedAs: 'list' | 'word or list' | 'joined by commas';
      readonly suggestions?: readonly string[];
      /** Whether a typed comma stays in the word. Otherwise it ends the word. */
      readonly commas?: boolean;
      /** The label of each word, if only these are allowed. Each gets a check box. */
      readonly options?: Readonly<Record<string, string>>;
    })
  // The form has a component of its own for each of these.
  | { readonly kind: 'body' }
  | { readonly kind: 'choices' };

/** Describes one key of an entry. A snippet holds the key's value as a `T`. */
export interface EntryKey<T> {
  /**
   * Checks the value that was written under this key, and throws an `EntryFault`
   * if it is wrong. An optional key returns `undefined` to count as absent.
   */
  read(value: unknown, key: string): T | undefined;
  /** Gives the JSON that reads as this value. By default, that is the value. */
  write?(value: T): unknown;
  /**
   * Whether the key changes what is inserted, or where the snippet is offered.
   * Two snippets that differ in such a key are not merged as duplicates.
   */
  readonly affects?: 'insertion' | 'offering';
  control(): KeyControl;
}

/** What is wrong with an entry. The message is a clause, with no full stop. */
export class EntryFault extends Error {}

const NONE: readonly string[] = [];

export function isObject(
  value: unknown
): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every(v => typeof v === 'string');
}

/** Reads a string or a list of strings as a list. */
export function readTexts(value: unknown, key: string): readonly string[] {
  const list = typeof value === 'string' ? [value] : (value ?? NONE);
  if (!isTexts(list)) {
    throw new EntryFault(
      trans.__('"%1" must be a string or a list of strings', key)
    );
  }
  return list;
}

/** Drops the blank and the repeated texts of a list. */
export function withoutBlanks(list: readonly string[]): readonly string[] {
  const kept = new Set(list.filter(text => text.trim()));
  // The list lives as long as the library, and `slice` frees its spare capacity.
  return kept.size ? [...kept].slice() : NONE;
}

/** Reads an optional list. An empty one counts as absent. */
export function readList(
  value: unknown,
  key: string
): readonly string[] | undefined {
  const list = withoutBlanks(readTexts(value, key));
  return list.length ? list : undefined;
}

export function readFlag(value: unknown, key: string): boolean {
  if (typeof value !== 'boolean') {
    throw new EntryFault(trans.__('"%1" must be true or false', key));
  }
  return value;
}
