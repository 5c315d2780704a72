/** @jest-environment jsdom */
import { Conflict } from '../store/conflict';
import { Edit } from '../edit';
import { SettingsPage } from '../page';
import { SettingsFile } from '../../settings/__tests__/settings-file';

const numbered = (count: number, body: string) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`s${n}`, { body }])
  );

async function open(snippets: object = { a: { body: 'A' } }) {
  const file = new SettingsFile(JSON.stringify({ snippets }));
  const { store } = await file.openTab();
  const page = new SettingsPage(store);
  const edit = Edit.of(store, store.list()[0]);
  page.show(edit);
  const deleted = async () =>
    (await store.deleted.list()).map(
      ({ cause, name, entry }) => `${cause} ${name} ${entry.body}`
    );
  /** Waits for the page's next message. */
  const told = () =>
    new Promise(resolve =>
      page.stateChanged.connect(() => page.notice && resolve(page.notice))
    );
  return { file, store, page, edit, deleted, told };
}

describe('the recently deleted', () => {
  it('are the last 50, newest first, in every tab', async () => {
    const { file, store } = await open(numbered(52, 'x'));
    for (const stored of store.list()) {
      await store.delete(stored);
    }
    const list = await (await file.openTab()).store.deleted.list();
    expect([list.length, list[0].name, list[49].name]).toEqual([
      50,
      's51',
      's2'
    ]);
  });

  it('hold what a save replaces, but nothing for a new name or key', async () => {
    const { edit, deleted } = await open();
    edit.update({ name: 'b', description: 'new' });
    await edit.save();
    expect(await deleted()).toEqual([]);
    edit.update({ body: 'B' });
    await edit.save();
    expect(await deleted()).toEqual(['overwritten b A']);
  });

  it('lose no place to writes that fail', async () => {
    const { file, store, deleted } = await open(numbered(53, 'x'));
    for (const stored of store.list().slice(0, 50)) {
      await store.delete(stored);
    }
    const before = await deleted();
    file.fault = new Error('full');
    for (const stored of store.list()) {
      await expect(store.delete(stored)).rejects.toThrow('full');
    }
    expect(await deleted()).toEqual(before);
  });

  it('come back beside a newer namesake, and once', async () => {
    const { file, store, page, edit, deleted } = await open();
    edit.update({ body: 'B' });
    await edit.save();
    const [item] = await store.deleted.list();
    await Promise.all([page.restore(item), page.restore(item)]);
    expect(file.values.snippets).toEqual({
      a: { body: 'B' },
      'a 2': { body: 'A' }
    });
    expect(page.notice.message).toContain('is back as “a 2”');
    expect(await deleted()).toEqual([]);
  });

  it('come back into their group, and once from two tabs', async () => {
    const snippets = { Group: { a: { body: 'A' }, b: { body: 'B' } } };
    const { file, store } = await open(snippets);
    await store.delete(store.list()[0]);
    const other = (await file.openTab()).store;
    const [item] = await store.deleted.list();
    await Promise.all([store.restore(item), other.restore(item)]);
    expect(file.values.snippets).toEqual(snippets);
  });

  it('can be forgotten, which can be undone', async () => {
    const { store, page, edit, deleted } = await open();
    await page.delete(edit, edit.original);
    await page.forget((await store.deleted.list())[0]);
    expect(await deleted()).toEqual([]);
    const shown = new Promise(done => page.stateChanged.connect(done));
    page.notice.undo();
    await shown;
    expect(await deleted()).toEqual(['deleted a A']);
  });

  it('hold the unsaved text of a deleted snippet, which Undo shows again', async () => {
    const { file, page, edit, deleted, told } = await open();
    edit.update({ body: 'unsaved' });
    await page.delete(edit, edit.original);
    expect(await deleted()).toEqual(['discarded a unsaved', 'deleted a A']);
    const { undo } = page.notice;
    undo();
    undo();
    await told();
    expect(page.open).toBe(edit);
    expect(await edit.save()).toBe(true);
    expect(file.values.snippets).toEqual({ a: { body: 'unsaved' } });
  });
});

describe('the settings page', () => {
  it('shows a second failure as a new one', async () => {
    const { file, page, edit } = await open();
    file.fault = new Error('full');
    const seen = [];
    page.stateChanged.connect(() => seen.push(page.notice?.failed));
    await page.delete(edit, edit.original);
    await page.delete(edit, edit.original);
    expect(seen).toEqual([true, undefined, true]);
  });

  it('leaves a form open that was opened during a delete', async () => {
    const { store, page, edit } = await open();
    const deleting = page.delete(edit, edit.original);
    const next = Edit.create(store);
    page.show(next);
    await deleting;
    expect(page.open).toBe(next);
  });

  it('leads from a cancelled duplicate back to unsaved text only', async () => {
    const { page, edit } = await open();
    page.cancel(edit.duplicate());
    expect(page.open).toBeNull();
    edit.update({ body: 'unsaved' });
    const copy = edit.duplicate();
    expect(copy.changed).toBe(true);
    page.cancel(copy);
    expect(page.open).toBe(edit);
  });

  it.each([false, true])(
    'leads from a saved duplicate back to text that it did not take: %s',
    async isTypedOn => {
      const { page, edit } = await open();
      edit.update({ body: 'unsaved' });
      const copy = edit.duplicate();
      const { source } = copy;
      page.show(copy);
      if (isTypedOn) {
        edit.update({ body: 'more' });
      }
      expect(await copy.save()).toBe(true);
      page.saved(copy, '', source);
      expect(page.open).toBe(isTypedOn ? edit : null);
    }
  );
});

describe('one write of many entries', () => {
  const additions = own => [
    ...own.map(replaces => ({ ...replaces, entry: { body: 'new' }, replaces })),
    { name: 'x', entry: { body: 'X' } },
    { name: 'y', entry: { body: 'Y' } }
  ];

  it('keeps all that it overwrites, and is undone to the letter', async () => {
    const { file, store, deleted } = await open(numbered(60, 'old'));
    const { raw } = file;
    const { undo } = await store.addAll(additions);
    expect(file.values.snippets).toMatchObject(numbered(60, 'new'));
    expect(await deleted()).toHaveLength(60);
    expect([await undo(), file.raw, await deleted()]).toEqual([[], raw, []]);
  });

  it('is undone around what has changed since', async () => {
    const { file, store } = await open();
    const { undo } = await store.addAll(additions);
    file.raw = file.raw.replace('"X"', '"mine"');
    expect(await undo()).toEqual(['x']);
    expect(file.values.snippets).toEqual({
      a: { body: 'A' },
      x: { body: 'mine' }
    });
  });

  it('writes nothing over an entry that has changed', async () => {
    const { file, store } = await open();
    const shown = additions(store.list());
    const raw = (file.raw = file.raw.replace('"A"', '"theirs"'));
    await expect(store.addAll(() => shown)).rejects.toThrow(Conflict);
    expect(file.raw).toBe(raw);
  });
});
