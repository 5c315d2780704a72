// Puts a snippet's cells into a notebook, and takes them back on undo.
import { ChangeSet, type EditorState, Text } from '@codemirror/state';
import type { YCellType, YNotebook } from '@jupyter/ydoc';
import { type Margins, Sheet } from '../../fields/sheet';
import { nestCells, type NestingSite } from '../../fields/sheet-nesting';
import type { CellLayout } from '../../template/cell-layout';
import { trans } from '../../base/translation';
import { hasDeletedText, keepCell, liesIn } from './kept-cells';
import { LinkedCells, type LinkOptions } from './linked';
import { type OuterSnippet, outerSnippet } from './outer';
import {
  type Direction,
  discard,
  guard,
  inherit,
  type Owner,
  owners,
  stackOf,
  type Step,
  takeAlone
} from './steps';
import { type RecordedSnippet, TypingHistory } from './typing-history';
import { type Site, writeSnippet } from './write';

/** A snippet that is ready to be written. */
export interface CellsPlan {
  readonly cells: readonly CellLayout[];
  readonly site: Site;
  readonly margins: Margins;
  /** The state of the origin's editor. An undo gives its cursors and fields back. */
  readonly state: EditorState;
  /** Where the snippet goes, if that is in a live field. */
  readonly inField?: Omit<NestingSite, 'cell'>;
}

export interface InsertedOptions extends LinkOptions {
  refused(message: string): void;
}

/** All that a person may have put into a cell. */
function workIn(cell: YCellType): string {
  return JSON.stringify([
    cell.cell_type,
    cell.getSource(),
    cell.getMetadata('tags') ?? [],
    cell.cell_type === 'code'
      ? cell.youtputs.length
      : Object.keys(cell.getAttachments() ?? {})
  ]);
}

/** The origin's text around the snippet's first cell, given the other edits to it. */
export function marginsOf(
  source: string,
  { from, to }: { readonly from: number; readonly to: number },
  others: Site['edits']
): Margins {
  const changes = ChangeSet.of(others, source.length);
  const text = changes.apply(Text.of(source.split('\n')));
  const start = changes.mapPos(from, 1);
  return {
    before: text.sliceString(0, start),
    after: text.sliceString(start + to - from)
  };
}

/** How a snippet starts: what is written, its sheet, and the old cells around its own there. */
interface Start {
  readonly site: Site;
  readonly sheet: Sheet;
  readonly above: readonly YCellType[];
  readonly below: readonly YCellType[];
}

/** The start of a snippet that joins the outer one, if it can. */
function nestedStart(
  { cells, site, inField }: CellsPlan,
  { sheet, cells: old, cell }: OuterSnippet
): Start | null {
  const [first, ...later] = site.holds
    ? cells
    : [{ text: '', stops: [] }, ...cells];
  const step = inField && nestCells(sheet, { ...inField, cell }, first, later);
  if (!step) {
    return null;
  }
  const mirrors = new Map([...step.edits].map(([at, all]) => [old[at], all]));
  mirrors.delete(site.origin);
  return {
    site: { ...site, edits: step.edits.get(cell) ?? [], mirrors },
    sheet: step.sheet,
    above: old.slice(0, site.holds ? cell : cell + 1),
    below: old.slice(cell + 1)
  };
}

/** The insertion is one step of the notebook's own history, whichever kind of undo is on. */
export class InsertedCells implements Owner, RecordedSnippet {
  readonly isBarrier = true;
  readonly linked: LinkedCells;

  private readonly first: Sheet;
  /** The snippet in whose field this one lies. */
  private readonly outer: OuterSnippet | null;
  private readonly typing: TypingHistory;
  private readonly ids: readonly string[];
  /** What each cell that an undo would delete or empty held at first, by its id. */
  private readonly added: ReadonlyMap<string, string>;
  private readonly origin: { readonly id: string; readonly work: string };
  /** The origin's undo manager, which the host drops when the cell is replaced. */
  private originHistory: YCellType['undoManager'];
  /** Whether the origin was replaced by a cell of another type, with text that it could undo. */
  private readonly hidesHistory: boolean;
  /** Whether the step has given up the later cells, and now only replaces the origin. */
  private isOriginOnly = false;
  /**
   * The step that a key in a cell can take next, once the notebook's stack has lost it.
   * A refused undo drops it there, and so does any new step after an undo.
   */
  private spare: Partial<Record<Direction, Step>> = {};
  /** The origin as the last undo left it. */
  private givenBack?: YCellType;

  constructor(
    private readonly notebook: YNotebook,
    private readonly plan: CellsPlan,
    private readonly options: InsertedOptions
  ) {
    const { cells, margins, state } = plan;
    const { undoManager } = notebook;
    const live = outerSnippet(state, plan.site.origin, options);
    const nested = live && nestedStart(plan, live);
    const { site, sheet, above, below } = nested ?? {
      site: plan.site,
      sheet: Sheet.of(cells, margins, options),
      above: [],
      below: []
    };
    live?.handOver();
    if (live && !nested) {
      options.stage.render(live.cells);
    }
    this.outer = nested && live;
    this.first = sheet;
    this.origin = { id: site.origin.id, work: workIn(site.origin) };
    this.originHistory = site.origin.undoManager;

    const hasHistory = hasDeletedText(site.origin);
    this.typing = TypingHistory.of(notebook);

    options.stage.stopEditing();
    undoManager.stopCapturing();
    const written = writeSnippet(notebook, cells, site);
    undoManager.stopCapturing();
    guard(undoManager);
    owners.set(undoManager.undoStack[undoManager.undoStack.length - 1], this);
    this.hidesHistory = hasHistory && site.origin.isDisposed;
    if (!site.origin.isDisposed) {
      this.typing.forgetRedo([site.origin]);
    }

    this.ids = [...above, ...written, ...below].map(cell => cell.id);
    this.added = new Map(
      written
        .slice(site.holds === 'lead' ? 1 : 0)
        .map(cell => [cell.id, workIn(cell)])
    );
    this.linked = new LinkedCells(this.first, this.typing, options);
    this.begin(true);
  }

