// Finds the formulas, code and comments in a line of Markdown or LaTeX.
import type { Opening, ProseRules, Region } from './language';

export interface ProseState {
  /** From the outermost to the innermost. */
  readonly open: readonly Opening[];
  /** The length of the outermost formula so far, with its opening delimiter. */
  readonly length: number;
}

export const NOTHING_OPEN: ProseState = { open: [], length: 0 };

/** Commands whose argument is ordinary text. */
const TEXT =
  /\\(?:text(?:rm|it|bf|sf|tt|sc|up|normal)?|[mhf]box|(?:short)?intertext|tag\*?)\s*\{/y;
/** Commands whose argument is a name, a unit or a list of columns, and no maths. */
const NAME =
  /\\(?:begin\{(?:sub)?array\}|begin|end|label|(?:eq)?ref|operatorname\*?|math(?:rm|it|sf|tt)|(?:text)?color|[hv]space\*?|ce|pu|si|unit|href|require)\s*\{/y;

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
    if (mark.endsWith('{')) {
      const region = text ? 'text' : name ? 'code' : top.region;
      open.push({ kind: 'brace', region, closer: '}' });
      return mark.length;
    }
    if (mark === '}' && top.kind === 'brace') {
      open.pop();
    }
  }
  return matchAt(top ? /\\./y : rules.escape, line, at)?.[0].length ?? 1;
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
  let start = -state.length;
  for (let at = 0; at < line.length;) {
    const [outermost] = open;
    const top = open.at(-1);
    const next =
      top?.kind === 'raw'
        ? line.indexOf(top.closer, at)
        : (matchAt(marks, line, at)?.index ?? -1);
    if (next < 0) {
      break;
    }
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
  return !open.length || isOver
    ? NOTHING_OPEN
    : { open, length: line.length - start };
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
