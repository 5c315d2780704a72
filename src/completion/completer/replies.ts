import type {
  CompletionHandler,
  ICompletionProvider
} from '@jupyterlab/completer';

const heard = new WeakSet<ICompletionProvider>();
/** For each request, whether each provider's reply has rows. */
const replies = new WeakMap<CompletionHandler.IRequest, Promise<boolean>[]>();

/** Listens to the providers' replies. The completer tells no one when all are empty. */
export function overhearReplies(
  providers: Iterable<ICompletionProvider>
): void {
  for (const provider of providers) {
    if (!heard.has(provider)) {
      heard.add(provider);
      const fetch = provider.fetch.bind(provider);
      provider.fetch = (request, ...rest) => {
        const reply = fetch(request, ...rest);
        const hasRows = Promise.resolve(reply)
          .then(({ items }) => items.length > 0)
          .catch(() => false);
        replies.set(request, [...(replies.get(request) ?? []), hasRows]);
        return reply;
      };
    }
  }
}

/** Whether each of the providers that have been asked this has rows. */
export function repliesTo(
  request: CompletionHandler.IRequest
): Promise<boolean>[] {
  return replies.get(request) ?? [];
}
