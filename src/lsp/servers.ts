import type {
  ILSPConnection,
  ILSPDocumentConnectionManager,
  ILSPFeatureManager
} from '@jupyterlab/lsp';
import type * as lsp from 'vscode-languageserver-protocol';

/** A connection to a server that was told that we support snippets. */
export interface Server {
  readonly connection: ILSPConnection;
  complete(params: lsp.CompletionParams): Promise<unknown>;
  resolve(item: lsp.CompletionItem): Promise<lsp.CompletionItem | null>;
}

/**
 * Another extension, such as jupyterlab-lsp, that asks the servers for
 * completions but cannot insert snippets.
 */
export interface OtherClient {
  /** The id under which the extension registers its completion feature. */
  readonly feature: string;
  /** Whether it behaves as we expect, so that `shield` will work. */
  isKnown(): boolean;
  /** Keeps this server's snippet syntax from reaching the extension. */
  shield(server: Server): void;
}

const FEATURE = 'jupyterlab-tabstops:lsp';

function capabilities(alone: boolean): lsp.ClientCapabilities {
  return {
    textDocument: {
      completion: {
        contextSupport: true,
        insertTextMode: 2,
        completionItem: {
          snippetSupport: true,
          insertReplaceSupport: true,
          insertTextModeSupport: { valueSet: [1, 2] },
          resolveSupport: {
            properties: ['documentation', 'detail', 'additionalTextEdits']
          },
          // Another client shows the documentation itself, so we leave its
          // formats as they are.
          ...(alone && { documentationFormat: ['plaintext'] })
        },
        completionList: {
          itemDefaults: [
            'editRange',
            'insertTextFormat',
            'insertTextMode',
            'data'
          ]
        }
      }
    }
  };
}

/** Declares snippet support where that is safe, and remembers which servers were told. */
export class Servers {
  private readonly servers = new WeakMap<ILSPConnection, Server>();
  private hasDeclared = false;

  constructor(
    private readonly features: ILSPFeatureManager,
    private readonly connections: ILSPDocumentConnectionManager,
    private readonly otherClient: OtherClient,
    private readonly isOn: () => boolean
  ) {
    features.featureRegistered.connect(() => this.register());
    connections.initialized.connect((_, { connection }) =>
      this.adopt(connection)
    );
  }

  /**
   * False if another extension would insert raw snippet syntax, and we cannot
   * prevent that.
   */
  get isSafe(): boolean {
    return this.others().every(
      ({ id }) => id === this.otherClient.feature && this.otherClient.isKnown()
    );
  }

  /**
   * The server of a virtual document, if it was told that we support snippets.
   */
  of(uri: string): Server | undefined {
    const connection = this.connections.connections.get(uri);
    return connection && this.servers.get(connection);
  }

  /**
   * Registers our feature; call it whenever the `lsp` setting may have changed. Once
   * any feature exists, JupyterLab copies each document at each key, so none is added
   * while the setting is off.
   */
  register(): void {
    // Where two features declare a capability, the later one wins. So we register
    // again, under a new id, after each other feature that completes.
    const id = [FEATURE, ...this.others().map(other => other.id)].join(' ');
    if (this.isOn() && !this.features.features.some(each => each.id === id)) {
      this.features.register(
        Object.defineProperty({ id }, 'capabilities', {
          get: () => this.declare()
        })
      );
    }
  }

  private declare(): lsp.ClientCapabilities | undefined {
    if (!this.isOn() || !this.isSafe) {
      return undefined;
    }
    this.hasDeclared = true;
    return capabilities(this.others().length === 0);
  }

  private others() {
    return this.features.features.filter(
      feature =>
        !feature.id.startsWith(FEATURE) &&
        feature.capabilities?.textDocument?.completion
    );
  }

  // Records a new connection. A server goes on sending snippets after the
  // setting is switched off, so this checks whether we ever declared support,
  // and not the setting.
  private adopt(connection: ILSPConnection) {
    if (!this.hasDeclared || this.servers.has(connection)) {
      return;
    }
    const completion = connection.clientRequests['textDocument/completion'];
    const resolution = connection.clientRequests['completionItem/resolve'];
    const server = {
      connection,
      complete: completion.request.bind(completion),
      resolve: resolution.request.bind(resolution)
    };
    this.servers.set(connection, server);
    if (this.others().length) {
      this.otherClient.shield(server);
    }
  }
}
