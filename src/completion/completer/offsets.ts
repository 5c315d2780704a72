// CodeMirror counts UTF-16 units, and kernels count code points. What
// JupyterLab's completer counts depends on the release:
//
// - 4.3 counts UTF-16 units, and sends them to the kernel as they are.
// - Later releases up to 4.6.6 count code points, though the provider of words
//   from the document and that of jupyterlab-lsp still count UTF-16 units.
// - From 4.6.7 on it counts UTF-16 units, and converts them for the kernel.
import {
  CONTEXT_PROVIDER_ID,
  type ICompletionContext,
  type ICompletionProvider,
  KERNEL_PROVIDER_ID,
  KernelCompleterProvider
} from '@jupyterlab/completer';
import { Text } from '@jupyterlab/coreutils';
import { fromKernel, toKernel } from '../../kernel/offsets';
import { LSP_PROVIDER_ID } from './registered';

type Fetch = ICompletionProvider['fetch'];
type Conversion = (offset: number, text: string) => number;

let passesOffsetsOn: boolean | undefined;

/** Whether the completer's kernel provider hands the kernel an offset unchanged. */
function kernelProviderCountsCodePoints(): boolean {
  if (passesOffsetsOn === undefined) {
    const kernel = {
      requestComplete({ cursor_pos }: { cursor_pos: number }) {
        passesOffsetsOn = cursor_pos === 2;
        return new Promise(() => undefined);
      }
    };
    const context = { session: { kernel } } as unknown as ICompletionContext;
    // A release that needs more than the stand-in has is not one of the old ones.
    new KernelCompleterProvider()
      .fetch({ text: '😀.', offset: 2 }, context)
      .catch(() => undefined);
  }
  return (passesOffsetsOn ??= false);
}

/** In 4.3 the completer calls this conversion too, but it converts nothing. */
function completerCountsCodePoints(): boolean {
  return (
    kernelProviderCountsCodePoints() && Text.jsIndexToCharIndex(2, '😀') === 1
  );
}

/** Turns an offset of the editor into one of the completer. */
export function toCompleter(offset: number, text: string): number {
  return completerCountsCodePoints() ? toKernel(offset, text) : offset;
}

/** Turns an offset of the completer into one of the editor. */
export function fromCompleter(offset: number, text: string): number {
  return completerCountsCodePoints() ? fromKernel(offset, text) : offset;
}

/** Converts the offsets of a provider's `fetch`, if we know that it counts otherwise than the completer. */
export function countingAsCompleter(id: string, fetch: Fetch): Fetch {
  if (completerCountsCodePoints()) {
    const countsUnits = id === CONTEXT_PROVIDER_ID || id === LSP_PROVIDER_ID;
    return countsUnits ? converting(fetch, fromKernel, toKernel) : fetch;
  }
  return id === KERNEL_PROVIDER_ID && kernelProviderCountsCodePoints()
    ? converting(fetch, toKernel, fromKernel)
    : fetch;
}

function converting(
  fetch: Fetch,
  inRequest: Conversion,
  inReply: Conversion
): Fetch {
  return async (request, ...rest) => {
    const { text } = request;
    const offset = inRequest(request.offset, text);
    const reply = await fetch({ ...request, offset }, ...rest);
    return {
      ...reply,
      start: inReply(reply.start, text),
      end: inReply(reply.end, text)
    };
  };
}
