import type {
  CompletionHandler,
  ICompletionProvider
} from '@jupyterlab/completer';

export const PROVIDER_ID = 'CompletionProvider:tabstops';

/**
 * The provider with the top rank supplies the list's model and decides when
 * it opens by itself, so we stay below JupyterLab's 500.
 */
export const PROVIDER_RANK = 450;

export type RowProvider = Required<
  Pick<ICompletionProvider, 'isApplicable' | 'fetch' | 'resolve'>
>;

/**
 * The completer makes its settings from the providers that it has at start. This one
 * is there by then, and passes each call on to the provider that loads later. The
 * other providers' rows never wait for that one's code.
 */
export function registeredProvider(
  loaded: () => RowProvider | null | undefined
): ICompletionProvider {
  const none = ({ offset }: CompletionHandler.IRequest) => ({
    start: offset,
    end: offset,
    items: []
  });
  return {
    identifier: PROVIDER_ID,
    rank: PROVIDER_RANK,
    isApplicable: async context => loaded()?.isApplicable(context) ?? false,
    fetch: async (request, ...rest) =>
      loaded()?.fetch(request, ...rest) ?? none(request),
    resolve: async (item, ...rest) => loaded()?.resolve(item, ...rest) ?? item
  };
}
