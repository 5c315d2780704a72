import type { ISignal } from '@lumino/signaling';
import { languageId } from '../languages/names';
import {
  CHOICE_KINDS,
  choiceKindOf,
  type ChoiceKindName
} from '../library/choices';
import { isObject } from '../library/entries';
import { KEY_NAMES, type KeyName, KEYS } from '../library/keys';
import type { KeyControl } from '../library/keys/key';
import type { Snippet } from '../library/snippet';
import { importsOf } from './imports-text';
import { type Entry, respelt, same, type Stored } from './store/stored';
import type { SettingValue } from './store/values';

/** What one field offers, as it is typed. */
export interface FieldOffer {
  readonly kind: ChoiceKindName;
  /** What the kind's text box holds. */
  readonly text: string;
  /** The kind's further keys as they are saved. It is absent if none is set. */
  readonly options?: Entry;
}

/** Finished words, and last the one that is being typed, which may be empty. */
export type Words = readonly string[];

/** What a control holds while the user edits it. */
type ControlValue<C> = C extends { kind: 'words' }
  ? Words
  : C extends { kind: 'check' }
    ? boolean
    : C extends { kind: 'check with words' }
      ? boolean | Words
      : C extends { kind: 'choices' }
        ? Readonly<Record<string, FieldOffer>>
        : C extends { options: infer Options }
          ? keyof Options
          : string;

/** What the form's controls hold, by the key of the entry that each one fills. */
export type Draft = { readonly name: string } & {
  readonly [Key in KeyName]: ControlValue<
    ReturnType<(typeof KEYS)[Key]['control']>
  >;
};

/** What any one control holds. */
export type HeldValue = Draft[KeyName];

/** Holds a draft while it is edited. */
export interface DraftHolder {
  readonly draft: Draft;
  readonly stateChanged: ISignal<unknown, void>;
  update(change: Partial<Draft>): void;
}

function texts(value: SettingValue): string[] {
  return (Array.isArray(value) ? (value as SettingValue[]) : [value]).flatMap(
    item =>
      item === undefined || item === null
        ? []
        : [typeof item === 'string' ? item : JSON.stringify(item)]
  );
}

/** The value as one text. Editors and text areas know only `\n` as a line end. */
function joined(value: SettingValue): string {
  return texts(value).join('\n').replace(/\r\n?/g, '\n');
}

/** The offer with those of these values that its kind has a control for. */
export function withOptions(
  { kind, text }: FieldOffer,
  values: Entry
): FieldOffer {
  const set = Object.entries(CHOICE_KINDS[kind].control('').options ?? {})
    .map(
      ([key, control]) =>
        [key, saved(control, shown(control, values[key]))] as const
    )
    .filter(([, value]) => value !== undefined);
  return {
    kind,
    text,
    ...(set.length > 0 && { options: Object.fromEntries(set) })
  };
}

function offerOf(value: SettingValue): FieldOffer {
  const kind = choiceKindOf(value);
  if (!isObject(value)) {
    return { kind, text: joined(value) };
  }
  const text = CHOICE_KINDS[kind].control('').toText?.(value[kind]);
  return withOptions({ kind, text: text ?? joined(value[kind]) }, value);
}

function savedOffer({ kind, text, options }: FieldOffer): SettingValue {
  const value = CHOICE_KINDS[kind].control('').fromText(text);
  return (options ? { ...value, ...options } : value) as SettingValue;
}

/** The words without the blank and the repeated ones. */
export function finished(words: Words): string[] {
  return [...new Set(words.map(word => word.trim()))].filter(Boolean);
}

function some(list: string[]): SettingValue {
  return list.length ? list : undefined;
}

function oneOrMore(list: string[]): SettingValue {
  return list.length > 1 ? list : list[0] || undefined;
}

