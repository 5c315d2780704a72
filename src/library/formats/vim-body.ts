// Converts the body of a SnipMate snippet to the `lsp` syntax.
import { escapeText } from '../../template/escape';
import { trans } from '../../base/translation';

const TOKEN = new RegExp(
  [
    String.raw`\\[^]`,
    '`{2,}',
    '`(?<code>[^`\\n]+)`',
    String.raw`\$\{(?<changed>\d+)/(?:\\.|[^\\/\n]){0,200}/(?:\\.|[^\\/\n]){0,200}(?:/\w*)?\}`,
    String.raw`\$\{(?<chosen>\d+)\|(?<options>(?:\\.|[^\\}\n]){1,2000})\}`,
    String.raw`\$\{(?<head>\d+|VISUAL)(?<end>[:}])`,
    String.raw`\$(?:\d+|VISUAL\b)?`,
    '\\}'
  ].join('|'),
  'g'
);

const DATE_PARTS: Readonly<Record<string, string>> = {
  Y: 'YEAR',
  y: 'YEAR_SHORT',
  m: 'MONTH',
  B: 'MONTH_NAME',
  b: 'MONTH_NAME_SHORT',
  d: 'DATE',
  A: 'DAY_NAME',
  a: 'DAY_NAME_SHORT',
  H: 'HOUR',
  M: 'MINUTE',
  S: 'SECOND'
};

/** What a field starts with in place of Vim's code. Most code gives nothing. */
function defaultFor(code: string): string {
  const date = /^strftime\((["'])(.*)\1\)$/.exec(code)?.[2];
  if (date && !/%(?![YymBbdAaHMS])/.test(date)) {
    return escapeText(date).replace(
      /%(.)/g,
      (_, part: string) => `\${CURRENT_${DATE_PARTS[part]}}`
    );
  }
  if (/^@[+*"]$/.test(code)) {
    return '${CLIPBOARD}';
  }
  if (/^(vim_snippets#)?Filename\((\)|''|"")/.test(code)) {
    return '${TM_FILENAME_BASE}';
  }
  if (/^expand\(["']%(:t)?["']\)$|Filename\(["']\$1\.\w+["']/.test(code)) {
    return '${TM_FILENAME}';
  }
  return /^g:snips_(\w+)$/.exec(code)?.[1] ?? '';
}

/** Converts `${1|a|b}`, and `${1|a,b|}`, which other readers of SnipMate's files take. */
function choiceToLsp(number: string, options: string): string {
  const hasCommas = /^(?:\\.|[^\\|])*\|$/.test(options);
  const texts = options.match(hasCommas ? /(?:\\.|[^|,])+/g : /(?:\\.|[^|])+/g);
  const choices = texts?.map(text =>
    text.replace(/\\([\\|,}$`])/g, '$1').replace(/[\\,|]/g, '\\$&')
  );
  // The final stop cannot be a choice.
  return choices && Number(number)
    ? `\${${number}|${choices.join(',')}|}`
    : `\${${number}:${escapeText(texts?.[0] ?? '')}}`;
}

/** Vim's code in backticks is never run. It becomes a field, after the numbered ones. */
export function vimToLsp(body: string, note: (cause: string) => void): string {
  let last = 0;
  for (const [, number] of body.matchAll(/\$\{?(\d{1,9})/g)) {
    last = Math.max(last, Number(number));
  }
  /** The open fields, and the `${` of other syntaxes, such as a shell's. */
  const open: ('field' | 'text')[] = [];
  let result = '';
  let from = 0;
  for (const { 0: found, index, groups = {} } of body.matchAll(TOKEN)) {
    const { code, changed, chosen, options, head, end } = groups;
    result += body.slice(from, index);
    from = index + found.length;
    if (code) {
      const start = defaultFor(code.trim());
      const fillsField =
        /\$\{\d+:$/.test(body.slice(Math.max(0, index - 12), index)) &&
        body[from] === '}';
      result += fillsField ? start : `\${${++last}${start && ':'}${start}}`;
    } else if (changed) {
      note(trans.__('a copy of a field is not changed by Vim’s regex'));
      result += `\${${changed}}`;
    } else if (chosen) {
      result += choiceToLsp(chosen, options);
    } else if (head || /^\$./.test(found)) {
      open.push(...(end === ':' ? (['field'] as const) : []));
      result += found
        .replace('$VISUAL', '${VISUAL}')
        .replace('VISUAL', 'TM_SELECTED_TEXT');
    } else if (found === '$') {
      open.push(...(body[from] === '{' ? (['text'] as const) : []));
      result += '\\$';
    } else if (found === '}') {
      result += open.pop() === 'field' ? '}' : '\\}';
    } else {
      result += found === '\\`' ? '`' : found;
    }
  }
  return result + body.slice(from);
}
