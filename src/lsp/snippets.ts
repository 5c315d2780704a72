import type { ICompletionProviderManager } from '@jupyterlab/completer';
import type {
  ILSPDocumentConnectionManager,
  ILSPFeatureManager,
  IWidgetLSPAdapterTracker,
  WidgetLSPAdapter
} from '@jupyterlab/lsp';
import { lazy } from '../base/lazy';
import type { OfferSource } from '../completion/source';
import type { Editors } from '../editors/editors';
import { reportFailure } from '../base/failures';
import { trans } from '../base/translation';
import type { Client } from './client';
import { JupyterLabLsp } from './jupyterlab-lsp';
import { Servers } from './servers';
import { refreshOnConnection } from './starting';

interface LspServices {
  readonly features: ILSPFeatureManager;
  readonly connections: ILSPDocumentConnectionManager;
  readonly tracker: IWidgetLSPAdapterTracker;
  readonly completers: ICompletionProviderManager | null;
  readonly editors: Editors;
  readonly isOn: () => boolean;
}

interface LspSnippets {
  readonly source: OfferSource;
  readonly servers: Servers;
  readonly adapters: () => WidgetLSPAdapter[];
}

/** Starts to take snippets from language servers. The client loads with the first connection. */
export function lspSnippets(services: LspServices): LspSnippets {
  const { features, connections, tracker, completers, editors, isOn } =
    services;
  // An extension may add its adapters to the connection manager and not to the tracker.
  const adapters = () => [
    ...tracker.filter(() => true),
    ...connections.adapters.values()
  ];
  const load = lazy(async (): Promise<Client> => {
    const [{ Client }, { locate }] = await Promise.all([
      import(/* webpackChunkName: "lsp-client" */ './client'),
      import(/* webpackChunkName: "lsp-client" */ './locate')
    ]);
    return new Client(place => locate(place, adapters(), servers));
  });
  /** Gives `null` if there is nothing to ask, or if the code cannot be fetched now. */
  const client = () =>
    isOn() && connections.connections.size
      ? load().catch((error: unknown) => {
          reportFailure(
            trans.__('Snippets from language servers could not be loaded.'),
            error
          );
          return null;
        })
      : null;
  const otherClient = new JupyterLabLsp({
    features,
    connections,
    completers,
    // Our rows can be inserted only once the editing code has loaded, so there
    // is no client until then.
    client: () => (editors.firstUse.isLoaded ? client() : null),
    place: () => editors.active()
  });
  const servers = new Servers(features, connections, otherClient, isOn);
  servers.register();
  connections.initialized.connect(() => void client());
  const source: OfferSource = {
    offers(query) {
      if (isOn()) {
        refreshOnConnection(query, connections, adapters);
      }
      return client()?.then(loaded => loaded?.offers(query) ?? []) ?? [];
    }
  };
  return { source, servers, adapters };
}
