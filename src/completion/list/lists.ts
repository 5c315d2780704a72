import { type Extension, StateEffect, StateField } from '@codemirror/state';
import { EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import type { ICompletionProviderManager } from '@jupyterlab/completer';
import { completerList } from '../completer/list';
import type { Place } from '../../editors/place';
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
  /** Whether the user has moved the highlight from the first row. */
  readonly moved: boolean;
  show(rows: readonly ListRow[], start: number, keepHighlight?: boolean): void;
  close(): void;
}

export interface Opening extends Pick<ListOptions, 'name' | 'goOn'> {
  /** The editor's text or selection has changed. */
  changed(update: ViewUpdate): void;
}

/** Our own list, for where JupyterLab's completer is absent. One is open at a time. */
export class Lists {
  private current: {
    readonly view: EditorView;
    readonly opening: Opening;
    readonly list: OpenList;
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

  constructor(private readonly manager: ICompletionProviderManager | null) {}

  isShownIn(view: EditorView): boolean {
    return !!view.state.field(idsField, false);
  }

  open(place: Place, opening: Opening): OpenList {
    this.current?.list.close();
    const { view, editor } = place;
    const controller = new AbortController();
    const { signal } = controller;
    const highlighted = (ids: Ids): void =>
      view.dispatch({ effects: setIds.of(ids) });
    const host = completerList(this.manager, view);
    // Continuous hinting would open JupyterLab's list on top of ours.
    const holdOffHost = (): void => {
      if (host?.completer.isVisible && widget.isVisible) {
        host.close();
      }
    };
    const close = (): void => {
      if (!signal.aborted) {
        this.current = null;
        controller.abort();
        host?.completer.visibilityChanged.disconnect(holdOffHost);
        widget.dispose();
        highlighted(null);
      }
    };
    const { name, goOn } = opening;
    const widget = new ListWidget({
      editor,
      name,
      goOn,
      highlighted,
      done: close
    });
    host?.completer.visibilityChanged.connect(holdOffHost);
    const list: OpenList = {
      signal,
      close,
      get moved() {
        return widget.activeIndex > 0;
      },
      show(rows, start, keepHighlight) {
        if (!signal.aborted) {
          widget.showRows(rows, start, keepHighlight);
          holdOffHost();
        }
      }
    };
    this.current = { view, opening, list };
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
