import type { PartialJSONObject } from '@lumino/coreutils';
import { MAX_LENGTH } from '../template/limits';
import { trans } from '../base/translation';
import {
  KEY_NAMES,
  type KeyName,
  KEYS,
  OPTIONAL_KEYS,
  type OptionalKeyName
} from './keys';
import { EntryFault, type EntryKey, isObject, isTexts } from './keys/key';
import {
  type Collection,
  isAutomatic,
  type Origin,
  type Problem,
  type Snippet
} from './snippet';

export { isObject };

type RawEntry = Readonly<Record<string, unknown>>;

/** A fault with only one reading. Its cause is a clause, with no full stop. */
export interface Mend {
  readonly cause: string;
  readonly line?: number;
}

/** How many faults of one origin are listed, and how many warnings. */
export const MAX_PROBLEMS = 100;
const BY_LOWER_CASE = new Map(KEY_NAMES.map(key => [key.toLowerCase(), key]));

/** Whether a value holds entries, one of which may be named `body` or `prefix`. */
export function isGroup(value: unknown): value is RawEntry {
  if (!isObject(value)) {
    return false;
  }
  const keys = Object.keys(value);
  const holdsObject = (key: string) => isObject(value[key]);
  return (
    (!keys.length || keys.some(holdsObject)) &&
    keys.every(key => holdsObject(key) || !/^(body|prefix)$/i.test(key))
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

/** The entries of a whole VS Code object. Any other value has none. */
export function entriesIn(object: unknown): [string, unknown][] {
  return Object.entries(isObject(object) ? object : {}).flatMap(member =>
    entriesOf(...member)
  );
}

/** The texts and numbers anywhere in a value. */
function textsIn(value: unknown): string[] {
  return typeof value === 'object'
    ? Object.values(value ?? {}).flatMap(textsIn)
    : [`${value as string}`];
}

/** The key that a written one stands for, in whatever letter case it is. */
export function knownKey(written: string): KeyName | undefined {
  return BY_LOWER_CASE.get(written.trim().toLowerCase());
}

/** Mends the letter case of keys, and a description that is not text. */
function withMends(written: RawEntry, mends: Mend[]): RawEntry {
  let entry = written;
  for (const key of Object.keys(written)) {
    const known = knownKey(key);
    if (known && !(known in written)) {
      const cause = trans.__('"%1" must be written "%2"', key, known);
      if (known in entry) {
        throw new EntryFault(cause);
      }
      const { [key]: value, ...others } = entry;
      entry = { ...others, [known]: value };
      mends.push({ cause });
    }
  }
  const description = entry.description ?? '';
  if (typeof description !== 'string' && !isTexts(description)) {
    entry = { ...entry, description: textsIn(description) };
    mends.push({ cause: trans.__('its "description" is not text') });
  }
  return entry;
}

/** Adds an optional or an unknown key of an entry to its snippet. */
function addKey(
  snippet: Record<string, unknown>,
  entry: RawEntry,
  key: string
) {
  const written = entry[key];
  const known = knownKey(key);
  if (known !== key) {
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
  written: unknown,
  mends: Mend[],
  origin: Origin,
  languages?: readonly string[]
): Snippet {
  if (!isObject(written)) {
    throw new EntryFault(trans.__('an entry must be an object with a "body"'));
  }
  const entry = withMends(written, mends);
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
  mended = 0;
  leftOut = 0;
  private readonly listed = { faults: 0, warnings: 0 };
  notebook: Collection['notebook'];

  /** If `languages` is given, it applies to every entry, whatever its `scope`. */
  constructor(
    readonly origin: Origin,
    readonly languages?: readonly string[]
  ) {}

  /**
   * Adds a VS Code entry. Finding a line is slow, so `line` is called only for a
   * broken entry. `syntax` has the faults that were mended to read it.
   */
  add(
    name: string,
    entry: unknown,
    line?: () => number,
    syntax: readonly Mend[] = []
  ): void {
    try {
      const mends = [...syntax];
      this.snippets.push(
        check(name, entry, mends, this.origin, this.languages)
      );
      this.mended += Number(mends.length > 0);
      for (const mend of mends) {
        this.warn(
          trans.__(
            '“%1” is loaded, although %2.',
            name.slice(0, 100),
            mend.cause
          ),
          mend.line ?? line?.()
        );
      }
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
    this.leftOut++;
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

  /** Notes something that costs no snippet. */
  warn(message: string, line?: number): void {
    this.complain(message, line, true);
  }

  complain(message: string, line?: number, isWarning?: true): void {
    const problem = {
      source: originName(this.origin),
      ...(isWarning && { isWarning })
    };
    const count = this.listed[isWarning ? 'warnings' : 'faults']++;
    if (count < MAX_PROBLEMS) {
      this.problems.push({ ...problem, ...(line && { line }), message });
    } else if (count === MAX_PROBLEMS) {
      this.problems.push({
        ...problem,
        message: isWarning
          ? trans.__('There are more warnings here.')
          : trans.__('There are more problems here.')
      });
    }
  }
}

/** Checks a VS Code object. A broken entry is left out, and reported by name. */
export function readEntries(entries: unknown, origin: Origin): Collection {
  const collector = new Collector(origin);
  if (isObject(entries)) {
    entriesIn(entries).forEach(entry => collector.add(...entry));
  } else {
    collector.complain(
      trans.__('Snippets must be an object that maps names to entries.')
    );
  }
  return collector;
}

/** The VS Code entry that reads as this snippet. */
export function toEntry(snippet: Snippet): PartialJSONObject {
  const values = {
    ...snippet,
    prefix: snippet.prefixes,
    scope: snippet.languages,
    // A project's `auto` is ignored, and must not start to count in a copy.
    auto: snippet.auto && isAutomatic(snippet)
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
