// CodeMirror counts UTF-16 units, and kernels count code points. JupyterLab's
// completer counts code points up to 4.6.6, and UTF-16 units from 4.6.7 on.
import {
  CONTEXT_PROVIDER_ID,
  type ICompletionContext,
  type ICompletionProvider,
  KernelCompleterProvider
} from '@jupyterlab/completer';
import { Text } from '@jupyterlab/coreutils';

/** jupyterlab-lsp's provider, which replies in the editor's units on every host. */
const LSP_PROVIDER_ID = 'lsp';

let countsCodePoints: boolean | undefined;
const mended = new WeakSet<ICompletionProvider>();

/**
 * Gives the completer's kernel provider an offset behind an emoji. It passes the
 * offset on unchanged only if the completer counts as a kernel does.
 */
function completerCountsCodePoints(): boolean {
  if (countsCodePoints === undefined) {
    const kernel = {
      requestComplete({ cursor_pos }: { cursor_pos: number }) {
        countsCodePoints = cursor_pos === 2;
        return new Promise(() => undefined);
      }
    };
    const context = { session: { kernel } } as unknown as ICompletionContext;
    void new KernelCompleterProvider().fetch(
      { text: '😀.', offset: 2 },
      context
    );
  }
  return (countsCodePoints ??= false);
}

/** Whether the completer's offset differs from the editor's at this position. */
export function completerDisagrees(position: number, text: string): boolean {
  return toCompleter(position, text) !== position;
}

/** Turns an offset of the editor into one of the completer. */
export function toCompleter(offset: number, text: string): number {
  return completerCountsCodePoints() ? toKernel(offset, text) : offset;
}

/** Turns an offset in a provider's reply into one of the editor. */
export function fromReply(
  provider: ICompletionProvider,
  offset: number,
  text: string
): number {
  return completerCountsCodePoints() && provider.identifier !== LSP_PROVIDER_ID
    ? fromKernel(offset, text)
    : offset;
}

export function toKernel(offset: number, text: string): number {
  return Text.jsIndexToCharIndex(offset, text);
}

export function fromKernel(offset: number, text: string): number {
  return Text.charIndexToJsIndex(offset, text);
}

/**
 * The provider of words from the document always replies in UTF-16 units. Where
 * the completer takes those for code points, the wrong start would apply to every
 * row of the list, ours too. This makes that provider count as the completer does.
 */
export function mendContextProvider(
  providers: ReadonlyMap<string, ICompletionProvider>
): void {
  const provider = providers.get(CONTEXT_PROVIDER_ID);
  if (!provider || mended.has(provider) || !completerCountsCodePoints()) {
    return;
  }
  mended.add(provider);
  const fetch = provider.fetch.bind(provider);
  provider.fetch = async (request, ...rest) => {
    const reply = await fetch(request, ...rest);
    return {
      ...reply,
      start: toCompleter(reply.start, request.text),
      end: toCompleter(reply.end, request.text)
    };
  };
}
