/** @jest-environment jsdom */
import { SettingsFile } from '../../settings/__tests__/settings-file';
import { readEntries } from '../../library/entries';
import { Edit } from '../edit';
import { setUnderMore } from '../more';
import { obstacles, warnings } from '../warnings';

async function open(snippets = {}) {
  const file = new SettingsFile(JSON.stringify({ snippets }));
  const { store, library } = await file.openTab();
  library.set(
    'own',
    readEntries(snippets, { kind: 'settings', label: 'Settings' })
  );
  const [first] = store.list();
  const edit = first ? Edit.of(store, first) : Edit.create(store);
  const context = { store, library, variables: () => ['AUTHOR'] };
  return { file, store, edit, context };
}

describe('an edit', () => {
  it('shows and saves live choices and the types of a postfix', async () => {
    const choices = {
      1: { variables: ['DataFrame', 'Series'] },
      2: { columns: '$1', kind: 'number' }
    };
    const entry = { body: '$1 $2 $3', postfix: 'DataFrame', choices };
    const { edit } = await open({ a: entry });
    expect(edit.draft.postfix).toEqual(['DataFrame', '']);
    edit.update({
      postfix: ['DataFrame', 'list'],
      choices: { ...edit.draft.choices, 3: { kind: 'variables', text: 'str' } }
    });
    expect(edit.entry).toEqual({
      ...entry,
      postfix: ['DataFrame', 'list'],
      choices: { ...choices, 3: { variables: 'str' } }
    });
    edit.update({ postfix: [''] });
    expect(edit.entry.postfix).toBe(true);
  });

  it('leaves as they were the keys whose controls are unchanged', async () => {
    const entry = {
      prefix: ['a,b ', 'c'],
      body: 'x\r\ny',
      scope: 'Python, r',
      tags: 'one, two',
      postfix: false,
      colour: { of: 'mine' }
    };
    const { edit } = await open({ ' a ': entry });
    expect(edit.changed).toBe(false);
    edit.update({ description: 'new' });
    expect([edit.name, edit.entry]).toEqual([
      ' a ',
      { ...entry, description: 'new' }
    ]);
  });

  it('shows keys in another letter case, and saves them in the right one', async () => {
    const entry = { Prefix: 'p', Body: ['a', 'b'], isfiletemplate: true };
    const { edit, store } = await open({ a: entry });
    expect(edit.draft).toMatchObject({
      prefix: ['p', ''],
      body: 'a\nb',
      isFileTemplate: true
    });
    expect(edit.changed).toBe(false);
    edit.update({ body: 'a\nb\nc' });
    expect(await edit.save()).toBe(true);
    expect(store.list()[0].entry).toEqual({
      prefix: 'p',
      body: ['a', 'b', 'c'],
      isFileTemplate: true
    });
  });

  it('keeps the second of two spellings of a key', async () => {
    for (const first of ['body', 'Body']) {
      const { edit } = await open({ a: { [first]: 'one', BODY: 'two' } });
      edit.update({ description: 'd' });
      expect(edit.entry).toEqual({
        body: 'one',
        BODY: 'two',
        description: 'd'
      });
    }
  });

  it('writes every key, and goes by its prefix', async () => {
    const { edit, file } = await open();
    edit.update({
      prefix: ['p', 'q'],
      scope: ['python', 'r', ''],
      body: '$1\n$2',
      tags: ['t', ''],
      imports: 'import os\n\n',
      postfix: true,
      match: '\\d ',
      choices: {
        1: { kind: 'list', text: 'a\nb' },
        2: { kind: 'complete', text: "$1['" }
      },
      include: ['*.{py,r}'],
      exclude: ['x'],
      isFileTemplate: true,
      format: 'codemirror'
    });
    expect(await edit.save()).toBe(true);
    expect(file.values.snippets.p).toEqual({
      prefix: ['p', 'q'],
      scope: 'python,r',
      body: ['$1', '$2'],
      tags: ['t'],
      imports: ['import os'],
      postfix: true,
      match: '\\d ',
      choices: { 1: ['a', 'b'], 2: { complete: "$1['" } },
      include: ['*.{py,r}'],
      exclude: ['x'],
      isFileTemplate: true,
      format: 'codemirror'
    });
  });

  it('numbers the name that it takes from its prefix, even if another tab was first', async () => {
    const { store, file, context } = await open({
      p: { prefix: 'p', body: 'x' }
    });
    const edit = Edit.create(store);
    edit.update({ prefix: ['p'], body: 'mine' });
    expect(obstacles(edit, context)).toEqual([]);
    expect(warnings(edit, context)[0].message).toContain('also the prefix');
    expect(await edit.save()).toBe(true);

    const late = Edit.create(store);
    late.update({ prefix: ['q'], body: 'late' });
    await (await file.openTab()).store.save('q', { body: 'first' });
    expect(await late.save()).toBe(true);
    expect(file.values.snippets).toEqual({
      p: { prefix: 'p', body: 'x' },
      'p 2': { prefix: 'p', body: 'mine' },
      q: { body: 'first' },
      'q 2': { prefix: 'q', body: 'late' }
    });
  });

  it('tells what is set under More', async () => {
    const bare = await open({ p: { prefix: 'p', body: 'x', auto: false } });
    expect(setUnderMore(bare.edit)).toEqual([]);
    const { edit } = await open({
      Plot: {
        prefix: 'p',
        body: '$1',
        scope: 'r',
        tags: ['t'],
        choices: { 1: ['a'] },
        colour: 1
      }
    });
    expect(setUnderMore(edit).join(' · ')).toBe(
      'Named “Plot” · For r · Tags · Choices for 1 field · Other keys'
    );
  });

  it('removes a key whose control is emptied', async () => {
    const { edit, file } = await open({ a: { body: 'x', match: 'y' } });
    edit.update({ match: '' });
    await edit.save();
    expect(file.values.snippets.a).toEqual({ body: 'x' });
  });

  it('keeps what is typed during a save', async () => {
    const { edit, file } = await open();
    edit.update({ name: 'a', body: 'one' });
    const saving = edit.save();
    edit.update({ body: 'two' });
    expect(await saving).toBe(false);
    expect(await edit.save()).toBe(true);
    expect(file.values.snippets).toEqual({ a: { body: 'two' } });
  });

  it('follows a change from elsewhere only while nothing is typed', async () => {
    const { edit, store } = await open({ a: { body: 'one' } });
    const change = async body => {
      await store.save('a', { body }, store.list()[0]);
      edit.follow(store.list());
    };
    await change('two');
    expect(edit.draft.body).toBe('two');
    edit.update({ body: 'mine' });
    await change('three');
    expect(edit.draft.body).toBe('mine');
  });
});

