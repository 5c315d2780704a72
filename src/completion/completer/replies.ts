// The completer shows no provider the replies of the others, and tells no one when all
// of them are empty. So we wrap each provider's `fetch`, here and nowhere else. Asking
// the kernel a second time instead would slow the completer down.
import {
  type CompletionHandler,
  type ICompletionProvider,
  KERNEL_PROVIDER_ID
} from '@jupyterlab/completer';
import { countingAsCompleter, fromCompleter } from './offsets';
import { PROVIDER_ID } from './registered';

type Request = CompletionHandler.IRequest;
type Reply = CompletionHandler.ICompletionItemsReply;

/** The names that the kernel offers for the text from `start` to the cursor. */
export interface KernelNames {
  readonly start: number;
  readonly names: readonly string[];
}

const wrapped = new WeakSet<ICompletionProvider>();
/** The replies to each request, by the id of their provider. A failed one is `null`. */
const replies = new WeakMap<Request, Map<string, Promise<Reply | null>>>();

/**
 * From now on, these providers' replies are recorded, and their offsets count as the
 * completer's do. All rows of a list share one range, so one provider's wrong offset
 * would misplace our rows too.
 */
export function wrapProviders(providers: Iterable<ICompletionProvider>): void {
  for (const provider of providers) {
    if (provider.identifier !== PROVIDER_ID && !wrapped.has(provider)) {
      wrapped.add(provider);
      wrap(provider);
    }
  }
}

function wrap(provider: ICompletionProvider): void {
  const { identifier } = provider;
  const fetch = countingAsCompleter(identifier, provider.fetch.bind(provider));
  const recording: typeof fetch = (request, ...rest) => {
    const reply = fetch(request, ...rest);
    const recorded = Promise.resolve(reply).catch(() => null);
    const all = replies.get(request) ?? new Map<string, typeof recorded>();
    replies.set(request, all.set(identifier, recorded));
    return reply;
  };
  // Unlike an assignment, this does not throw if the provider is frozen.
  Reflect.set(provider, 'fetch', recording);
}

/** The kernel's answer to a request. It is `null` if the kernel failed or was not asked. */
export async function kernelNames(
  request: Request
): Promise<KernelNames | null> {
  const reply = await replies.get(request)?.get(KERNEL_PROVIDER_ID);
  return reply
    ? {
        start: fromCompleter(reply.start, request.text),
        names: reply.items.map(item => item.insertText || item.label)
      }
    : null;
}

/** For each provider that was given this request, whether its reply has rows. */
export function haveRows(request: Request): Promise<boolean>[] {
  return [...(replies.get(request)?.values() ?? [])].map(
    async reply => !!(await reply)?.items.length
  );
}
