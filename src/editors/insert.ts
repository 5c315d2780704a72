import { indentUnit } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import { expand, type Piece } from '../fields/expand';
import type { Range } from '../fields/spans';
import { layout } from '../template/layout';
import type { Node } from '../template/tree';
import { variableValue } from '../template/variables';
import { factsAt, indentAt, wrappable } from './facts';
import type { Insertion } from './insertion';
import type { Place } from './place';
import { endUndoStep } from './undo';

/** A variable of the user or of another extension; `undefined` if there is none. */
export type CustomVariable = (name: string) => string | null | undefined;

export function usesVariable(
  nodes: readonly Node[],
  ...names: string[]
): boolean {
  return nodes.some(
    node =>
      node.kind !== 'text' &&
      ((node.kind === 'variable' && names.includes(node.name)) ||
        usesVariable(node.children, ...names))
  );
}

/** What each cursor replaces: as much of the main cursor's range as it has too. */
function replaced(
  state: EditorState,
  selected: readonly Range[],
  range?: Range
): Range[] {
  const { main, mainIndex } = state.selection;
  const before = range
    ? state.sliceDoc(range.from, Math.max(range.from, main.from))
    : '';
  const after = range
    ? state.sliceDoc(Math.min(range.to, main.to), range.to)
    : '';
  return selected.map(({ from, to }, index) =>
    range && index === mainIndex
      ? range
      : {
          from:
            state.sliceDoc(Math.max(0, from - before.length), from) === before
              ? from - before.length
              : from,
          to:
            state.sliceDoc(to, to + after.length) === after
              ? to + after.length
              : to
        }
  );
}

/**
 * Expands the template at every cursor, as one undo step.
 *
 * @throws LimitError, with the editor untouched.
 */
export function insertNow(
  place: Place,
  insertion: Insertion,
  custom: CustomVariable,
  clipboard: string | null
): void {
  const { view, editor } = place;
  const { state } = view;
  const {
    template,
    variables = {},
    asIs,
    report = () => undefined
  } = insertion;
  const wraps = usesVariable(template.nodes, 'TM_SELECTED_TEXT', 'SELECTION');
  const selected = state.selection.ranges.map(range =>
    wraps ? wrappable(state, range) : range
  );
  const now = new Date();
  let reached = 0;
  const pieces = replaced(state, selected, insertion.range).map(
    (range, index): Piece => {
      const from = Math.max(range.from, reached);
      const facts = factsAt(place, selected[index], index, clipboard, now);
      reached = Math.max(range.to, from);
      return {
        from,
        to: reached,
        layout: layout(template, {
          indent: asIs ? '' : indentAt(state, from),
          indentUnit: asIs ? '\t' : state.facet(indentUnit),
          variable(name) {
            const value = Object.hasOwn(variables, name)
              ? variables[name]
              : custom(name);
            return value === undefined ? variableValue(name, facts) : value;
          },
          report
        })
      };
    }
  );
  const transaction = expand(state, pieces, insertion.edits);
  endUndoStep(editor.model);
  view.dispatch(transaction);
  endUndoStep(editor.model);
}
