// What the editor of one cell knows of a snippet that spans several cells.
import {
  type EditorState,
  Facet,
  type StateCommand,
  type TransactionSpec
} from '@codemirror/state';
import type { Piece, Replacement } from './replacement';
import type { Expansion } from './spans';
import type { ActiveField } from './active-field';

/** A live snippet of several cells. Its fields are kept in a `Sheet`, not in any editor. */
export interface Whole {
  /** Runs a command over all the cells, and goes to the cell where it leaves the cursor. */
  run(command: StateCommand): boolean;
  /**
   * Does what `expand` does, if all the pieces lie in one field. Otherwise
   * returns `null`.
   */
  nest(
    state: EditorState,
    pieces: readonly Piece[],
    others: readonly Replacement[]
  ): TransactionSpec | null;
  end(): void;
}

export interface Part {
  readonly whole: Whole;
  /** The spans of this cell alone, with its own offsets. */
  readonly expansion: Expansion;
  /** Whether the user is in this cell. Only then does the snippet count as live here. */
  readonly isCurrent: boolean;
  activeField(): ActiveField | null;
}

export const partFacet = Facet.define<Part | null, Part | null>({
  combine: parts => parts[0] ?? null
});

export function partOf(state: EditorState): Part | null {
  return state.facet(partFacet);
}
