import type { Kernel, KernelMessage } from '@jupyterlab/services';
import { PromiseDelegate } from '@lumino/coreutils';
import { fromKernel, toKernel } from './offsets';

/** The names that the kernel offers for the text from `start` to the cursor. */
export interface KernelNames {
  readonly start: number;
  readonly names: readonly string[];
}

interface Exchange {
  readonly request: KernelMessage.ICompleteRequestMsg;
  readonly reply: PromiseDelegate<KernelNames | null>;
}

const latest = new WeakMap<Kernel.IKernelConnection, Exchange | null>();

/**
 * Listens to a kernel's completion requests and replies. Our rows must fit the
 * kernel's, but the completer does not show one provider the reply of another, and
 * asking the kernel a second time would slow the completer down.
 */
export function overhear(kernel: Kernel.IKernelConnection): void {
  if (latest.has(kernel)) {
    return;
  }
  latest.set(kernel, null);
  kernel.anyMessage.connect((_, { msg }) => {
    const exchange = latest.get(kernel);
    if (msg.header.msg_type === 'complete_request') {
      const request = msg as KernelMessage.ICompleteRequestMsg;
      latest.set(kernel, { request, reply: new PromiseDelegate() });
    } else if (exchange && msg.header.msg_type === 'complete_reply') {
      const { content, parent_header } = msg as KernelMessage.ICompleteReplyMsg;
      if (parent_header.msg_id === exchange.request.header.msg_id) {
        const { code } = exchange.request.content;
        exchange.reply.resolve(
          content.status === 'ok' && Array.isArray(content.matches)
            ? {
                start: fromKernel(content.cursor_start, code),
                names: content.matches
              }
            : null
        );
      }
    }
  });
}

/** The kernel's answer for this cursor; `null` at once if it was not asked. */
export async function overheard(
  kernel: Kernel.IKernelConnection | null | undefined,
  text: string,
  position: number
): Promise<KernelNames | null> {
  const exchange = kernel && latest.get(kernel);
  const asked = exchange?.request.content;
  return exchange &&
    asked?.code === text &&
    asked.cursor_pos === toKernel(position, text)
    ? exchange.reply.promise
    : null;
}
