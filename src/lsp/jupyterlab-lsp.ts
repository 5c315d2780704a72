// This file holds all that we know of the jupyterlab-lsp extension. Its completer
// inserts an item's `insertText` as it is, even if that is snippet syntax. So we answer
// its requests ourselves, and hand it each snippet as plain text that ends in a marker.
// It still draws the row, and the marker tells us when the row is accepted.
import type {
  ICompletionContext,
  ICompletionProvider,
  ICompletionProviderManager
} from '@jupyterlab/completer';
import type {
  ILSPDocumentConnectionManager,
  ILSPFeatureManager
} from '@jupyterlab/lsp';
import type * as lsp from 'vscode-languageserver-protocol';
import type { Place } from '../editors/place';

import {
  LSP_PROVIDER_ID,
  providersOf
} from '../completion/completer/registered';
import type { Client } from './client';
import type { LazyItem } from './items';
import type { OtherClient, Server } from './servers';

/** The extension keeps a server's configuration here, and not in JupyterLab's settings. */
export const JUPYTERLAB_LSP_SETTINGS = {
  plugin: '@jupyter-lsp/jupyterlab-lsp:plugin',
  servers: 'language_servers',
  options: 'serverSettings',
  rank: 'priority'
};

interface JupyterLabLspOptions {
  readonly features: ILSPFeatureManager;
  readonly connections: ILSPDocumentConnectionManager;
  readonly completers: ICompletionProviderManager | null;
  /** This gives `null` while the `lsp` setting is off. */
  client(): Promise<Client | null> | null;
  place(): Place | null;
}

/**
 * Chooses the text that goes before a row's marker. The extension replaces the token at
 * the cursor only if some item starts with it, and then it does so for every item. A
 * typed word must be replaced, so it leads. A dot must stay for the other items, so it
 * does not lead, even where this item's range covers it.
 */
function leadOf(typed: string, token: string, plain: lsp.CompletionItem) {
  const lead = typed.length > token.length ? token : typed;
  return /[\p{L}\p{N}_]/u.test(lead) || plain.insertText?.startsWith(lead)
    ? lead
    : '';
}

/**
 * Whether a provider sends its request through the connection's handler, which is
 * what `shield` replaces. To find out, this has it complete an empty stand-in
 * document. The stand-ins are gone before any other code runs, and no server is asked.
 */
function asksThroughHandler(
  provider: ICompletionProvider,
  manager: ILSPDocumentConnectionManager
): boolean {
  const path = 'jupyterlab-tabstops:stand-in';
  const start = { line: 0, column: 0, ch: 0 };
  const editor = {
    getPositionAt: () => start,
    getTokenAt: () => ({ offset: 0, value: '' })
  };
  const virtualDocument = {
    uri: path,
    documentInfo: { uri: path },
    get root(): unknown {
      return virtualDocument;
    },
    documentAtSourcePosition: (): unknown => virtualDocument,
    transformFromEditorToRoot: () => start,
    virtualPositionAtDocument: () => start
  };
  const editors = [{ ceEditor: { getEditor: () => editor } }];
  let hasAsked = false;
  const request = () => {
    hasAsked = true;
    return new Promise(() => undefined);
  };
  const clientRequests = { 'textDocument/completion': { request } };
  const context: unknown = { editor, widget: { context: { path } } };
  const adapters: Map<string, unknown> = manager.adapters;
  const connections: Map<string, unknown> = manager.connections;
  adapters.set(path, { virtualDocument, editors });
  connections.set(path, { clientRequests });
  const ask = async () =>
    provider.fetch({ text: '', offset: 0 }, context as ICompletionContext);
  // A provider that fails on the stand-ins has not asked, and so the answer is no.
  ask().catch(() => undefined);
  adapters.delete(path);
  connections.delete(path);
  return hasAsked;
}

export class JupyterLabLsp implements OtherClient {
  readonly feature = '@jupyter-lsp/jupyterlab-lsp:completion';
  private readonly originals = new WeakMap<lsp.CompletionItem, LazyItem>();

  constructor(private readonly options: JupyterLabLspOptions) {}

  /**
   * The extension does not tell its version, so this checks the two things on which
   * `shield` relies: it declares no snippet support, and it asks through the handler.
   */
  isKnown(): boolean {
    const { features, connections, completers } = this.options;
    const feature = features.features.find(({ id }) => id === this.feature);
    const declared = feature?.capabilities?.textDocument?.completion;
    const provider = providersOf(completers).get(LSP_PROVIDER_ID);
    return (
      declared?.completionItem?.snippetSupport === false &&
      !!provider &&
      asksThroughHandler(provider, connections)
    );
  }

  shield(server: Server): void {
    const { clientRequests } = server.connection;
    Object.assign(clientRequests['textDocument/completion'], {
      request: (params: lsp.CompletionParams) => this.complete(server, params)
    });
    Object.assign(clientRequests['completionItem/resolve'], {
      request: (item: lsp.CompletionItem) =>
        this.originals.get(item)?.resolve() ?? server.resolve(item)
    });
  }

  private async complete(
    server: Server,
    params: lsp.CompletionParams
  ): Promise<lsp.CompletionList> {
    const place = this.options.place();
    const client = await this.options.client();
    const answer = place && (await client?.share(place, params.context));
    const [{ listOf }, { plainItem }] = await Promise.all([
      import('./items'),
      import('./plain')
    ]);
    const list = answer ?? listOf(await server.complete(params));
    const state = place?.view.state;
    const cursor = state?.selection.main.head ?? 0;
    const next = state?.sliceDoc(cursor, cursor + 1) ?? '';
    const copies = new Map(
      list.items.map(item => [item, plainItem(item, next)])
    );
    if (place && answer) {
      const { markOffers } = await import(
        /* webpackChunkName: "editing" */ '../completion/completer/markers'
      );
      const { offset, value } = place.editor.getTokenAt(cursor);
      const token = value.slice(0, cursor - offset);
      const offers = answer.rows.map(row => row.offer);
      markOffers(place.view, offers).forEach((marker, index) => {
        const { item, lazy, typed } = answer.rows[index];
        const copy = copies.get(item)!;
        copy.insertText = leadOf(typed, token, copy) + marker;
        this.originals.set(copy, lazy);
      });
    }
    return { isIncomplete: list.isIncomplete, items: [...copies.values()] };
  }
}
