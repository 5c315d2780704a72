import { layout } from './layout';
import { LimitError } from './limits';
import type { Layout, Node, Surroundings, Template } from './tree';
import { timeValue } from './variables';

export const NOWHERE: Surroundings = {
  indent: '',
  indentUnit: '    ',
  variable: () => null,
  report: () => undefined
};

/** The surroundings of a preview, in which at most the time is known. */
export function nowhereAt(now?: Date): Surroundings {
  return now
    ? { ...NOWHERE, variable: name => timeValue(name, now) ?? null }
    : NOWHERE;
}

/**
 * Lays out a template for a preview, with defaults filled in and each variable
 * as its default or its name. Past a limit, the text is the error's message.
 *
 * @param now - With this, dates and times are shown as they would be inserted.
 */
export function preview(template: Template, now?: Date): Layout {
  try {
    return layout(
      { ...template, nodes: spellOut(template.nodes, now) },
      nowhereAt(now)
    );
  } catch (error) {
    if (error instanceof LimitError) {
      return { text: error.message, stops: [] };
    }
    throw error;
  }
}

/** Replaces each variable by its default, or else by its name. With `now`, those of the time stay. */
export function spellOut(nodes: readonly Node[], now?: Date): Node[] {
  return nodes.flatMap((node): Node | Node[] => {
    switch (node.kind) {
      case 'text':
        return node;
      case 'stop':
        return { ...node, children: spellOut(node.children, now) };
      case 'variable':
        if (now && timeValue(node.name, now)) {
          return node;
        }
        return node.children.length
          ? spellOut(node.children, now)
          : { kind: 'text', value: node.name };
    }
  });
}
