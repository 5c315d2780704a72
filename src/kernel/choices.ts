import type { ISessionContext } from '@jupyterlab/apputils';
import type { KernelMessage } from '@jupyterlab/services';
import { withFields } from '../template/overrides';
import { parse } from '../template/parse';
import { preview } from '../template/preview';
import type { Choices } from '../template/tree';
import { fromKernel, toKernel } from './offsets';

/**
 * How many milliseconds we wait for the kernel, since a later list would surprise
 * the user. We ask a busy kernel too, because it may only be answering the
 * completer, whose look-ups of help take R's kernel seconds.
 */
const PATIENCE = { idle: 5000, busy: 3000 };

type CompleteReply = KernelMessage.ICompleteReplyMsg['content'];

/** The kernel's completions of `text`, in which `$1` stands for that field. */
export function kernelChoices(
  text: string,
  session: ISessionContext | null
): Choices {
  return async fields => {
    const kernel = session?.session?.kernel;
    if (kernel?.connectionStatus !== 'connected') {
      return [];
    }
    const code = fillIn(text, fields);
    let timer;
    const late = new Promise<null>(resolve => {
      const patience = PATIENCE[kernel.status === 'idle' ? 'idle' : 'busy'];
      timer = setTimeout(() => resolve(null), patience);
    });
    try {
      const reply = await Promise.race([
        kernel.requestComplete({
          code,
          cursor_pos: toKernel(code.length, code)
        }),
        late
      ]);
      return reply ? choicesOf(code, reply.content) : [];
    } catch {
      // The kernel is dead, or was restarted meanwhile.
      return [];
    } finally {
      clearTimeout(timer);
    }
  };
}

function fillIn(text: string, fields: ReadonlyMap<number, string>): string {
  const defaults = Object.fromEntries(
    [...fields].map(([index, value]) => [index, { default: value }])
  );
  return preview(withFields(parse(text), defaults)).text;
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
  // With nothing better to say, IPython lists every file and magic.
  const strays =
    ofTypes(reply.metadata, quote ? ['magic', 'path'] : ['magic']) ??
    untypedStrays(reply.matches, code.slice(kept.length), !!quote);
  // IPython can be set to close a key's quote and bracket, which the body has.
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

/** The matches that have one of these types, or `null` if the kernel gives no types. */
function ofTypes(
  metadata: Readonly<Record<string, unknown>> | undefined,
  types: readonly string[]
): Set<string> | null {
  const typed = metadata?._jupyter_types_experimental;
  if (!Array.isArray(typed)) {
    return null;
  }
  const rows = typed as { text: string; type: string }[];
  return new Set(
    rows.filter(row => types.includes(row.type)).map(row => row.text)
  );
}
