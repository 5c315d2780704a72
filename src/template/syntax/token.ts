import type { Range } from '../range';
import type { Node, StopNode, VariableNode } from '../tree';

/** A piece of a body. Each `open` has its `close`, with the default between. */
export type Token = Range &
  (
    | { readonly kind: 'whole'; readonly node: Node }
    | { readonly kind: 'open'; readonly node: StopNode | VariableNode }
    | { readonly kind: 'close' }
  );

/** Something that looks like syntax, but is read as text or refused. */
export interface BodyFault extends Range {
  readonly kind: 'unclosed' | 'choice' | 'transform' | 'regex' | 'limit';
  /** For `regex`, the browser's message; for `limit`, the refusal. */
  readonly detail?: string;
}

export interface BodyReading {
  readonly tokens: readonly Token[];
  readonly faults: readonly BodyFault[];
}

export function textToken(value: string, from: number, to: number): Token {
  return { kind: 'whole', node: { kind: 'text', value }, from, to };
}
