import type { PartialJSONObject } from '@lumino/coreutils';
import { MAX_LENGTH } from '../template/limits';
import { trans } from '../translation';
import { KEY_NAMES, KEYS, OPTIONAL_KEYS, type OptionalKeyName } from './keys';
import { EntryFault, type EntryKey, isObject } from './keys/key';
import type { Collection, Origin, Problem, Snippet } from './snippet';

export { isObject };

type RawEntry = Readonly<Record<string, unknown>>;

const MAX_PROBLEMS = 100;
const BY_LOWER_CASE = new Map(KEY_NAMES.map(key => [key.toLowerCase(), key]));

/** Whether a value holds entries, one of which may be named `body` or `prefix`. */
export function isGroup(value: unknown): value is RawEntry {
  if (!isObject(value)) {
    return false;
  }
  const members = Object.values(value);
  return (
    [value.body, value.prefix].every(v => v === undefined || isObject(v)) &&
    (members.length === 0 || members.some(isObject))
  );
}

/** The entries that one member of a VS Code object stands for, by name. */
export function entriesOf(name: string, value: unknown): [string, unknown][] {
  const members: [string, unknown][] = isGroup(value)
    ? Object.entries(value)
    : [[name, value]];
  // Plain JSON has no comments, so people write them as members.
  return members.filter(
    ([key, member]) => isObject(member) || !/^(\$|\/\/|_)/.test(key)
  );
}

/** Adds an optional or an unknown key of an entry to its snippet. */
function addKey(
  snippet: Record<string, unknown>,
  entry: RawEntry,
  key: string
) {
  const written = entry[key];
  const known = BY_LOWER_CASE.get(key.trim().toLowerCase());
  if (known !== key) {
    if (known && !(known in entry)) {
      throw new EntryFault(trans.__('"%1" must be written "%2"', key, known));
    }
    snippet.unknown = { ...(snippet.unknown as object), [key]: written };
  } else if (written !== null && written !== undefined) {
    const value = OPTIONAL_KEYS.get(key as OptionalKeyName)?.read(written, key);
    if (value !== undefined) {
      snippet[key] = value;
    }
  }
}

function check(
  name: string,
  entry: unknown,
  origin: Origin,
  languages?: readonly string[]
): Snippet {
  if (!isObject(entry)) {
    throw new EntryFault(trans.__('an entry must be an object with a "body"'));
  }
  const snippet = {
    name,
    format: KEYS.format.read(entry.format),
    prefixes: KEYS.prefix.read(entry.prefix, 'prefix'),
    body: KEYS.body.read(entry.body, 'body'),
    description: KEYS.description.read(entry.description, 'description'),
    languages: languages ?? KEYS.scope.read(entry.scope, 'scope'),
    tags: KEYS.tags.read(entry.tags, 'tags'),
    origin
  };
  for (const key of Object.keys(entry)) {
    addKey(snippet, entry, key);
  }
  if (entry.body === undefined || entry.body === null) {
    throw new EntryFault(trans.__('it has no "body"'));
  }
  if (snippet.body.length > MAX_LENGTH) {
    throw new EntryFault(trans.__('its body is over the limit of 1 MB'));
  }
  return snippet;
}

/** The name under which the problems of an origin are listed. */
export function originName(origin: Origin): string {
  return origin.file ?? origin.label;
}

/** Gathers the snippets and the problems of one origin, entry by entry. */
export class Collector implements Collection {
  readonly snippets: Snippet[] = [];
  readonly problems: Problem[] = [];
  /** The names of the entries that were left out. */
  readonly refused = new Set<string>();
  /** Whether entries may be missing whose names are not known. */
  incomplete = false;

  /** If `languages` is given, it applies to every entry, whatever its `scope`. */
  constructor(
    readonly origin: Origin,
    readonly languages?: readonly string[]
  ) {}

  /**
   * Adds a VS Code entry. Finding a line is slow, so `line` is called only for a
   * broken entry.
   */
  add(name: string, entry: unknown, line?: () => number): void {
    try {
      this.snippets.push(check(name, entry, this.origin, this.languages));
    } catch (error) {
      if (!(error instanceof EntryFault)) {
        throw error;
      }
      this.refuse(name, error.message, line?.());
    }
  }

  /** Notes why an entry is left out. */
  refuse(name: string, cause: string, line?: number): void {
    this.refused.add(name);
    this.complain(
      trans.__('“%1” is left out: %2.', name.slice(0, 100), cause),
      line
    );
  }

  /** Notes a fault that may hide any number of entries. */
  fail(message: string, line?: number): void {
    this.incomplete = true;
    this.complain(message, line);
  }

  complain(message: string, line?: number): void {
    const source = originName(this.origin);
    if (this.problems.length < MAX_PROBLEMS) {
      this.problems.push({ source, ...(line && { line }), message });
    } else if (this.problems.length === MAX_PROBLEMS) {
      this.problems.push({
        source,
        message: trans.__('There are more problems here.')
      });
    }
  }
}

/** Checks a VS Code object. A broken entry is left out, and reported by name. */
export function readEntries(entries: unknown, origin: Origin): Collection {
  const collector = new Collector(origin);
  if (isObject(entries)) {
    for (const member of Object.entries(entries)) {
      entriesOf(...member).forEach(entry => collector.add(...entry));
    }
  } else {
    collector.complain(
      trans.__('Snippets must be an object that maps names to entries.')
    );
  }
  return { snippets: collector.snippets, problems: collector.problems };
}

/** The VS Code entry that reads as this snippet. */
export function toEntry(snippet: Snippet): PartialJSONObject {
  const values = {
    ...snippet,
    prefix: snippet.prefixes,
    scope: snippet.languages
  };
  const written = KEY_NAMES.filter(name => values[name] !== undefined).map(
    name => {
      const { write }: EntryKey<unknown> = KEYS[name];
      return [name, write ? write(values[name]) : values[name]] as const;
    }
  );
  const entry = { ...Object.fromEntries(written), ...snippet.unknown };
  return JSON.parse(JSON.stringify(entry)) as PartialJSONObject;
}
