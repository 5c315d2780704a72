import { layout } from './layout';
import { LimitError } from './limits';
import type { Layout, Node, Surroundings, Template } from './tree';

export const NOWHERE: Surroundings = {
  indent: '',
  indentUnit: '    ',
  variable: () => null,
  report: () => undefined
};

/**
 * Lays out a template for a preview, with defaults filled in and each variable
 * as its default or its name. Past a limit, the text is the error's message.
 */
export function preview(template: Template): Layout {
  try {
    return layout({ ...template, nodes: spellOut(template.nodes) }, NOWHERE);
  } catch (error) {
    if (error instanceof LimitError) {
      return { text: error.message, stops: [] };
    }
    throw error;
  }
}

/** Replaces each variable by its default, or else by its name. */
export function spellOut(nodes: readonly Node[]): Node[] {
  return nodes.flatMap((node): Node | Node[] => {
    switch (node.kind) {
      case 'text':
        return node;
      case 'stop':
        return { ...node, children: spellOut(node.children) };
      case 'variable':
        return node.children.length
          ? spellOut(node.children)
          : { kind: 'text', value: node.name };
    }
  });
}
