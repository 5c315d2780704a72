import type { CodeEditor } from '@jupyterlab/codeeditor';
import {
  Completer,
  CompleterModel,
  type CompletionHandler
} from '@jupyterlab/completer';
import type { LabIcon } from '@jupyterlab/ui-components';
import { StringExt } from '@lumino/algorithm';
import { UUID } from '@lumino/coreutils';
import { type Message, MessageLoop } from '@lumino/messaging';
import { Widget } from '@lumino/widgets';
import { trans } from '../../base/translation';
import { addCaption, captionWidth } from '../caption';
import type { Offer } from '../source';

type CompleterItem = CompletionHandler.ICompletionItem;

/** Until its first frame is painted, the list has only the rows that are in sight. */
const OPENING = 'jp-mod-opening';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;'
};

export interface ListRow {
  /** Plain text. */
  readonly label: string;
  /** The letters to highlight in the label. */
  readonly typed: string;
  readonly type?: string;
  /** Plain text beside the label, for a row that has no type. */
  readonly note?: string;
  readonly icon?: LabIcon;
  /** The snippet that the row inserts. */
  readonly offer?: Offer;
  /** Only a loose match has this: the escaped label to show, with what matched. */
  readonly guessHtml?: string;
  /** This is a supplied row that was not asked for. It is not highlighted at first, and Tab passes it over. */
  readonly needsArrow?: boolean;
  documentation?(): Promise<string | undefined>;
  accept(): void;
}

export interface ListOptions {
  readonly editor: CodeEditor.IEditor;
  readonly kind: 'choices' | 'completions' | 'arguments' | 'columns';
  /** The user has asked for this very list, so even a guess may be its highlighted row. */
  readonly isAskedFor?: boolean;
  /** Gives the ids of the list and its highlighted row, or `null` when it hides. */
  highlighted(ids: { list: string; row: string } | null): void;
  /** The user has accepted a row or dismissed the list. */
  done(): void;
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, sign => ENTITIES[sign]);
}

/** The renderer reads a label as HTML, so this escapes it, and marks the typed letters. */
function labelHtml({ label, typed }: ListRow): string {
  const [lower, wanted] = [label.toLowerCase(), typed.toLowerCase()];
  const start = Math.max(0, lower.indexOf(wanted));
  const indices = StringExt.findIndices(lower, wanted, start) ?? [];
  return StringExt.highlight(label, indices, text => ({ text }))
    .map(piece =>
      typeof piece === 'string'
        ? escapeHtml(piece)
        : `<mark>${escapeHtml(piece.text)}</mark>`
    )
    .join('');
}

/** Shows the rows as they are given. An item's text is its row's index. */
class RowModel extends CompleterModel {
  rows: readonly ListRow[] = [];
  private items: CompleterItem[] = [];
  private resolving: CompleterItem | null = null;

  setRows(rows: readonly ListRow[], start: number): void {
    this.rows = rows;
    this.items = rows.map((row, index) => ({
      label: row.guessHtml ?? labelHtml(row),
      insertText: String(index),
      type: row.type,
      icon: row.icon
    }));
    this.reset(true);
    this.original = { text: '', line: 0, column: 0 };
    this.cursor = { start, end: start };
    this.setCompletionItems(this.items);
  }

  override completionItems(): CompleterItem[] {
    return this.items;
  }

  override async resolveItem(
    wanted: number | CompleterItem
  ): Promise<CompleterItem | null> {
    const item = typeof wanted === 'number' ? this.items[wanted] : wanted;
    this.resolving = item;
    const row = this.rows[Number(item.insertText)];
    const documentation = await row.documentation?.();
    return this.resolving === item ? { ...item, documentation } : null;
  }
}

class RowRenderer extends Completer.Renderer {
  constructor(
    private readonly listId: string,
    private readonly model: RowModel
  ) {
    super();
  }

