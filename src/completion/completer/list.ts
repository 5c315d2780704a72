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
import { Widget } from '@lumino/widgets';
import { viewOf } from '../../editors/locate';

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
    close: () => closeAtOnce(completer)
  };
}

/** Left to itself, a list that is closed would take Tab and Enter until the next frame. */
export function closeAtOnce(completer: Completer): void {
  completer.reset();
  MessageLoop.sendMessage(completer, Widget.Msg.UpdateRequest);
}

export function isCompleterOpen(view: EditorView): boolean {
  return !!view.dom.parentElement?.classList.contains(COMPLETER_ACTIVE_CLASS);
}
