// Reads chains and literals from their nodes.
import type { Range } from '../../template/range';
import type { Argument, Chain, Container, Literal } from '../analysis';
import { type PythonNode, splitAt } from './parse';

export function spanOf(nodes: readonly Range[]): Range {
  return { from: nodes[0].from, to: nodes.at(-1)!.to };
}

/** The nodes of each argument in the brackets of a call or a subscript. */
export function argumentNodes({
  children
}: PythonNode): { label?: PythonNode; nodes: PythonNode[] }[] {
  const inner = children.filter(({ type }) => !'()[]'.includes(type));
  // The commas of a generator, as in `f(a for a, b in c)`, part no arguments.
  const isGenerator = inner.some(({ type }) => type === 'for');
  return (isGenerator ? [inner] : splitAt(inner, ',')).map(nodes => {
    const sign = nodes.at(1);
    return sign?.type === 'AssignOp' && sign.to - sign.from === 1
      ? { label: nodes[0], nodes: nodes.slice(2) }
      : { nodes };
  });
}

function argumentsIn(code: string, brackets: PythonNode): Argument[] {
  return argumentNodes(brackets).map(({ label, nodes }) => {
    // The value of `f(a=` is an empty range after the sign.
    const at = label ? code.indexOf('=', label.to) + 1 : 0;
    return {
      ...(nodes.length ? spanOf(nodes) : { from: at, to: at }),
      ...(label && { label: code.slice(label.from, label.to) })
    };
  });
}

/** The chain that ends with this node, and the nodes in it that hold more code. */
export function chainOf(
  code: string,
  last: PythonNode,
  isAssigned: boolean
): { chain: Chain; parts: PythonNode[] } {
  const links: PythonNode[] = [];
  let root = last;
  while (
    /^(?:Call|Member)Expression$/.test(root.type) &&
    root.children.length
  ) {
    links.push(root);
    root = root.children[0];
  }
  const parts = root === last ? [] : [root];
  const steps: Chain['steps'][number][] = [];
  let name = root.type === 'VariableName' ? code.slice(root.from, root.to) : '';
  for (const link of links.reverse()) {
    const callee = { from: root.from, to: link.children[0].to };
    const assigned = isAssigned && link === last && { isAssigned };
    for (const node of link.children.slice(1)) {
      const { type, from, to } = node;
      if (type === 'PropertyName') {
        name = code.slice(from, to);
        steps.push({ kind: 'member', from, to, name, ...assigned });
      } else if (type !== '.') {
        parts.push(node);
      }
      if (type === 'ArgList' || type === 'Subscript') {
        const brackets = { from, to, arguments: argumentsIn(code, node) };
        steps.push(
          type === 'ArgList'
            ? { kind: 'call', ...brackets, name, callee }
            : {
                kind: 'subscript',
                ...brackets,
                ...assigned
              }
        );
        name = '';
      }
    }
  }
  const range = spanOf([root, ...steps]);
  return { chain: { ...range, root: spanOf([root]), steps }, parts };
}

export function containerOf({ from, to, children }: PythonNode): Container {
  const inner = children.filter(({ type }) => !'()[]{}'.includes(type));
  const items = splitAt(inner, ',').map(nodes => {
    const colon = nodes.findIndex(({ type }) => type === ':');
    if (colon < 1) {
      return spanOf(nodes);
    }
    const value = nodes.slice(colon + 1);
    const end = nodes[colon].to;
    return {
      ...(value.length ? spanOf(value) : { from: end, to: end }),
      key: spanOf(nodes.slice(0, colon))
    };
  });
  return { from, to, items };
}

export function literalOf(code: string, node: PythonNode): Literal {
  const { type, from, children } = node;
  if (type === 'Number') {
    return { kind: 'number', from, to: node.to, content: spanOf([node]) };
  }
  const text = code.slice(from, node.to);
  const [{ length: start }, quote] = /^\w*("""|'''|["']?)/.exec(text)!;
  const rest = text.slice(start).replace(/\\[^]/g, '  ');
  const end = node.to - (rest.endsWith(quote) ? quote.length : 0);
  const isInterpolated = children.some(
    child => child.type === 'FormatReplacement'
  );
  return {
    kind: 'string',
    from,
    to: node.to,
    content: { from: from + start, to: end },
    ...(isInterpolated && { isInterpolated })
  };
}
