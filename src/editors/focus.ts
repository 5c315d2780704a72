import type { Extension } from '@codemirror/state';
import { EditorView, ViewPlugin } from '@codemirror/view';
import type { INotebookTracker } from '@jupyterlab/notebook';
import { Signal } from '@lumino/signaling';
import type { Place } from './place';

/** Follows the focus from one editor to another. */
export class Focus {
  /** The editor that has the focus, or had it last. */
  last: EditorView | null = null;

  /** Emitted when the focus reaches another editor than the last one. */
  readonly editorChanged = new Signal<this, void>(this);

  /** Emitted with every element that takes the focus, in an editor or not. */
  readonly moved = new Signal<this, Element>(this);

  /** Every editor needs this, so that it is forgotten once it is destroyed. */
  readonly extension: Extension = ViewPlugin.define(view => ({
    destroy: () => {
      if (view === this.last) {
        this.last = null;
      }
    }
  }));

  constructor(private readonly notebooks: INotebookTracker | null) {
    document.addEventListener('focusin', ({ target }) => {
      if (target instanceof Element) {
        this.onFocus(target);
      }
    });
  }

  /** Gives the focus to a place's editor. */
  enter({ view, editor, widget, cell }: Place): void {
    if (!view.hasFocus) {
      const notebook = this.notebooks?.find(each => each === widget)?.content;
      if (notebook && cell) {
        // This also opens a rendered Markdown cell.
        notebook.activeCellIndex = cell.index;
        notebook.mode = 'edit';
      }
      editor.focus();
    }
    this.last = view;
  }

  private onFocus(target: Element): void {
    this.moved.emit(target);
    const view = viewAround(target);
    if (view && view !== this.last) {
      this.last = view;
      this.editorChanged.emit();
    }
  }
}

/** The editor that an element is part of. */
export function viewAround(element: Element): EditorView | null {
  const editor = element.closest<HTMLElement>('.cm-editor');
  return editor && EditorView.findFromDOM(editor);
}