  override createCompletionItemNode(
    item: CompleterItem,
    types: string[]
  ): HTMLLIElement {
    const node = super.createCompletionItemNode(item, types);
    node.id = `${this.listId}-${item.insertText}`;
    node.setAttribute('role', 'option');
    node.setAttribute('aria-selected', 'false');
    node.firstElementChild?.setAttribute('aria-hidden', 'true');
    const { note, offer, guessHtml } = this.rowOf(item);
    addCaption(node, offer, guessHtml !== undefined);
    if (note) {
      const span = document.createElement('span');
      span.className = 'jp-tabstops-List-note';
      span.textContent = note;
      node.lastElementChild?.append(span);
    }
    return node;
  }

  override itemWidthHeuristic(item: CompleterItem): number {
    const { label, type, note, offer, guessHtml } = this.rowOf(item);
    const shown = guessHtml?.replace(/<[^>]*>/g, '') ?? label;
    return (
      shown.length +
      (note ?? type ?? '').length +
      captionWidth(offer, guessHtml !== undefined)
    );
  }

  private rowOf(item: CompleterItem): ListRow {
    return this.model.rows[Number(item.insertText)];
  }
}

/** JupyterLab's completer widget, over rows of our own. */
export class ListWidget extends Completer {
  /** What the list has to say about its rows, such as that some are left out. */
  note = '';
  /** Whether the user has moved the highlight since the rows were last replaced. */
  isMoved = false;
  /** Starts as the option of this name. The list's owner clears it when the user types on. */
  isAskedFor: boolean;
  private readonly listId: string;
  private readonly rowModel: RowModel;
  /** No row is highlighted, since the first is a guess or needs an arrow key. */
  private hasNoHighlight = false;
  /** Undefined while the completer's own constructor runs. */
  private needsConstraints? = true;

  constructor(private readonly options: ListOptions) {
    const listId = `jp-tabstops-list-${UUID.uuid4()}`;
    const model = new RowModel();
    super({
      editor: options.editor,
      model,
      renderer: new RowRenderer(listId, model)
    });
    this.isAskedFor = !!options.isAskedFor;
    this.listId = listId;
    this.rowModel = model;
    this.showDocsPanel = true;
    this.addClass('jp-tabstops-List');
    // The completer adds this class only after it has laid out the rows in the page's flow.
    this.addClass('jp-HoverBox');
    this.selected.connect((_, index) => this.accept(Number(index)));
    this.indexChanged.connect(() => this.tellHighlight());
    // A list that scrolls must be focusable, but a press on it must not leave the editor.
    this.node.addEventListener('mousedown', event => {
      if ((event.target as Element).closest('ul')) {
        event.preventDefault();
      }
    });
    this.hide();
    Widget.attach(this, document.body);
  }

  get kind(): ListOptions['kind'] {
    return this.options.kind;
  }

  get rows(): readonly ListRow[] {
    return this.rowModel.rows;
  }

  /** The highlighted row, if there is one. */
  get activeRow(): ListRow | undefined {
    return this.hasNoHighlight ? undefined : this.rows[this.activeIndex];
  }

  /** Whether the list follows a Tab, and has a supplied row on top that is not highlighted. */
  get isUnwanted(): boolean {
    return (
      this.hasNoHighlight &&
      !this.options.isAskedFor &&
      !!this.rows.at(0)?.offer?.isSupplied
    );
  }

  get isOnSoleMatch(): boolean {
    const { activeRow } = this;
    const matches = this.rows.filter(
      row =>
        row.guessHtml === undefined &&
        // A name's call does not keep Tab from taking that name.
        (!row.offer?.isStandIn || row === activeRow) &&
        (!row.needsArrow || activeRow?.needsArrow)
    );
    return matches.length === 1 && matches[0] === activeRow;
  }

