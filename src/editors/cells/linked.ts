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
import { type Bridged, type CellPart, type Proposal, tieOf } from './bridge';
import { cellPart, proposeEdit, proposeNesting, showing } from './parts';
import type { Stage } from './stage';
import { editsIn, type Writer } from './write';

export interface LinkOptions extends SheetPolicy {
  readonly stage: Stage;
  /** Whether a transaction only brings an editor up to date with the shared text. */
  isSynced(tr: Transaction): boolean;
}

export class LinkedCells implements Bridged {
  cells: readonly YCellType[] = [];
  current = 0;

  /** Stops following the cells. It is `null` unless the snippet is live. */
  private unwatch: (() => void) | null = null;
  /** Why the cells' text is changing, if that is our doing. */
  private busy: 'writing' | 'rewinding' | null = null;

  /** While we go to a cell, it is the host that moves cursors, not the user. */
  private journeys = 0;

  constructor(
    private sheet: Sheet,
    private readonly writer: Writer,
    private readonly options: LinkOptions
  ) {}

  get isLive(): boolean {
    return this.unwatch !== null;
  }

  /** Whether the cells hold just what the snippet last knew them to hold. */
  get isUntouched(): boolean {
    return this.sheet.texts.every((text, at) => {
      const cell = this.cells[at];
      return !cell.isDisposed && cell.getSource() === text;
    });
  }

  /** Starts in these new cells, with the fields and the cursor of `first`. */
  begin(cells: readonly YCellType[], first: Sheet, edits: boolean): void {
    this.cells = cells;
    // A sheet that came back to this text by undo still knows what a redo brings.
    const isSame = this.sheet.state.doc.eq(first.state.doc);
    this.sheet = (isSame ? this.sheet : first).with({
      selection: first.state.selection,
      effects: setExpansion.of(first.expansion)
    });
    if (this.isUntouched) {
      this.present(edits);
      if (!this.sheet.expansion) {
        this.options.stage.render(cells);
      }
    }
  }

  end(): void {
    if (this.isLive) {
      this.handOver();
      this.options.stage.render(this.cells);
    }
  }

  /** Ends, but leaves the Markdown unrendered for the snippet that takes the cells over. */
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

  /** Lets an undo or a redo change the cells, and brings back the fields that their text had. */
  rewind<T>(direction: 'undo' | 'redo', change: () => T): T {
    const { isUntouched } = this;
    const { isEditing } = this.options.stage;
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
    const editor = this.options.stage.editorOf(this.cells[cell]);
    if (!editor) {
      return;
    }
    const part = this.isLive ? this.partOf(cell) : null;
    const shown = showing(editor.state, this, part);
    if (shown) {
      editor.dispatch({ ...more, ...shown });
    } else if (more) {
      this.during('rewinding', () => editor.dispatch(more));
    }
  }

  consider(cell: number, tr: Transaction): TransactionSpec | null {
    const { stage, isSynced } = this.options;
    const matters =
      tr.docChanged ||
      (tr.selection && !this.journeys && stage.activeCell === this.cells[cell]);
    return !matters || !this.isLive || this.busy || isSynced(tr)
      ? null
      : proposeEdit(this.at(cell), tr, this.options);
  }

  nest(
    state: EditorState,
    pieces: readonly Piece[],
    others: readonly Replacement[]
  ): TransactionSpec | null {
    const cell = tieOf(state)?.part?.cell ?? this.current;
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

  /** Takes the user to the sheet's cursor, and starts or ends the snippet as the sheet says. */
  private present(edits: boolean): void {
    const { stage } = this.options;
    const from = this.current;
    const to = (this.current = this.sheet.cursorCell);
    if (this.sheet.expansion) {
      this.unwatch ??= this.watch();
    }
    this.journeys++;
    stage.enter(this.cells[to], edits, () => {
      this.journeys--;
      if (this.sheet.cursorCell === to) {
        const { selection } = this.sheet;
        const userEvent = 'select.snippet';
        this.show(to, { selection, scrollIntoView: true, userEvent });
      }
      const left = from !== to && stage.editorOf(this.cells[from]);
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
    stops.push(this.options.stage.watch(this));
    this.writer.endStep();
    return () => stops.forEach(stop => stop());
  }

  private onText(cell: number, event: YEvent<YText>): void {
    const editor = this.options.stage.editorOf(this.cells[cell]);
    const offer = editor && tieOf(editor.state)?.offer;
    // The user's own edit reaches the shared text before it is committed.
    if (this.busy || offer?.proposal.base === this.sheet) {
      return;
    }
    this.sheet = this.sheet.afterOther(cell, editsIn(event));
    if (this.sheet.expansion) {
      this.showAll();
    } else {
      this.end();
    }
  }

  /** The current cell comes first, so that the snippet is never live in none. */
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
