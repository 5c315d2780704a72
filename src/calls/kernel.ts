// What a kernel says of callables. It is sent only what Tab and Shift+Tab send.
import type { Kernel, KernelMessage } from '@jupyterlab/services';
import { within } from '../base/deadline';
import { codeLanguage } from '../editors/notebook-code';
import type { Place } from '../editors/place';
import { activityOf } from '../kernel/activity';
import { complete, typedMatches } from '../kernel/choices';
import { fromKernel, toKernel } from '../kernel/offsets';
import { fromCompletion, fromInspection, type Signature } from './signature';

type Connection = Kernel.IKernelConnection;
type Reply = KernelMessage.ICompleteReplyMsg['content'];

/** The kernels whose calls we write, by their language. */
const IMPLEMENTATIONS = new Map([
  ['python', 'ipython'],
  ['r', 'IRkernel']
]);
/** How many milliseconds we wait for an answer. */
const PATIENCE = 5000;
/** A list of more names than these is unlikely to have calls. */
const MOST_ASKED_AGAIN = 10;
/** An inspection of anything else would describe another object. */
const DOTTED_NAME =
  /^[\p{L}_][\p{L}\p{M}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{M}\p{N}_]*)*$/u;

const implementations = new WeakMap<Connection, string>();

/**
 * The kernel that runs this editor's code, unless it is of a kind whose calls we do not
 * write. One that has not yet said its kind is taken by its language.
 */
export function kernelAt(place: Place): Connection | null {
  const kernel = place.session?.session?.kernel;
  const wanted = IMPLEMENTATIONS.get(place.language);
  if (
    !kernel ||
    !wanted ||
    (place.kind !== 'code' && place.kind !== 'console') ||
    codeLanguage(place) !== place.language
  ) {
    return null;
  }
  if (!implementations.has(kernel)) {
    implementations.set(kernel, wanted);
    void kernel.info.then(info =>
      implementations.set(kernel, info.implementation)
    );
  }
  return implementations.get(kernel) === wanted ? kernel : null;
}

export function isBusy(kernel: Connection): boolean {
  return (
    kernel.connectionStatus !== 'connected' ||
    activityOf(kernel).running.size > 0
  );
}

/**
 * The reply to the completer's own request for the word that starts at the end of `lead`,
 * or `null` if there is no such request. Asking a second time would slow the list down.
 */
export async function overheard(
  kernel: Connection,
  lead: string,
  word: string
): Promise<Reply | null> {
  const activity = activityOf(kernel);
  const askedFor = (): string | undefined => {
    const { code, cursor_pos } = activity.completion?.request.content ?? {};
    return code?.slice(0, fromKernel(cursor_pos ?? 0, code));
  };
  if (askedFor() !== lead + word) {
    // The kernel's provider may be asked after us.
    await new Promise(resolve => setTimeout(resolve));
  }
  // In our own list the user may have typed on, and the kernel is not asked again.
  const asked = askedFor();
  if (!asked?.startsWith(lead) || !(lead + word).startsWith(asked)) {
    return null;
  }
  const reply = (await activity.completion?.reply.promise) ?? null;
  // IPython leaves out the types that take it long, as they do in a package's first list.
  const matches = matchesIn(reply);
  return matches.length <= MOST_ASKED_AGAIN &&
    matches.some(({ type }) => type === '<unknown>')
    ? complete(kernel, lead + word)
    : reply;
}

export function matchesIn(
  reply: Reply | null
): NonNullable<ReturnType<typeof typedMatches>> {
  return (reply?.status === 'ok' && typedMatches(reply.metadata)) || [];
}

/** The functions, methods and classes of a reply from IPython, by their names. */
export function callablesIn(reply: Reply | null): Map<string, Signature> {
  return new Map(
    matchesIn(reply)
      .filter(({ type }) => type === 'function' || type === 'class')
      .map(({ text, signature }) => [
        text.slice(text.lastIndexOf('.') + 1),
        fromCompletion(signature)
      ])
  );
}

/** What IPython would list for the name at the end of this code. */
export async function completed(
  kernel: Connection,
  code: string,
  name: string
): Promise<Signature | undefined> {
  return callablesIn(await complete(kernel, code)).get(name);
}

/** What IPython says of the object with this name, if it knows one. */
export async function inspected(
  kernel: Connection,
  name: string
): Promise<Signature | undefined> {
  if (!DOTTED_NAME.test(name) || isBusy(kernel)) {
    return undefined;
  }
  const request = kernel.requestInspect({
    code: name,
    cursor_pos: toKernel(name.length, name),
    detail_level: 0
  });
  // The request fails if the kernel dies or restarts meanwhile.
  const content = (await within(PATIENCE, request).catch(() => null))?.content;
  const text = content?.status === 'ok' && content.data['text/plain'];
  return typeof text === 'string' ? fromInspection(text) : undefined;
}
