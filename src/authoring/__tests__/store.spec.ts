/** @jest-environment jsdom */
import { Store } from '../store/store';
import { ownEntryOf, readStored } from '../store/stored';
import { SettingsFile } from '../../settings/__tests__/settings-file';

const FILE = `{
    // mine
    "snippets": {
        "a": { "body": "A", /* why */ "colour": "red" },
        "Group": { "b": { "body": "B" } }
    },
    "pasted": { "prefix": "p", "body": "P" },
    "lsp": false
}`;

async function open(raw = FILE, defaults = {}) {
  const file = new SettingsFile(raw, defaults);
  const tab = await file.openTab();
  const named = name => tab.store.list().find(each => each.name === name);
  return { file, named, ...tab };
}

describe('the store', () => {
  it("lists grouped, pasted and the administrator's entries", async () => {
    const snippets = { a: { body: 'theirs' }, given: { body: 'G' } };
    const { store } = await open(FILE, { snippets });
    expect(store.list().map(({ name, path }) => [name, path])).toEqual([
      ['a', ['snippets', 'a']],
      ['b', ['snippets', 'Group', 'b']],
      ['pasted', ['pasted']],
      ['given', null]
    ]);
  });

  it('tells namesakes in two groups apart', async () => {
    const { store } = await open(
      '{"snippets": {"G": {"a": {"body": "1"}}, "H": {"a": {"body": "2"}}}}'
    );
    const [snippet] = readStored({ name: 'a', entry: { body: '2' } }).snippets;
    expect(ownEntryOf(snippet, store.list()).path).toEqual([
      'snippets',
      'H',
      'a'
    ]);
    const theirs = { ...snippet, origin: { kind: 'user', label: '' } } as const;
    expect(ownEntryOf(theirs, store.list())).toBeUndefined();
  });

  it('says that a hidden snippet has the name that it refuses', async () => {
    const { store } = await open();
    await store.setDisabled('a', true);
    await expect(store.save('a', { body: 'new' })).rejects.toThrow(
      'named “a”, which is hidden'
    );
  });

  it('writes only what has changed, where the entry stands', async () => {
    const { file, store, named } = await open();
    await store.save('z', { body: 'Z', colour: 'red' }, named('a'));
    await store.save('b', { body: 'C' }, named('b'));
    await store.save('pasted', { prefix: 'q', body: 'P' }, named('pasted'));
    expect(file.raw).toBe(
      FILE.replace('"a"', '"z"')
        .replace('"A"', '"Z"')
        .replace('"B"', '"C"')
        .replace('"p"', '"q"')
    );
  });

  it("saves an administrator's entry as the user's, and copies no other", async () => {
    const snippets = { a: { prefix: 'a', body: 'A' }, b: { body: 'B' } };
    const { file, store, named } = await open('{}', { snippets });
    await store.save('a', { prefix: 'a', body: 'mine' }, named('a'));
    expect(file.values).toEqual({
      snippets: { a: { prefix: 'a', body: 'mine' } }
    });
  });

  it('keeps what two tabs add at once', async () => {
    const { file, store } = await open('{}');
    const other = await file.openTab();
    await Promise.all([
      store.save('a', { body: 'A' }),
      other.store.save('b', { body: 'B' })
    ]);
    expect(Object.keys(file.values.snippets)).toEqual(['a', 'b']);
  });

  it("keeps another tab's change to another key of the entry", async () => {
    const { file, store, named } = await open();
    const original = named('pasted');
    file.raw = FILE.replace('"p"', '"theirs"');
    await store.save('pasted', { prefix: 'p', body: 'mine' }, original);
    expect(file.values.pasted).toEqual({ prefix: 'theirs', body: 'mine' });
  });

  it.each(['a', 'b', 'Group', 'pasted'])(
    'does not save over %s',
    async name => {
      const { file, store } = await open('{}');
      file.raw = FILE;
      await expect(store.save(name, { body: 'X' })).rejects.toThrow(name);
      expect(file.raw).toBe(FILE);
    }
  );

  it("does not give a pasted entry a setting's name", async () => {
    const { store, named } = await open();
    await expect(store.save('paths', {}, named('pasted'))).rejects.toThrow(
      'paths'
    );
  });

  it('adds entries under free names', async () => {
    const { store } = await open();
    const entry = { body: 'X' };
    expect(
      await store.add(
        ...['a', 'a', 'Group', '__proto__'].map(name => ({ name, entry }))
      )
    ).toEqual(['a 2', 'a 3', 'Group 2', '__proto__']);
    expect(store.list()).toHaveLength(7);
  });

  it('undoes a delete to the letter', async () => {
    const { file, store, named } = await open();
    const undo = await store.delete(named('a'));
    expect(named('a')).toBeUndefined();
    await undo();
    expect(file.raw).toBe(FILE);
  });

  it('undoes a delete without undoing what came after', async () => {
    const { store, named } = await open();
    const undo = await store.delete(named('a'));
    await store.save('a', { body: 'new' });
    await undo();
    expect(named('a').entry).toEqual({ body: 'new' });
    expect(named('a 2').entry).toEqual({ body: 'A', colour: 'red' });
  });

  it("hides beside the administrator's choice, and across a rename", async () => {
    const { file, store, named } = await open(FILE, { disabled: ['x'] });
    await store.setDisabled('a', true);
    await store.save('z', named('a').entry, named('a'));
    expect(file.values.disabled).toEqual(['x', 'z']);
    await store.setDisabled('x', false);
    expect(file.values.disabled).toEqual(['z']);
  });

  it('forgets a change that failed, and goes on', async () => {
    const { file, store, settings } = await open();
    file.fault = new Error('disk full');
    await expect(store.save('x', { body: 'X' })).rejects.toThrow('disk full');
    expect(settings.raw).toBe(FILE);
    file.fault = null;
    await store.save('y', { body: 'Y' });
    expect(Object.keys(file.values.snippets)).toEqual(['a', 'Group', 'y']);
  });

  it("takes only changed options from the settings editor's form", async () => {
    const { file, store, settings } = await open();
    const form = {
      ...settings.composite,
      snippets: {},
      lsp: true,
      builtIn: false
    };
    file.raw = FILE.replace('"A"', '"theirs"').replace(
      '"lsp"',
      '"autoExit": false, "lsp"'
    );
    await store.configure(form);
    expect(file.raw).toContain('/* why */');
    expect(file.values).toEqual({
      snippets: {
        a: { body: 'theirs', colour: 'red' },
        Group: { b: { body: 'B' } }
      },
      pasted: { prefix: 'p', body: 'P' },
      autoExit: false,
      builtIn: false
    });
  });

  it('restores the defaults of options only', async () => {
    const { file, store } = await open();
    for (const key of Object.keys(file.values)) {
      await store.restoreDefault(key);
    }
    expect(Object.keys(file.values)).toEqual(['snippets', 'pasted']);
  });

  it('does not write over a file that the server serves as empty', async () => {
    const { file, store } = await open();
    const faulty = (file.raw = FILE.replace('false', '"false"'));
    await expect(store.save('x', { body: 'X' })).rejects.toThrow('has a fault');
    expect(file.raw).toBe(faulty);
  });

  it('says so when there are no settings', async () => {
    const store = new Store(null, (await open()).files);
    await expect(store.save('a', { body: 'A' })).rejects.toThrow(
      'could not be loaded'
    );
  });
});
