/** @jest-environment jsdom */
import { SettingsFile } from '../../settings/__tests__/settings-file';
import { readEntries } from '../../library/entries';
import { savedNews } from '../availability';
import { destinations } from '../destination';
import { Edit } from '../edit';
import { warnings } from '../warnings';

/** Opens the form on a stored entry, or with `isNew` on one that is not saved yet. */
async function open(entry, { isNew = false, hidden = [] } = {}) {
  const whole = { prefix: 'p', body: 'x', ...entry };
  const snippets = isNew ? {} : { mine: whole };
  const file = new SettingsFile(JSON.stringify({ snippets }));
  const { store, library } = await file.openTab();
  const [builtIn] = readEntries(
    { frame: { body: 'x', scope: 'python' } },
    { kind: 'built-in', label: '' }
  ).snippets;
  library.set('built-in', {
    snippets: [{ ...builtIn, packages: ['pandas'] }],
    problems: []
  });
  library.disable(hidden);
  const edit = isNew
    ? Edit.create(store, 'mine', whole)
    : Edit.of(store, store.list()[0]);
  const context = {
    store,
    library,
    variables: () => [],
    isInstalledLanguage: id => id === 'sage'
  };
  const messages = () => warnings(edit, context).map(each => each.message);
  return { edit, context, library, messages };
}

describe('a language', () => {
  it.each([
    ['pyton', 'python'],
    ['pyhton', 'python'],
    ['Pandas', 'python'],
    ['jul', 'julia'],
    ['markdownn', 'markdown'],
    ['klingon', undefined]
  ])('%s is unknown, and may mean %s', async (scope, meant) => {
    const { edit, context } = await open({ scope });
    const [{ message, fix }] = warnings(edit, context);
    expect(message).toContain('will not be offered anywhere');
    expect(fix?.change.scope[0]).toBe(meant);
    expect(savedNews(edit, context)).toBe(
      `Saved. It is not offered, since “${scope.toLowerCase()}” is not a known language.`
    );
  });

  it.each(['Python3', 'R', 'sage', 'all', 'source.python'])(
    '%s is known',
    async scope => {
      expect((await open({ scope })).messages()).toEqual([]);
    }
  );

  it('that is unknown does not keep the snippet from the others', async () => {
    const { edit, context, messages } = await open({ scope: 'r,pyton' });
    expect(messages()).toEqual(['“pyton” is not a known language.']);
    expect(savedNews(edit, context)).toContain('press Tab');
  });
});

describe('a hidden name', () => {
  it('is told of before and after the save of a new snippet', async () => {
    const { edit, context, messages } = await open(
      {},
      { isNew: true, hidden: ['mine'] }
    );
    expect(messages()[0]).toContain('Snippets named “mine” are hidden');
    expect(savedNews(edit, context)).toBe(
      'Saved. It is not offered, since “mine” is hidden.'
    );
    edit.update({ name: 'other' });
    expect(messages()).toEqual([]);
  });

  it('goes along when a stored snippet is renamed', async () => {
    const { edit, messages } = await open({}, { hidden: ['mine'] });
    edit.update({ name: 'other' });
    expect(messages()[0]).toContain('This snippet is hidden');
  });
});

describe('a space at the end of a prefix', () => {
  it('is left out if it is typed', async () => {
    const { edit, messages } = await open({});
    edit.update({ prefix: ['for each', 'im '] });
    expect(messages()).toEqual([
      'The space at the end of “im ” is left out, so the prefix will be “im”.'
    ]);
    expect(edit.entry.prefix).toEqual(['for each', 'im']);
  });

  it('stays if it is stored, until it is removed', async () => {
    const { edit, context } = await open({ prefix: 'im ' });
    const [{ message, fix }] = warnings(edit, context);
    expect(message).toContain('“im ” ends with a space');
    expect(savedNews(edit, context)).toContain('Type “im ”');
    edit.update(fix.change);
    expect(edit.entry.prefix).toBe('im');
  });

  it('is not dropped in silence when another prefix is added', async () => {
    const { edit, messages } = await open({ prefix: 'im ', auto: true });
    expect(messages()).toEqual([]);
    edit.update({ prefix: ['im', 'other'] });
    expect(messages()[0]).toContain('“im ” is left out');
  });
});

it.each([
  [{}, 'Type “p” and press Tab to use it.'],
  [{ scope: 'sql' }, 'Type “p” and press Tab to use it. It is only for sql.'],
  [{ prefix: [] }, 'You will find it in the Snippets panel.'],
  [{ auto: true }, 'It expands as you type “p”.'],
  [{ postfix: true }, 'Type “.p” after an expression and press Tab.'],
  [
    { postfix: 'list' },
    'Type “.p” after a variable of the type list and press Tab.'
  ],
  [
    { when: 'math' },
    'Type “p” and press Tab to use it. It is offered only where its options under “More” allow.'
  ]
])('the save of %j says how to use it', async (entry, how) => {
  const { edit, context } = await open(entry);
  expect(savedNews(edit, context)).toBe(`Saved. ${how}`);
});

it.each([
  ['a/sub/n.ipynb', ['a'], false],
  ['ab/n.ipynb', ['a'], true],
  [null, ['a'], true],
  ['b/n.ipynb', [''], false],
  ['b/n.ipynb', [undefined, 'a'], false]
])(
  'in %s, a library for the folders %j is warned of: %s',
  async (path, folders, isWarned) => {
    const { edit, library, messages } = await open(
      { prefix: [] },
      { isNew: true }
    );
    for (const folder of folders) {
      const notebook = { path: 'a/x.snippets.ipynb', folder };
      library.set(`in ${folder}`, { snippets: [], problems: [], notebook });
    }
    edit.saveIn(destinations(library, { path, language: 'python' })[0]);
    expect(messages().join().includes('only for the documents in a,')).toBe(
      isWarned
    );
  }
);
