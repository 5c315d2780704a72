import { DocumentWidget } from '@jupyterlab/docregistry';
import { FileEditor } from '@jupyterlab/fileeditor';
import type { Place } from '../../editors/place';
import { insertionBetween, insertionOf } from '../../editors/stored';
import { messageOf } from '../../base/failures';
import { toEntry } from '../../library/entries';
import { isNotebook } from '../../library/formats/notebook';
import type { Problem, Snippet } from '../../library/snippet';
import { fittedTo, isRecalled, type RecalledSnippet } from '../../recall/row';
import { CommandIDs } from '../../tokens';
import { guardWrite } from '../../base/guard-write';
import { saveFailure } from '../../settings/outage';
import { isBack } from '../../authoring/page';
import { ownEntryOf, type Stored } from '../../authoring/store/stored';
import { Store } from '../../authoring/store/store';
import { trans } from '../../base/translation';
import type { PanelContext } from './context';
import { dragFrom } from './drag';
import { exportText, leftOutText, type Listing } from '../../library/export';

const EXPORT_NAME = 'jupyter.code-snippets';

/** The message that reports an action, with an optional button for the next step. */
export interface PanelNotice {
  readonly text: string;
  readonly isError?: boolean;
  /** The name of a snippet that the action has added to the user's own. */
  readonly added?: string;
  readonly next?: { readonly label: string; run(): void };
}

type ActionResult = PanelNotice | void;

/** The actions of the panel's controls. Each reports its result, and none throws. */
export class Actions {
  private readonly store: Store;
  /** Whether the last write failed. */
  private hasFailed = false;

  constructor(
    private readonly context: PanelContext,
    readonly tell: (notice: PanelNotice | null) => void
  ) {
    this.store = new Store(context.settings, context.settingsFiles);
  }

  get canEdit(): boolean {
    return !!this.context.hooks.edit;
  }

  get canReload(): boolean {
    return this.context.commands.hasCommand(CommandIDs.reload);
  }

  isOwn(snippet: Snippet): boolean {
    return !!this.entryOf(snippet);
  }

  /** Inserts at the cursors of the current editor, or at `at` if it is given. */
  insert(snippet: Snippet, at?: { place: Place; offset: number }): void {
    const { editors, library } = this.context;
    this.attempt(async () => {
      const place = at?.place ?? editors.active();
      if (!place) {
        throw new Error(
          trans.__('Open a notebook, a console or a text file to insert into.')
        );
      }
      if (place.view.state.readOnly) {
        throw new Error(trans.__('This editor is read-only.'));
      }
      if (at) {
        place.view.dispatch({ selection: { anchor: at.offset } });
      }
      await editors.insert(
        place,
        insertionOf(fittedTo(snippet, place), place, library)
      );
    });
  }

  drag(snippet: Snippet, press: MouseEvent): void {
    const { editors, library } = this.context;
    dragFrom(press, snippet, editors, target =>
      'place' in target
        ? this.insert(snippet, target)
        : this.attempt(async () => {
            await editors.insertInNotebook(target.panel, place =>
              insertionBetween(
                fittedTo(snippet, place),
                place,
                library,
                target.index
              )
            );
          })
    );
  }

  backToEditor(): void {
    const place = this.context.editors.active();
    place?.editor.focus();
    if (!place?.editor.hasFocus()) {
      place?.widget?.activate();
    }
  }

  /** Opens the form on the named snippet, or on a new one. */
  edit(name?: string): void {
    this.attempt(() => this.context.hooks.edit?.({ name }));
  }

  /** Adds a copy to the user's snippets. Their own is copied with every key as they wrote it. */
  copy(snippet: Snippet): void {
    this.write(`copy ${snippet.name}`, async () => {
      // The copy needs its own name, or hiding the original would hide it too.
      const [name] = await this.store.add({
        name: trans.__('%1 (copy)', snippet.name),
        entry: this.entryOf(snippet)?.entry ?? toEntry(snippet)
      });
      return {
        text: trans.__('Copied to your snippets as “%1”.', name),
        added: name,
        next: this.canEdit
          ? { label: trans.__('Edit'), run: () => this.edit(name) }
          : undefined
      };
    });
  }

  /** Moves one of the user's own snippets to the recently deleted. */
  delete(snippet: Snippet): void {
    const { name } = snippet;
    const stored = this.entryOf(snippet);
    if (!stored) {
      const text = trans.__(
        'Only your own snippets can be deleted. This one can be hidden.'
      );
      const run = () => this.setHidden(name, true);
      const next = { label: trans.__('Hide'), run };
      return this.tell(isRecalled(snippet) ? null : { text, next });
    }
    this.write(`delete ${name}`, async () => {
      const restore = await this.store.delete(stored);
      const run = () =>
        this.write(restore, async () => ({
          text: isBack(name, await restore()).message
        }));
      return {
        text: trans.__('Deleted “%1”.', name),
        next: { label: trans.__('Undo'), run }
      };
    });
  }

