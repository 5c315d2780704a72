// Keeps the cells of a live snippet in step with its sheet. Text is written through
// the shared model, since a cell that is off the screen may have no editor.
import type {
  EditorState,
  StateCommand,
  Transaction,
  TransactionSpec
} from '@codemirror/state';
import type { YCellType } from '@jupyter/ydoc';
import type { YEvent, Text as YText } from 'yjs';
import { enterAmong } from '../../fields/commands';
import type { Piece, Replacement } from '../../fields/replacement';
import type { Sheet, SheetPolicy, SheetStep } from '../../fields/sheet';
import { ownExpansion, setExpansion } from '../../fields/state';
import {
  type LinkedSnippet,
  type CellPart,
  type Proposal,
  linkOf
} from './bridge';
import { cellPart, proposeEdit, proposeNesting, partUpdate } from './parts';
import type { CellsDisplay } from './display';
import { editsIn, type FieldWriter } from './write';

export interface LinkOptions extends SheetPolicy {
  readonly display: CellsDisplay;
  /** Whether a transaction only brings an editor up to date with the shared text. */
  isSynced(tr: Transaction): boolean;
}

export class LinkedCells implements LinkedSnippet {
  cells: readonly YCellType[] = [];
  current = 0;

  /** Stops following the cells. It is `null` unless the snippet is live. */
  private unwatch: (() => void) | null = null;
  /**
   * Set while we change the cells' text ourselves, so that we do not take it for the
   * user's edit.
   */
  private busy: 'writing' | 'rewinding' | null = null;

  /**
   * How many moves to a cell are under way. During one, a cursor that moves was moved
   * by the host.
   */
  private pendingMoves = 0;

  constructor(
    private sheet: Sheet,
    private readonly writer: FieldWriter,
    private readonly options: LinkOptions
  ) {}

  get isLive(): boolean {
    return this.unwatch !== null;
  }

  /** Whether each cell still has the text that the sheet has for it. */
  get isUntouched(): boolean {
    return this.sheet.texts.every((text, at) => {
      const cell = this.cells[at];
      return !cell.isDisposed && cell.getSource() === text;
    });
  }

  /** Starts in these new cells, with the fields and the cursor of `first`. */
  begin(cells: readonly YCellType[], first: Sheet, edits: boolean): void {
    this.cells = cells;
    // If an undo has brought the sheet back to this text, we keep it, since it has the
    // fields for a redo.
    const isSame = this.sheet.state.doc.eq(first.state.doc);
    this.sheet = (isSame ? this.sheet : first).with({
      selection: first.state.selection,
      effects: setExpansion.of(first.expansion)
    });
    if (this.isUntouched) {
      this.present(edits);
      if (!this.sheet.expansion) {
        this.options.display.render(cells);
      }
    }
  }

  end(): void {
    if (this.isLive) {
      this.handOver();
      this.options.display.render(this.cells);
    }
  }

  /**
   * Ends the snippet without rendering its Markdown, because another snippet takes over
   * the cells.
   */
  handOver(): void {
    if (this.unwatch) {
      this.unwatch();
      this.unwatch = null;
      this.sheet = this.sheet.with({ effects: setExpansion.of(null) });
      this.showAll();
    }
  }

  run(command: StateCommand): boolean {
    const { state } = this.sheet;
    return (
      this.isLive &&
      command({
        state,
        dispatch: tr => {
          this.writer.endStep();
          this.apply(this.sheet.after(tr), false);
          this.writer.endStep();
          this.present(true);
        }
      })
    );
  }

  /**
   * Runs an undo or a redo, and restores the fields that belonged to the resulting
   * text.
   */
  rewind<T>(direction: 'undo' | 'redo', change: () => T): T {
    const { isUntouched } = this;
    const { isEditing } = this.options.display;
    const result = this.during('rewinding', change);
    if (!isUntouched || this.cells.some(cell => cell.isDisposed)) {
      this.end();
    } else if (!this.isUntouched) {
      const texts = this.cells.map(cell => cell.getSource());
      this.sheet = this.sheet.recalled(texts, direction);
      if (this.sheet.expansion) {
        this.present(isEditing);
      } else {
        this.end();
      }
    }
    return result;
  }

  hasFields(cell: number): boolean {
    return this.sheet.spansIn(cell).some(span => span.kind !== 'final');
  }

  movedTo(cell: number): void {
    this.current = cell;
    this.showAll();
  }

  goTo(cell: number): void {
    this.run(enterAmong(this.sheet.rangeOf(cell)));
  }

