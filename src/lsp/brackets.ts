import type { Template } from '../template/tree';

/** Gives the `name` of a template `name(…)`, or `null` if the template is not a call. */
export function calleeOf({ nodes }: Template): Template | null {
  const index = nodes.findIndex(
    node => node.kind === 'text' && node.value.includes('(')
  );
  const opening = nodes[index];
  if (opening?.kind !== 'text') {
    return null;
  }
  const name = opening.value.slice(0, opening.value.indexOf('('));
  const text = nodes
    .map(node => (node.kind === 'text' ? node.value : ''))
    .join('');
  const start = text.indexOf('(');
  if (!/^\S+$/.test(text.slice(0, start).replace(/<.*>/, ''))) {
    return null;
  }
  let end = start + 1;
  for (let depth = 1; depth > 0; end++) {
    if (end === text.length) {
      return null;
    }
    depth += Number(text[end] === '(') - Number(text[end] === ')');
  }
  return /^;?$/.test(text.slice(end))
    ? { nodes: [...nodes.slice(0, index), { kind: 'text', value: name }] }
    : null;
}
