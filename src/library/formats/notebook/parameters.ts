// Finds the values that Colab's forms and papermill let people change.
import type { Language } from '../../../languages/language';
import { mask } from '../../../languages/mask';
import type { Range } from '../../../template/range';

/** A value in a cell's code. For a string, the range is inside its quotes. */
export interface Parameter extends Range {
  /** The texts that may stand in the range. */
  readonly options: readonly string[];
}

/** Some code, and the same code as `mask` gives it. */
interface MaskedCode {
  readonly text: string;
  readonly masked: string;
}

const NAME = String.raw`[\p{L}_.][\p{L}\p{M}\p{N}_.]*`;
/** Matches a name, what `after` allows, and the operator of Python, Julia or R. */
function assignment(after: string): RegExp {
  return new RegExp(
    String.raw`^(?:(?:const|let|val|var) +)?${NAME}${after}\s*(?::[^=\n]+)?(?:=(?!=)|<-)`,
    'u'
  );
}

/** papermill takes only a name, and perhaps its type. */
const SIMPLE = assignment('');
/** Colab also takes an item, as in `os.environ["KEY"]`. */
const TARGET = assignment(String.raw`(?:[[$][^=<\n]*?)?`);
const BOOLEAN = /\btype["']?\s*:\s*["']boolean["']/;
const TRUTHS = [
  ['True', 'False'],
  ['TRUE', 'FALSE'],
  ['true', 'false']
];
const PARAM = /^\s*(?:#|\/\/)[ \t]*@param\b[ \t]*/;
const RAW = /\btype["']?\s*:\s*["']raw["']/;

function cut(
  { text, masked }: MaskedCode,
  from: number,
  to?: number
): MaskedCode {
  return { text: text.slice(from, to), masked: masked.slice(from, to) };
}

/**
 * Splits masked code at the separators that are outside all brackets. It stops at
 * a bracket that closes none.
 */
function split(masked: string, separators: string): Range[] {
  const parts: Range[] = [];
  let [from, to, depth] = [0, 0, 0];
  for (; to < masked.length; to++) {
    const mark = masked[to];
    depth += Number('([{'.includes(mark)) - Number(')]}'.includes(mark));
    if (depth < 0) {
      break;
    }
    if (!depth && separators.includes(mark) && masked[to - 1] !== '\\') {
      parts.push({ from, to });
      from = to + 1;
    }
  }
  return depth > 0 ? parts : [...parts, { from, to }];
}

/** The range without the blanks and the comments at its ends. */
function trimmed(masked: string, { from, to }: Range): Range {
  const text = masked.slice(from, to).trimEnd();
  const end = from + text.length;
  return { from: end - text.trimStart().length, to: end };
}

/** If the code is one string, its quote and the range inside the quotes. */
function stringIn({
  text,
  masked
}: MaskedCode): (Range & { quote: string }) | null {
  const opening = /^[a-z]{0,2}("""|'''|"|')/i.exec(text);
  if (!opening || !/^[a-z]{0,2}"+$/i.test(masked)) {
    return null;
  }
  const [{ length: from }, quote] = opening;
  const to = text.length - quote.length;
  return from <= to && text.endsWith(quote) ? { from, to, quote } : null;
}

/** Where the value is, if this range of the code is one assignment. */
function valueIn(masked: string, statement: Range): Range | null {
  const { from, to } = trimmed(masked, statement);
  const start = from + (TARGET.exec(masked.slice(from, to))?.[0].length ?? 0);
  const value = trimmed(masked, { from: start, to });
  const text = masked.slice(value.from, value.to);
  const isChain = SIMPLE.test(text) && !text.startsWith('lambda');
  return start > from && text && !isChain ? value : null;
}

/**
 * Reads the list of options that may follow `@param`.
 *
 * @param quote - The quote of the string that an option will be put into, if
 * any.
 */
function optionsIn(form: string, language: Language, quote?: string): string[] {
  if (!form.startsWith('[')) {
    return [];
  }
  const list = { text: form.slice(1), masked: mask(form.slice(1), language) };
  return split(list.masked, ',').map(part => {
    const { from, to } = trimmed(list.masked, part);
    const option = cut(list, from, to);
    const string = stringIn(option);
    const text = string
      ? option.text.slice(string.from, string.to)
      : option.text;
    // Each option loses its own quotes and may be put into others, so its
    // escapes are adjusted.
    return text.replace(/\\[^]|["']/g, found => {
      const mark = found.at(-1)!;
      if (quote) {
        return found === quote ? `\\${mark}` : found;
      }
      return string && `"'\\`.includes(mark) ? mark : found;
    });
  });
}

function parameter(
  code: MaskedCode,
  value: Range,
  form: string,
  language: Language
): Parameter {
  const string =
    RAW.test(form) && form.startsWith('[')
      ? null
      : stringIn(cut(code, value.from, value.to));
  const text = code.text.slice(value.from, value.to);
  const truths = TRUTHS.find(pair => pair.includes(text)) ?? TRUTHS[0];
  return {
    from: value.from + (string?.from ?? 0),
    to: string ? value.from + string.to : value.to,
    options:
      BOOLEAN.test(form) && !form.startsWith('[')
        ? truths
        : optionsIn(form, language, string?.quote).filter(Boolean)
  };
}

/** The values in `name = value  #@param`, which may also be a call's argument. */
function* colab(code: MaskedCode, language: Language): Generator<Parameter> {
  for (const { index, 0: line } of code.masked.matchAll(/[^\n]+/g)) {
    const end = index + line.trimEnd().length;
    const comment = code.text.slice(end, index + line.length);
    const mark = PARAM.exec(comment);
    // A comma at the end of the line separates a call's arguments, and is no
    // part of the value.
    const [first] = mark ? split(line.replace(/,(\s*)$/, ';$1'), ';') : [];
    const value =
      first && valueIn(code.masked, { from: index, to: index + first.to });
    if (value) {
      yield parameter(
        code,
        value,
        comment.slice(mark!.at(0)!.length),
        language
      );
    }
  }
}

/**
 * The values of the top-level assignments, which papermill treats as
 * parameters.
 */
function* papermill(
  code: MaskedCode,
  language: Language
): Generator<Parameter> {
  for (const line of split(code.masked, '\n')) {
    const masked = code.masked.slice(line.from, line.to);
    if (
      !SIMPLE.test(masked) ||
      /^(?:else|try|finally|except)\s*:/.test(masked)
    ) {
      continue;
    }
    for (const { from, to } of split(masked, ';')) {
      const statement = { from: line.from + from, to: line.from + to };
      const value = valueIn(code.masked, statement);
      if (value) {
        yield parameter(code, value, '', language);
      }
    }
  }
}

/**
 * The parameters of a code cell, in order. None overlaps another.
 * @param isTagged - Whether the cell has papermill's tag, `parameters`.
 */
export function parametersIn(
  text: string,
  language: Language,
  isTagged: boolean
): Parameter[] {
  if (!isTagged && !text.includes('@param')) {
    return [];
  }
  const code = { text, masked: mask(text, language) };
  const found = [
    ...colab(code, language),
    ...(isTagged ? papermill(code, language) : [])
  ];
  // Of two that overlap, the one that ends first is the more exact.
  let end = -1;
  return found
    .sort((a, b) => a.to - b.to)
    .filter(({ from, to }) => from > end && (end = to) >= 0);
}