  /** Shows these rows below an offset at once, so that the next key finds them. */
  showRows(
    rows: readonly ListRow[],
    start: number,
    keepHighlight = false,
    note = ''
  ): void {
    if (!keepHighlight) {
      // A guess that follows a Tab, or rises to the top as the user types on, would
      // take an Enter that was meant as a new line.
      const first = rows.at(0);
      const isNewGuess =
        first?.guessHtml !== undefined &&
        first.offer?.snippet !== this.activeRow?.offer?.snippet &&
        !this.isAskedFor;
      this.hasNoHighlight = isNewGuess || !!first?.needsArrow;
      this.isMoved = false;
      super.reset();
    }
    this.note = note;
    this.rowModel.setRows(rows, start);
    if (rows.length) {
      if (this.isHidden) {
        this.addClass(OPENING);
        requestAnimationFrame(() =>
          setTimeout(() => this.removeClass(OPENING))
        );
      }
      MessageLoop.sendMessage(this, Widget.Msg.UpdateRequest);
      const list = this.node.querySelector('ul');
      list?.setAttribute('id', this.listId);
      list?.setAttribute('role', 'listbox');
      list?.setAttribute('tabindex', '0');
      list?.setAttribute(
        'aria-label',
        this.kind === 'choices' ? trans.__('Choices') : trans.__('Completions')
      );
    } else {
      this.hide();
    }
    this.tellHighlight();
  }

  /** The completer calls this after a click on a row or outside the list. */
  override reset(): void {
    if (!this.isDisposed) {
      this.options.done();
    }
  }

  /** Keys come through `acceptActive`, `move` and `reset`, from `completion/keys.ts`. */
  override handleEvent(event: Event): void {
    if (event.type !== 'keydown') {
      super.handleEvent(event);
    }
  }

  /** Moves the highlight as this key does in JupyterLab's list. */
  move(event: KeyboardEvent): void {
    const { hasNoHighlight } = this;
    this.removeClass(OPENING);
    this.isMoved = true;
    this.hasNoHighlight = false;
    if (hasNoHighlight) {
      this.markFirstRow();
      this.tellHighlight();
    }
    const isDown = event.key === 'ArrowDown' || event.key === 'Tab';
    // On Tab, the completer would accept a sole row.
    if (
      this.rows.length > 1 &&
      !(hasNoHighlight && isDown && !event.shiftKey)
    ) {
      const skips = event.key === 'Tab' && !this.activeRow?.needsArrow;
      let steps = this.rows.length;
      do {
        super.handleEvent(event);
      } while (skips && this.activeRow?.needsArrow && --steps);
    }
  }

  /** With no row highlighted, closes the list and gives false. */
  acceptActive(): boolean {
    const { activeRow } = this;
    this.reset();
    activeRow?.accept();
    return !!activeRow;
  }

  /** The completer always highlights a row when it draws. */
  protected override onUpdateRequest(message: Message): void {
    super.onUpdateRequest(message);
    if (this.hasNoHighlight) {
      this.markFirstRow();
    }
  }

  /** This forces two layouts, and the completer calls it when it is made and each time it draws. */
  protected override _updateConstraints(): void {
    if (this.needsConstraints) {
      this.needsConstraints = false;
      super._updateConstraints();
    }
  }

  protected override onModelStateChanged(): void {
    // `showRows` draws, without waiting for the next frame.
  }

  private accept(index: number): void {
    const row = this.rowModel.rows[index];
    this.reset();
    row.accept();
  }

  private markFirstRow(): void {
    this.node
      .querySelector('.jp-Completer-item')
      ?.classList.toggle('jp-mod-active', !this.hasNoHighlight);
  }

  private tellHighlight(): void {
    const row = this.hasNoHighlight ? '' : `${this.listId}-${this.activeIndex}`;
    this.node
      .querySelector('[aria-selected=true]')
      ?.setAttribute('aria-selected', 'false');
    document.getElementById(row)?.setAttribute('aria-selected', 'true');
    this.options.highlighted(this.isHidden ? null : { list: this.listId, row });
  }
}
