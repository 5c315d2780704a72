import { JSONExt, type ReadonlyPartialJSONObject } from '@lumino/coreutils';
import {
  isGroup,
  isObject,
  knownKey,
  readEntries,
  toEntry
} from '../../library/entries';
import { trans } from '../../base/translation';
import type { Snippet } from '../../library/snippet';
import type { Path } from '../../settings/text';
import type { SettingValue } from './values';

/** A snippet as VS Code writes it, with any keys and any faults. */
export type Entry = ReadonlyPartialJSONObject;

export interface NamedEntry {
  readonly name: string;
  readonly entry: Entry;
}

/** An entry in our settings. */
export interface Stored extends NamedEntry {
  /** Where it is in the user's file; `null` for an administrator's entry. */
  readonly path: Path | null;
}

export function same(a: SettingValue, b: SettingValue): boolean {
  return a === undefined || b === undefined ? a === b : JSONExt.deepEqual(a, b);
}

/** Reads an entry as the library would from the settings. */
export function readStored({
  name,
  entry
}: NamedEntry): ReturnType<typeof readEntries> {
  return readEntries({ [name]: entry }, { kind: 'settings', label: '' });
}

/** The user's own entry that a snippet was read from. Entries in different groups may share a name. */
export function ownEntryOf(
  snippet: Snippet,
  entries: readonly Stored[]
): Stored | undefined {
  if (snippet.origin.kind !== 'settings') {
    return undefined;
  }
  const named = entries.filter(each => each.path && each.name === snippet.name);
  const isSource = (stored: Stored) =>
    readStored(stored).snippets.some(read =>
      same(toEntry(read), toEntry(snippet))
    );
  return named.length > 1 ? named.find(isSource) : named[0];
}

/** Why a second snippet cannot have a name. A hidden one is in no list, so that is said too. */
export function nameInUse(name: string, isHidden: boolean): string {
  return isHidden
    ? trans.__(
        'You already have a snippet named “%1”, which is hidden. To see it, choose “Show Hidden” in the side panel’s filter.',
        name
      )
    : trans.__('You already have a snippet named “%1”.', name);
}

/** The entries of a VS Code object, and those in its groups. */
export function entriesIn(object: SettingValue, path: Path | null): Stored[] {
  const members = (parent: SettingValue, at: Path | null): Stored[] =>
    Object.entries(isObject(parent) ? parent : {}).flatMap(([name, entry]) =>
      isObject(entry) ? [{ name, entry, path: at && [...at, name] }] : []
    );
  return members(object, path).flatMap(member =>
    isGroup(member.entry) ? members(member.entry, member.path) : [member]
  );
}

/** `name`, or else the first of `name 2`, `name 3`… that is free. */
export function freeName(
  name: string,
  taken: readonly Stored[] | ReadonlySet<string>
): string {
  const names = 'has' in taken ? taken : namesOf(taken);
  let free = name;
  for (let number = 2; names.has(free); number++) {
    free = `${name} ${number}`;
  }
  return free;
}

/** Whether one of the entries has this name and these keys. */
export function isAmong(
  { name, entry }: Stored,
  entries: readonly Stored[]
): boolean {
  return entries.some(other => other.name === name && same(other.entry, entry));
}

export function namesOf(entries: readonly Stored[]): Set<string> {
  return new Set(entries.map(stored => stored.name));
}

/**
 * The entry with its keys in the letter case that the library reads them in. A second
 * spelling of one key has no one reading, and stays as it is.
 */
export function respelt(entry: Entry): Entry {
  const members = new Map<string, SettingValue>();
  for (const [key, value] of Object.entries(entry)) {
    const known = knownKey(key);
    const isFree = known && !(known in entry) && !members.has(known);
    members.set(isFree ? known : key, value);
  }
  return Object.fromEntries(members);
}
