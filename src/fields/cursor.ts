import { EditorSelection } from '@codemirror/state';
import { tabOrder } from './order';
import {
  around,
  covers,
  encloses,
  type Expansion,
  type Field,
  isOccurrence,
  newId,
  type Range,
  withoutNested
} from './spans';

/** Makes a field the active one, which ends any snippet inside it. */
export function activate(
  expansion: Expansion,
  field: Field,
  visit = newId()
): Expansion {
  return { spans: withoutNested(expansion.spans, field), active: field, visit };
}

/** Selects the ranges. The main cursor stays the main one if their number does. */
export function selectionOf(
  ranges: readonly Range[],
  old: EditorSelection
): EditorSelection {
  return EditorSelection.create(
    ranges.map(({ from, to }) => EditorSelection.range(from, to)),
    ranges.length === old.ranges.length ? old.mainIndex : 0
  );
}

/**
 * The expansion once the user has put the cursors here. Arrow keys keep the
 * active field while they stay in it or in one around it, so that Tab goes on
 * from there; a click picks the innermost field.
 */
export function followCursor(
  expansion: Expansion,
  selection: EditorSelection,
  clicked: boolean
): Expansion | null {
  const { spans, active } = expansion;
  if (
    !selection.ranges.every(range => spans.some(span => covers(span, range)))
  ) {
    return null;
  }
  const path = around(expansion, selection.main);
  if (!clicked && path.some(span => isOccurrence(span, active))) {
    return expansion;
  }
  const span = path.filter(each => each.kind !== 'derived').at(-1);
  if (span?.kind === 'field') {
    const stays = span.field === active || (!clicked && encloses(span, active));
    return stays ? expansion : activate(expansion, span.field);
  }
  const arrived =
    span?.kind === 'final' && !path.some(each => each.kind === 'field');
  return arrived || tabOrder(spans).length === 0 ? null : expansion;
}
