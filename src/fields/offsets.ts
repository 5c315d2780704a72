// Moves ranges and edits between a cell and the joined text of a sheet.
import { type ChangeSet, EditorSelection } from '@codemirror/state';
import type { Range } from '../template/range';
import type { Replacement } from './replacement';

export function replacementsOf(changes: ChangeSet): Replacement[] {
  const all: Replacement[] = [];
  changes.iterChanges(
    (from, to, _start, _end, text) =>
      all.push({ from, to, insert: text.toString() }),
    true
  );
  return all;
}

export function shift<T extends Range>(range: T, by: number): T {
  return { ...range, from: range.from + by, to: range.to + by };
}

export function shiftSelection(
  { ranges, mainIndex }: Pick<EditorSelection, 'ranges' | 'mainIndex'>,
  by: number
): EditorSelection {
  return EditorSelection.create(
    ranges.map(({ anchor, head, empty, assoc }) =>
      empty
        ? EditorSelection.cursor(head + by, assoc)
        : EditorSelection.range(anchor + by, head + by)
    ),
    mainIndex
  );
}
