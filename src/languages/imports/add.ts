// Writes a snippet's import lines into the snippet's own text.
import { preview } from '../../template/preview';
import type { Node } from '../../template/tree';
import type { Language } from '../language';
import { visibleCells } from '../magics';
import { missingImports } from './missing';
import { mustStayFirst } from './position';

/** A new cell, with those import `lines` that neither it nor the cells `above` have. */
export function withImports(
  nodes: readonly Node[],
  lines: readonly string[],
  language: Language,
  above: readonly string[] = []
): readonly Node[] {
  const code = preview({ nodes }).text;
  const earlier = visibleCells(code, above);
  const missing = missingImports(lines, {
    language,
    code,
    position: 0,
    earlier
  });
  if (!missing.length) {
    return nodes;
  }
  const text = missing.join('\n');
  return mustStayFirst(code)
    ? (withSecondLine(nodes, text) ?? [
        ...nodes,
        { kind: 'text', value: `\n${text}` }
      ])
    : [{ kind: 'text', value: `${text}\n` }, ...nodes];
}

/** Puts a text below the first line. Gives `null` if there is only one line. */
export function withSecondLine(
  nodes: readonly Node[],
  text: string
): Node[] | null {
  const node = nodes.find(
    each => each.kind === 'text' && each.value.includes('\n')
  );
  if (node?.kind !== 'text') {
    return null;
  }
  const value = node.value.replace('\n', () => `\n${text}\n`);
  return nodes.map(each => (each === node ? { ...node, value } : each));
}
