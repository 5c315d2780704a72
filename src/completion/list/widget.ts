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

type Item = CompletionHandler.ICompletionItem;

export interface ListRow {
  /** Plain text. */
  readonly label: string;
  /** The letters to highlight in the label. */
  readonly typed: string;
  readonly type?: string;
  readonly icon?: LabIcon;
  documentation?(): Promise<string | undefined>;
  accept(): void;
}

export interface ListOptions {
  readonly editor: CodeEditor.IEditor;
  /** What a screen reader calls the list. */
  readonly name: string;
  /** If given, Tab accepts the highlighted row and then calls this. */
  readonly goOn?: () => void;
  /** Gives the ids of the list and its highlighted row, or `null` when it hides. */
  highlighted(ids: { list: string; row: string } | null): void;
  /** The user has accepted a row or dismissed the list. */
  done(): void;
}

const MOVES = ['Tab', 'ArrowUp', 'ArrowDown', 'PageUp', 'PageDown'];

/** The renderer takes a label for HTML. */
function labelHtml({ label, typed }: ListRow): string {
  const [lower, wanted] = [label.toLowerCase(), typed.toLowerCase()];
  const start = Math.max(0, lower.indexOf(wanted));
  const indices = StringExt.findIndices(lower, wanted, start) ?? [];
  const holder = document.createElement('span');
  holder.append(
    ...StringExt.highlight(label, indices, textContent =>
      Object.assign(document.createElement('mark'), { textContent })
    )
  );
  return holder.innerHTML;
}

/** Shows the rows as they are given. An item's text is its row's index. */
class Model extends CompleterModel {
  rows: readonly ListRow[] = [];
  private items: Item[] = [];
  private resolving: Item | null = null;

  setRows(rows: readonly ListRow[], start: number): void {
    this.rows = rows;
    this.items = rows.map((row, index) => ({
      label: labelHtml(row),
      insertText: String(index),
      type: row.type,
      icon: row.icon
    }));
    this.reset(true);
    this.original = { text: '', line: 0, column: 0 };
    this.cursor = { start, end: start };
    this.setCompletionItems(this.items);
  }

  override completionItems(): Item[] {
    return this.items;
  }

  override async resolveItem(wanted: number | Item): Promise<Item | null> {
    const item = typeof wanted === 'number' ? this.items[wanted] : wanted;
    this.resolving = item;
    const row = this.rows[Number(item.insertText)];
    const documentation = await row.documentation?.();
    return this.resolving === item ? { ...item, documentation } : null;
  }
}

class Renderer extends Completer.Renderer {
  constructor(private readonly listId: string) {
    super();
  }

  override createCompletionItemNode(
    item: Item,
    types: string[]
  ): HTMLLIElement {
    const node = super.createCompletionItemNode(item, types);
    node.id = `${this.listId}-${item.insertText}`;
    node.setAttribute('role', 'option');
    node.setAttribute('aria-selected', 'false');
    node.firstElementChild?.setAttribute('aria-hidden', 'true');
    return node;
  }
}

/** JupyterLab's completer widget, over rows of our own. */
export class ListWidget extends Completer {
  private readonly listId: string;
  private readonly rowModel: Model;

  constructor(private readonly options: ListOptions) {
    const listId = `jp-tabstops-list-${UUID.uuid4()}`;
    const model = new Model();
    super({ editor: options.editor, model, renderer: new Renderer(listId) });
    this.listId = listId;
    this.rowModel = model;
    this.showDocsPanel = true;
    this.addClass('jp-tabstops-List');
    this.selected.connect((_, index) => this.accept(Number(index)));
    this.indexChanged.connect(() => this.tellHighlight());
    this.hide();
    Widget.attach(this, document.body);
  }

  /** Shows these rows below an offset at once, so that the next key finds them. */
  showRows(
    rows: readonly ListRow[],
    start: number,
    keepHighlight = false
  ): void {
    if (!keepHighlight) {
      super.reset();
    }
    this.rowModel.setRows(rows, start);
    if (rows.length) {
      MessageLoop.sendMessage(this, Widget.Msg.UpdateRequest);
      const list = this.node.querySelector('ul');
      list?.setAttribute('id', this.listId);
      list?.setAttribute('role', 'listbox');
      list?.setAttribute('aria-label', this.options.name);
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

  override handleEvent(event: Event): void {
    if (
      !(event instanceof KeyboardEvent) ||
      !this.options.editor.host.contains(event.target as Node)
    ) {
      super.handleEvent(event);
    } else if (!this.isHidden && !event.isComposing && this.onKey(event)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    }
  }

  /** Notebook 7 runs its shortcuts as a key passes the document, so this listens above. */
  protected override onAfterAttach(message: Message): void {
    super.onAfterAttach(message);
    document.removeEventListener('keydown', this, true);
    window.addEventListener('keydown', this, true);
  }

  protected override onBeforeDetach(message: Message): void {
    super.onBeforeDetach(message);
    window.removeEventListener('keydown', this, true);
  }

  protected override onModelStateChanged(): void {
    // `showRows` draws, without waiting for the next frame.
  }

  private onKey(event: KeyboardEvent): boolean {
    const { key, shiftKey, ctrlKey, altKey, metaKey } = event;
    const { goOn } = this.options;
    if (ctrlKey || altKey || metaKey || (shiftKey && (key !== 'Tab' || goOn))) {
      return false;
    }
    if (key === 'Escape') {
      this.reset();
    } else if (key === 'Enter') {
      this.accept(this.activeIndex);
    } else if (key === 'Tab' && (goOn || this.rowModel.rows.length === 1)) {
      this.accept(this.activeIndex);
      goOn?.();
    } else if (MOVES.includes(key)) {
      super.handleEvent(event);
    } else {
      return false;
    }
    return true;
  }

  private accept(index: number): void {
    const row = this.rowModel.rows[index];
    this.reset();
    row.accept();
  }

  private tellHighlight(): void {
    const row = `${this.listId}-${this.activeIndex}`;
    this.node
      .querySelector('[aria-selected=true]')
      ?.setAttribute('aria-selected', 'false');
    document.getElementById(row)?.setAttribute('aria-selected', 'true');
    this.options.highlighted(this.isHidden ? null : { list: this.listId, row });
  }
}
