/** @jest-environment jsdom */
import { Edit } from '../edit';
import { SettingsPage } from '../page';
import { SettingsFile } from '../../settings/__tests__/settings-file';

const A = { prefix: 'p', body: 'old' };

/** Opens the form on `a`, after which the file comes to hold `theirs`. */
async function open(theirs, snippets: object = { a: A }, defaults = {}) {
  const file = new SettingsFile(JSON.stringify({ snippets }), defaults);
  const { store } = await file.openTab();
  const page = new SettingsPage(store);
  const edit = Edit.of(
    store,
    store.list().find(({ name }) => name === 'a')
  );
  page.show(edit);
  const write = snippets => (file.raw = JSON.stringify({ snippets }));
  const raw = write(theirs);
  const deleted = async () =>
    (await store.deleted.list()).map(each => [each.cause, each.entry.body]);
  return { file, store, page, edit, write, raw, deleted };
}

const changed = { a: { ...A, body: 'theirs' } };
const mine = { ...A, body: 'mine' };

describe('a save after a change from elsewhere', () => {
  it.each([
    [changed, 'has been changed'],
    [{ a: { prefix: 'p', Body: 'theirs' } }, 'has been changed'],
    [{ Group: changed }, 'has been changed'],
    [{ b: A }, 'renamed to “b”'],
    [{ b: { ...A, prefix: 'q' } }, 'renamed to “b”'],
    [{ b: changed.a }, 'renamed to “b”'],
    [{ b: { prefix: 'q', body: 'other' } }, 'has been deleted'],
    [{}, 'has been deleted']
  ])('to %j writes nothing, however often it is tried', async (theirs, why) => {
    const { file, edit, raw } = await open(theirs);
    edit.update({ body: 'mine' });
    expect([await edit.save(), await edit.save()]).toEqual([false, false]);
    expect(edit.conflict.found.message).toContain(why);
    expect([file.raw, edit.draft.body]).toEqual([raw, 'mine']);
  });

  it.each([
    [{ a: { ...A, prefix: 'q' } }, { a: { ...mine, prefix: 'q' } }],
    [{ a: { body: 'old' } }, { a: { body: 'mine' } }],
    [{ a: mine }, { a: mine }],
    [{ Group: { a: A } }, { Group: { a: mine } }]
  ])('to %j merges by itself', async (theirs, result) => {
    const { file, edit } = await open(theirs);
    edit.update({ body: 'mine' });
    expect(await edit.save()).toBe(true);
    expect(file.values.snippets).toEqual(result);
  });

  it('renames an entry whose body has changed, and keeps that body', async () => {
    const { file, edit } = await open(changed);
    edit.update({ name: 'b' });
    expect(await edit.save()).toBe(true);
    expect(file.values.snippets).toEqual({ b: changed.a });
  });

  it('does not take an older duplicate for the renamed entry', async () => {
    const { edit } = await open({ b: A }, { a: A, b: A });
    await edit.save();
    expect(edit.conflict.found.present).toBeUndefined();
  });

  it("meets another tab's copy of an administrator's entry", async () => {
    const { edit } = await open(changed, {}, { snippets: { a: A } });
    edit.update({ body: 'mine' });
    expect(await edit.save()).toBe(false);
    expect(edit.conflict.found.present.entry).toEqual(changed.a);
  });

  it.each([
    ['preferMine', changed, {}, { a: mine }],
    [
      'preferMine',
      { a: { body: 'x', prefix: 'q' } },
      {},
      { a: { ...mine, prefix: 'q' } }
    ],
    ['preferMine', { b: A }, {}, { b: mine }],
    ['preferMine', { b: A }, { name: 'c' }, { c: mine }],
    ['preferMine', {}, {}, { a: mine }],
    ['keepBoth', changed, {}, { ...changed, 'a 2': mine }],
    ['keepBoth', { b: A }, {}, { b: A, a: mine }]
  ])('follows %s over %j, with %j', async (choice, theirs, more, result) => {
    const { file, edit } = await open(theirs);
    edit.update({ body: 'mine', ...more });
    await edit.save();
    edit[choice](edit.conflict.found);
    expect(await edit.save()).toBe(true);
    expect(file.values.snippets).toEqual(result);
  });

  it('asks again if the entry changes while the user chooses', async () => {
    const { edit, write } = await open(changed);
    edit.update({ body: 'mine' });
    await edit.save();
    write({ a: { ...A, body: 'later' } });
    edit.preferMine(edit.conflict.found);
    expect(await edit.save()).toBe(false);
    expect(edit.conflict.found.present.entry.body).toBe('later');
  });

  it("keeps the form's text when the stored version is chosen", async () => {
    const { edit, deleted } = await open(changed);
    edit.update({ body: 'mine' });
    await edit.save();
    await edit.preferStored(edit.conflict.found.present);
    expect([edit.draft.body, edit.changed]).toEqual(['theirs', false]);
    expect(await deleted()).toEqual([['discarded', 'mine']]);
  });
});

describe('a delete after a change from elsewhere', () => {
  it.each([changed, { b: A }, { a: { ...A, tags: ['t'] } }])(
    'to %j asks first',
    async theirs => {
      const { file, page, edit, raw } = await open(theirs);
      await page.delete(edit, edit.original);
      expect([file.raw, page.open, page.notice]).toEqual([raw, edit, null]);
      await page.delete(edit, edit.conflict.found.present);
      expect([file.values.snippets, page.open]).toEqual([{}, null]);
    }
  );

  it('does not claim what another tab did', async () => {
    const { page, edit } = await open({});
    await page.delete(edit, edit.original);
    expect(page.notice).toEqual({ message: '“a” had been deleted already.' });
  });
});
