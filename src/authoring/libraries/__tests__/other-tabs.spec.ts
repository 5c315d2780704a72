/** @jest-environment jsdom */
import { BroadcastChannel } from 'node:worker_threads';
import { YNotebook } from '@jupyter/ydoc';
import { readEntries } from '../../../library/entries';
import { answer, copiesInOtherTabs } from '../other-tabs';

const PATH = 'team.snippets.ipynb';
const [SNIPPET] = readEntries(
  { mine: { body: 'f()' } },
  { kind: 'settings', label: '' }
).snippets;

const manager = { contents: { get: async () => ({ hash: 'now' }) } };
const tabNamed = (tab: string, contexts = []) => ({
  tab,
  manager,
  channel: 'tabs',
  contexts: () => contexts,
  lockPrefix: (path: string) => `${path} `
});
const asker = tabNamed('asker');
let channel: BroadcastChannel;

/** Starts a tab that has the notebook open. `before` runs as each request arrives. */
function openInOtherTab(before = () => undefined) {
  const sharedModel = new YNotebook();
  const context = {
    path: PATH,
    contentsModel: { hash: 'earlier' },
    model: { sharedModel, cells: [], metadata: {}, dirty: true }
  };
  channel = new BroadcastChannel('tabs');
  channel.onmessage = ({ data }) => {
    before();
    void answer(tabNamed('other', [context]), channel, data);
  };
  return () => sharedModel.cells.map(({ source }) => source);
}

function holdLocks(...tabs: string[]) {
  const held = tabs.map(tab => ({ name: `${PATH} ${tab}` }));
  Object.assign(navigator, { locks: { query: async () => ({ held }) } });
}

beforeEach(() => {
  // Yjs warns of the way in which @jupyter/ydoc makes each new cell.
  jest.spyOn(console, 'warn').mockImplementation();
  Object.assign(globalThis, { BroadcastChannel });
  jest.useFakeTimers({
    doNotFake: ['nextTick', 'setImmediate', 'performance'],
    advanceTimers: true
  });
  holdLocks('asker', 'other');
});

afterEach(() => {
  channel?.close();
  jest.useRealTimers();
});

it('adds a section in the other tab, and passes its refusal on', async () => {
  const sources = openInOtherTab();
  const [copy] = await copiesInOtherTabs(asker, PATH);
  expect(copy.state).toMatchObject({ hasChanges: true, isOutdated: true });
  await copy.insert(SNIPPET);
  await expect(copy.insert(SNIPPET)).rejects.toThrow('already has a section');
  expect(sources()).toEqual(['# mine', 'f()']);
});

it('finds the tab in a browser with no locks', async () => {
  Object.assign(navigator, { locks: undefined });
  openInOtherTab();
  expect(await copiesInOtherTabs(asker, PATH)).toHaveLength(1);
});

it('refuses if a tab has the notebook and does not answer', async () => {
  const copies = copiesInOtherTabs(asker, PATH).catch(error => error.message);
  await jest.advanceTimersByTimeAsync(10_000);
  expect(await copies).toContain('does not answer');
});

it('adds nothing in a tab that gets to the request too late', async () => {
  const sources = openInOtherTab(() => jest.setSystemTime(Date.now() + 8000));
  const [copy] = await copiesInOtherTabs(asker, PATH);
  await expect(copy.insert(SNIPPET)).rejects.toThrow('was busy');
  expect(sources()).toEqual([]);
});
