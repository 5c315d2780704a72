import type { EditorView } from '@codemirror/view';
import {
  type CodeEditor,
  COMPLETER_ACTIVE_CLASS
} from '@jupyterlab/codeeditor';
import {
  type Completer,
  type CompletionHandler,
  CompletionTriggerKind,
  type ICompletionProviderManager
} from '@jupyterlab/completer';
import { MessageLoop } from '@lumino/messaging';
import type { Signal } from '@lumino/signaling';
import { Widget } from '@lumino/widgets';
import { viewOf } from '../../editors/locate';

type Items = CompletionHandler.ICompletionItems;

// The manager has no public way to close a list or to renew its rows. Should
// these private members go, late rows are lost and everything else still works.
interface PrivateManager {
  readonly _panelHandlers?: Map<string, CompletionHandler>;
}

interface PrivateHandler {
  _makeRequest?(
    position: CodeEditor.IPosition,
    trigger: CompletionTriggerKind
  ): Promise<void>;
}

/** JupyterLab's own list at an editor. */
export interface CompleterList {
  readonly completer: Completer;
  /** Asks every provider again, and shows their rows in place of the old ones. */
  renew(trigger?: CompletionTriggerKind): void;
  /** Inserts a row's text, and closes the list. */
  accept(text: string): void;
  /** Shows the rows in another order, until the signal aborts. */
  reorder(order: (items: Items) => Items, signal: AbortSignal): void;
  /** Closes the list at once. Left to itself, it would take Tab and Enter until the next frame. */
  close(): void;
}

export function completerList(
  manager: ICompletionProviderManager | null,
  view: EditorView
): CompleterList | null {
  const handlers =
    (manager as PrivateManager | null)?._panelHandlers?.values() ?? [];
  const handler = [...handlers].find(each => viewOf(each.editor) === view);
  if (!handler?.editor) {
    return null;
  }
  const { completer, editor } = handler;
  return {
    completer,
    renew(trigger = CompletionTriggerKind.Invoked) {
      // The model keeps its old filter for a text that it has seen, so this makes the text look new.
      Object.assign(completer.model?.original ?? {}, { isOutdated: true });
      void (handler as unknown as PrivateHandler)._makeRequest?.(
        editor.getCursorPosition(),
        trigger
      );
    },
    accept(text) {
      (completer.selected as Signal<Completer, string>).emit(text);
      this.close();
    },
    reorder(order, signal) {
      // The completer lists by provider, and ours must stay below the kernel's.
      const { model } = completer;
      if (model && !signal.aborted) {
        const { completionItems } = model;
        model.completionItems = () => order(completionItems.call(model));
        signal.addEventListener(
          'abort',
          () => (model.completionItems = completionItems)
        );
      }
    },
    close() {
      completer.reset();
      MessageLoop.sendMessage(completer, Widget.Msg.UpdateRequest);
    }
  };
}

export function isCompleterOpen(view: EditorView): boolean {
  return !!view.dom.parentElement?.classList.contains(COMPLETER_ACTIVE_CLASS);
}
