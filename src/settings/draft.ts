import type { ReadonlyPartialJSONValue } from '@lumino/coreutils';
import { isObject } from '../library/entries';
import type { Format } from '../template/tree';
import { type Entry, same } from './store';

/** What one field offers, as it is typed: a text a line, or what to complete. */
export interface Offer {
  readonly kind: 'list' | 'kernel';
  readonly text: string;
}

/** Finished words, and last the one that is being typed, which may be empty. */
export type Words = readonly string[];

/** What stands in the form's controls, by the key of the entry that each fills. */
export interface Draft {
  readonly name: string;
  readonly prefix: Words;
  readonly scope: Words;
  readonly description: string;
  readonly tags: Words;
  readonly body: string;
  readonly format: Format;
  readonly imports: string;
  readonly postfix: boolean;
  readonly match: string;
  readonly choices: Readonly<Record<string, Offer>>;
  readonly include: Words;
  readonly exclude: Words;
  readonly isFileTemplate: boolean;
}

type Value = ReadonlyPartialJSONValue | undefined;

function texts(value: Value): string[] {
  return (Array.isArray(value) ? (value as Value[]) : [value]).flatMap(item =>
    item === undefined || item === null
      ? []
      : [typeof item === 'string' ? item : JSON.stringify(item)]
  );
}

/** Editors and text areas have one kind of line end. */
function joined(value: Value): string {
  return texts(value).join('\n').replace(/\r\n?/g, '\n');
}

function offerOf(value: Value): Offer {
  return isObject(value)
    ? { kind: 'kernel', text: joined(value.complete) }
    : { kind: 'list', text: joined(value) };
}

/** The words without the blank and the repeated ones. */
export function finished(words: Words): string[] {
  return [...new Set(words.map(word => word.trim()))].filter(Boolean);
}

function filledLines(text: string): string[] {
  return text.split('\n').filter(line => line.trim());
}

function some(list: string[]): Value {
  return list.length ? list : undefined;
}

function oneOrMore(list: string[]): Value {
  return list.length > 1 ? list : list[0] || undefined;
}

export function draftOf(name: string, entry: Entry): Draft {
  const words = (value: Value) => [...finished(texts(value)), ''];
  const { format, choices } = entry;
  return {
    name,
    prefix: words(entry.prefix),
    scope: words(texts(entry.scope).flatMap(scope => scope.split(','))),
    description: joined(entry.description),
    tags: words(entry.tags),
    body: joined(entry.body),
    format: format === 'plain' || format === 'codemirror' ? format : 'lsp',
    imports: joined(entry.imports),
    postfix: entry.postfix === true,
    match: joined(entry.match),
    choices: Object.fromEntries(
      Object.entries(isObject(choices) ? choices : {}).map(([field, offer]) => [
        field,
        offerOf(offer)
      ])
    ),
    include: words(entry.include),
    exclude: words(entry.exclude),
    isFileTemplate: entry.isFileTemplate === true
  };
}

function written(draft: Draft): Entry {
  const offers = Object.entries(draft.choices)
    .filter(([, { text }]) => text.trim())
    .map(([field, { kind, text }]): [string, Value] => [
      field,
      kind === 'kernel' ? { complete: text } : filledLines(text)
    ]);
  return {
    prefix: oneOrMore(finished(draft.prefix)),
    scope: finished(draft.scope).join(',') || undefined,
    description: oneOrMore(draft.description.trim().split('\n')),
    body: oneOrMore(draft.body.split('\n')),
    format: draft.format === 'lsp' ? undefined : draft.format,
    tags: some(finished(draft.tags)),
    imports: some(filledLines(draft.imports)),
    postfix: draft.postfix || undefined,
    match: draft.match || undefined,
    choices: offers.length ? Object.fromEntries(offers) : undefined,
    include: some(finished(draft.include)),
    exclude: some(finished(draft.exclude)),
    isFileTemplate: draft.isFileTemplate || undefined
  };
}

/**
 * The entry that a draft makes of the one it started from. Unknown keys, and the
 * keys whose controls are unchanged, stay as they were written.
 */
export function entryOf(draft: Draft, base: Entry): Entry {
  const before = written(draftOf('', base));
  const changed = Object.entries(written(draft)).filter(
    ([key, value]) => !same(value, before[key])
  );
  return Object.fromEntries(
    [...new Map([...Object.entries(base), ...changed])].filter(
      ([, value]) => value !== undefined
    )
  );
}

/** A snippet with no name goes by its first prefix. */
export function nameOf(draft: Draft): string {
  return draft.name.trim() || (finished(draft.prefix)[0] ?? '');
}
