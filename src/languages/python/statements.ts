// Splits Python into statements. Each is parsed by itself, so that one that is
// unfinished spoils no other, and so that the imports can be read without the rest.
import type { Range } from '../../template/range';
import { mask } from '../mask';
import { python } from '.';

/** A simple statement, or the head of a block up to its colon. */
export interface Statement extends Range {
  /** Its code, as `mask` gives it. */
  readonly masked: string;
  /** The closing brackets that it lacks. */
  readonly closers: string;
  /** Where its magic or shell command starts, if it has one. */
  readonly command?: number;
  /** For the head of a function or a class, the whole definition. */
  readonly body?: Range;
  /** The `body` of the innermost function or class around it. */
  readonly within?: Range;
}

/** Further statements are not read, so that the page never hangs. */
const MOST = 50_000;

const HEAD =
  /(?:async|class|def|elif|else|except|finally|for|if|try|while|with)(?![\p{L}\p{N}_])|(?:case|match)\b(?= +[^\s=:.,]|.{0,200}:[ \t\r]*(?:\n|$))/uy;
const DEFINITION = /^(?:async\s+)?(?:def|class)(?![\p{L}\p{N}_])/u;
/** These magics run the rest of their line as Python. */
const TIMER =
  /%%?(?:timeit|time|prun)\b(?: +-(?:[nrpl] *\d+|[sTD] +\S+|[\w-]+))*/y;
/** IPython runs some magics without their percent sign too. */
const COMMAND =
  /((?:[\p{L}\p{N}_, .]{1,200}=[ \t]*)?)[%!](?!=)|(?=(?:pip|conda|mamba|micromamba|uv|cd|ls|env|load_ext) +(?!(?:if|in|is|not|and|or)\b)[\w"~])/uy;
const COMMAND_LINE = /(?:\\\r?\n|[^\r\n])*/y;
/** A line that starts like this cannot be inside brackets. */
const NEVER_IN_BRACKETS = /(?:import|def|class|from +[\w.]+ +import) /y;
const CLOSERS: Readonly<Record<string, string>> = {
  '(': ')',
  '[': ']',
  '{': '}'
};

function matchAt(pattern: RegExp, text: string, at: number) {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function skipBlanks(masked: string, at: number): number {
  const blank = /[^\s\\]|\\(?!\r?\n)/g;
  return matchAt(blank, masked, at)?.index ?? masked.length;
}

/** The width of the indentation of the line that has this offset. */
function indentAt(code: string, at: number): number {
  const start = at && code.lastIndexOf('\n', at - 1) + 1;
  return matchAt(/[ \t]*/y, code, start)![0].replaceAll('\t', ' '.repeat(8))
    .length;
}

/** The offsets of the opening brackets that nothing closes. */
function unclosedIn(masked: string): Set<number> {
  const open: number[] = [];
  for (const { 0: bracket, index } of masked.matchAll(/[()[\]{}]/g)) {
    if (CLOSERS[bracket]) {
      open.push(index);
    } else if (CLOSERS[masked[open.at(-1) ?? -1]] === bracket) {
      open.pop();
    }
  }
  return new Set(open);
}

/** Where the statement that starts at `from` ends, and the brackets open there. */
function endOf(
  masked: string,
  from: number,
  indent: number,
  isUnclosed: (at: number) => boolean
): { to: number; open: number[] } {
  const isHead = !!matchAt(HEAD, masked, from);
  const marks = /[()[\]{};]|:(?!=)|\\\r?\n|\r?\n|\blambda\b/g;
  const open: number[] = [];
  let lambdas = 0;
  marks.lastIndex = from;
  for (let found; (found = marks.exec(masked));) {
    const { 0: mark, index: to } = found;
    if (CLOSERS[mark]) {
      open.push(to);
    } else if (')]}'.includes(mark)) {
      open.pop();
    } else if (open.length) {
      if (mark === '\n' || mark === '\r\n') {
        // A bracket that is never closed holds only the lines indented below it.
        const next = (marks.lastIndex = skipBlanks(masked, to));
        if (
          matchAt(NEVER_IN_BRACKETS, masked, next) ||
          (next < masked.length &&
            indentAt(masked, next) <= indent &&
            isUnclosed(open[0]))
        ) {
          return { to, open };
        }
      }
    } else if (mark === 'lambda') {
      lambdas++;
    } else if (mark === ':') {
      if (lambdas-- === 0 && isHead) {
        return { to: to + 1, open };
      }
    } else if (!mark.startsWith('\\')) {
      return { to, open };
    }
  }
  return { to: masked.length, open };
}

/** The end of the blank lines and comments after `end` that are indented this far. */
function endOfBlock(code: string, end: number, next: number, indent: number) {
  const lines = [...code.slice(end, next).matchAll(/\n[ \t][^\r\n]*/g)];
  const last = lines.filter(
    ({ index }) => indentAt(code, end + index + 1) > indent
  );
  const { index = 0, 0: line = '' } = last.at(-1) ?? {};
  return end + index + line.length;
}

/** @param until - What is below this offset may be left out, but for the rest of a body. */
export function statementsOf(code: string, until = Infinity): Statement[] {
  const masked = mask(code, python);
  const statements: Statement[] = [];
  const blocks: { indent: number; body: { from: number; to: number } }[] = [];
  let unclosed: Set<number> | undefined;
  const isUnclosed = (at: number) => (unclosed ??= unclosedIn(masked)).has(at);
  let end = 0;
  let indent = 0;
  const closeBlocks = (next: number) => {
    while (blocks.length && blocks.at(-1)!.indent >= indent) {
      const block = blocks.pop()!;
      block.body.to = endOfBlock(code, end, next, block.indent);
    }
  };
  for (let at = 0; (at = skipBlanks(masked, at)) < masked.length;) {
    if (!statements.length || masked.slice(end, at).includes('\n')) {
      indent = indentAt(masked, at);
    } else if (masked[end - 1] === ':') {
      // This statement is the block of the head on its line.
      indent++;
    }
    closeBlocks(at);
    if ((at > until && !blocks.length) || statements.length >= MOST) {
      break;
    }
    const timer = matchAt(TIMER, masked, at)?.[0];
    if (timer || masked[at] === ';') {
      at += timer?.length ?? 1;
      continue;
    }
    const from = at;
    const target = matchAt(HEAD, masked, from)
      ? null
      : matchAt(COMMAND, masked, from);
    const { to, open } = target
      ? { to: from + matchAt(COMMAND_LINE, masked, from)![0].length, open: [] }
      : endOf(masked, from, indent, isUnclosed);
    const text = masked.slice(from, to);
    const body = DEFINITION.test(text) ? { from, to } : undefined;
    statements.push({
      from,
      to,
      masked: text,
      closers: open.reduce((all, each) => CLOSERS[masked[each]] + all, ''),
      command: target ? from + (target.at(1)?.length ?? 0) : undefined,
      body,
      within: blocks.at(-1)?.body
    });
    if (body) {
      blocks.push({ indent, body });
    }
    at = end = to;
  }
  indent = 0;
  closeBlocks(code.length);
  return statements;
}
