import type { Extension } from '@codemirror/state';
import { EditorView, ViewPlugin } from '@codemirror/view';
import type { CodeEditor } from '@jupyterlab/codeeditor';
import { PageConfig } from '@jupyterlab/coreutils';
import { type ISignal, Signal } from '@lumino/signaling';
import type { Widget } from '@lumino/widgets';
import { drop } from '../fields/commands';
import { fieldMarks } from '../fields/marks';
import { expansionOf, fieldController } from '../fields/state';
import { closers } from './closers';
import type { OuterFacts } from './facts';
import type { Insertion } from './insertion';
import { type FileLanguage, kernelLanguage } from './language';
import { type Documents, locate, viewIn, viewOf } from './locate';
import { overtyped } from './overtyped';
import { expansionAt, usesVariable } from './pieces';
import type { Place } from './place';
import { authorOf, endUndoStep } from './undo';

export interface Application extends Documents {
  currentWidget(): Widget | null;
  readonly fileLanguage: FileLanguage;
  autoExit(): boolean;
  userVariables(): Readonly<Record<string, string>>;
  /** Tells the user why a snippet was refused or ended. */
  failed(error: unknown): void;
}

/** Where the focus can go without the user having left the editor. */
const POP_UPS = '.jp-Dialog, .jp-Toolbar, .jp-DocumentSearch-overlay';
const WORK_AREAS = '.cm-editor, .jp-MainAreaWidget';

function settingOf(
  { language, path, session, cell }: Place,
  clipboard: string | null
): OuterFacts {
  return {
    language,
    path,
    root:
      PageConfig.getOption('serverRoot') ||
      PageConfig.getOption('tabstopsRoot') ||
      null,
    clipboard,
    now: new Date(),
    locale: document.documentElement.lang.replace('_', '-') || undefined,
    kernelName: session?.session?.kernel?.name ?? null,
    kernelLanguage: kernelLanguage(session, cell?.notebook),
    cellIndex: cell?.index ?? null
  };
}

/** The application's editors, and the one way to insert into them. */
export class Editors {
  /** Other extensions' variables. The user's own go before them. */
  readonly variables = new Map<string, (place: Place) => string | null>();

  private readonly extensions: Extension[] = [];
  private readonly adopted = new WeakMap<
    EditorView,
    { editor: CodeEditor.IEditor; language(): string }
  >();
  private readonly live = new Set<EditorView>();
  private lastFocused: EditorView | null = null;
  private readonly _activeChanged = new Signal<this, void>(this);
  private readonly _fieldsChanged = new Signal<this, EditorView>(this);

  constructor(private readonly application: Application) {
    document.addEventListener('focusin', event => this.onFocus(event.target));
  }

  /** The active editor may be another now, or have another language. */
  get activeChanged(): ISignal<this, void> {
    return this._activeChanged;
  }

  /** In this editor a snippet began or ended, or a field changed or was entered. */
  get fieldsChanged(): ISignal<this, EditorView> {
    return this._fieldsChanged;
  }

  /** The focused editor, or else the current document's. */
  active(): Place | null {
    const widget = this.application.currentWidget();
    const last = this.lastFocused;
    const usedLast =
      last &&
      this.adopted.has(last) &&
      (last.dom.closest('.jp-Dialog') || widget?.node.contains(last.dom));
    const view =
      last && (last.dom.contains(document.activeElement) || usedLast)
        ? last
        : viewIn(this.application, widget);
    return view && this.placeOf(view);
  }

  /** The editor in which the user is filling in a snippet. */
  expanding(): EditorView | null {
    return this.lastFocused && this.live.has(this.lastFocused)
      ? this.lastFocused
      : ([...this.live].at(-1) ?? null);
  }

  placeOf(target: CodeEditor.IEditor | EditorView): Place | null {
    const view = target instanceof EditorView ? target : viewOf(target);
    const adopted = view && this.adopted.get(view);
    const place =
      view && !adopted
        ? locate(this.application, view, this.application.fileLanguage)
        : null;
    const editor = target instanceof EditorView ? adopted?.editor : target;
    if (place || !view || !editor) {
      return place;
    }
    const language =
      adopted?.language() ??
      this.application.fileLanguage(null, editor.model.mimeType);
    return {
      kind: 'other',
      editor,
      view,
      widget: null,
      session: null,
      cell: null,
      path: null,
      language
    };
  }

  /** Lets the commands work in an editor that belongs to no document. */
  adopt(editor: CodeEditor.IEditor, language: () => string): void {
    const view = viewOf(editor);
    if (view) {
      this.adopted.set(view, { editor, language });
    }
  }

