/**
 * The editor's state at one cursor, from which variables get their values. A
 * value that is not known is `null`.
 */
export interface Facts {
  readonly selection: string;
  readonly line: string;
  readonly word: string;
  readonly lineIndex: number;
  readonly cursorIndex: number;
  /** The document's path, relative to `root`. */
  readonly path: string | null;
  /** The server's root folder. */
  readonly root: string | null;
  readonly clipboard: string | null;
  readonly comments: {
    readonly line?: string;
    readonly block?: { readonly open: string; readonly close: string };
  };
  readonly now: Date;
  readonly locale?: string;
  readonly kernelName: string | null;
  readonly kernelLanguage: string | null;
  readonly cellIndex: number | null;
}

type Resolver = (facts: Facts) => string | number | null | undefined;

function pad(value: number, digits = 2): string {
  return String(value).padStart(digits, '0');
}

function lastPart(path: string | null): string | undefined {
  return path?.split(/[\\/]/).filter(Boolean).at(-1);
}

function fullPath({ root, path }: Facts): string | null {
  return path && (root ? `${root.replace(/[\\/]$/, '')}/${path}` : path);
}

function directory(facts: Facts): string | null {
  return fullPath(facts)?.replace(/\/?[^/]*$/, '') ?? null;
}

function dateName(options: Intl.DateTimeFormatOptions): Resolver {
  return ({ now, locale }) => now.toLocaleDateString(locale, options);
}

function randomDigits(base: number, count: number): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(count)), value =>
    (value % base).toString(base)
  ).join('');
}

const RESOLVERS = new Map(
  Object.entries<Resolver>({
    TM_SELECTED_TEXT: facts => facts.selection || null,
    SELECTION: facts => facts.selection || null,
    TM_CURRENT_LINE: facts => facts.line,
    TM_CURRENT_WORD: facts => facts.word || null,
    TM_LINE_INDEX: facts => facts.lineIndex,
    TM_LINE_NUMBER: facts => facts.lineIndex + 1,
    CURSOR_INDEX: facts => facts.cursorIndex,
    CURSOR_NUMBER: facts => facts.cursorIndex + 1,
    TM_FILENAME: facts => lastPart(facts.path),
    TM_FILENAME_BASE: facts =>
      lastPart(facts.path)?.replace(/(.)\.[^.]*$/, '$1'),
    TM_DIRECTORY: directory,
    TM_DIRECTORY_BASE: facts => lastPart(directory(facts)),
    TM_FILEPATH: fullPath,
    RELATIVE_FILEPATH: facts => facts.path,
    WORKSPACE_NAME: facts => lastPart(facts.root),
    WORKSPACE_FOLDER: facts => facts.root,
    CLIPBOARD: facts => facts.clipboard || null,
    CURRENT_YEAR: ({ now }) => now.getFullYear(),
    CURRENT_YEAR_SHORT: ({ now }) => pad(now.getFullYear() % 100),
    CURRENT_MONTH: ({ now }) => pad(now.getMonth() + 1),
    CURRENT_MONTH_NAME: dateName({ month: 'long' }),
    CURRENT_MONTH_NAME_SHORT: dateName({ month: 'short' }),
    CURRENT_DATE: ({ now }) => pad(now.getDate()),
    CURRENT_DAY_NAME: dateName({ weekday: 'long' }),
    CURRENT_DAY_NAME_SHORT: dateName({ weekday: 'short' }),
    CURRENT_HOUR: ({ now }) => pad(now.getHours()),
    CURRENT_MINUTE: ({ now }) => pad(now.getMinutes()),
    CURRENT_SECOND: ({ now }) => pad(now.getSeconds()),
    CURRENT_MILLISECOND: ({ now }) => pad(now.getMilliseconds(), 3),
    CURRENT_SECONDS_UNIX: ({ now }) => Math.floor(now.getTime() / 1000),
    CURRENT_MILLISECONDS_UNIX: ({ now }) => now.getTime(),
    CURRENT_TIMEZONE_OFFSET({ now }) {
      const behind = now.getTimezoneOffset();
      const minutes = Math.abs(behind);
      return `${behind > 0 ? '-' : '+'}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
    },
    CURRENT_TIMEZONE_NAME: () =>
      Intl.DateTimeFormat().resolvedOptions().timeZone,
    LINE_COMMENT: facts => facts.comments.line,
    BLOCK_COMMENT_START: facts => facts.comments.block?.open,
    BLOCK_COMMENT_END: facts => facts.comments.block?.close,
    RANDOM: () => randomDigits(10, 6),
    RANDOM_HEX: () => randomDigits(16, 6),
    // `crypto.randomUUID` is missing on a page served over plain HTTP.
    UUID: () =>
      'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, place =>
        place === 'x' ? randomDigits(16, 1) : '89ab'[Number(randomDigits(4, 1))]
      ),
    KERNEL_NAME: facts => facts.kernelName,
    KERNEL_LANGUAGE: facts => facts.kernelLanguage,
    CELL_INDEX: facts => facts.cellIndex
  })
);

/**
 * Whether the name is a built-in variable. Those of the user and of other
 * extensions do not count.
 */
export function isKnownVariable(name: string): boolean {
  return RESOLVERS.has(name) || /^MATCH_\d+$/.test(name);
}

/** The value of a variable that only the time decides, and otherwise `undefined`. */
export function timeValue(name: string, now: Date): string | undefined {
  return name.startsWith('CURRENT_')
    ? // These read no other fact.
      (variableValue(name, { now } as Facts) ?? undefined)
    : undefined;
}

/** The variable's value; `null` if it is known but unset, `undefined` if unknown. */
export function variableValue(
  name: string,
  facts: Facts
): string | null | undefined {
  return isKnownVariable(name)
    ? (RESOLVERS.get(name)?.(facts)?.toString() ?? null)
    : undefined;
}
