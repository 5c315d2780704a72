// The cells of one snippet, joined into one text. The field controller runs on that
// text, with no view, so fields behave across cells just as they do within one.
import {
  Annotation,
  type ChangeSet,
  type EditorSelection,
  EditorState,
  Transaction,
  type TransactionSpec
} from '@codemirror/state';
import { smallestEdit } from '../base/smallest-edit';
import { covers, type Range } from '../template/range';
import type { Layout, Stop } from '../template/tree';
import { expand } from './expand';
import type { Replacement } from './replacement';
import { shifted } from './history';
import { replacementsOf, shift, shiftSelection } from './offsets';
import { around, type Expansion, type Span } from './spans';
import {
  type Author,
  expansionOf,
  fieldController,
  type FieldPolicy,
  setExpansion
} from './state';
import { activeField } from './status';
import type { ActiveField } from './active-field';
import { followTyping } from './typing';

/**
 * The text between two cells. No field contains it, so the end of one cell
 * never touches the start of the next.
 */
const SEPARATOR = '\0\n';

const authored = Annotation.define<Author>();

/** A sheet after a change, and the edits that its cells still need, by their index. */
export interface SheetStep {
  readonly sheet: Sheet;
  readonly edits: ReadonlyMap<number, readonly Replacement[]>;
}

/** The text of the first cell that was there before the snippet, on each side of it. */
export interface Margins {
  readonly before: string;
  readonly after: string;
}

export type SheetPolicy = Omit<FieldPolicy, 'author'>;

/** The cells as one layout. */
export function joinCells(cells: readonly Layout[]): Layout {
  const stops: Stop[] = [];
  let start = 0;
  for (const cell of cells) {
    const first = stops.length;
    for (const stop of cell.stops) {
      const parent = stop.parent < 0 ? -1 : stop.parent + first;
      stops.push({ ...shift(stop, start), parent });
    }
    start += cell.text.length + SEPARATOR.length;
  }
  return { text: cells.map(({ text }) => text).join(SEPARATOR), stops };
}

function stateOf(doc: string, policy: SheetPolicy): EditorState {
  return EditorState.create({
    doc,
    extensions: [
      EditorState.allowMultipleSelections.of(true),
      fieldController({
        ...policy,
        author: tr => tr.annotation(authored) ?? 'user'
      })
    ]
  });
}

/** What stays the same in all the versions of a sheet. */
interface Frame {
  readonly policy: SheetPolicy;
  /** The length of the first cell's own text, after the snippet. */
  readonly tail: number;
}

/**
 * The cells of one snippet as one text with its fields. A sheet is immutable.
 * Its methods take a cell's index, and offsets within that cell.
 */
export class Sheet {
  private readonly starts: number[] = [];
  private spansByCell?: Span[][];

  private constructor(
    readonly state: EditorState,
    private readonly lengths: readonly number[],
    private readonly frame: Frame
  ) {
    let start = 0;
    for (const length of lengths) {
      this.starts.push(start);
      start += length + SEPARATOR.length;
    }
  }

  /** The sheet of a snippet that has just been inserted, with its first field selected. */
  static of(
    [first, ...later]: readonly Layout[],
    { before, after }: Margins,
    policy: SheetPolicy
  ): Sheet {
    const cells = [{ ...first, text: first.text + after }, ...later];
    const empty = stateOf(before, policy);
    const at = before.length;
    const piece = { from: at, to: at, layout: joinCells(cells) };
    return new Sheet(
      empty.update(expand(empty, [piece])).state,
      cells.map(({ text }, cell) => text.length + (cell ? 0 : at)),
      { policy, tail: after.length }
    );
  }

  /** The sheet of one cell, whose editor has this snippet live. */
  static ofEditor(
    { doc, selection }: EditorState,
    expansion: Expansion,
    policy: SheetPolicy
  ): Sheet {
    const tail = doc.length - (expansion.spans.at(-1)?.to ?? doc.length);
    const frame = { policy, tail };
    return new Sheet(stateOf(doc.toString(), policy), [doc.length], frame).with(
      { selection, effects: setExpansion.of(expansion) }
    );
  }

  /** A sheet with the same first cell, but these texts and fields, and no history. */
  holding(
    texts: readonly string[],
    expansion: Expansion,
    { from, to }: Range
  ): Sheet {
    const state = stateOf(texts.join(SEPARATOR), this.frame.policy);
    const lengths = texts.map(text => text.length);
    return new Sheet(state, lengths, this.frame).with({
      selection: { anchor: from, head: to },
      effects: setExpansion.of(expansion)
    });
  }

  get expansion(): Expansion | null {
    return expansionOf(this.state);
  }

  /** The cell that has the main cursor. */
  get cursorCell(): number {
    return this.cellAt(this.state.selection.main.from);
  }

  get texts(): string[] {
    return this.lengths.map((_, cell) => {
      const { from, to } = this.rangeOf(cell);
      return this.state.sliceDoc(from, to);
    });
  }

  /** Whether the cursor is in the text that the first cell had after the snippet. */
  get isInTail(): boolean {
    const { expansion } = this;
    const { main } = this.state.selection;
    const { to } = this.rangeOf(0);
    return (
      main.to > to - this.frame.tail &&
      main.to <= to &&
      !(
        expansion && around(expansion, main).some(span => span.kind === 'field')
      )
    );
  }

