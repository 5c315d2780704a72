import { indentUnit } from '@codemirror/language';
import type { EditorState, TransactionSpec } from '@codemirror/state';
import { expand } from '../fields/expand';
import { marginAt } from '../fields/indentation';
import { layout } from '../template/layout';
import type { Range } from '../template/range';
import { isSelection } from '../template/selection';
import type { Node, Surroundings } from '../template/tree';
import { variableValue } from '../template/variables';
import { withClosers } from './closers';
import { factsAt, type OuterFacts, wrappable } from './facts';
import { type Insertion, replacing } from './insertion';
import { overtypedAt } from './overtyped';

/**
 * Looks up a variable of the user or of another extension. It returns `undefined` for
 * an unknown name.
 */
export type CustomVariable = (name: string) => string | null | undefined;

export function usesVariable(
  nodes: readonly Node[],
  isMeant: (name: string) => boolean
): boolean {
  return nodes.some(
    node =>
      node.kind !== 'text' &&
      ((node.kind === 'variable' && isMeant(node.name)) ||
        usesVariable(node.children, isMeant))
  );
}

export function usesSelection(nodes: readonly Node[]): boolean {
  return usesVariable(nodes, isSelection);
}

/**
 * The range that the snippet replaces at one cursor, with the indentation and variables
 * there.
 */
export interface CursorSlot extends Range {
  readonly surroundings: Surroundings;
}

/**
 * The range that each cursor replaces. The main cursor replaces `range`. Another
 * cursor replaces the same text before or after it, if it has that text.
 */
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

export function slotsOf(
  state: EditorState,
  insertion: Insertion,
  outer: OuterFacts,
  custom: CustomVariable
): CursorSlot[] {
  const {
    template,
    target,
    variables = {},
    report = () => undefined
  } = insertion;
  const { range: main, perCursor } = replacing(target);
  const asIs = target.kind === 'cursors' && target.asIs;
  const typedOver = main && overtypedAt(state, main.from);
  const givenWith =
    (own: typeof variables): CustomVariable =>
    name =>
      Object.hasOwn(own, name)
        ? own[name]
        : typedOver && isSelection(name)
          ? typedOver
          : custom(name);
  const wraps = usesSelection(template.nodes);
  const selected = state.selection.ranges.map(range =>
    wraps ? wrappable(state, range) : range
  );
  let reached = 0;
  return replaced(state, selected, main).map((shared, index): CursorSlot => {
    const own = perCursor?.[index];
    const typed = own?.range ?? shared;
    const given = givenWith(own?.variables ?? variables);
    const range = main?.isPrefix ? withClosers(state, typed) : typed;
    const from = Math.max(range.from, reached);
    const facts = factsAt(state, outer, selected[index], index);
    const indent = asIs ? '' : marginAt(state, from);
    // In a quote, the indentation that a body adds must come after each line's `>`.
    const keepsOriginal = !asIs && !indent.includes('>');
    reached = Math.max(range.to, from);
    return {
      from,
      to: reached,
      surroundings: {
        indent,
        indentUnit: asIs ? '\t' : state.facet(indentUnit),
        variable(name) {
          const value = given(name);
          return value === undefined
            ? variableValue(name, facts)
            : value || null;
        },
        original: name =>
          isSelection(name) && given(name) === undefined && keepsOriginal
            ? state.sliceDoc(selected[index].from, selected[index].to)
            : undefined,
        report
      }
    };
  });
}

/**
 * The transaction that expands the template at every cursor.
 *
 * @throws LimitError if the text would pass a limit.
 */
export function expansionAt(
  state: EditorState,
  insertion: Insertion,
  outer: OuterFacts,
  custom: CustomVariable
): TransactionSpec {
  const { perCursor, edits } = replacing(insertion.target);
  const pieces = slotsOf(state, insertion, outer, custom).map(
    ({ from, to, surroundings }, index) => ({
      from,
      to,
      layout: layout(
        perCursor?.[index].template ?? insertion.template,
        surroundings
      )
    })
  );
  return expand(state, pieces, edits);
}
