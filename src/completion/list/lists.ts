import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { ICompletionProviderManager } from '@jupyterlab/completer';
import { completerList } from '../completer/list';
import type { Place } from '../../editors/place';
import type { AsideOptions } from './aside';
import { type ListOptions, ListWidget, type ListRow } from './widget';

type Ids = Parameters<ListOptions['highlighted']>[0];

const setIds = StateEffect.define<Ids>();

/** The focus stays in the editor, so the editor must point at the highlighted row. */
const idsField = StateField.define<Ids>({
  create: () => null,
  update: (ids, { effects }) =>
    effects.reduce((all, each) => (each.is(setIds) ? each.value : all), ids),
  provide: field =>
    EditorView.contentAttributes.from(field, (ids): Record<string, string> =>
      ids
        ? {
            'aria-autocomplete': 'list',
            'aria-haspopup': 'listbox',
            'aria-controls': ids.list,
            'aria-activedescendant': ids.row
          }
        : {}
    )
});

/** A list while it is open, though it may have no rows to show. */
export interface OpenList {
  /** Aborted when the list closes. */
  readonly signal: AbortSignal;
  readonly widget: ListWidget;
  /** Whether the user has moved the highlight. */
  readonly moved: boolean;
  show(
    rows: readonly ListRow[],
    start: number,
    keepHighlight?: boolean,
    note?: string
  ): void;
  close(): void;
}

export interface ListOpening extends Pick<ListOptions, 'kind' | 'isAskedFor'> {
  /** The rows are only guesses, so JupyterLab's list replaces them if it gets rows after all. */
  readonly givesWay?: boolean;
  /** The editor's text or selection has changed. */
  changed(update: ViewUpdate): void;
}

/** Our own list, for where JupyterLab's completer is absent. One is open at a time. */
export class Lists {
  private current: {
    readonly view: EditorView;
    readonly opening: ListOpening;
    readonly list: OpenList;
    readonly widget: ListWidget;
  } | null = null;

  readonly extension: Extension = [
    idsField,
    EditorView.updateListener.of(update => {
      const { view, docChanged, selectionSet } = update;
      if (this.current?.view === view && (docChanged || selectionSet)) {
        this.current.opening.changed(update);
      }
    }),
    EditorView.domEventObservers({
      // The focus may move in the midst of an update, which allows no other.
      blur: (_, view) =>
        queueMicrotask(() => {
          if (view.root.activeElement !== view.contentDOM) {
            this.closeIn(view);
          }
        })
    }),
    ViewPlugin.define(view => ({
      destroy: () => queueMicrotask(() => this.closeIn(view))
    }))
  ];

  constructor(
    private readonly manager: ICompletionProviderManager | null,
    private readonly addAside: (
      list: ListWidget,
      options: Omit<AsideOptions, 'registry'>
    ) => void
  ) {}

  /** Whether a list is open in which the user has moved the highlight. */
  get isMoved(): boolean {
    return !!this.current?.widget.isMoved;
  }

  /** The list in this editor, if it has rows to show. */
  shownIn(view: EditorView): ListWidget | null {
    const { current } = this;
    return current?.view === view && !current.widget.isHidden
      ? current.widget
      : null;
  }

  open(place: Place, opening: ListOpening): OpenList {
    this.current?.list.close();
    const { view, editor } = place;
    const controller = new AbortController();
    const { signal } = controller;
    const highlighted = (ids: Ids): void =>
      view.dispatch({ effects: setIds.of(ids) });
    const other = completerList(this.manager, view);
    // Continuous hinting would open JupyterLab's list on top of ours.
    const holdOffOther = (): void => {
      if (other?.completer.isVisible && widget.isVisible) {
        if (opening.givesWay && !list.moved) {
          close();
        } else {
          other.close();
        }
      }
    };
    const close = (): void => {
      if (!signal.aborted) {
        this.current = null;
        controller.abort();
        other?.completer.visibilityChanged.disconnect(holdOffOther);
        widget.dispose();
        highlighted(null);
      }
    };

    const widget = new ListWidget({
      editor,
      kind: opening.kind,
      isAskedFor: opening.isAskedFor,
      highlighted,
      done: close
    });
    this.addAside(widget, {
      language: () => place.language,
      offerOf: index => widget.rows[Number(index)]?.offer,
      offers: () => widget.rows.map(({ offer }) => offer),
      note: () => widget.note
    });
    other?.completer.visibilityChanged.connect(holdOffOther);
    const list: OpenList = {
      signal,
      widget,
      close,
      get moved() {
        return widget.isMoved;
      },
      show(rows, start, keepHighlight, note) {
        if (!signal.aborted) {
          widget.showRows(rows, start, keepHighlight, note);
          holdOffOther();
        }
      }
    };
    this.current = { view, opening, list, widget };
    return list;
  }

  private closeIn(view: EditorView): void {
    if (this.current?.view === view) {
      this.current.list.close();
    }
  }
}

/** The items that hold the typed text in any case, those that start with it first. */
export function narrow<T>(
  items: readonly T[],
  textOf: (item: T) => string,
  typed: string
): T[] {
  const lower = typed.toLowerCase();
  const ranks: T[][] = [[], [], [], []];
  for (const item of items) {
    const text = textOf(item);
    const at = text.toLowerCase().indexOf(lower);
    if (at >= 0) {
      const rank = text === typed ? 0 : text.startsWith(typed) ? 1 : at ? 3 : 2;
      ranks[rank].push(item);
    }
  }
  return ranks.flat();
}
