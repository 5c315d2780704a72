// How to write a name at a place in code, so that the code means that name.
import { languageOf } from '../languages/list';
import { type Dialect, dialectOf } from './dialect';

/** Writes a name; `null` if it cannot be written at this place. */
export type Speller = (name: string | number) => string | null;

/** The string that is open at the end of some code. */
interface OpenString {
  readonly quote: string;
  /** The letters before its quote, such as Python's `r` and `f`, in lower case. */
  readonly prefix: string;
  readonly text: string;
  /** The offset of its quote. */
  readonly from: number;
}

const NAME = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;
const R_NAME = /^(?:\p{L}|\.(?!\d))[\p{L}\p{Nd}._]*$/u;
const R_RESERVED =
  /^(?:if|else|repeat|while|function|for|in|next|break|TRUE|FALSE|NULL|Inf|NaN|NA(?:_(?:integer|real|character|complex)_)?|\.\.(?:\.|\d+))$/;
const PYTHON_RESERVED =
  /^(?:False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield)$/;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t'
};

/** Replaces each character that cannot be printed by an escape. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, character => {
    const code = character.charCodeAt(0).toString(16);
    // Between backticks, R allows `\x` escapes but not `\u` ones.
    const escape =
      character < '\x80'
        ? `\\x${code.padStart(2, '0')}`
        : `\\u${code.padStart(4, '0')}`;
    return SHORT_ESCAPES[character] ?? escape;
  });
}

/** Puts a backslash before each backslash, and each of these characters. */
function escaped(name: string, special: string): string {
  return printable(
    name.replace(/[\\"'`$]/g, mark =>
      mark === '\\' || special.includes(mark) ? `\\${mark}` : mark
    )
  );
}

function openString(before: string, language: string): OpenString | null {
  const last = [...`${before}x`.matchAll(languageOf(language).lexer)].at(-1);
  if (!last || last[1] || last.index + last[0].length <= before.length) {
    return null;
  }
  const letters = before.slice(Math.max(0, last.index - 3), last.index);
  return {
    quote: last[0][0],
    prefix: /(?<!\w)[a-z]{1,2}$/i.exec(letters)?.[0].toLowerCase() ?? '',
    text: before.slice(last.index + 1),
    from: last.index
  };
}

function inPython(
  open: OpenString | null,
  before: string,
  quote: string
): Speller {
  if (!open) {
    return before.endsWith('.')
      ? name => (isPythonName(String(name)) ? String(name) : null)
      : name =>
          typeof name === 'number'
            ? String(name)
            : quote + escaped(name, quote) + quote;
  }
  const isFormatted = /[ft]/.test(open.prefix);
  const code = isFormatted && /\{[^{}]*$/.exec(open.text.replaceAll('{{', ''));
  if (code) {
    const inner = openString(code[0], 'python');
    return inPython(inner, before, open.quote === '"' ? "'" : '"');
  }
  return name => {
    if (typeof name === 'number') {
      return null;
    }
    const text = isFormatted ? name.replace(/[{}]/g, '$&$&') : name;
    if (!open.prefix.includes('r')) {
      return escaped(text, open.quote);
    }
    const fits =
      printable(text) === text &&
      !text.includes(open.quote) &&
      !text.endsWith('\\');
    return fits ? text : null;
  };
}

/** The quote that is open in the text of a formula or a query, if there is one. */
function innerQuote({ text }: OpenString): string | undefined {
  const rest = text.replace(/^(["'])\1/, '').replace(/\\?(["'`]).*?\1/gs, '');
  return /["'`]/.exec(rest)?.[0];
}

/** Writes a column or a text as a formula or a query needs it, before the string's own escapes. */
function inDialect(
  open: OpenString,
  dialect: Dialect,
  name: string,
  isColumn: boolean
): string | null {
  const inner = innerQuote(open);
  if (isColumn && !inner && isPythonName(name)) {
    return name;
  }
  if (inner === '`' || (isColumn && !inner && dialect === 'query')) {
    return name.includes('`') ? null : inner ? name : `\`${name}\``;
  }
  const quote = inner ?? (open.quote === '"' ? "'" : '"');
  const text = escaped(name, quote);
  const string = quote + text + quote;
  return inner ? text : isColumn ? `Q(${string})` : string;
}

function dialectAt(open: OpenString | null, before: string): Dialect | null {
  const isCode =
    open && /[ft]/.test(open.prefix) && /\{[^{}]*$/.test(open.text);
  return open && !isCode ? dialectOf(before.slice(0, open.from)) : null;
}

function inPythonCall(
  before: string,
  quote: string,
  isColumn: boolean
): Speller {
  const open = openString(before, 'python');
  const spell = inPython(open, before, quote);
  const dialect = dialectAt(open, before);
  return name => {
    const inner =
      open && dialect && typeof name === 'string'
        ? inDialect(open, dialect, name, isColumn)
        : name;
    return inner === null ? null : spell(inner);
  };
}

function isPythonName(name: string): boolean {
  // Python normalises a name in code, so `ﬁ` would mean `fi`.
  return (
    NAME.test(name) &&
    !PYTHON_RESERVED.test(name) &&
    name.normalize('NFKC') === name
  );
}

function rName(name: string): string {
  return R_NAME.test(name) && !R_RESERVED.test(name)
    ? name
    : `\`${escaped(name, '`')}\``;
}

/**
 * Writes columns for a field. In a string that is the name with the string's escapes.
 * Elsewhere it is what the language needs there: quotes, backticks or nothing.
 *
 * @param before - The editor's text up to the field.
 * @param text - The field's own text, whose quotes are kept if it has any.
 */
export function columnSpeller(
  language: string,
  before: string,
  text: string
): Speller {
  const open = openString(before, language);
  const own = /^["']/.exec(text)?.[0];
  if (language === 'python') {
    return inPythonCall(before, own ?? '"', true);
  }
  const inside = (name: string, quote: string): string =>
    language === 'sql'
      ? name.replaceAll(quote, quote + quote)
      : escaped(name, language === 'julia' ? `${quote}$` : quote);
  const quoted = (name: string, quote = own ?? '"'): string =>
    quote + inside(name, quote) + quote;
  return column => {
    const name = String(column);
    if (languageOf(language).isProse) {
      return name;
    }
    if (open) {
      return inside(name, open.quote);
    }
    if (own || /\[\[\s*$/.test(before.slice(-20))) {
      return quoted(name);
    }
    return language === 'r'
      ? rName(name)
      : NAME.test(name)
        ? name
        : quoted(name);
  };
}

/** Writes texts as values: with quotes, unless the field stands between some already. */
export function textSpeller(
  language: string,
  before: string,
  text: string
): Speller {
  const quote = /^["']/.exec(text)?.[0] ?? (language === 'sql' ? "'" : '"');
  return language === 'python'
    ? inPythonCall(before, quote, false)
    : columnSpeller(language, before, quote);
}

/** Writes paths. A link in prose, a shell command and a magic each have their own way. */
export function pathSpeller(
  language: string,
  before: string,
  text: string
): (path: string) => string | null {
  const line = before.slice(before.lastIndexOf('\n') + 1);
  if (languageOf(language).isProse && line.endsWith('](')) {
    return path =>
      path.replace(
        /[ %()<>#?]/g,
        mark => `%${mark.charCodeAt(0).toString(16)}`
      );
  }
  const isCommand = language === 'shellscript' || /^\s*[!%]/.test(line);
  const spell = textSpeller(language, before, text);
  return isCommand && !openString(before, language)
    ? path => (/^[\p{L}\p{N}_./-]+$/u.test(path) ? path : spell(path))
    : spell;
}

/** The text of a string without prefix, or `null` if the code is anything else. */
export function unquoted(code: string): string | null {
  const text = /^(["'`])((?:\\.|(?!\1)[^\\])*)\1$/s.exec(code)?.[2];
  return text?.replace(/\\([\\"'`])/g, '$1') ?? null;
}

/**
 * The name of a column that a field's text claims to be. It is `null` for other code,
 * such as `a + b` in a formula or a variable in Python's brackets.
 */
export function claimedName(
  language: string,
  before: string,
  text: string
): string | null {
  const open = openString(before, language);
  const isPython = language === 'python';
  if (open && (!isPython || !dialectAt(open, before) || innerQuote(open))) {
    return /["'\\{]/.test(text) ? null : text;
  }
  const isBare = isPython
    ? (!!open || before.endsWith('.')) && isPythonName(text)
    : rName(text) === text;
  return isBare ? text : unquoted(text.replace(/^Q\((.*)\)$/, '$1'));
}

/**
 * Writes variables for a field. Only R has variable names that need backticks
 * or escapes.
 */
export function variableSpeller(
  language: string,
  before: string
): (name: string) => string {
  if (language !== 'r') {
    return name => name;
  }
  const open = openString(before, language);
  return open ? name => escaped(name, open.quote) : rName;
}

/** The name that this code spells, which in R may stand between backticks. */
export function nameIn(code: string): string {
  const text = code.trim();
  return /^`(.*)`$/.exec(text)?.[1].replace(/\\(.)/g, '$1') ?? text;
}