  show(cell: number, more?: TransactionSpec): void {
    const editor = this.options.display.editorOf(this.cells[cell]);
    if (!editor) {
      return;
    }
    const part = this.isLive ? this.partOf(cell) : null;
    const shown = partUpdate(editor.state, this, part);
    if (shown) {
      editor.dispatch({ ...more, ...shown });
    } else if (more) {
      this.during('rewinding', () => editor.dispatch(more));
    }
  }

  consider(cell: number, tr: Transaction): TransactionSpec | null {
    const { display, isSynced } = this.options;
    const matters =
      tr.docChanged ||
      (tr.selection &&
        !this.pendingMoves &&
        display.activeCell === this.cells[cell]);
    return !matters || !this.isLive || this.busy || isSynced(tr)
      ? null
      : proposeEdit(this.at(cell), tr, this.options);
  }

  nest(
    state: EditorState,
    pieces: readonly Piece[],
    others: readonly Replacement[]
  ): TransactionSpec | null {
    const cell = linkOf(state)?.part?.cell ?? this.current;
    return proposeNesting(this.at(cell), state, pieces, others);
  }

  commit({ cell, base, sheet, edits }: Proposal, state: EditorState): void {
    const { from, to } = sheet.rangeOf(cell);
    // Another extension may have changed the transaction after we saw it.
    if (base !== this.sheet || to - from !== state.doc.length) {
      return this.end();
    }
    const others = new Map(edits);
    others.delete(cell);
    this.current = cell;
    this.apply({ sheet, edits: others }, edits.has(cell) || others.size > 0);
    if (sheet.expansion?.visit !== base.expansion?.visit) {
      this.writer.endStep();
    }
    if (!sheet.expansion || ownExpansion(state) || sheet.isInTail) {
      this.end();
    } else {
      this.showAll();
    }
  }

  rewritten(cell: number): CellPart | null {
    return this.busy === 'writing' ? this.partOf(cell) : null;
  }

  private apply({ sheet, edits }: SheetStep, joinsStep: boolean): void {
    this.sheet = sheet;
    if (edits.size > 0) {
      this.during('writing', () =>
        this.writer.write(this.cells, edits, joinsStep)
      );
    }
  }

  /**
   * Moves the user to the sheet's cursor. The snippet is live afterwards only if the
   * sheet has fields.
   */
  private present(edits: boolean): void {
    const { display } = this.options;
    const from = this.current;
    const to = (this.current = this.sheet.cursorCell);
    if (this.sheet.expansion) {
      this.unwatch ??= this.watch();
    }
    this.pendingMoves++;
    display.enter(this.cells[to], edits, () => {
      this.pendingMoves--;
      if (this.sheet.cursorCell === to) {
        const { selection } = this.sheet;
        const userEvent = 'select.snippet';
        this.show(to, { selection, scrollIntoView: true, userEvent });
      }
      const left = from !== to && display.editorOf(this.cells[from]);
      if (left && !left.state.selection.main.empty) {
        this.show(from, {
          selection: { anchor: left.state.selection.main.to }
        });
      }
      if (this.sheet.expansion) {
        this.showAll();
      } else {
        this.end();
      }
    });
  }

  private watch(): () => void {
    const stops = this.cells.map(({ ysource }, cell) => {
      // A deep observer is called after the editors have the change.
      const observer = ([event]: YEvent<YText>[]) => this.onText(cell, event);
      ysource.observeDeep(observer);
      return () => ysource.unobserveDeep(observer);
    });
    stops.push(this.options.display.watch(this));
    this.writer.endStep();
    return () => stops.forEach(stop => stop());
  }

  private onText(cell: number, event: YEvent<YText>): void {
    const editor = this.options.display.editorOf(this.cells[cell]);
    const proposed = editor && linkOf(editor.state)?.proposed;
    // The user's own edit reaches the shared text before it is committed.
    if (this.busy || proposed?.proposal.base === this.sheet) {
      return;
    }
    this.sheet = this.sheet.afterOther(cell, editsIn(event));
    if (this.sheet.expansion) {
      this.showAll();
    } else {
      this.end();
    }
  }

  /**
   * Updates the current cell first, so that at every moment some editor reports a live
   * snippet.
   */
  private showAll(): void {
    this.show(this.current);
    this.cells.forEach((_, cell) => this.show(cell));
  }

  private at(cell: number) {
    return { whole: this, sheet: this.sheet, cell };
  }

  private partOf(cell: number): CellPart | null {
    return cellPart(this.at(cell), cell === this.current);
  }

  private during<T>(reason: NonNullable<typeof this.busy>, work: () => T): T {
    const before = this.busy;
    this.busy = reason;
    try {
      return work();
    } finally {
      this.busy = before;
    }
  }
}
