import type {
  CompletionHandler,
  ICompletionProvider,
  ICompletionProviderManager
} from '@jupyterlab/completer';

export const PROVIDER_ID = 'CompletionProvider:tabstops';
/** jupyterlab-lsp's provider. */
export const LSP_PROVIDER_ID = 'lsp';

/**
 * The provider with the top rank supplies the list's model and decides when
 * it opens by itself, so we stay below JupyterLab's 500.
 */
export const PROVIDER_RANK = 450;

export type RowProvider = Required<
  Pick<ICompletionProvider, 'isApplicable' | 'fetch' | 'resolve'>
>;

export function noRows({
  offset
}: CompletionHandler.IRequest): CompletionHandler.ICompletionItemsReply<never> {
  return { start: offset, end: offset, items: [] };
}

/** All of the completer's providers, by id. The manager's class has this method, but its interface does not. */
export function providersOf(
  manager: ICompletionProviderManager | null
): ReadonlyMap<string, ICompletionProvider> {
  const host = manager as {
    getProviders?(): Map<string, ICompletionProvider>;
  } | null;
  return host?.getProviders?.() ?? new Map();
}

/**
 * The completer makes its settings from the providers that it has at start. This one
 * is there by then, and passes each call on to the provider that loads later. The
 * other providers' rows never wait for that one's code.
 */
export function registeredProvider(
  loaded: () => RowProvider | null | undefined
): ICompletionProvider {
  return {
    identifier: PROVIDER_ID,
    rank: PROVIDER_RANK,
    isApplicable: async context => loaded()?.isApplicable(context) ?? false,
    fetch: async (request, ...rest) =>
      loaded()?.fetch(request, ...rest) ?? noRows(request),
    resolve: async (item, ...rest) => loaded()?.resolve(item, ...rest) ?? item
  };
}
