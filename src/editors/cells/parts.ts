// Converts between a sheet and the editor of one cell. The editor gets its part of the
// sheet's fields, and the editor's transactions become proposals to change the sheet.
import type {
  EditorState,
  Transaction,
  TransactionSpec
} from '@codemirror/state';
import { expand, outerOf } from '../../fields/expand';
import type { Piece, Replacement } from '../../fields/replacement';
import { shift } from '../../fields/offsets';
import type { SheetPolicy, SheetStep } from '../../fields/sheet';
import { ownExpansion, setExpansion } from '../../fields/state';
import {
  type LinkedSnippet,
  type CellPart,
  partEffects,
  isAlike,
  setLink,
  linkOf
} from './bridge';

/** One cell of a snippet, with the snippet's present sheet. */
type SheetCell = Pick<CellPart, 'whole' | 'sheet' | 'cell'>;

/**
 * The part that a cell shows. A cell with no spans has one only while the user is in
 * it.
 */
export function cellPart(of: SheetCell, isCurrent: boolean): CellPart | null {
  const { sheet, cell } = of;
  const expansion =
    isCurrent || sheet.spansIn(cell).length ? sheet.expansionIn(cell) : null;
  const activeField = () => sheet.activeFieldIn(cell);
  return expansion && { ...of, expansion, isCurrent, activeField };
}

/** The transaction that gives an editor its part, or `null` if it needs none. */
export function partUpdate(
  state: EditorState,
  whole: LinkedSnippet,
  part: CellPart | null
): TransactionSpec | null {
  // An undo may bring back the fields that the editor had before it joined the sheet.
  if (part && ownExpansion(state)) {
    return { effects: [setExpansion.of(null), ...partEffects(state, part)] };
  }
  const shown = linkOf(state)?.part ?? null;
  // A later snippet may have taken the cell over.
  const isOurs = part || shown?.whole === whole;
  return isOurs && !isAlike(shown, part)
    ? { effects: partEffects(state, part) }
    : null;
}

function proposalEffect({ whole, sheet, cell }: SheetCell, step: SheetStep) {
  return setLink.of({
    part: cellPart({ whole, sheet: step.sheet, cell }, true),
    proposed: { to: whole, proposal: { ...step, cell, base: sheet } }
  });
}

/** What to add to a transaction that the user has made in the cell. */
export function proposeEdit(
  of: SheetCell,
  tr: Transaction,
  { autoExit, failed }: SheetPolicy
): TransactionSpec {
  try {
    const step = of.sheet.afterUser(of.cell, tr, autoExit());
    const changes = step.edits.get(of.cell);
    return {
      effects: proposalEffect(of, step),
      ...(changes && { changes, selection: step.sheet.selection })
    };
  } catch (error) {
    failed(error);
    const sheet = of.sheet.with({ effects: setExpansion.of(null) });
    return { effects: proposalEffect(of, { sheet, edits: new Map() }) };
  }
}

/**
 * Does what `expand` does, if all the pieces lie in one field of the cell. Otherwise
 * returns `null`.
 */
export function proposeNesting(
  of: SheetCell,
  state: EditorState,
  pieces: readonly Piece[],
  others: readonly Replacement[]
): TransactionSpec | null {
  const sheet = of.sheet.withCursors(of.cell, state.selection);
  const { from } = sheet.rangeOf(of.cell);
  const moved = pieces.map(piece => shift(piece, from));
  if (
    !sheet.expansion ||
    !outerOf(sheet.expansion, moved, sheet.state.selection.ranges)
  ) {
    return null;
  }
  const edits = others.map(other => shift(other, from));
  const step = sheet.after(
    sheet.state.update(expand(sheet.state, moved, edits))
  );
  return {
    changes: step.edits.get(of.cell),
    selection: step.sheet.selection,
    effects: proposalEffect(of, step),
    scrollIntoView: true,
    userEvent: 'input.snippet'
  };
}
