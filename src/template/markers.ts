// The lines that start a cell in the percent format, such as `# %% [raw] tags=["a"]`.

const MARKER = '# %%';

export type CellType = 'code' | 'markdown' | 'raw';

export type CellMetadata = Readonly<Record<string, unknown>>;

/** What a marker says about its cell. */
export interface CellHead {
  readonly type: CellType;
  /** A title is kept under `title`, as Jupytext keeps it. */
  readonly metadata: CellMetadata;
  /** The files of a Markdown or raw cell, as a notebook has them. No marker holds these. */
  readonly attachments?: CellMetadata;
  /** The marker's settings that could not be read, as they are written. */
  readonly unread?: string;
}

const TYPE = /\[(markdown|md|raw)\]/;
const SETTING = /^("[^"]*"|[^="]+)=(.*)$/s;
/** A string in single quotes counts only where a value starts, since a title may have an apostrophe. */
const PIECE =
  /"(?:[^"\\]|\\.)*"?|(?<=[=[{,:] ?)'(?:[^'\\]|\\.)*'|[[\]{}']|\s+|[^"'[\]{}\s]+/g;
const PYTHON_VALUE = /"(?:[^"\\]|\\.)*"|'((?:[^'\\]|\\.)*)'|\w+|,\s*(?=[\]}])/g;
const JSON_WORDS = new Map([
  ['True', 'true'],
  ['False', 'false'],
  ['None', 'null']
]);

/** Well-known cell magics. Any other word right after `# %%` may be a cell's title. */
const MAGIC =
  /^# %%(?:time|timeit|capture|prun|writefile|bash|sh|script|html|HTML|javascript|js|latex|markdown|sql|cython|R)(?:\s|$)/;

/**
 * Whether a line starts a cell. Jupytext writes a cell magic as `# %%time`, which does
 * not.
 *
 * @param opensCode - Whether this is the first line of text below a code cell's marker.
 */
export function isMarker(line: string, opensCode = false): boolean {
  return line.startsWith(MARKER)
    ? !(opensCode ? /^# %%[a-z!]/i : MAGIC).test(line)
    : /^#%%(?:%*\s|\[|$)/.test(line);
}

/** The tags that nbformat allows: each once, and none that is empty or has a comma. */
export function validTags(tags: unknown): {
  readonly kept: string[];
  readonly refused: unknown[];
} {
  if (!Array.isArray(tags)) {
    return { kept: [], refused: [tags] };
  }
  const isValid = (tag: unknown): tag is string =>
    typeof tag === 'string' && /^[^,]+$/.test(tag);
  return {
    kept: [...new Set(tags.filter(isValid))],
    refused: tags.filter(tag => !isValid(tag))
  };
}

/** Cuts a line at the blanks that are outside quotes and brackets. */
function wordsOf(line: string): string[] {
  const words = [''];
  let depth = 0;
  for (const [piece] of line.matchAll(PIECE)) {
    depth += Number('[{'.includes(piece)) - Number(']}'.includes(piece));
    if (depth <= 0 && !piece.trim()) {
      words.push('');
    } else {
      words[words.length - 1] += piece;
    }
  }
  return words.filter(Boolean);
}

/** Reads JSON, or the same value as Python writes it. */
function readValue(text: string): unknown {
  return JSON.parse(
    text.replace(PYTHON_VALUE, (found, single?: string) => {
      const inner = single?.replace(/\\.|"/g, mark =>
        mark === '"' ? '\\"' : mark === "\\'" ? "'" : mark
      );
      return inner !== undefined
        ? `"${inner}"`
        : found[0] === ','
          ? ''
          : (JSON_WORDS.get(found) ?? found);
    })
  );
}

/** Reads `key=value`, or the whole object that older files of Jupytext have. */
function readSettings(word: string): [key: string, value: unknown][] | null {
  const [, name = '', json = ''] = SETTING.exec(word) ?? [];
  try {
    if (word.startsWith('{')) {
      return Object.entries(readValue(word) as object);
    }
    const key = name.startsWith('"') ? (JSON.parse(name) as string) : name;
    return [[key, readValue(json)]];
  } catch {
    return null;
  }
}

export function readMarker(line: string): CellHead {
  let type: CellType = 'code';
  const title: string[] = [];
  const unread: string[] = [];
  const settings: [string, unknown][] = [];
  for (const word of wordsOf(line.replace(/^# ?%%+/, ''))) {
    const named = TYPE.exec(word);
    const read = readSettings(word);
    if (named?.[0] === word) {
      type = named[1] === 'raw' ? 'raw' : 'markdown';
    } else if (!read) {
      (SETTING.test(word) ? unread : title).push(word);
    }
    for (const [key, value] of read ?? []) {
      const { kept, refused } = validTags(key === 'tags' ? value : []);
      if (refused.length) {
        const shown = Array.isArray(value) ? refused : value;
        unread.push(`tags=${JSON.stringify(shown)}`);
      }
      if (kept.length || !refused.length) {
        settings.push([key, key === 'tags' ? kept : value]);
      }
    }
  }
  if (title.length) {
    settings.unshift(['title', title.join(' ')]);
  }
  return {
    type,
    metadata: Object.fromEntries(settings),
    ...(unread.length > 0 && { unread: unread.join(' ') })
  };
}

/**
 * Writes JSON with `\u` escapes for the characters that any body format would
 * take for a field or an escape.
 */
function inertJson(value: unknown): string {
  return JSON.stringify(value).replace(
    /\\[\\"]|\$|#(?=\{)/g,
    found => `\\u00${found.charCodeAt(found.length - 1).toString(16)}`
  );
}

export function writeMarker(type: CellType, metadata: CellMetadata): string {
  const settings = Object.entries(metadata)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        // Without quotes, `language` would stand for a cell magic.
        `${/^(?!language$)[\w.-]+$/.test(key) ? key : inertJson(key)}=${inertJson(value)}`
    );
  return [MARKER, ...(type === 'code' ? [] : [`[${type}]`]), ...settings].join(
    ' '
  );
}
