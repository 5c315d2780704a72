import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { CodeEditor } from '@jupyterlab/codeeditor';
import type { NotebookPanel } from '@jupyterlab/notebook';
import type { CommandRegistry } from '@lumino/commands';
import { type ISignal, Signal } from '@lumino/signaling';
import type { Widget } from '@lumino/widgets';
import { installInFocused, slotFor } from './extension-slot';
import { type Deferred, FirstUse } from './first-use';
import { Focus } from './focus';
import type { Insertion } from './insertion';
import type { FileLanguage } from './language';
import type { LiveOptions, LiveSnippets } from './live';
import { type Documents, locate, placeApart, viewIn, viewOf } from './locate';
import { overtyped } from './overtyped';
import { type Place, placeAt } from './place';

export interface EditorsOptions extends Documents, LiveOptions {
  readonly commands: CommandRegistry;
  currentWidget(): Widget | null;
  readonly fileLanguage: FileLanguage;
  userVariables(): Readonly<Record<string, string>>;
}

/**
 * The host's editors, as the folders above this one see them. The work is done in
 * `focus.ts`, `locate.ts`, `insert.ts` and `live.ts`. The last two load after the start.
 */
export class Editors {
  /** Other extensions' variables. A variable of the user's overrides one of these. */
  readonly variables = new Map<string, (place: Place) => string | null>();

  readonly firstUse = new FirstUse();

  /** Emitted after each insertion, however the user asked for it. */
  readonly inserted = new Signal<this, void>(this);

  private extension: Extension = [];
  private readonly adopted = new WeakMap<EditorView, () => Place>();
  private readonly liveChanged = new Signal<this, EditorView>(this);
  private readonly focus: Focus;
  private readonly live: Deferred<LiveSnippets>;
  private readonly inserter = this.firstUse.defer(
    () => import(/* webpackChunkName: "editing" */ './insert')
  );

  constructor(private readonly options: EditorsOptions) {
    this.focus = new Focus(options.notebooks);
    // The focus can move during an editor's update, and CodeMirror allows no second
    // update then. So we wait for the next frame, or for a key if that comes sooner.
    this.focus.moved.connect(() => requestAnimationFrame(installInFocused));
    window.addEventListener('keydown', installInFocused, true);
    this.addExtension([this.focus.extension, overtyped]);
    this.live = this.firstUse.defer(async () => {
      const { LiveSnippets } = await import(
        /* webpackChunkName: "editing" */ './live'
      );
      const live = new LiveSnippets(this.focus, options, view =>
        this.liveChanged.emit(view)
      );
      this.addExtension(live.extension);
      return live;
    });
  }

  /** Emitted when the active editor, or its language, may have changed. */
  get activeChanged(): ISignal<unknown, void> {
    return this.focus.editorChanged;
  }

  /** Emitted with an editor in which a snippet began or ended, or a field changed or was entered. */
  get fieldsChanged(): ISignal<unknown, EditorView> {
    return this.liveChanged;
  }

  /** The focused editor, or else the current document's. */
  active(): Place | null {
    const widget = this.options.currentWidget();
    const { last } = this.focus;
    const usedLast =
      last &&
      this.adopted.has(last) &&
      (last.dom.closest('.jp-Dialog') || widget?.node.contains(last.dom));
    const view =
      last && (last.dom.contains(document.activeElement) || usedLast)
        ? last
        : viewIn(this.options, widget);
    return view && this.placeOf(view);
  }

  /** The editor in which the user is filling in a snippet. */
  expanding(): EditorView | null {
    return this.live.now?.current() ?? null;
  }

  /** Returns `null` for a view that is not in a document and was not passed to `adopt`. */
  placeOf(target: CodeEditor.IEditor | EditorView): Place | null {
    const { fileLanguage } = this.options;
    const view = target instanceof EditorView ? target : viewOf(target);
    if (!view) {
      return null;
    }
    const place =
      this.adopted.get(view)?.() ?? locate(this.options, view, fileLanguage);
    const found =
      place || target instanceof EditorView
        ? place
        : placeApart(target, view, fileLanguage(null, target.model.mimeType));
    return found && placeAt(found, view.state.selection.main.head);
  }

  /** The notebook whose cell area contains this element. */
  notebookAround(element: Element): NotebookPanel | undefined {
    return this.options.notebooks?.find(({ content }) =>
      content.node.contains(element)
    );
  }

  get commands(): CommandRegistry {
    return this.options.commands;
  }

  /** Lets the commands work in an editor that belongs to no document. */
  adopt(editor: CodeEditor.IEditor, language: () => string): void {
    const view = viewOf(editor);
    if (view) {
      this.adopted.set(view, () => placeApart(editor, view, language()));
    }
  }

  /** Adds a CodeMirror extension to the focused editor, and to each that gets the focus later. */
  addExtension(extension: Extension): void {
    this.extension = [this.extension, extension];
    // We may be called during an update, and CodeMirror allows no second one then.
    queueMicrotask(installInFocused);
  }

  /**
   * Inserts at once, unless it must read the clipboard or load code. It gives false, and
   * changes nothing, if the editor is read-only, a limit is passed, or the user has typed
   * or clicked while the code loaded.
   */
  async insert(place: Place, insertion: Insertion): Promise<boolean> {
    const { doc } = place.view.state;
    const isInserted = await this.inserter.use(({ insertAt }) =>
      insertAt(place, insertion, doc, {
        focus: this.focus,
        commands: this.options.commands,
        autoExit: this.options.autoExit,
        custom: name => {
          const own = this.options.userVariables();
          return Object.hasOwn(own, name)
            ? own[name]
            : this.variables.get(name)?.(place);
        },
        failed: this.options.failed
      })
    );
    if (isInserted) {
      this.inserted.emit();
    }
    return !!isInserted;
  }

  /** Inserts from any cell of a notebook, which may still be opening. */
  async insertInNotebook(
    panel: NotebookPanel,
    insertion: (place: Place) => Insertion
  ): Promise<boolean> {
    const { editorIn } = await import(
      /* webpackChunkName: "editing" */ './cells'
    );
    const [editor] = await Promise.all([editorIn(panel), this.firstUse.load()]);
    const place = editor && this.placeOf(editor);
    return !!place && this.insert(place, insertion(place));
  }

  /** Ends the live snippets of this editor, and leaves its cursors where they are. */
  end(editor: CodeEditor.IEditor | null): void {
    const view = viewOf(editor);
    if (view) {
      this.live.now?.end(view);
    }
  }

  /** Call this when the current document, its active cell or its kernel has changed. */
  refresh(): void {
    this.live.now?.endDetached();
    this.focus.editorChanged.emit();
  }

  /** The extension for a new editor of this model. It starts as an empty slot. */
  extensionFor(model: CodeEditor.IModel): Extension {
    return slotFor({ model, extension: () => this.extension });
  }
}
