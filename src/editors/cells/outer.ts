// The live snippet in whose field a snippet of several cells is inserted.
import type { EditorState } from '@codemirror/state';
import type { YCellType } from '@jupyter/ydoc';
import { outerOf } from '../../fields/expand';
import { shift } from '../../fields/offsets';
import { Sheet, type SheetPolicy } from '../../fields/sheet';
import { copyAt } from '../../fields/sheet-nesting';
import { type Expansion, flatten } from '../../fields/spans';
import { ownExpansion, setExpansion } from '../../fields/state';
import type { Range } from '../../template/range';
import { linkOf } from './bridge';
import type { CellsDisplay } from './display';

export interface OuterSnippet {
  readonly sheet: Sheet;
  readonly cells: readonly YCellType[];
  /** The index among `cells` of the one that the user is in. */
  readonly cell: number;
  /** Ends the outer snippet, so that one sheet can hold the fields of both. */
  handOver(): void;
  /** Makes the outer snippet live again, after an undo has restored its cells. */
  resume(origin: YCellType, edits: boolean): void;
}

/**
 * Counts the linked places of the live field around a range, in all cells. Outside a
 * field, the count is 0.
 *
 * @param cursors - The range may start before the field, if one of these is in both.
 */
export function placesOfField(
  state: EditorState,
  range: Range,
  cursors: readonly Range[] = []
): number {
  const count = (live: Expansion | null, start: number) => {
    const site = shift(range, start);
    const moved = cursors.map(({ from, to }) => shift({ from, to }, start));
    const outer = live && outerOf(copyAt(live, site), [site], moved);
    return flatten(outer?.spans ?? []).filter(
      span => 'field' in span && span.field === outer?.active
    ).length;
  };
  const own = ownExpansion(state);
  const part = linkOf(state)?.part;
  return own || !part
    ? count(own, 0)
    : count(part.sheet.expansion, part.sheet.rangeOf(part.cell).from);
}

/**
 * The snippet that is live in the origin's editor, if any. `state` is that editor's
 * state.
 */
export function outerSnippet(
  state: EditorState,
  origin: YCellType,
  options: SheetPolicy & { readonly display: CellsDisplay }
): OuterSnippet | null {
  const own = ownExpansion(state);
  if (own) {
    const set = (cell: YCellType, expansion: Expansion | null) =>
      options.display
        .editorOf(cell)
        ?.dispatch({ effects: setExpansion.of(expansion) });
    return {
      sheet: Sheet.ofEditor(state, copyAt(own, state.selection.main), options),
      cells: [origin],
      cell: 0,
      handOver: () => set(origin, null),
      resume: cell => set(cell, own)
    };
  }
  const part = linkOf(state)?.part;
  if (!part) {
    return null;
  }
  const { whole, cell } = part;
  const { cells } = whole;
  const sheet = part.sheet.withCursors(cell, state.selection);
  return {
    sheet,
    cells,
    cell,
    handOver: () => whole.handOver(),
    resume: (_, edits) => whole.begin(cells, sheet, edits)
  };
}
