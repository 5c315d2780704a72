import type {
  IDocumentConnectionData,
  ILSPDocumentConnectionManager,
  WidgetLSPAdapter
} from '@jupyterlab/lsp';
import type { Query } from '../completion/source';

/**
 * A server takes seconds to start, so a document's first Tab often comes before
 * it. If the server connects while the query is still wanted, this asks again.
 */
export function refreshOnConnection(
  { place, reason, signal, refresh }: Query,
  { connected }: ILSPDocumentConnectionManager,
  adapters: () => readonly WidgetLSPAdapter[]
): void {
  if (reason === 'expand' || signal.aborted) {
    return;
  }
  const check = (_: unknown, { virtualDocument }: IDocumentConnectionData) => {
    const adapter = adapters().find(each => each.widget === place.widget);
    if (adapter?.virtualDocument === virtualDocument.root) {
      // The adapter sends the server the text just after this signal.
      setTimeout(refresh);
    }
  };
  connected.connect(check);
  signal.addEventListener('abort', () => connected.disconnect(check));
}
