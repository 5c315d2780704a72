import { auto } from './auto';
import { body, description, format, prefix, scope, tags } from './basic';
import { cells } from './cells';
import { choices } from './choices';
import { isFileTemplate } from './file-template';
import { imports } from './imports';
import { exclude, include } from './include';
import type { EntryKey } from './key';
import { match } from './match';
import { postfix } from './postfix';
import { when } from './when';

/**
 * The optional keys, in the order of the form's "More" section. A key that is
 * added here is read, checked, written back, drawn in the form, and becomes a
 * property of `Snippet`.
 */
const OPTIONAL = {
  cells,
  imports,
  when,
  auto,
  match,
  postfix,
  isFileTemplate,
  choices,
  include,
  exclude
};

export const KEYS = {
  prefix,
  body,
  description,
  scope,
  format,
  tags,
  ...OPTIONAL
};

export type KeyName = keyof typeof KEYS;
export type OptionalKeyName = keyof typeof OPTIONAL;

export type OptionalValues = {
  readonly [Key in OptionalKeyName]?: ReturnType<(typeof KEYS)[Key]['read']>;
};

export const KEY_NAMES = Object.keys(KEYS) as KeyName[];
export const OPTIONAL_KEYS = new Map(
  Object.entries(OPTIONAL) as [OptionalKeyName, EntryKey<unknown>][]
);
