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
import { viewOf } from '../editors/locate';

// The manager has no public way to close a list or to renew its rows. Should
// these private members go, late rows are lost and everything else still works.
interface Manager {
  readonly _panelHandlers?: Map<string, CompletionHandler>;
}

interface Handler {
  _makeRequest?(
    position: CodeEditor.IPosition,
    trigger: CompletionTriggerKind
  ): Promise<void>;
}

/** JupyterLab's own list at an editor. */
export interface HostList {
  readonly completer: Completer;
  /** Asks every provider again, and shows their rows in place of the old ones. */
  renew(): void;
  /** At once: until the next frame, the list would still take Tab and Enter. */
  close(): void;
}

export function hostList(
  manager: ICompletionProviderManager | null,
  view: EditorView
): HostList | null {
  const handlers = (manager as Manager | null)?._panelHandlers?.values() ?? [];
  const handler = [...handlers].find(each => viewOf(each.editor) === view);
  if (!handler?.editor) {
    return null;
  }
  const { completer, editor } = handler;
  return {
    completer,
    renew() {
      // For a text that it has seen, the model would keep the old rows' filter.
      Object.assign(completer.model?.original ?? {}, { isOutdated: true });
      void (handler as unknown as Handler)._makeRequest?.(
        editor.getCursorPosition(),
        CompletionTriggerKind.Invoked
      );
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
