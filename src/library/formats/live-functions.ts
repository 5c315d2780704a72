// Converts the functions of JetBrains' live templates to our variables and transforms.
import { escapeText } from '../../template/escape';
import { regexFault } from '../../template/regex/check';
import { dateToLsp } from './live-dates';

type Case = '' | ':/upcase' | ':/downcase';

interface Change {
  readonly pattern: string;
  readonly format: string;
  /** If group 1 is the result's first character, its case. `format` then writes the rest. */
  readonly first?: Case;
  /** Whether the result has the same words, so that only their case and joints differ. */
  readonly keepsWords?: boolean;
}

/** A part of a value: a text, a field or variable that may be changed, or `lsp` syntax. */
export type LivePiece =
  | { readonly text: string }
  | { readonly source: number | string; readonly change?: Change }
  | { readonly lsp: string };

export type LiveValue = readonly LivePiece[];

const [UP, DOWN] = [':/upcase', ':/downcase'] as const;

/** A word of a name, as its first character and its rest, and what is between words. */
const IN_NAME = {
  word: String.raw`([\p{L}\p{N}])((?<=\p{N})\p{N}*|(?<=\p{Lu})\p{Lu}+(?!\p{Ll})|[\p{Ll}\p{Lo}\p{M}]*)`,
  gap: String.raw`[^\p{L}\p{N}]`
};

/** Rewrites each word. `head` is the case in which a later word starts. */
function words(joint: string, head: Case, rest: Case, split = IN_NAME): Change {
  const { word, gap } = split;
  return {
    pattern: `^${gap}*${word}|${gap}*${word}|${gap}+`,
    first: rest,
    format: `\${2${rest}}${joint && `\${3:+${joint}}`}\${3${head}}\${4${rest}}`,
    keepsWords: true
  };
}

function swap(old: string, by: string): Change {
  const [pattern, format] = [`^([^${old}])|(${old})`, `\${2:+${by}}`];
  return { pattern, format, first: '', keepsWords: true };
}

const UNCHANGED: Change = { pattern: '^(.)', format: '', keepsWords: true };

const CHANGES = new Map<string, Change>([
  ['snakeCase', words('_', DOWN, DOWN)],
  ['lowercaseAndDash', words('-', DOWN, DOWN)],
  ['capitalizeAndUnderscore', words('_', UP, UP)],
  ['spaceSeparated', words(' ', '', '')],
  ['camelCase', words('', UP, DOWN)],
  [
    'underscoresToCamelCase',
    words('', UP, DOWN, { word: '([^_])([^_]*)', gap: '_' })
  ],
  ['underscoresToSpaces', swap('_', ' ')],
  ['spacesToUnderscores', swap(' ', '_')],
  ['firstWord', { pattern: '^([^ ])| [^]*', format: '', first: '' }],
  ['escapeString', { pattern: '["\\\\]', format: '\\\\$0' }]
]);

const VARIABLES = new Map([
  ['clipboard', 'CLIPBOARD'],
  ['fileName', 'TM_FILENAME'],
  ['fileNameWithoutExtension', 'TM_FILENAME_BASE'],
  ['filePath', 'TM_FILEPATH'],
  ['fileRelativePath', 'RELATIVE_FILEPATH'],
  ['lineNumber', 'TM_LINE_NUMBER'],
  ['lineCommentStart', 'LINE_COMMENT'],
  ['blockCommentStart', 'BLOCK_COMMENT_START'],
  ['blockCommentEnd', 'BLOCK_COMMENT_END']
]);

const DATES = new Map([
  ['date', 'yyyy-MM-dd'],
  ['time', 'HH:mm']
]);

/** The value as a text, if it has no field or variable. */
export function textOf(value: LiveValue | undefined): string | undefined {
  return value?.every(piece => 'text' in piece)
    ? value.map(piece => piece.text).join('')
    : undefined;
}

/** A field takes one transform, so a second one works only if it makes the first needless. */
function changed(value: LiveValue, change: Change): LiveValue | undefined {
  const [piece] = value;
  if (value.length !== 1 || !('source' in piece)) {
    return undefined;
  }
  const splitsNames = change.pattern.includes(IN_NAME.word);
  return !piece.change || (piece.change.keepsWords && splitsNames)
    ? [{ source: piece.source, change }]
    : undefined;
}

function withFirst(value: LiveValue, first: Case): LiveValue | undefined {
  const [piece = { text: '' }, ...rest] = value;
  if ('text' in piece) {
    const text = piece.text.replace(/^./u, letter =>
      first === UP ? letter.toUpperCase() : letter.toLowerCase()
    );
    return [{ text }, ...rest];
  }
  if ('lsp' in piece || (piece.change && piece.change.first === undefined)) {
    return undefined;
  }
  const change = { ...(piece.change ?? UNCHANGED), first };
  return [{ source: piece.source, change }, ...rest];
}

/** The change that `regularExpression` or `substringBefore` makes with these texts. */
function changeBy(name: string, text?: string, by?: string): Change | null {
  if (name === 'substringBefore' && text) {
    const end = text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return { pattern: `${end}[^]*|^([^])`, format: '', first: '' };
  }
  if (name !== 'regularExpression' || !text || by === undefined) {
    return null;
  }
  // Java takes a backslash before any character of a replacement, and ours has no `\$`.
  const format = by.replace(/\\([^])|\//g, (found, mark: string = found) =>
    '\\/'.includes(mark) ? `\\${mark}` : mark
  );
  const isJavaOnly = /\\[AZzQhRG]|\\\$\d/.test(text + by);
  return isJavaOnly || regexFault(text, flagsOf(text))
    ? null
    : { pattern: text, format };
}

function flagsOf(pattern: string): string {
  return /\\p\{/i.test(pattern) ? 'gu' : 'g';
}

/** The value of a call, or `undefined` if we have no way to write it. */
export function valueOfCall(
  name: string,
  args: readonly LiveValue[]
): LiveValue | undefined {
  const [value = [], ...more] = args;
  const source = VARIABLES.get(name);
  if (source) {
    return [{ source }];
  }
  if (DATES.has(name)) {
    const format = args.length ? textOf(value) : DATES.get(name);
    const lsp = format && dateToLsp(format);
    return lsp ? [{ lsp }] : undefined;
  }
  if (name === 'concat') {
    return args.flat();
  }
  if (/^(de)?capitalize$/.test(name) && args.length) {
    return withFirst(value, name === 'capitalize' ? UP : DOWN);
  }
  const change = CHANGES.get(name) ?? changeBy(name, ...more.map(textOf));
  return change ? changed(value, change) : undefined;
}

export function valueToLsp(value: LiveValue): string {
  const written = value.map(piece => {
    if (!('source' in piece)) {
      return 'text' in piece ? escapeText(piece.text) : piece.lsp;
    }
    if (!piece.change) {
      return `\${${piece.source}}`;
    }
    const { pattern, format, first } = piece.change;
    const start = first === undefined ? '' : `\${1${first}}`;
    const regex = pattern.replace(/\\?\/|\\[^]/g, found =>
      found === '/' ? '\\/' : found
    );
    return `\${${piece.source}/${regex}/${start}${format}/${flagsOf(pattern)}}`;
  });
  return written.join('');
}
