import type { EditorState, TransactionSpec } from '@codemirror/state';
import type { YCellType } from '@jupyter/ydoc';

/** The members of an `EditorView` that linked cells use. */
export interface CellEditor {
  readonly state: EditorState;
  dispatch(spec: TransactionSpec): void;
}

/**
 * The calls that the display makes to a live snippet. Each number is an index into
 * `cells`.
 */
export interface WatchedSnippet {
  readonly cells: readonly YCellType[];
  /** The cell that the user is in. */
  readonly current: number;
  hasFields(cell: number): boolean;
  /** The user has made another of the cells the active one. */
  movedTo(cell: number): void;
  /** Goes to a cell's first field. */
  goTo(cell: number): void;
  /** Shows the fields in a cell whose editor has just been created. */
  show(cell: number): void;
  end(): void;
}

/**
 * Shows the cells and moves the focus among them. All use of the DOM is behind this
 * interface, so Jest can test the rest.
 */
export interface CellsDisplay {
  /** Whether the user is in edit mode here. */
  readonly isEditing: boolean;
  readonly activeCell: YCellType | null;
  /** Returns `null` for a cell that has no editor, as one off the screen may not. */
  editorOf(cell: YCellType): CellEditor | null;
  /** Must be called before cells are added or deleted. */
  stopEditing(): void;
  /**
   * Makes a cell the active one, and then calls `arrived`. That call is synchronous if
   * possible.
   */
  enter(cell: YCellType, edits: boolean, arrived: () => void): void;
  /** Reports the user's moves to a live snippet. Call the result to stop. */
  watch(snippet: WatchedSnippet): () => void;
  /** Renders the Markdown among these cells, each as soon as it is not being edited. */
  render(cells: readonly YCellType[]): void;
}
