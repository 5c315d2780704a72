import type {
  CompletionHandler,
  ICompletionProvider
} from '@jupyterlab/completer';
import type { FirstUse } from '../../editors/first-use';
import { within } from '../within';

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
 * is there by then, and passes each call on to the provider that loads at first use.
 *
 * @param timeout - How long the other providers' rows may wait for our code.
 */
export function registeredProvider(
  firstUse: FirstUse,
  loaded: () => RowProvider | null | undefined,
  timeout: () => number
): ICompletionProvider {
  const none = ({ offset }: CompletionHandler.IRequest) => ({
    start: offset,
    end: offset,
    items: []
  });
  return {
    identifier: PROVIDER_ID,
    rank: PROVIDER_RANK,
    async isApplicable(context) {
      if (!firstUse.isLoaded) {
        await within(timeout(), firstUse.load());
      }
      return loaded()?.isApplicable(context) ?? false;
    },
    fetch: async (request, ...rest) =>
      loaded()?.fetch(request, ...rest) ?? none(request),
    resolve: async (item, ...rest) => loaded()?.resolve(item, ...rest) ?? item
  };
}
