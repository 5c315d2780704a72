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

// The manager has no public way to reach a list or to renew its rows, so this file
// uses two private members. docs/development/workarounds.md says what is lost without them.
interface PrivateManager {
  readonly _panelHandlers?: unknown;
}

interface PrivateHandler extends Partial<
  Pick<CompletionHandler, 'completer' | 'editor'>
> {
  readonly _makeRequest?: (
    position: CodeEditor.IPosition,
    trigger: CompletionTriggerKind
  ) => Promise<void>;
}

/** JupyterLab's own list at an editor. */
export interface CompleterList {
  readonly completer: Completer;
  /** Asks every provider again, and shows their rows in place of the old ones. A host may not allow it. */
  renew?(trigger?: CompletionTriggerKind): void;
  close(): void;
}

/** Gives `null` if the editor has no completer, or if the host does not let us reach it. */
export function completerList(
  manager: ICompletionProviderManager | null,
  view: EditorView
): CompleterList | null {
  const handlers = (manager as PrivateManager | null)?._panelHandlers;
  const all = handlers instanceof Map ? [...handlers.values()] : [];
  const handler = (all as PrivateHandler[]).find(
    each => viewOf(each.editor) === view
  );
  const { completer, editor, _makeRequest: request } = handler ?? {};
  if (!completer || !editor) {
    return null;
  }
  return {
    completer,
    close: () => closeAtOnce(completer),
    renew:
      request &&
      ((trigger = CompletionTriggerKind.Invoked) => {
        // The model keeps its old filter for a text that it has seen, so this makes the text look new.
        Object.assign(completer.model?.original ?? {}, { isOutdated: true });
        void request.call(handler, editor.getCursorPosition(), trigger);
      })
  };
}

/** Closes the editor's list, even if we cannot reach it. */
export function closeCompleter(
  manager: ICompletionProviderManager | null,
  view: EditorView
): void {
  const list = completerList(manager, view);
  if (list) {
    list.close();
  } else if (isCompleterOpen(view)) {
    // The list closes by the next frame on a press outside it.
    document.documentElement.dispatchEvent(new MouseEvent('pointerdown'));
  }
}

/** Left to itself, a list that is closed would take Tab and Enter until the next frame. */
export function closeAtOnce(completer: Completer): void {
  completer.reset();
  MessageLoop.sendMessage(completer, Widget.Msg.UpdateRequest);
}

export function isCompleterOpen(view: EditorView): boolean {
  return !!view.dom.parentElement?.classList.contains(COMPLETER_ACTIVE_CLASS);
}
