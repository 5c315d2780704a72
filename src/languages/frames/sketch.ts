// Writes a snippet's body as code that `analyse` can read.
import { isSelection } from '../../template/selection';
import type { Node } from '../../template/tree';

// A sketch has a name in place of each field. `ǂ` is a letter, so `ǂ1ǂ` is the name for
// field 1. The selected text is `ǂ0ǂ`.
export const SELECTED = 'ǂ0ǂ';
export const FIELDS = /ǂ(\d+)ǂ/g;
export const ONE_FIELD = /^ǂ(\d+)ǂ$/;

/** The sketch of each node. A field that holds an operator or a literal keeps that form. */
export function sketches(nodes: readonly Node[]): string[] {
  const texts: string[] = [];
  for (const node of nodes) {
    texts.push(sketch(node, /["']$/.test(texts.at(-1) ?? '')));
  }
  return texts;
}

function sketch(node: Node, isAfterQuote: boolean): string {
  if (node.kind === 'text') {
    return node.value;
  }
  const inner = sketches(node.children).join('');
  if (node.kind === 'variable') {
    return isSelection(node.name)
      ? (ONE_FIELD.exec(inner)?.[0] ?? SELECTED)
      : inner;
  }
  const name = `ǂ${node.index}ǂ`;
  const text =
    inner || (typeof node.choices === 'object' ? node.choices[0] : '');
  if (!node.index || /ǂ[1-9]/.test(inner)) {
    return inner;
  }
  const quote = /^(["'])[^"']*\1$/.exec(text)?.[1];
  if (quote) {
    return quote + name + quote;
  }
  return isAfterQuote || !text || /^[\p{L}_]/u.test(text) ? name : text;
}
