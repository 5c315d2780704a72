import { parse } from '../../template/parse';
import { preview } from '../../template/preview';
import type { Node } from '../../template/tree';
import type { Snippet } from '../snippet';

/** The text that a snippet inserts. */
export const textOf = ({ body, format }: Snippet) =>
  preview(parse(body, format)).text;

function show(node: Node): string {
  if (node.kind === 'text') {
    return node.value;
  }
  const inner = node.children.map(show).join('');
  return node.kind === 'variable'
    ? `‹${node.name}${inner && ':'}${inner}›`
    : `«${node.index}${inner && ':'}${inner}${node.choices ? `|${(node.choices as string[]).join('|')}` : ''}»`;
}

/** A body as it is parsed, with «fields» and ‹variables›. */
export const shapeOf = ({ body }: Snippet) =>
  parse(body).nodes.map(show).join('');
