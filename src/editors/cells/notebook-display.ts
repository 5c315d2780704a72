// Shows a snippet's cells in a notebook panel, and follows the user there.
import type { EditorView } from '@codemirror/view';
import { type Cell, MarkdownCell } from '@jupyterlab/cells';
import {
  type Notebook,
  NotebookActions,
  type NotebookPanel
} from '@jupyterlab/notebook';
import type { YCellType } from '@jupyter/ydoc';
import type { CommandRegistry } from '@lumino/commands';
import { MessageLoop } from '@lumino/messaging';
import { Signal } from '@lumino/signaling';
import type { Focus } from '../focus';
import { RUN_AND_ADVANCE } from '../keys';
import { isWorkArea } from '../live';
import { viewOf } from '../locate';
import { attachEarly, attachToEdit, keepCursor } from './cell-widgets';
import type { WatchedSnippet, CellsDisplay } from './display';

/** How long we wait for a cell's editor to be created, in milliseconds. */
const EDITOR_TIMEOUT = 5000;

/**
 * About this many cells fill a screen. They are attached without waiting until the host
 * is idle.
 */
const SHOWN_AT_ONCE = 8;

function sharedOf(widget: Cell | null): YCellType | null {
  return widget?.isDisposed === false
    ? (widget.model.sharedModel as YCellType)
    : null;
}

export class NotebookDisplay implements CellsDisplay {
  private readonly notebook: Notebook;
  private readonly widgets = new WeakMap<YCellType, Cell>();
  /** The cell that `enter` is waiting for. */
  private destination: Cell | null = null;

  constructor(
    private readonly panel: NotebookPanel,
    private readonly focus: Focus,
    private readonly commands: CommandRegistry
  ) {
    this.notebook = panel.content;
  }

  get isEditing(): boolean {
    const { mode, node } = this.notebook;
    return mode === 'edit' && node.contains(document.activeElement);
  }

  get activeCell(): YCellType | null {
    return sharedOf(this.notebook.activeCell);
  }

  editorOf(cell: YCellType): EditorView | null {
    return viewOf(this.widgetOf(cell)?.editor);
  }

  /**
   * In edit mode, the host scrolls to the active cell whenever cells are added or
   * deleted. In JupyterLab 4.3 that throws if some widgets do not exist yet, and those
   * are then never created.
   */
  stopEditing(): void {
    if (!this.notebook.isDisposed) {
      this.notebook.mode = 'command';
    }
  }

  enter(cell: YCellType, toEdit: boolean, arrived: () => void): void {
    const { notebook } = this;
    const edits = toEdit && notebook.isVisible;
    const widget = this.widgetOf(cell);
    this.destination = null;
    if (!widget) {
      return arrived();
    }
    if (edits && this.tryToEdit(widget)) {
      if (!widget.inViewport) {
        this.scrollToActive();
      }
      return arrived();
    }
    // In edit mode, the host would focus the cell later, when the user may be in
    // another field.
    if (edits) {
      notebook.mode = 'command';
    }
    notebook.activeCellIndex = notebook.widgets.indexOf(widget);
    notebook.deselectAll();
    this.scrollToActive();
    this.destination = widget;
    const deadline = performance.now() + EDITOR_TIMEOUT;
    const wait = () => {
      const isWanted =
        this.destination === widget && notebook.activeCell === widget;
      if (
        isWanted &&
        !(edits ? this.tryToEdit(widget) : widget.editor) &&
        performance.now() < deadline
      ) {
        requestAnimationFrame(wait);
        return;
      }
      arrived();
    };
    wait();
  }

  watch(snippet: WatchedSnippet): () => void {
    const { notebook, panel } = this;
    const { cells } = snippet;
    const receiver = {};
    let isWatching = true;
    const active = () => cells.findIndex(cell => cell === this.activeCell);
    // The active cell changes several times while cells are added or deleted, and the
    // focus may move during an editor's update. So each check waits for a microtask.
    const soon = (check: () => void) =>
      queueMicrotask(() => isWatching && check());
    const follow = () =>
      soon(() => {
        if (active() < 0 || cells.some(cell => cell.isDisposed)) {
          snippet.end();
        } else if (active() !== snippet.current) {
          snippet.movedTo(active());
        }
      });

    notebook.activeCellChanged.connect(follow, receiver);
    notebook.model?.cells.changed.connect(follow, receiver);
    panel.disposed.connect(() => snippet.end(), receiver);
    this.focus.moved.connect((_, target) => {
      if (!panel.node.contains(target) && isWorkArea(target, panel.node)) {
        soon(() => snippet.end());
      }
    }, receiver);
    this.commands.commandExecuted.connect((_, { id }) => {
      if (id === RUN_AND_ADVANCE && active() > snippet.current) {
        snippet.goTo(active());
      }
    }, receiver);
    NotebookActions.executionScheduled.connect((_, { cell }) => {
      if (sharedOf(cell) === cells.at(-1)) {
        snippet.end();
      }
    }, receiver);

    cells.forEach((cell, index) => {
      const widget = this.widgetOf(cell);
      if (widget instanceof MarkdownCell && snippet.hasFields(index)) {
        widget.rendered = false;
      }
      if (widget && index < SHOWN_AT_ONCE) {
        attachEarly(notebook, widget);
      }
      if (widget && !widget.editor) {
        void widget.ready.then(() => isWatching && snippet.show(index));
      }
    });
    return () => {
      isWatching = false;
      Signal.disconnectReceiver(receiver);
    };
  }

  render(cells: readonly YCellType[]): void {
    const { notebook } = this;
    for (const cell of cells) {
      const widget = this.widgetOf(cell);
      if (!(widget instanceof MarkdownCell)) {
        continue;
      }
      const render = () => {
        const isEdited =
          widget === notebook.activeCell &&
          (notebook.mode === 'edit' || widget === this.destination);
        if (!isEdited) {
          notebook.activeCellChanged.disconnect(render, widget);
          widget.rendered ||= !cell.isDisposed && cell.getSource() !== '';
        }
      };
      notebook.activeCellChanged.connect(render, widget);
      render();
    }
  }

  private scrollToActive(): void {
    this.notebook.scrollToItem(this.notebook.activeCellIndex).catch(() => {
      // A later scroll has replaced this one.
    });
  }

  /** Gives the focus to a cell's editor, if that is on the page. The host then enters edit mode. */
  private tryToEdit(widget: Cell): boolean {
    if (widget instanceof MarkdownCell) {
      widget.rendered = false;
      MessageLoop.installMessageHook(widget, keepCursor);
    }
    attachToEdit(this.notebook, widget);
    const view = viewOf(widget.editor);
    if (!view) {
      return false;
    }
    widget.inputHidden = false;
    widget.editor?.focus();
    if (view.root.activeElement !== view.contentDOM) {
      return false;
    }
    // A window that is in the background gets no focus events.
    if (this.notebook.activeCell !== widget || this.notebook.mode !== 'edit') {
      this.notebook.activeCellIndex = this.notebook.widgets.indexOf(widget);
      this.notebook.mode = 'edit';
    }
    this.destination = null;
    return true;
  }

  private widgetOf(cell: YCellType): Cell | null {
    if (cell.isDisposed || this.notebook.isDisposed) {
      return null;
    }
    if (!this.widgets.has(cell)) {
      for (const widget of this.notebook.widgets) {
        const shared = sharedOf(widget);
        if (shared) {
          this.widgets.set(shared, widget);
        }
      }
    }
    return this.widgets.get(cell) ?? null;
  }
}
