import type { CodeEditor } from '@jupyterlab/codeeditor';
import {
  type Completer,
  type CompletionHandler,
  CompletionTriggerKind,
  type ICompletionProviderManager
} from '@jupyterlab/completer';
import type { Place } from '../editors/place';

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
}

export function hostList(
  manager: ICompletionProviderManager | null,
  { editor }: Pick<Place, 'editor'>
): HostList | null {
  const handlers = (manager as Manager | null)?._panelHandlers?.values() ?? [];
  const handler = [...handlers].find(each => each.editor === editor);
  return handler
    ? {
        completer: handler.completer,
        renew: () =>
          void (handler as unknown as Handler)._makeRequest?.(
            editor.getCursorPosition(),
            CompletionTriggerKind.Invoked
          )
      }
    : null;
}