  take(direction: Direction, step: Step): Step | null {
    const { undoManager } = this.notebook;
    const { stage } = this.options;
    if (!this.isSafe(direction)) {
      this.refuse(direction, step);
      return null;
    }
    const { isEditing } = stage;
    this.linked.end();
    this.outer?.handOver();
    stage.stopEditing();
    const origin = this.findOrigin();
    const taken = takeAlone(
      undoManager,
      direction,
      step,
      this.isOriginOnly ? item => !!origin && liesIn(item, origin) : undefined
    );
    if (direction === 'redo') {
      this.spare = {};
      this.begin(isEditing);
    } else {
      this.spare = { redo: this.stepIn('redo') };
      this.giveBack(isEditing);
    }
    return taken;
  }

  /** An undo in a cell takes back all of the insertion, or else only the origin's part. */
  takeInsertion(
    direction: Direction,
    cell: YCellType,
    hasTyping: boolean
  ): Step | null {
    const isGone = direction === 'redo' && this.givenBack?.isDisposed;
    const step =
      this.stepIn(direction) ?? (isGone ? undefined : this.spare[direction]);
    if (!step) {
      return null;
    }
    const isWhole =
      !this.isOriginOnly &&
      !hasTyping &&
      (direction === 'redo' || this.linked.cells.every(one => !one.isDisposed));
    if (isWhole && this.isSafe(direction)) {
      return this.take(direction, step);
    }
    if (cell.id !== this.origin.id) {
      return null;
    }
    this.isOriginOnly ||= direction === 'undo' && this.canUndoOrigin();
    return this.isOriginOnly && this.isSafe(direction)
      ? this.take(direction, step)
      : null;
  }

  forgetRedo(): void {
    delete this.spare.redo;
  }

  private stepIn(direction: Direction): Step | undefined {
    return stackOf(this.notebook.undoManager, direction).find(
      each => owners.get(each) === this
    );
  }

  private refuse(direction: Direction, step: Step): void {
    const { notebook } = this;
    if (direction === 'undo') {
      keepCell(notebook, this.origin.id);
      this.spare = { undo: step };
    }
    // With document-wide undo, the only way to the origin's earlier text is by this step.
    if (
      direction === 'undo' &&
      !notebook.disableDocumentWideUndoRedo &&
      this.canUndoOrigin()
    ) {
      this.isOriginOnly = true;
    } else {
      discard(notebook.undoManager, direction, step);
    }
    this.options.refused(
      direction === 'undo'
        ? trans.__(
            'Undo kept the cells of the snippet, because they hold later work.'
          )
        : trans.__(
            'Redo left out the snippet, because its cell has changed since.'
          )
    );
  }

  /** Whether the origin alone can get its old type and text back, and so its history. */
  private canUndoOrigin(): boolean {
    const origin = this.findOrigin();
    return (
      this.hidesHistory &&
      !!origin &&
      workIn(origin) === this.added.get(origin.id)
    );
  }

  /** An undo deletes the added cells, and a redo may replace the origin. */
  private isSafe(direction: Direction): boolean {
    if (direction === 'undo' && this.isOriginOnly) {
      return this.canUndoOrigin();
    }
    const { id, work } = this.origin;
    const expected = direction === 'undo' ? this.added : new Map([[id, work]]);
    return this.notebook.cells.every(
      cell => !expected.has(cell.id) || expected.get(cell.id) === workIn(cell)
    );
  }

  /** An undo or a redo makes new cells with the old ids. */
  private find(ids: readonly string[]): YCellType[] {
    const byId = new Map(this.notebook.cells.map(cell => [cell.id, cell]));
    return ids.flatMap(id => byId.get(id) ?? []);
  }

  private findOrigin(): YCellType | undefined {
    return this.find([this.origin.id]).at(0);
  }

  private begin(edits: boolean): void {
    const cells = this.find(this.ids);
    const origin = this.findOrigin();
    if (this.isOriginOnly) {
      if (origin) {
        this.typing.attach(this, origin, true);
        this.options.stage.enter(origin, edits, () => undefined);
      }
    } else if (cells.length === this.ids.length) {
      for (const cell of origin ? [origin, ...cells] : cells) {
        this.typing.attach(this, cell, cell !== origin || cells.includes(cell));
      }
      this.linked.begin(cells, this.first, edits);
    }
  }

  private giveBack(edits: boolean): void {
    const { stage } = this.options;
    const { selection } = this.plan.state;
    const origin = (this.givenBack = this.findOrigin());
    if (!this.isOriginOnly) {
      this.typing.detach(this, this.linked.cells);
    }
    if (!origin) {
      return;
    }
    if (origin.undoManager && this.originHistory) {
      inherit(origin.undoManager, this.originHistory);
      this.originHistory = origin.undoManager;
    }
    this.typing.attach(this, origin, false);
    stage.enter(origin, edits, () => {
      if (workIn(origin) === this.origin.work) {
        stage.editorOf(origin)?.dispatch({ selection, scrollIntoView: true });
        if (!this.isOriginOnly) {
          this.outer?.resume(origin, edits);
        }
      }
    });
  }
}