describe('warnings', () => {
  async function about(draft, snippets = {}) {
    const { store, context } = await open(snippets);
    const edit = Edit.create(store);
    edit.update({ name: 'new', body: 'x', ...draft });
    return [...obstacles(edit, context), ...warnings(edit, context)];
  }

  it.each([
    [{ body: 'a\n${1:b' }, 'Line 2: “${1:” has no closing'],
    [{ body: '${1|a,b}' }, 'choices are written like'],
    [{ body: '$1 ${1/(/x/}' }, 'Invalid regular expression'],
    [{ match: '(' }, 'not a regular expression'],
    [{ body: 'df$col' }, '“$col” is not a known variable'],
    [{ choices: { 2: { kind: 'list', text: 'a' } } }, 'Field 2 has choices'],
    [{ name: 'old' }, 'already have a snippet named “old”'],
    [{ prefix: ['o'] }, '“o” is also the prefix of “old”'],
    [{ name: '' }, 'a prefix or a name'],
    [{ body: '' }, 'Write the body']
  ])('tell of %j', async (draft, message) => {
    const old = { prefix: 'o', body: 'x', scope: 'python' };
    expect((await about(draft, { old }))[0].message).toContain(message);
  });

  it.each([
    [{ name: 'old' }, 'name'],
    [{ name: '' }, 'prefix'],
    [{ body: '' }, 'body'],
    [{ match: '(' }, 'match'],
    [{ when: ['nowhere'] }, 'when'],
    [{ body: '$1', choices: { 1: { kind: 'files', text: '' } } }, 'choices']
  ])('name the control for %j', async (draft, control) => {
    expect((await about(draft, { old: { body: 'y' } }))[0].at).toBe(control);
  });

  it('offer a free name for one that is in use', async () => {
    const [{ fix }] = await about({ name: 'old' }, { old: { body: 'y' } });
    expect(fix.change).toEqual({ name: 'old 2' });
  });

  it('tell of a secret, and not of a field or a variable in its place', async () => {
    const on = (value: string) => about({ body: `f()\npassword = "${value}"` });
    expect((await on('hunter2!x'))[0].message).toContain(
      'Line 2 seems to hold'
    );
    expect(await on('${1:hunter2!x}')).toHaveLength(1);
    for (const value of ['$1', '${1}', '${1:password}', '$CLIPBOARD']) {
      expect([value, await on(value)]).toEqual([value, []]);
    }
  });

  it('are silent on what is right', async () => {
    const old = { prefix: 'o', body: 'x', scope: 'python' };
    const draft = {
      prefix: ['o'],
      scope: ['r'],
      body: '$AUTHOR $UUID \\$x $1'
    };
    expect(await about(draft, { old })).toEqual([]);
    const { edit, context } = await open({ old });
    expect([...obstacles(edit, context), ...warnings(edit, context)]).toEqual(
      []
    );
  });

  it('escape every unknown variable at once, and no other', async () => {
    const [{ fix }] = await about({ body: 'df$a + $UUID\ndf$b' });
    expect(fix.change).toEqual({ body: 'df\\$a + $UUID\ndf\\$b' });
  });
});
