/** @jest-environment jsdom */
import { KernelCompleterProvider } from '@jupyterlab/completer';
import { acceptThroughEditor } from '../direct-writes';
import { toCompleter } from '../offsets';
import { haveRows, kernelNames, wrapProviders } from '../replies';

// The package's index needs a browser. The kernel's provider is the real one, and the
// handler stands for a release that has none of the members that we know.
jest.mock('@jupyterlab/completer', () => ({
  ...jest.requireActual('@jupyterlab/completer/lib/default/kernelprovider'),
  ...jest.requireActual('@jupyterlab/completer/lib/default/contextprovider'),
  CompletionHandler: class {}
}));
jest.mock('../../../editors/locate', () => ({}));

const text = '"😀"; pr';
const asked = () => ({ text, offset: toCompleter(text.length, text) });

function withKernel(content: object) {
  const requestComplete = jest.fn(async () => ({ content }));
  const provider = new KernelCompleterProvider();
  const context = { session: { kernel: { requestComplete } } } as never;
  return { provider, context, requestComplete };
}

it("gives the kernel's names at the editor's offsets, and asks it once", async () => {
  const { provider, context, requestComplete } = withKernel({
    status: 'ok',
    matches: ['print'],
    cursor_start: 5,
    cursor_end: 7,
    metadata: {}
  });
  wrapProviders([provider]);
  const { fetch } = provider;
  wrapProviders([provider]);
  expect(provider.fetch).toBe(fetch);
  const request = asked();
  await provider.fetch(request, context);
  expect(await kernelNames(request)).toEqual({ start: 6, names: ['print'] });
  expect(await Promise.all(haveRows(request))).toEqual([true]);
  expect(requestComplete.mock.calls).toEqual([[{ code: text, cursor_pos: 7 }]]);
  expect(await kernelNames(asked())).toBeNull();
});

it('passes a failure on to the completer, and counts it as no rows', async () => {
  const { provider, context } = withKernel({ status: 'error' });
  wrapProviders([provider]);
  const request = asked();
  await expect(provider.fetch(request, context)).rejects.toThrow();
  expect(await kernelNames(request)).toBeNull();
  expect(await Promise.all(haveRows(request))).toEqual([false]);
});

it('gives a provider that counts UTF-16 units such offsets', async () => {
  const fetch = jest.fn(async ({ offset }) => ({
    start: offset - 2,
    end: offset,
    items: []
  }));
  const provider = { identifier: 'lsp', isApplicable: async () => true, fetch };
  wrapProviders([provider]);
  const request = asked();
  expect(await provider.fetch(request)).toMatchObject({
    start: toCompleter(6, text),
    end: request.offset
  });
  expect(fetch.mock.calls[0][0].offset).toBe(text.length);
  expect(await Promise.all(haveRows(request))).toEqual([false]);
});

it('leaves a provider alone that cannot be wrapped', () => {
  const provider = Object.freeze(new KernelCompleterProvider());
  wrapProviders([provider]);
  expect(provider.fetch).toBe(KernelCompleterProvider.prototype.fetch);
});

it('leaves a handler alone that has no onCompletionSelected', () => {
  acceptThroughEditor(() => true);
  const { CompletionHandler } = jest.requireMock('@jupyterlab/completer');
  expect(CompletionHandler.prototype.onCompletionSelected).toBeUndefined();
});
