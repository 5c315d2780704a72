import { type Limit, MAX_DEPTH, MAX_LENGTH } from './limits';
import { read } from './syntax/read';
import type { Token } from './syntax/token';
import type { Format, Node, Template } from './tree';

/** Never throws: a body past a limit gives a template that `layout` refuses. */
export function parse(body: string, format: Format = 'lsp'): Template {
  if (body.length > MAX_LENGTH) {
    return refused(body, 'body');
  }
  const nodes = descend({ tokens: read(body, format).tokens, next: 0 }, 0);
  return nodes ? { nodes } : refused(body, 'nesting');
}

/** The template of a body that is past a limit. */
export function refused(value: string, exceeds: Limit): Template {
  return { nodes: [{ kind: 'text', value }], exceeds };
}

/** Reads nodes up to the matching `close`. Returns `null` if they nest too deeply. */
function descend(
  input: { readonly tokens: readonly Token[]; next: number },
  depth: number
): Node[] | null {
  const nodes: Node[] = [];
  let text = '';
  while (input.next < input.tokens.length) {
    const token = input.tokens[input.next++];
    if (token.kind === 'close') {
      break;
    }
    if (token.node.kind === 'text') {
      text += token.node.value;
      continue;
    }
    if (depth === MAX_DEPTH) {
      return null;
    }
    if (text) {
      nodes.push({ kind: 'text', value: text });
      text = '';
    }
    if (token.kind === 'whole') {
      nodes.push(token.node);
      continue;
    }
    const children = descend(input, depth + 1);
    if (!children) {
      return null;
    }
    // The members are listed because an object spread is slow on this hot path.
    nodes.push(
      token.node.kind === 'stop'
        ? { kind: 'stop', index: token.node.index, children }
        : { kind: 'variable', name: token.node.name, children }
    );
  }
  if (text) {
    nodes.push({ kind: 'text', value: text });
  }
  return nodes;
}