/** What a control shows for a value, which may be of the wrong type. */
export function shown(control: KeyControl, value: SettingValue): HeldValue {
  switch (control.kind) {
    case 'check':
      return value === true;
    case 'check with words':
      return !value || value === true
        ? !!value
        : [...finished(texts(value)), ''];
    case 'select': {
      const options = Object.keys(control.options);
      return options.find(option => option === value) ?? options[0];
    }
    case 'words': {
      const split = (text: string) =>
        control.savedAs === 'joined by commas' ? text.split(',') : text;
      return [...finished(texts(value).flatMap(split)), ''];
    }
    case 'choices': {
      const offers = Object.entries(isObject(value) ? value : {});
      return Object.fromEntries(
        offers.map(([field, offer]) => [field, offerOf(offer)])
      );
    }
    default:
      return joined(value);
  }
}

/** What is saved for the content of a control. `undefined` leaves the key out. */
export function saved(control: KeyControl, held: HeldValue): SettingValue {
  switch (control.kind) {
    case 'check':
    case 'line':
      return (held as boolean | string) || undefined;
    case 'check with words':
      return typeof held === 'boolean'
        ? held || undefined
        : (oneOrMore(finished(held as Words)) ?? true);
    case 'select':
      return held === Object.keys(control.options)[0]
        ? undefined
        : (held as string);
    case 'lines':
      return some(importsOf(held as string));
    case 'prose':
      return oneOrMore((held as string).trim().split('\n'));
    case 'body':
      return oneOrMore((held as string).split('\n'));
    case 'words': {
      const words = finished(held as Words);
      if (control.savedAs === 'joined by commas') {
        return words.join(',') || undefined;
      }
      return control.savedAs === 'list' ? some(words) : oneOrMore(words);
    }
    case 'choices': {
      const offers = Object.entries(held as Draft['choices'])
        .filter(([, { text }]) => text.trim())
        .map(([field, offer]) => [field, savedOffer(offer)] as const);
      return offers.length ? Object.fromEntries(offers) : undefined;
    }
  }
}

export function draftOf(name: string, stored: Entry): Draft {
  const entry = respelt(stored);
  const held = KEY_NAMES.map(key => [
    key,
    shown(KEYS[key].control(), entry[key])
  ]);
  // A space at the end of a stored prefix is part of it, until the prefixes are edited.
  const words = texts(entry.prefix).map(word => word.trimStart());
  const prefix: Words = [...new Set(words.filter(Boolean)), ''];
  return { name, ...Object.fromEntries(held), prefix } as Draft;
}

function written(draft: Draft): Entry {
  // In the settings file, the short keys come before the body.
  const keys = new Set<KeyName>([
    'prefix',
    'scope',
    'description',
    ...KEY_NAMES
  ]);
  return Object.fromEntries(
    [...keys].map(key => [key, saved(KEYS[key].control(), draft[key])])
  );
}

/**
 * The entry that a draft makes of the one it started from. Unknown keys, and the
 * values whose controls are unchanged, stay as they were written.
 */
export function entryOf(draft: Draft, base: Entry): Entry {
  const start = draftOf('', base);
  const before = written(start);
  const prefixes = ({ prefix }: Draft) => prefix.filter(Boolean);
  const changed = Object.entries(written(draft)).filter(
    ([key, value]) =>
      !same(value, before[key]) ||
      (key === 'prefix' && !same(prefixes(draft), prefixes(start)))
  );
  return Object.fromEntries(
    [...new Map([...Object.entries(respelt(base)), ...changed])].filter(
      ([, value]) => value !== undefined
    )
  );
}

/**
 * Makes a snippet of any stored entry. The library skips broken entries, but the
 * settings editor must list them so that the user can mend them.
 */
export function roughSnippet({ name, entry, path }: Stored): Snippet {
  const draft = draftOf(name, entry);
  return {
    name,
    prefixes: finished(draft.prefix),
    body: draft.body,
    format: draft.format,
    description: draft.description,
    languages: finished(draft.scope).map(languageId),
    tags: finished(draft.tags),
    origin: { kind: 'settings', label: JSON.stringify(path) }
  };
}
