/** @jest-environment jsdom */
import { PageConfig } from '@jupyterlab/coreutils';
import JSON5 from 'json5';
import { setCopy } from '../copies';
import { Follower } from '../follower';
import { ID, SettingsFile } from './settings-file';

const FILE = '{ /* mine */ "snippets": { "a": { "body": "A" } } }';

let file: SettingsFile;

jest.mock('../../library/files/server', () => ({
  askServer: async () => ({
    json: async () => ({ path: 'my.json', text: file.raw, fault: null })
  })
}));

async function open() {
  const tab = await file.openTab();
  const offers = new Map();
  const follower = new Follower(tab.files, tab.library, (id, rescue) =>
    offers.set(id, rescue)
  );
  const look = () => follower.check(ID).then(() => offers.get(ID));
  return { ...tab, look };
}

beforeEach(() => {
  file = new SettingsFile(FILE);
});

describe.each(['true', ''])('with tabstopsServer "%s"', option => {
  beforeEach(() => void PageConfig.setOption('tabstopsServer', option));

  it.each([0, 25, FILE.length])(
    'a new tab loses nothing to a disk that had room for %i characters',
    async room => {
      file.room = room;
      const { store } = await open();
      await expect(store.save('b', { body: 'B' })).rejects.toThrow('disk');
      expect(() => JSON5.parse(file.raw || '{}')).not.toThrow();
      file.room = Infinity;
      await (await open()).store.save('c', { body: 'C' });
      expect(Object.keys(file.values.snippets)).toEqual(['a', 'c']);
      expect(file.raw).toContain('/* mine */');
    }
  );

  it.each(['{ 1: 2 }', '[]', '{ "lsp": 3 }'])(
    '%s is never written',
    async text => {
      const { files } = await open();
      await expect(files.change(ID, () => text)).rejects.toThrow(
        'left as it is'
      );
      expect(file.raw).toBe(FILE);
    }
  );

  it.each(['{ 1: 2 }', '{ "lsp": 3 }'])(
    '%s is not written over',
    async text => {
      const { store } = await open();
      file.raw = text;
      await expect(store.save('b', { body: 'B' })).rejects.toThrow(
        'has a fault'
      );
      expect(file.raw).toBe(text);
    }
  );

  it('a file that was set to {} stays without its old snippets', async () => {
    const { store, look } = await open();
    await look();
    file.raw = '{}';
    expect(await look()).toBeNull();
    await store.save('b', { body: 'B' });
    expect(Object.keys(file.values.snippets)).toEqual(['b']);
  });
});

describe('a damaged file', () => {
  beforeEach(() => void PageConfig.setOption('tabstopsServer', 'true'));

  it('is built on again if the server died in the middle of our write', async () => {
    const { store, files } = await open();
    const attempt = FILE.replace('"A"', '"longer"');
    await setCopy(files.access, ID, { text: FILE, time: 0, attempt });
    file.raw = attempt.slice(0, -10);
    await store.save('b', { body: 'B' });
    expect(Object.keys(file.values.snippets)).toEqual(['a', 'b']);
  });

  it('keeps its snippets in the tab until its copy is discarded', async () => {
    const { store, look, library } = await open();
    await look();
    file.raw = '';
    const rescue = await look();
    expect(store.list()).toHaveLength(1);
    expect(library.problems).toHaveLength(1);
    await rescue.discard();
    expect(store.list()).toEqual([]);
    expect(library.problems).toEqual([]);
  });

  it('is restored with every line of the faulty text as a comment', async () => {
    const { look } = await open();
    await look();
    file.raw = '{ a\u2028b */\n"c';
    await (await look()).restore();
    expect(file.values).toEqual(JSON5.parse(FILE));
    expect(file.raw).toContain('// { a\u2028// b */\n// "c');
  });

  it('is not restored once it has been mended', async () => {
    const { look } = await open();
    await look();
    file.raw = '';
    const rescue = await look();
    file.raw = '{ "lsp": false }';
    await rescue.restore();
    expect(file.raw).toBe('{ "lsp": false }');
  });
});
