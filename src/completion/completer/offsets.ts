// CodeMirror counts UTF-16 units, and kernels count code points. What
// JupyterLab's completer counts depends on the release:
//
// - 4.3 counts UTF-16 units, and sends them to the kernel as they are.
// - Later releases up to 4.6.6 count code points, though the provider of words
//   from the document and that of jupyterlab-lsp still count UTF-16 units.
// - From 4.6.7 on it counts UTF-16 units, and converts them for the kernel.
import {
  CompletionProviderManager,
  CONTEXT_PROVIDER_ID,
  type ICompletionContext,
  type ICompletionProvider,
  type ICompletionProviderManager,
  KERNEL_PROVIDER_ID,
  KernelCompleterProvider
} from '@jupyterlab/completer';
import { Text } from '@jupyterlab/coreutils';
import { fromKernel, toKernel } from '../../kernel/offsets';

/** jupyterlab-lsp's provider. */
export const LSP_PROVIDER_ID = 'lsp';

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
    void new KernelCompleterProvider().fetch(
      { text: '😀.', offset: 2 },
      context
    );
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

/** All of the completer's providers, by id. */
export function providersOf(
  manager: ICompletionProviderManager | null
): ReadonlyMap<string, ICompletionProvider> {
  return manager instanceof CompletionProviderManager
    ? manager.getProviders()
    : new Map();
}

/**
 * Makes the providers that we know count as the completer does. All rows of a
 * list share one range, so one provider's wrong offset would misplace ours too.
 */
export function mendProviders(
  providers: ReadonlyMap<string, ICompletionProvider>
): void {
  if (completerCountsCodePoints()) {
    convert(providers.get(CONTEXT_PROVIDER_ID), fromKernel, toKernel);
    convert(providers.get(LSP_PROVIDER_ID), fromKernel, toKernel);
  } else if (kernelProviderCountsCodePoints()) {
    convert(providers.get(KERNEL_PROVIDER_ID), toKernel, fromKernel);
  }
}

function convert(
  provider: ICompletionProvider | undefined,
  inRequest: Conversion,
  inReply: Conversion
): void {
  if (!provider) {
    return;
  }
  const fetch = provider.fetch.bind(provider);
  provider.fetch = async (request, ...rest) => {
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
