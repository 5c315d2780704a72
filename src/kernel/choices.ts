// Makes a field's choices from a kernel's completions.
import type { Kernel, KernelMessage } from '@jupyterlab/services';
import { within } from '../base/deadline';
import { fromKernel, toKernel } from './offsets';

/**
 * How many milliseconds we wait for the kernel, since a later list would surprise
 * the user. We ask a busy kernel too, because it may only be answering the
 * completer, whose look-ups of help take R's kernel seconds.
 */
const PATIENCE = { idle: 5000, busy: 3000 };

type CompleteReply = KernelMessage.ICompleteReplyMsg['content'];

/** The kernel's reply to a request to complete this code; `null` if none comes. */
export async function complete(
  kernel: Kernel.IKernelConnection,
  code: string
): Promise<CompleteReply | null> {
  if (kernel.connectionStatus !== 'connected') {
    return null;
  }
  const patience = PATIENCE[kernel.status === 'idle' ? 'idle' : 'busy'];
  try {
    const reply = await within(
      patience,
      kernel.requestComplete({ code, cursor_pos: toKernel(code.length, code) })
    );
    return reply?.content ?? null;
  } catch {
    // The kernel is dead, or was restarted meanwhile.
    return null;
  }
}

/** The words that the kernel offers to complete this code with. */
export async function completions(
  kernel: Kernel.IKernelConnection,
  code: string
): Promise<string[]> {
  const reply = await complete(kernel, code);
  return reply ? choicesOf(code, reply) : [];
}

/**
 * Kernels differ in how much of the code they repeat: after `df$`, R's answers
 * `df$price`. A choice is the completed code from its last word on.
 */
function choicesOf(code: string, reply: CompleteReply): string[] {
  if (reply.status !== 'ok') {
    return [];
  }
  const stem = code.replace(/(?<![\p{L}\p{M}\p{N}_])[\p{L}\p{M}\p{N}_]+$/u, '');
  const kept = code.slice(0, fromKernel(reply.cursor_start, code));
  const quote = /\[\s*(['"])$/.exec(stem)?.[1];
  // When IPython has no real match, it lists every file and magic. Those are no
  // choices.
  const strays =
    ofTypes(reply.metadata, quote ? ['magic', 'path'] : ['magic']) ??
    untypedStrays(reply.matches, code.slice(kept.length), !!quote);
  // IPython can be set to add a key's closing quote and bracket. The snippet's
  // body has those already.
  const closing = quote ? new RegExp(`(?<!\\\\)${quote}\\]?$`) : '';
  const choices = reply.matches
    .filter(match => !strays.has(match) && (kept + match).startsWith(stem))
    .map(match => (kept + match).slice(stem.length).replace(closing, ''));
  return [...new Set(choices)].filter(Boolean);
}

/**
 * The matches that are magics or files, for xeus-python, which passes on IPython's
 * matches without their types. A key may start with `%` too, so in quotes a match
 * counts only if it is surely a magic. If there is one, IPython has found no keys,
 * and all the other matches are files.
 */
function untypedStrays(
  matches: readonly string[],
  typed: string,
  inQuotes: boolean
): Set<string> {
  const magics = matches.filter(match => /^%%?(?:\w+|!)$/.test(match));
  if (!inQuotes) {
    return new Set(magics);
  }
  const isSure = (magic: string) =>
    magic === '%%!' ||
    (!magic.startsWith(typed) && magic.replace(/^%+/, '').startsWith(typed));
  return new Set(magics.some(isSure) ? matches : []);
}

/** The matches with their types, or `null` if the kernel gives no types. */
export function typedMatches(
  metadata: Readonly<Record<string, unknown>> | undefined
): { text: string; type: string; signature: string }[] | null {
  const typed = metadata?._jupyter_types_experimental;
  return Array.isArray(typed)
    ? (typed as { text: string; type?: string; signature?: string }[]).map(
        ({ text, type, signature }) => ({
          text,
          signature: signature ?? '',
          type: type ?? ''
        })
      )
    : null;
}

/** The matches that have one of these types, or `null` if the kernel gives no types. */
function ofTypes(
  metadata: Readonly<Record<string, unknown>> | undefined,
  types: readonly string[]
): Set<string> | null {
  const rows = typedMatches(metadata)?.filter(row => types.includes(row.type));
  return rows ? new Set(rows.map(row => row.text)) : null;
}
