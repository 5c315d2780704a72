import type { Extension } from '@codemirror/state';
import { EditorView, ViewPlugin } from '@codemirror/view';
import '../../style/fields.css';
import { drop } from '../fields/commands';
import { fieldMarks } from '../fields/marks';
import { expansionOf, fieldController } from '../fields/state';
import { activeField } from '../fields/status';
import { closers } from './closers';
import { setupOf } from './extension-slot';
import { type Focus, viewAround } from './focus';
import { insideField } from './overtyped';
import { authorOf, endUndoStep } from './undo';

/** Where the focus can go without the user having left the editor. */
const POP_UPS = '.jp-Dialog, .jp-Toolbar, .jp-DocumentSearch-overlay';
const WORK_AREAS = '.cm-editor, .jp-MainAreaWidget';

/** Whether the user has left `node` for other work, if the focus is now on `target`. */
export function isWorkArea(target: Element, node: Element): boolean {
  const popUp = target.closest(POP_UPS);
  return !!target.closest(WORK_AREAS) && (!popUp || popUp.contains(node));
}

export interface LiveOptions {
  autoExit(): boolean;
  /** Tells the user why a snippet was refused or ended. */
  failed(error: unknown): void;
}

/** Knows in which editors a snippet is being filled in, and ends it when the user leaves. */
export class LiveSnippets {
  /** The field controller, and all that goes with it. */
  readonly extension: Extension;

  private readonly views = new Set<EditorView>();

  constructor(
    private readonly focus: Focus,
    options: LiveOptions,
    private readonly changed: (view: EditorView) => void
  ) {
    this.extension = this.extensionFor(options);
    focus.moved.connect((_, target) => this.onFocus(target));
  }

  /** The focused editor if it has a live snippet, or else the latest that has one. */
  current(): EditorView | null {
    const { last } = this.focus;
    return last && this.views.has(last)
      ? last
      : ([...this.views].at(-1) ?? null);
  }

  /** A deleted or moved cell leaves the page without its editor being destroyed. */
  endDetached(): void {
    for (const view of this.views) {
      queueMicrotask(() => view.dom.isConnected || drop(view));
    }
  }

  end(view: EditorView): void {
    drop(view);
  }

  private extensionFor({ autoExit, failed }: LiveOptions): Extension {
    return [
      fieldController({
        author: tr => {
          const { last } = this.focus;
          const setup = setupOf(tr.startState)!;
          return authorOf(
            tr,
            setup.model,
            !!last && setup === setupOf(last.state)
          );
        },
        autoExit,
        failed
      }),
      fieldMarks,
      closers,
      insideField.of(state => !!activeField(state)),
      ViewPlugin.define(view => ({ destroy: () => this.onDestroy(view) })),
      EditorView.updateListener.of(({ view, state, startState }) => {
        const [before, now] = [expansionOf(startState), expansionOf(state)];
        if (before !== now) {
          if (before?.visit !== now?.visit) {
            endUndoStep(setupOf(state)!.model);
          }
          this.views[now ? 'add' : 'delete'](view);
          this.changed(view);
        }
      })
    ];
  }

  private onFocus(target: Element): void {
    const focused = viewAround(target);
    for (const view of this.views) {
      if (view !== focused && isWorkArea(target, view.dom)) {
        // The focus may move during an update, and CodeMirror allows no second one then.
        queueMicrotask(() => view.hasFocus || drop(view));
      }
    }
  }

  private onDestroy(view: EditorView): void {
    if (this.views.delete(view)) {
      // A destroyed view calls no update listener, so we emit the signal here.
      queueMicrotask(() => {
        drop(view);
        this.changed(view);
      });
    }
  }
}
