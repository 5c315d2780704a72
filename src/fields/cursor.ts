import { EditorSelection } from '@codemirror/state';
import { covers, type Range } from '../template/range';
import { tabOrder } from './order';
import {
  around,
  encloses,
  type Expansion,
  type Field,
  isOccurrence,
  newId,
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

/** Selects the ranges, keeping the same main cursor if the cursor count is unchanged. */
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
 * Updates the expansion after the cursors move. A click activates the innermost
 * field. Arrow keys keep the active field while the cursor is in it or in a field
 * around it, so that Tab continues from there.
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
