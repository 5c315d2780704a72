// Draws the hint over an editor. It lies outside the editable content, so it is no part
// of the text, the selection or the layout, and an input method never meets it.
import type { Extension } from '@codemirror/state';
import { type EditorView, ViewPlugin } from '@codemirror/view';
import '../../../style/hint.css';
import { trans } from '../../base/translation';

const TEXT_ID = 'jp-tabstops-Hint-text';

export interface HintSource {
  /** What to say in an empty editor that has the focus, if anything. */
  textFor(view: EditorView): string | undefined;
  dismiss(): void;
}

interface Placed {
  readonly text: string;
  readonly left: number;
  readonly top: number;
}

export class HintView {
  readonly extension: Extension;

  private readonly node = document.createElement('div');
  private readonly text = document.createElement('span');
  /** The editor that shows the hint. Only one has the focus, so one node does for all. */
  private shownIn: EditorView | null = null;

  constructor(private readonly source: HintSource) {
    const close = document.createElement('button');
    close.textContent = '×';
    close.title = close.ariaLabel = trans.__('Hide this hint for good');
    // Tab belongs to the editor. The keyboard hides the hint with a command.
    close.tabIndex = -1;
    close.addEventListener('mousedown', event => {
      // The editor keeps the focus, and the notebook its mode.
      event.preventDefault();
      event.stopPropagation();
    });
    close.addEventListener('click', () => source.dismiss());
    this.text.id = TEXT_ID;
    this.node.className = 'jp-tabstops-Hint';
    this.node.append(this.text, close);

    const follow = (_: Event, view: EditorView) => this.refresh(view);
    this.extension = ViewPlugin.define(
      view => {
        this.refresh(view);
        return {
          update: () => this.refresh(view),
          destroy: () => this.draw(view)
        };
      },
      { eventObservers: { compositionstart: follow, compositionend: follow } }
    );
  }

  /** Shows or hides the hint before the page is next drawn. */
  refresh(view: EditorView): void {
    if (view === this.shownIn || !view.state.doc.length) {
      view.requestMeasure({
        key: this,
        read: () => this.place(view),
        write: placed => this.draw(view, placed)
      });
    }
  }

  private place(view: EditorView): Placed | undefined {
    const isFree =
      view.hasFocus &&
      !view.state.doc.length &&
      !view.compositionStarted &&
      // Ghost text and the placeholders of other extensions come first.
      !view.contentDOM.textContent;
    const text = isFree && this.source.textFor(view);
    const cursor = text && view.coordsAtPos(0);
    if (!cursor) {
      return undefined;
    }
    const { left, top } = view.dom.getBoundingClientRect();
    const middle = (cursor.top + cursor.bottom) / 2;
    return { text, left: cursor.left - left, top: middle - top };
  }

  private draw(view: EditorView, placed?: Placed): void {
    const { node, text, shownIn } = this;
    if (shownIn && (shownIn === view) !== !!placed) {
      shownIn.contentDOM.removeAttribute('aria-describedby');
      node.remove();
      this.shownIn = null;
    }
    if (placed) {
      text.textContent = placed.text;
      node.style.left = `${placed.left}px`;
      node.style.top = `${placed.top}px`;
      if (!this.shownIn) {
        view.dom.append(node);
        view.contentDOM.setAttribute('aria-describedby', TEXT_ID);
        this.shownIn = view;
      }
    }
  }
}
