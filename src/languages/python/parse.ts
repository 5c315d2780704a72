// Gives Lezer's parser one statement in a form that its grammar takes.
import type { SyntaxNodeRef } from '@lezer/common';
import { parser } from '@lezer/python';
import { remember } from '../../base/remember';
import type { Range } from '../../template/range';
import type { Statement } from './statements';

/** A node of the syntax tree, with offsets in the whole code. */
export interface PythonNode extends Range {
  /** The name in Lezer's grammar. That of a keyword or a bracket is its text. */
  readonly type: string;
  readonly children: readonly PythonNode[];
}

/** Only this many characters of one statement are parsed. */
const LONGEST = 20_000;
/** Lezer's trees are broken below a depth of 2,500. */
const DEEPEST = 2000;

/** The code that a clause needs before it. It has no names and no literals. */
const LEADS: readonly (readonly [RegExp, string])[] = [
  [/^(?:elif|else)\b/, 'if ...:pass\n'],
  [/^(?:except|finally)\b/, 'try:pass\n'],
  [/^case\b[^]*:$/, 'match ...:\n ']
];

/**
 * Replacements for what the grammar lacks. They keep every offset, and names and
 * literals are read from the original, so one that hits a string does no harm.
 */
const REPAIRS: readonly (readonly [RegExp, string])[] = [
  // A number may end with its point.
  [/\.(?<=(?<![\p{L}\p{N}_.])\d[\d_]*\.)(?!\d)/gu, '0'],
  // `print` is a name like any other.
  [/\bprint\b/g, 'Print'],
  // A template string is read as an f-string.
  [/(?<=(?<![\w\\])r?)t(?=r?["'])/gi, 'f'],
  // A decorator may be any expression, and IPython's help marks are no code.
  [/^@|\?/g, ' '],
  [/\\\r\n/g, ' \\\n'],
  // A star may stand before what a loop gives or takes, and in a subscript.
  [/\*(?<=(?:\b(?:for|in) |[\w)\]]\[)\*)(?!\*)/g, ' ']
];

const parseText = remember(1_000_000, text => parser.parse(text));

/** In a magic or a shell command, only `{name}` and `$name` are Python. */
function commandAsCode(command: string): string {
  const sum = command
    .slice(1)
    .replace(
      /\{([\p{L}_][\p{L}\p{N}_]*)(?=[}.[])|\$([a-z_]\w*)|[^]/gu,
      (text, braced?: string, plain?: string) =>
        (braced ?? plain) ? `+${braced ?? plain}` : ' '.repeat(text.length)
    );
  return `(${sum})`;
}

function completed(code: string, statement: Statement): string {
  const { from, to, masked, closers, command } = statement;
  if (command !== undefined) {
    return code.slice(from, command) + commandAsCode(code.slice(command, to));
  }
  let text = REPAIRS.reduce(
    (repaired, [pattern, replacement]) =>
      repaired.replace(pattern, replacement),
    code.slice(from, Math.min(to, from + LONGEST))
  );
  if (/^(?:async\s+)?with\b/.test(masked)) {
    // The grammar takes only a name after `as`, but any expression after `in`.
    text = text.replace(/\bas\b/g, 'in');
  }
  if (closers) {
    // The line break ends a comment or an open string.
    return `${text}\n${closers}`;
  }
  const block = /^match\b/.test(masked) ? '\n case None:pass' : 'pass';
  return masked.endsWith(':') ? text + block : text;
}

/** The statement's tree, without comments. A run of binary operators is one node. */
export function parse(code: string, statement: Statement): PythonNode {
  const lead = LEADS.find(([head]) => head.test(statement.masked))?.[1] ?? '';
  const text = lead + completed(code, statement).slice(0, LONGEST * 2);
  const offset = (at: number) =>
    Math.min(statement.from + Math.max(at - lead.length, 0), statement.to);
  const path = [{ type: '', from: 0, to: 0, children: [] as PythonNode[] }];
  const enter = ({ name: type, from, to }: SyntaxNodeRef) => {
    const parent = path.at(-1)!;
    const range = { from: offset(from), to: offset(to) };
    const isMadeUp = range.from === range.to;
    if (isMadeUp || type === 'Comment' || path.length > DEEPEST) {
      return false;
    }
    if (type === 'BinaryExpression' && parent.type === type) {
      path.push(parent);
    } else {
      const node = { type, ...range, children: [] };
      parent.children.push(node);
      path.push(node);
    }
    return true;
  };
  parseText(text).iterate({ enter, leave: () => void path.pop() });
  return path[0].children.at(0) ?? path[0];
}

/** The runs of nodes between those of one type, such as commas. None is empty. */
export function splitAt(
  nodes: readonly PythonNode[],
  separator: string
): PythonNode[][] {
  const runs: PythonNode[][] = [[]];
  for (const node of nodes) {
    if (node.type === separator) {
      runs.push([]);
    } else {
      runs.at(-1)!.push(node);
    }
  }
  return runs.filter(run => run.length);
}
