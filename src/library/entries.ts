import type { PartialJSONObject } from '@lumino/coreutils';
import { MAX_LENGTH } from '../template/limits';
import { regexFault } from '../template/regex';
import { FORMATS } from '../template/tree';
import { languageIds } from '../languages/names';
import type { Collection, Origin, Problem, Snippet } from './snippet';

type Fields = Readonly<Record<string, unknown>>;
type Draft = { -readonly [Key in keyof Snippet]: Snippet[Key] };

const MAX_PROBLEMS = 100;
const NONE: readonly string[] = [];
const OPTIONS = [
  'include',
  'exclude',
  'isFileTemplate',
  'imports',
  'postfix',
  'match',
  'choices'
] as const;
/** The keys of an entry, by their lower case. */
const KEYS = new Map(
  ['body', 'prefix', 'description', 'scope', 'format', 'tags', ...OPTIONS].map(
    key => [key.toLowerCase(), key]
  )
);

/** What is wrong with an entry. */
class Fault extends Error {}

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether a value holds entries, one of which may be named `body` or `prefix`. */
export function isGroup(value: unknown): value is Fields {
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

function isTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.every(v => typeof v === 'string');
}

function texts(entry: Fields, key: string): readonly string[] {
  const value = entry[key] ?? NONE;
  if (typeof value === 'string') {
    return [value];
  }
  if (!isTexts(value)) {
    throw new Fault(`"${key}" must be a string or a list of strings`);
  }
  return value;
}

function lines(entry: Fields, key: string): string {
  return texts(entry, key).join('\n').replace(/\r\n?/g, '\n');
}

/** Lists live as long as the library, so they get no spare room. */
function filled(list: readonly string[]): readonly string[] {
  const kept = new Set(list.filter(text => text.trim()));
  return kept.size ? [...kept].slice() : NONE;
}

function words(entry: Fields, key: string): readonly string[] {
  const list = texts(entry, key);
  return list.length
    ? filled(list.flatMap(text => text.split(',').map(word => word.trim())))
    : NONE;
}

function checkMatch(match: unknown): string {
  if (typeof match !== 'string') {
    throw new Fault('"match" must be a string');
  }
  const fault = regexFault(match);
  if (fault) {
    throw new Fault(`"match" is not a regular expression (${fault})`);
  }
  return match;
}

function checkChoices(choices: unknown): Snippet['choices'] {
  const valid =
    isObject(choices) &&
    Object.entries(choices).every(
      ([field, list]) =>
        /^\d+$/.test(field) &&
        (isTexts(list) || (isObject(list) && typeof list.complete === 'string'))
    );
  if (!valid) {
    throw new Fault(
      '"choices" must give each field number a list of strings, or {"complete": "text"}'
    );
  }
  return choices as Snippet['choices'];
}

function addKey(snippet: Draft, entry: Fields, key: string): void {
  const value = entry[key];
  const known = KEYS.get(key.trim().toLowerCase());
  if (known !== key) {
    if (known && !(known in entry)) {
      throw new Fault(`"${key}" must be written "${known}"`);
    }
    snippet.unknown = { ...snippet.unknown, [key]: value };
  } else if (value === null || value === undefined) {
    return;
  } else if (key === 'include' || key === 'exclude' || key === 'imports') {
    const list = filled(texts(entry, key));
    if (list.length) {
      snippet[key] = list;
    }
  } else if (key === 'isFileTemplate' || key === 'postfix') {
    if (typeof value !== 'boolean') {
      throw new Fault(`"${key}" must be true or false`);
    }
    snippet[key] = value;
  } else if (key === 'match' && value !== '') {
    snippet.match = checkMatch(value);
  } else if (key === 'choices') {
    snippet.choices = checkChoices(value);
  }
}

function check(
  name: string,
  entry: unknown,
  origin: Origin,
  languages?: readonly string[]
): Snippet {
  if (!isObject(entry)) {
    throw new Fault('an entry must be an object with a "body"');
  }
  const format = FORMATS.find(known => known === (entry.format ?? 'lsp'));
  if (!format) {
    throw new Fault('"format" must be "lsp", "codemirror" or "plain"');
  }
  const snippet: Draft = {
    name,
    prefixes: filled(texts(entry, 'prefix').map(text => text.trimStart())),
    body: lines(entry, 'body'),
    format,
    description: lines(entry, 'description'),
    languages: languages ?? languageIds(words(entry, 'scope')),
    tags: words(entry, 'tags'),
    origin
  };
  for (const key of Object.keys(entry)) {
    addKey(snippet, entry, key);
  }
  if (entry.body === undefined || entry.body === null) {
    throw new Fault('it has no "body"');
  }
  if (snippet.body.length > MAX_LENGTH) {
    throw new Fault('its body is over the limit of 1 MB');
  }
  return snippet;
}

/** The name under which a source's problems are listed. */
export function sourceOf(origin: Origin): string {
  return origin.file ?? origin.label;
}

/** Gathers the snippets and the problems of one source, entry by entry. */
export class Collector implements Collection {
  readonly snippets: Snippet[] = [];
  readonly problems: Problem[] = [];
  /** The names of the entries that were left out. */
  readonly refused = new Set<string>();
  /** Whether entries may be missing whose names are not known. */
  incomplete = false;

  /** With `languages`, the source has a language, and `scope` is ignored. */
  constructor(
    readonly origin: Origin,
    readonly languages?: readonly string[]
  ) {}

  /** Adds a VS Code entry. Its line is asked for only if it is broken. */
  add(name: string, entry: unknown, line?: () => number): void {
    try {
      this.snippets.push(check(name, entry, this.origin, this.languages));
    } catch (error) {
      if (!(error instanceof Fault)) {
        throw error;
      }
      this.refuse(name, error.message, line?.());
    }
  }

  /** Notes why an entry is left out. */
  refuse(name: string, cause: string, line?: number): void {
    this.refused.add(name);
    this.complain(`“${name.slice(0, 100)}” is left out: ${cause}.`, line);
  }

  /** Notes a fault that may hide any number of entries. */
  fail(message: string, line?: number): void {
    this.incomplete = true;
    this.complain(message, line);
  }

  complain(message: string, line?: number): void {
    const source = sourceOf(this.origin);
    if (this.problems.length < MAX_PROBLEMS) {
      this.problems.push({ source, ...(line && { line }), message });
    } else if (this.problems.length === MAX_PROBLEMS) {
      this.problems.push({ source, message: 'There are more problems here.' });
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
      'Snippets must be an object that maps names to entries.'
    );
  }
  return { snippets: collector.snippets, problems: collector.problems };
}

/** The VS Code entry that reads as this snippet. */
export function toEntry(snippet: Snippet): PartialJSONObject {
  const { prefixes, description, languages, format, tags } = snippet;
  const entry = {
    prefix: prefixes.length > 1 ? prefixes : prefixes[0],
    body: snippet.body.split('\n'),
    description: description || undefined,
    scope: languages.join(',') || undefined,
    format: format === 'lsp' ? undefined : format,
    tags: tags.length ? tags : undefined,
    ...Object.fromEntries(OPTIONS.map(key => [key, snippet[key]])),
    ...snippet.unknown
  };
  return JSON.parse(JSON.stringify(entry)) as PartialJSONObject;
}
