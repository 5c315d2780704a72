import type { EditorState, TransactionSpec } from '@codemirror/state';
import type { YCellType } from '@jupyter/ydoc';

/** What linked cells need of an editor's view. */
export interface CellEditor {
  readonly state: EditorState;
  dispatch(spec: TransactionSpec): void;
}

/** What the stage tells and asks a live snippet. Cells are known by their index in `cells`. */
export interface WatchedSnippet {
  readonly cells: readonly YCellType[];
  /** The cell that the user is in. */
  readonly current: number;
  hasFields(cell: number): boolean;
  /** The user has made another of the cells the active one. */
  movedTo(cell: number): void;
  /** Goes to a cell's first field. */
  goTo(cell: number): void;
  /** A cell has got its editor. */
  show(cell: number): void;
  end(): void;
}

/** Where the cells are seen and edited. All that needs a page is behind this interface. */
export interface Stage {
  /** Whether the user is in edit mode here. */
  readonly isEditing: boolean;
  readonly activeCell: YCellType | null;
  /** A cell that is off the screen may have none. */
  editorOf(cell: YCellType): CellEditor | null;
  /** Must be called before cells are added or deleted. */
  stopEditing(): void;
  /** Makes a cell the active one, and calls `arrived` once it is, at once if it can be. */
  enter(cell: YCellType, edits: boolean, arrived: () => void): void;
  /** Follows the user for a live snippet, until the result is called. */
  watch(snippet: WatchedSnippet): () => void;
  /** Renders the Markdown among these cells, each as soon as it is not being edited. */
  render(cells: readonly YCellType[]): void;
}
