import type { Text } from '@codemirror/state';

/** Gives what a scanner knows at the start of the line with this number. */
export type LineFold<State> = (doc: Text, line: number) => State;

/**
 * Runs a scanner over the lines of a document. A document is a tree, and an edit
 * keeps most of its nodes, so the result is remembered for each node. A key at the
 * end of a long file then rescans only a few lines.
 *
 * @param step - Gives the state after a line. States are compared as JSON.
 */
export function lineFold<State>(
  initial: State,
  step: (state: State, line: string) => State
): LineFold<State> {
  const known = new WeakMap<Text, { entered: string; left: State }>();
  const through = (node: Text, lines: number, entry: State): State => {
    const entered = lines >= node.lines ? JSON.stringify(entry) : null;
    const kept = known.get(node);
    if (kept?.entered === entered) {
      return kept.left;
    }
    let state = entry;
    let remaining = Math.min(lines, node.lines);
    for (const child of node.children ?? []) {
      state = remaining > 0 ? through(child, remaining, state) : state;
      remaining -= child.lines;
    }
    for (let line = 1; line <= remaining; line++) {
      state = step(state, node.line(line).text);
    }
    if (entered !== null) {
      known.set(node, { entered, left: state });
    }
    return state;
  };
  return (doc, line) => through(doc, line - 1, initial);
}