  /** Where a cell lies in the joined text. */
  rangeOf(cell: number): Range {
    const from = this.starts[cell];
    return { from, to: from + this.lengths[cell] };
  }

  /** The cursors that are in the same cell as the main one. */
  get selection(): EditorSelection {
    const cell = this.rangeOf(this.cursorCell);
    const { main, ranges: all } = this.state.selection;
    const ranges = all.filter(range => covers(cell, range));
    const mainIndex = ranges.indexOf(main);
    return shiftSelection({ ranges, mainIndex }, -cell.from);
  }

  /** The outermost spans of each cell, with the offsets of the joined text. */
  spansIn(cell: number): readonly Span[] {
    if (!this.spansByCell) {
      this.spansByCell = this.lengths.map(() => []);
      for (const span of this.expansion?.spans[0]?.children ?? []) {
        this.spansByCell[this.cellAt(span.from)].push(span);
      }
    }
    return this.spansByCell[cell];
  }

  /** The expansion as the editor of one cell sees it. */
  expansionIn(cell: number): Expansion | null {
    const { expansion } = this;
    const start = this.starts[cell];
    return (
      expansion && {
        ...expansion,
        spans: expansion.spans.map(extent => ({
          ...extent,
          from: Math.max(0, extent.from - start),
          to: Math.min(this.lengths[cell], extent.to - start),
          children: shifted(this.spansIn(cell), -start)
        }))
      }
    );
  }

  /**
   * The active field as one cell sees it. If the field is in another cell, it
   * has no text and no choices here.
   */
  activeFieldIn(cell: number): ActiveField | null {
    const field = activeField(this.state);
    const range = this.rangeOf(cell);
    return (
      field &&
      (covers(range, field)
        ? shift(field, -range.from)
        : { ...field, from: 0, to: 0, choices: undefined })
    );
  }

  /** Applies a transaction of the joined text. */
  after(tr: Transaction): SheetStep {
    const edits = this.split(tr.changes);
    return { sheet: new Sheet(tr.state, this.grown(edits), this.frame), edits };
  }

  with(spec: TransactionSpec): Sheet {
    return this.after(this.state.update(spec)).sheet;
  }

  /** Puts the cursors where a cell's editor has them, and leaves the active field as it is. */
  withCursors(cell: number, cursors: EditorSelection): Sheet {
    const selection = shiftSelection(cursors, this.starts[cell]);
    return selection.eq(this.state.selection)
      ? this
      : this.with({ selection, effects: setExpansion.of(this.expansion) });
  }

  /**
   * Applies what the user did in a cell's editor. The step's edits only update
   * the mirrors, since the editor has the user's own edit already.
   */
  afterUser(cell: number, tr: Transaction, autoExit: boolean): SheetStep {
    const start = this.starts[cell];
    const { state, expansion } = this.withCursors(
      cell,
      tr.startState.selection
    );
    const own = replacementsOf(tr.changes);
    const spec: TransactionSpec = {
      changes: own.map(edit => shift(edit, start)),
      selection: shiftSelection(tr.newSelection, start),
      userEvent: tr.annotation(Transaction.userEvent),
      filter: false
    };
    const typed = state.update(spec);
    if (!expansion || !tr.docChanged) {
      return { sheet: this.after(typed).sheet, edits: new Map() };
    }
    const outcome = followTyping(expansion, typed, autoExit);
    const mirrored = state.update(spec, {
      changes: outcome.changes,
      selection: outcome.selection,
      effects: setExpansion.of(outcome.expansion),
      sequential: true
    });
    const { frame } = this;
    const between = new Sheet(state, this.grown(new Map([[cell, own]])), frame);
    const edits = between.split(outcome.changes);
    const sheet = new Sheet(mirrored.state, between.grown(edits), frame);
    return { sheet, edits };
  }

  /**
   * Applies someone else's edits to a cell, and does not copy them to mirrors.
   */
  afterOther(cell: number, edits: readonly Replacement[]): Sheet {
    return this.with({
      changes: edits.map(edit => shift(edit, this.starts[cell])),
      annotations: authored.of('other')
    });
  }

  /**
   * Sets the cells to their texts after an undo or a redo, and restores the
   * fields that those texts had.
   */
  recalled(texts: readonly string[], direction: 'undo' | 'redo'): Sheet {
    return this.with({
      changes: this.texts.map((old, cell) =>
        shift(smallestEdit(old, texts[cell]), this.starts[cell])
      ),
      annotations: authored.of(direction)
    });
  }

  private cellAt(offset: number): number {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      [low, high] =
        this.starts[middle] <= offset ? [middle, high] : [low, middle - 1];
    }
    return low;
  }

  private split(changes: ChangeSet): SheetStep['edits'] {
    const edits = new Map<number, Replacement[]>();
    for (const edit of replacementsOf(changes)) {
      const cell = this.cellAt(edit.from);
      const inCell = edits.get(cell) ?? [];
      inCell.push(shift(edit, -this.starts[cell]));
      edits.set(cell, inCell);
    }
    return edits;
  }

  private grown(edits: SheetStep['edits']): number[] {
    return this.lengths.map((length, cell) =>
      (edits.get(cell) ?? []).reduce(
        (sum, { from, to, insert }) => sum + insert.length - (to - from),
        length
      )
    );
  }
}
