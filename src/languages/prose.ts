// Finds the formulas, code and comments in a line of Markdown or LaTeX.
import { isPlainDollar } from './dollars';
import type { Opening, ProseRules, Region } from './language';

export interface ProseState {
  /** From the outermost to the innermost. */
  readonly open: readonly Opening[];
  /** The outermost formula so far, with its opening delimiter. */
  readonly text: string;
}

export const NOTHING_OPEN: ProseState = { open: [], text: '' };

/** An inline formula that has grown this long by the end of a line was never one. */
const MAX_INLINE = 5000;

const r = String.raw;
const OPTION = r`\*?(?:\[[^\]]*\])?\s*`;
const ARGUMENT = r`(?:\{(?:[^{}]|\{[^{}]*\})*\}\s*)`;
/** Commands whose argument is ordinary text, with the arguments that come before it. */
const TEXT = new RegExp(
  r`\\(?:text(?:rm|it|bf|sf|tt|sc|sl|up|normal)?|emph|[mhf]box|(?:short)?intertext|tag|(?:color|raise)box${OPTION}${ARGUMENT}|fcolorbox${OPTION}${ARGUMENT}{2})${OPTION}\{`,
  'y'
);
/** Commands whose first argument is a name, a colour, a unit or a list of columns. */
const NAMING = r`begin\{(?:sub)?array\}|begin|end|label|(?:eq|c|auto|page)?ref|cite|operatorname|math(?:rm|it|sf|tt)|(?:text|cell|row|column)?color|(?:color|raise)box|[hvm]space|ce|pu|si|unit|num|ang|href|url|require|class|cssId|style|unicode`;
/** Commands that have several such arguments. */
const NAMING_ALL = r`(?:SI|qty)(?:range|list)?|numrange|fcolorbox|definecolor|rule`;
const NAME = new RegExp(
  r`\\(?:(?:${NAMING})${OPTION}|(?:${NAMING_ALL})${OPTION}${ARGUMENT}{0,2})\{|\{\\(?:rm|tt|sf)\b`,
  'y'
);
/** The start of an option in square brackets that is no maths. */
const SETTINGS = new RegExp(
  r`\\(?:bbox|enclose${ARGUMENT}|${NAMING}|${NAMING_ALL})\[`,
  'y'
);

/** What a sticky pattern matches at an offset. */
export function matchAt(
  pattern: RegExp,
  text: string,
  at: number
): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Takes the mark at an offset into `open`, and gives its length. */
function take(line: string, at: number, open: Opening[], rules: ProseRules) {
  const top = open.at(-1);
  const inText = !top || top.region === 'text';
  const formula = open.map(each => each.kind).lastIndexOf('formula');
  const closer = open[formula]?.closer;
  // In `\text{…}`, a dollar sign starts a formula within the formula.
  if (closer && line.startsWith(closer, at) && !(inText && closer === '$')) {
    open.length = formula;
    return closer.length;
  }
  const opened = rules.opening(line, at, inText);
  if (opened) {
    open.push(opened.opening);
    return opened.length;
  }
  if (top) {
    const text = matchAt(TEXT, line, at)?.[0];
    const name = matchAt(NAME, line, at)?.[0];
    const mark = text ?? name ?? line[at];
    if (text || name || mark === '{') {
      const region = text ? 'text' : name ? 'code' : top.region;
      open.push({ kind: 'brace', region, closer: '}' });
      return mark.length;
    }
    const settings = matchAt(SETTINGS, line, at)?.[0];
    if (settings) {
      open.push({ kind: 'raw', region: 'code', closer: ']' });
      return settings.length;
    }
    if (mark === '}' && top.kind === 'brace') {
      open.pop();
    }
  }
  return matchAt(top ? /\\./y : rules.escape, line, at)?.[0].length ?? 1;
}

/**
 * Whether a mark belongs to the prose after a plain dollar sign. A dollar sign at the
 * end of a word closes the formula, whatever that holds.
 */
function endsPlainDollar(
  text: string,
  line: string,
  at: number,
  rules: ProseRules
): boolean {
  const mayEnd =
    line[at] === '$'
      ? /[\s|\P{ASCII}][(["'*_]*$/u.test(text.slice(-10))
      : rules.opening(line, at, true)?.opening.kind === 'raw';
  return mayEnd && isPlainDollar(text);
}

/**
 * Scans a line, with its line break if it is a whole one.
 *
 * @param closed - Called with the offset at which an outermost formula ends.
 */
export function scanProse(
  state: ProseState,
  line: string,
  rules: ProseRules,
  closed?: (offset: number) => void
): ProseState {
  const open = [...state.open];
  const marks = /[\\$`<{}%]/g;
  let start = -1;
  const textTo = (end: number) =>
    start < 0 ? state.text + line.slice(0, end) : line.slice(start, end);
  const isIn = (closer: string) =>
    rules.hasPlainDollars && open.length === 1 && open[0].closer === closer;
  for (let at = 0; at < line.length;) {
    const top = open.at(-1);
    const next =
      top?.kind === 'raw'
        ? line.indexOf(top.closer, at)
        : (matchAt(marks, line, at)?.index ?? -1);
    if (next < 0) {
      break;
    }
    // Two dollar signs always close two, so that the prose after them is never a formula.
    if (
      (isIn('$') || (isIn('$$') && !line.startsWith('$$', next))) &&
      endsPlainDollar(textTo(next).replace(/^\$+/, ''), line, next, rules)
    ) {
      open.pop();
    }
    const [outermost] = open;
    start = outermost ? start : next;
    at =
      next +
      (top?.kind === 'raw'
        ? open.pop()!.closer.length
        : take(line, next, open, rules));
    if (outermost?.kind === 'formula' && !open.length) {
      closed?.(at);
    }
  }
  // Neither JupyterLab nor TeX lets a formula go on past a blank line.
  const isOver = open[0]?.kind === 'formula' && /^\s*\n$/.test(line);
  const text = textTo(line.length);
  const wasNone =
    isIn('$') &&
    line.endsWith('\n') &&
    (text.length > MAX_INLINE || isPlainDollar(text.slice(1)));
  return !open.length || isOver || wasNone ? NOTHING_OPEN : { open, text };
}

/** What `ProseRules.opening` gives for the mark that opens a formula. */
export function formulaOpening(
  mark: string
): ReturnType<ProseRules['opening']> {
  const closer = mark
    .replace('\\begin', '\\end')
    .replace('(', ')')
    .replace('[', ']');
  return {
    length: mark.length,
    opening: { kind: 'formula', region: 'math', closer }
  };
}

/** What `ProseRules.opening` gives for the mark that opens code or a comment. */
export function rawOpening(
  mark: string,
  region: Region,
  closer: string
): ReturnType<ProseRules['opening']> {
  return { length: mark.length, opening: { kind: 'raw', region, closer } };
}
