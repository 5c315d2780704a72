// The lines that start a cell in the percent format, such as `# %% [raw] tags=["a"]`.

export const MARKER = '# %%';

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
const PIECE = /"(?:[^"\\]|\\.)*"?|[[\]{}]|\s+|[^"[\]{}\s]+/g;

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

function readSetting(word: string): [key: string, value: unknown] | null {
  const [, name = '', json = ''] = SETTING.exec(word) ?? [];
  try {
    const key = name.startsWith('"') ? (JSON.parse(name) as string) : name;
    const value: unknown = JSON.parse(json);
    const areTags =
      Array.isArray(value) && value.every(tag => typeof tag === 'string');
    // Tags that are not a list of strings would make the saved notebook
    // invalid.
    return key !== 'tags' || areTags ? [key, value] : null;
  } catch {
    return null;
  }
}

export function readMarker(line: string): CellHead {
  let type: CellType = 'code';
  const title: string[] = [];
  const unread: string[] = [];
  const settings: [string, unknown][] = [];
  for (const word of wordsOf(line.slice(MARKER.length))) {
    const named = TYPE.exec(word);
    if (named?.[0] === word) {
      type = named[1] === 'raw' ? 'raw' : 'markdown';
    } else if (!SETTING.test(word)) {
      title.push(word);
    } else {
      const setting = readSetting(word);
      if (setting) {
        settings.push(setting);
      } else {
        unread.push(word);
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
        `${/^[\w.-]+$/.test(key) ? key : inertJson(key)}=${inertJson(value)}`
    );
  return [MARKER, ...(type === 'code' ? [] : [`[${type}]`]), ...settings].join(
    ' '
  );
}