  /** Adds a CodeMirror extension to the editors that are made from now on. */
  addExtension(extension: Extension): void {
    this.extensions.push(extension);
  }

  /**
   * Inserts at every cursor, before returning unless the clipboard must be read.
   * Gives false, and changes nothing, if the editor is read-only or a limit is passed.
   */
  async insert(place: Place, insertion: Insertion): Promise<boolean> {
    const { view, editor } = place;
    try {
      let clipboard: string | null = null;
      if (usesVariable(insertion.template.nodes, 'CLIPBOARD')) {
        const { doc } = view.state;
        // The browser may refuse, or have no such API on a page served over HTTP.
        clipboard = await navigator.clipboard?.readText().catch(() => null);
        if (
          view.state.doc !== doc &&
          (insertion.range || insertion.edits?.length)
        ) {
          return false;
        }
      }
      if (editor.isDisposed || view.state.readOnly) {
        return false;
      }
      this.focus(place);
      const transaction = expansionAt(
        view.state,
        insertion,
        settingOf(place, clipboard ?? null),
        name => this.customVariable(name, place)
      );
      endUndoStep(editor.model);
      insertion.alongside?.();
      view.dispatch(transaction);
      endUndoStep(editor.model);
      return true;
    } catch (error) {
      this.application.failed(error);
      return false;
    }
  }

  /** Ends the live snippets of this editor, with its cursors where they are. */
  end(editor: CodeEditor.IEditor | null): void {
    const view = viewOf(editor);
    if (view) {
      drop(view);
    }
  }

  /** Says that the current document, its active cell or its kernel has changed. */
  refresh(): void {
    for (const view of this.live) {
      // A deleted or moved cell loses its place without its editor being destroyed.
      queueMicrotask(() => view.dom.isConnected || drop(view));
    }
    this._activeChanged.emit();
  }

  /** All that we add to a new editor of this text. */
  extensionFor(model: CodeEditor.IModel): Extension {
    let own: EditorView | undefined;
    return [
      fieldController({
        author: tr => authorOf(tr, model, own === this.lastFocused),
        autoExit: this.application.autoExit,
        failed: this.application.failed
      }),
      fieldMarks,
      overtyped,
      closers,
      ViewPlugin.define(view => {
        own = view;
        return { destroy: () => this.onDestroy(view) };
      }),
      EditorView.updateListener.of(({ view, state, startState }) => {
        const [before, now] = [expansionOf(startState), expansionOf(state)];
        if (before !== now) {
          if (before?.visit !== now?.visit) {
            endUndoStep(model);
          }
          this.live[now ? 'add' : 'delete'](view);
          this._fieldsChanged.emit(view);
        }
      }),
      ...this.extensions
    ];
  }

  private focus({ view, editor, widget, cell }: Place): void {
    if (!view.hasFocus) {
      const notebook = this.application.notebooks?.find(
        each => each === widget
      )?.content;
      if (notebook && cell) {
        // This also opens a rendered Markdown cell.
        notebook.activeCellIndex = cell.index;
        notebook.mode = 'edit';
      }
      editor.focus();
    }
    this.lastFocused = view;
  }

  private customVariable(
    name: string,
    place: Place
  ): string | null | undefined {
    const own = this.application.userVariables();
    return Object.hasOwn(own, name)
      ? own[name]
      : this.variables.get(name)?.(place);
  }

  private onFocus(target: EventTarget | null): void {
    if (!(target instanceof Element)) {
      return;
    }
    const editor = target.closest<HTMLElement>('.cm-editor');
    const focused = editor && EditorView.findFromDOM(editor);
    for (const view of this.live) {
      const popUp = target.closest(POP_UPS);
      if (
        view !== focused &&
        target.closest(WORK_AREAS) &&
        (!popUp || popUp.contains(view.dom))
      ) {
        // The focus may move in the midst of an update, which allows no other.
        queueMicrotask(() => view.hasFocus || drop(view));
      }
    }
    if (focused && focused !== this.lastFocused) {
      this.lastFocused = focused;
      this._activeChanged.emit();
    }
  }

  private onDestroy(view: EditorView): void {
    if (view === this.lastFocused) {
      this.lastFocused = null;
    }
    if (this.live.delete(view)) {
      // A destroyed view tells no listener of an update.
      queueMicrotask(() => {
        drop(view);
        this._fieldsChanged.emit(view);
      });
    }
  }
}