  /** Saves a recalled cell as “Keep as Snippet” would in its own notebook. */
  keep({ name: title, recalled }: RecalledSnippet): void {
    const { store, context } = this;
    this.write(`keep ${title}`, async () => {
      const { keepCell } = await import('../../recall/keep');
      const { name, undo } = await keepCell(
        recalled.cell,
        store,
        context.library
      );
      return {
        text: undo
          ? trans.__('Kept in your snippets as “%1”.', name)
          : trans.__('You have this snippet already, as “%1”.', name),
        next: this.canEdit
          ? { label: trans.__('Edit'), run: () => this.edit(name) }
          : undefined
      };
    });
  }

  setHidden(name: string, isHidden: boolean): void {
    const { library } = this.context;
    this.write(`hide ${isHidden} ${name}`, async () => {
      const namesakes = library.all().filter(each => each.name === name);
      await this.store.setDisabled(name, isHidden);
      const undo = () => this.setHidden(name, false);
      return isHidden
        ? {
            text: trans._n(
              '“%2” is hidden.',
              'All %1 snippets named “%2” are hidden.',
              namesakes.length,
              name
            ),
            next: { label: trans.__('Undo'), run: undo }
          }
        : { text: trans.__('“%1” is shown again.', name) };
    });
  }

  export(snippets: readonly Snippet[], listing?: Listing): void {
    const { library } = this.context;
    this.attempt(async () => {
      const link = document.createElement('a');
      link.download = EXPORT_NAME;
      link.href = URL.createObjectURL(new Blob([exportText(snippets)]));
      link.click();
      URL.revokeObjectURL(link.href);
      const text = trans._n(
        'Exported %1 snippet as %2.',
        'Exported %1 snippets as %2.',
        snippets.length,
        EXPORT_NAME
      );
      // The built-in snippets of other languages may not be loaded yet.
      await library.load();
      const all = library.all(undefined, { disabled: true });
      const leftOut = listing && leftOutText(snippets, listing, all);
      const next = {
        label: trans.__('Export all'),
        run: () => this.export(all)
      };
      return leftOut ? { text: `${text} ${leftOut}`, next } : { text };
    });
  }

  /** Opens a snippet's file, and a notebook at the snippet's section. */
  openSource(snippet: Snippet): void {
    const { file = '' } = snippet.origin;
    const { openNotebook } = this.context.hooks;
    if (openNotebook && isNotebook(file)) {
      this.attempt(() => openNotebook(snippet));
    } else {
      this.open({ source: file });
    }
  }

  /** Edits the file of a problem, at its line. */
  open({ source, line = 1 }: Pick<Problem, 'source' | 'line'>): void {
    this.attempt(async () => {
      const widget: unknown = await this.context.commands.execute(
        'docmanager:open',
        { path: source, factory: 'Editor' }
      );
      // Notebook 7 opens the file in another tab, and gives no widget.
      if (
        widget instanceof DocumentWidget &&
        widget.content instanceof FileEditor
      ) {
        await widget.content.ready;
        const { editor } = widget.content;
        const at = { line: Math.min(line, editor.lineCount) - 1, column: 0 };
        editor.setCursorPosition(at);
      }
    });
  }

  execute(command: string): void {
    this.attempt(async () => {
      await this.context.commands.execute(command);
    });
  }

  private entryOf(snippet: Snippet): Stored | undefined {
    return ownEntryOf(snippet, this.store.list());
  }

  /** Like `attempt`, for an action that writes. `key` is as for `guardWrite`. */
  private write(key: unknown, action: () => Promise<ActionResult>): void {
    void guardWrite(key, async () => {
      // The last error is cleared first, so that the same error again is shown
      // and announced as new.
      if (this.hasFailed) {
        this.tell(null);
      }
      try {
        this.tell((await action()) ?? null);
        this.hasFailed = false;
      } catch (error) {
        this.tell({ text: saveFailure(error), isError: true });
        this.hasFailed = true;
      }
    });
  }

  private attempt(action: () => ActionResult | Promise<ActionResult>): void {
    new Promise<ActionResult>(resolve => resolve(action())).then(
      notice => this.tell(notice ?? null),
      (error: unknown) => this.tell({ text: messageOf(error), isError: true })
    );
  }
}
