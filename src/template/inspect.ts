import { layout } from './layout';
import { LimitError, MAX_LENGTH } from './limits';
import { parse } from './parse';
import type { Range } from './range';
import { read } from './syntax/read';
import type { BodyFault, Token } from './syntax/token';
import type { Format } from './tree';

export type { BodyFault };

/** A stop or a variable, from its `$` to its end. */
export interface Mark extends Range {
  readonly kind: 'stop' | 'variable';
  readonly index?: number;
  readonly name?: string;
}

export interface Inspection {
  /** In the body's order, a mark before those inside it. */
  readonly marks: readonly Mark[];
  readonly faults: readonly BodyFault[];
}

/** Finds a body's fields, variables and faults, for the form to show. */
export function inspect(body: string, format: Format = 'lsp'): Inspection {
  const { tokens, faults } = read(body.length > MAX_LENGTH ? '' : body, format);
  return {
    marks: marksOf(tokens),
    faults: [...refusals(body, format), ...faults].sort(
      (a, b) => a.from - b.from
    )
  };
}

function marksOf(tokens: readonly Token[]): Mark[] {
  const marks: Mark[] = [];
  const open: number[] = [];
  for (const token of tokens) {
    const { from, to } = token;
    if (token.kind === 'close') {
      const at = open.pop()!;
      marks[at] = { ...marks[at], to };
      continue;
    }
    if (token.kind === 'open') {
      open.push(marks.length);
    }
    if (token.node.kind === 'stop') {
      marks.push({ kind: 'stop', index: token.node.index, from, to });
    } else if (token.node.kind === 'variable') {
      marks.push({ kind: 'variable', name: token.node.name, from, to });
    }
  }
  return marks;
}

function refusals(body: string, format: Format): BodyFault[] {
  const messages = new Set<string>();
  try {
    layout(parse(body, format), {
      indent: '',
      indentUnit: '\t',
      variable: () => null,
      report: message => messages.add(message)
    });
  } catch (error) {
    if (!(error instanceof LimitError)) {
      throw error;
    }
    messages.add(error.message);
  }
  const to = body.length;
  return [...messages].map(detail => ({ kind: 'limit', from: 0, to, detail }));
}
