// What the editor of one cell is shown of a sheet, and what its transactions propose to it.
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
  type Bridged,
  type CellPart,
  giving,
  isAlike,
  setTie,
  tieOf
} from './bridge';

/** One cell of a snippet, at one moment. */
type CellOf = Pick<CellPart, 'whole' | 'sheet' | 'cell'>;

/** A cell that has no spans gets a part only while the user is in it. */
export function cellPart(of: CellOf, isCurrent: boolean): CellPart | null {
  const { sheet, cell } = of;
  const expansion =
    isCurrent || sheet.spansIn(cell).length ? sheet.expansionIn(cell) : null;
  const activeField = () => sheet.activeFieldIn(cell);
  return expansion && { ...of, expansion, isCurrent, activeField };
}

/** The transaction that gives an editor its part, or `null` if it needs none. */
export function showing(
  state: EditorState,
  whole: Bridged,
  part: CellPart | null
): TransactionSpec | null {
  // An undo may bring back the fields that the editor had before it joined the sheet.
  if (part && ownExpansion(state)) {
    return { effects: [setExpansion.of(null), ...giving(state, part)] };
  }
  const shown = tieOf(state)?.part ?? null;
  // A later snippet may have taken the cell over.
  const isOurs = part || shown?.whole === whole;
  return isOurs && !isAlike(shown, part)
    ? { effects: giving(state, part) }
    : null;
}

function proposing({ whole, sheet, cell }: CellOf, step: SheetStep) {
  return setTie.of({
    part: cellPart({ whole, sheet: step.sheet, cell }, true),
    offer: { to: whole, proposal: { ...step, cell, base: sheet } }
  });
}

/** What to add to a transaction that the user has made in the cell. */
export function proposeEdit(
  of: CellOf,
  tr: Transaction,
  { autoExit, failed }: SheetPolicy
): TransactionSpec {
  try {
    const step = of.sheet.afterUser(of.cell, tr, autoExit());
    const changes = step.edits.get(of.cell);
    return {
      effects: proposing(of, step),
      ...(changes && { changes, selection: step.sheet.selection })
    };
  } catch (error) {
    failed(error);
    const sheet = of.sheet.with({ effects: setExpansion.of(null) });
    return { effects: proposing(of, { sheet, edits: new Map() }) };
  }
}

/** As `expand`, if the pieces lie in one field of the cell. Otherwise gives `null`. */
export function proposeNesting(
  of: CellOf,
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
    effects: proposing(of, step),
    scrollIntoView: true,
    userEvent: 'input.snippet'
  };
}
