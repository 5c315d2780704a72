import type { EditorView, ViewUpdate } from '@codemirror/view';
import type { IRenderMime } from '@jupyterlab/rendermime';
import type { Editors } from '../editors/editors';
import { documentLanguage } from '../editors/place';
import { logFault } from '../base/failures';
import { type Formula, formulaAt } from '../languages/formula';
import { languageOf } from '../languages/list';
import '../../style/formula.css';

/** Typesetting waits for a pause this long, so that it never holds up a key. */
const PAUSE_MS = 80;
const GAP = 6;

/**
 * Commands that define something. A formula with one is not previewed, since
 * the typesetter would remember the half-typed definition until the page is
 * reloaded.
 */
const DEFINES =
  /\\(?:[egx]?def|let|(?:re)?new(?:command|environment|tagform)|Declare[A-Za-z]+|definecolor|require)(?![a-zA-Z])/;
/**
 * Labels are removed, since the typesetter would remember them and refuse them
 * as duplicates when the cell is rendered.
 */
const LABEL = /\\label\s*\{[^}]*\}/g;
/** MathJax's and KaTeX's errors, and the red name of a command that does not exist. */
const FAULT =
  'mjx-merror, [data-mjx-error], .katex-error, mtext[mathcolor="red"], mjx-mtext[style*="color: red"]';

/** Shows the formula at the cursor, typeset, next to its source. */
export class FormulaPreview {
  private readonly node = document.createElement('div');
  private timer = 0;
  private isOn = false;
  /** The formula that the cursor was last seen in. */
  private current: { view: EditorView; formula: Formula } | null = null;

  constructor(
    private readonly editors: Editors,
    private readonly typesetter: IRenderMime.ILatexTypesetter
  ) {
    this.node.className = 'jp-Tabstops-formula';
    // MathJax makes its output focusable, but the preview must never take the
    // focus.
    this.node.inert = true;
    window.addEventListener('scroll', () => this.position(), true);
    window.addEventListener('resize', () => this.position());
    document.addEventListener('focusout', () => this.hide());
  }

  switchOn(isOn: boolean): void {
    this.isOn = isOn;
    this.hide();
  }

  follow(update: ViewUpdate): void {
    const { view, docChanged, selectionSet, focusChanged } = update;
    const isMoved = update.geometryChanged && view === this.current?.view;
    if (
      this.isOn &&
      (docChanged || selectionSet || focusChanged || isMoved) &&
      view.hasFocus
    ) {
      window.clearTimeout(this.timer);
      this.timer = window.setTimeout(
        () =>
          void this.show(view).catch(error =>
            logFault('A formula could not be previewed.', error)
          ),
        PAUSE_MS
      );
    }
  }

  private hide(): void {
    this.current = null;
    this.node.remove();
    this.node.replaceChildren();
  }

  private async show(view: EditorView): Promise<void> {
    const place = this.isOn && view.hasFocus && this.editors.placeOf(view);
    const rules = place && languageOf(documentLanguage(place)).prose;
    const { doc, selection } = view.state;
    const formula = rules && formulaAt(doc, selection.main.head, rules);
    if (!formula || !formula.tex.trim()) {
      return this.hide();
    }
    const old = this.current?.view === view ? this.current.formula : null;
    if (old?.from !== formula.from) {
      this.hide();
      document.body.append(this.node);
    }
    this.current = { view, formula };
    this.position();
    if (old?.from !== formula.from || old.tex !== formula.tex) {
      await this.typeset(formula);
    }
  }

  /** Replaces the picture, unless the formula has a fault or is no longer wanted. */
  private async typeset({ tex, from, isInline }: Formula): Promise<void> {
    if (DEFINES.test(tex)) {
      return;
    }
    const source = tex.replace(LABEL, '');
    const draft = document.createElement('div');
    draft.className = 'jp-Tabstops-formulaDraft';
    draft.textContent = isInline ? `\\(${source} \\)` : `\\[${source} \\]`;
    // The typesetter measures the font, so the draft must be in the page.
    document.body.append(draft);
    try {
      await this.typesetter.typeset(draft);
      const now = this.current?.formula;
      const isGood = draft.firstElementChild && !draft.querySelector(FAULT);
      if (isGood && now?.from === from && now.tex === tex) {
        this.node.replaceChildren(...draft.childNodes);
        this.position();
      }
    } finally {
      draft.remove();
    }
  }

  /**
   * Places the preview above the formula if there is room, since completion
   * lists open below the cursor.
   */
  private position(): void {
    if (!this.current) {
      return;
    }
    const { view, formula } = this.current;
    const at = (offset: number) =>
      view.coordsAtPos(Math.min(offset, view.state.doc.length));
    const cursor = at(view.state.selection.main.head);
    const { style, offsetWidth: width, offsetHeight: height } = this.node;
    const frame = (
      view.dom.closest('.jp-Notebook, .jp-FileEditor') ?? document.body
    ).getBoundingClientRect();
    const isSeen =
      !!cursor && cursor.bottom > frame.top && cursor.top < frame.bottom;
    style.visibility = isSeen ? '' : 'hidden';
    if (!isSeen) {
      return;
    }
    const start = at(formula.from) ?? cursor;
    // A line may be wrapped, and none of it is to be covered.
    const { doc } = view.state;
    const lineAt = (offset: number) => doc.lineAt(Math.min(offset, doc.length));
    const first = at(lineAt(formula.from).from) ?? cursor;
    const last = at(lineAt(formula.to).to) ?? cursor;
    const above = (top: number) => Math.min(top, cursor.top) - GAP - height;
    const below = (bottom: number) => Math.max(bottom, cursor.bottom) + GAP;
    const bottom = Math.min(frame.bottom, window.innerHeight);
    const top =
      [above(first.top), below(last.bottom), above(cursor.top)].find(
        each => each >= Math.max(0, frame.top) && each + height <= bottom
      ) ?? below(cursor.bottom);
    const left = Math.min(
      Math.max(start.left, frame.left),
      window.innerWidth - width - GAP
    );
    style.top = `${top}px`;
    style.left = `${Math.max(0, left)}px`;
  }
}
