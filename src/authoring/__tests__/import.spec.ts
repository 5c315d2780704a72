/** @jest-environment jsdom */
import { readEntries } from '../../library/entries';
import { exportText } from '../../library/export';
import {
  type ClashAnswers,
  planImport,
  runImport,
  versionsOf,
  withLanguages
} from '../import';
import { readPasted } from '../../library/import/pasted';
import { SettingsFile } from '../../settings/__tests__/settings-file';

const read = (entries: object, kind = 'user') =>
  readEntries(entries, { kind, label: kind }).snippets;

const MINE = {
  a: { prefix: 'a', body: 'A' },
  b: { prefix: 'b', body: 'B' },
  c: { prefix: 'c', body: 'C' }
};
const THEIRS = read({
  a: { prefix: 'a', body: 'A2' },
  b: { prefix: 'b', body: 'B2' },
  c: { prefix: 'c', body: 'C2' },
  d: { prefix: 'd', body: 'D' }
});

async function open(snippets: object = MINE) {
  const file = new SettingsFile(`// mine\n${JSON.stringify({ snippets })}`);
  const tab = await file.openTab();
  const answers = (choices: object): ClashAnswers =>
    new Map(
      tab.store
        .list()
        .filter(({ name }) => name in choices)
        .map(mine => [mine.name, { mine, choice: choices[mine.name] }])
    );
  const bodies = () =>
    Object.entries(file.values.snippets)
      .map(([name, { body }]) => `${name}=${body}`)
      .join();
  return { file, tab, answers, bodies };
}

describe('an import', () => {
  it('adds nothing from an export of what is there', async () => {
    const own = {
      plain: { prefix: 'p', body: '$5 {a}', format: 'plain' },
      list: { prefix: 'l', body: '${1:b}', choices: { 1: ['a', 'b'] } },
      for: { Prefix: 'for', body: ['x'], scope: 'Python' },
      nameless: { body: 'N' }
    };
    const { file, tab } = await open(own);
    const others = read({ for: { prefix: 'for', body: 'y' } }, 'built-in');
    tab.library.update([['others', { snippets: others, problems: [] }]]);
    const before = file.raw;
    const exported = read(JSON.parse(exportText([...read(own), ...others])));
    expect(await runImport(exported, new Map(), tab)).toEqual({
      added: 0,
      replaced: 0,
      declined: 0,
      present: 5
    });
    expect(file.raw).toBe(before);
  });

  it("adds a snippet that only a project has, and a file's twins once", async () => {
    const { tab, bodies } = await open({});
    const snippets = read(MINE, 'project');
    tab.library.update([['project', { snippets, problems: [] }]]);
    await runImport([...read(MINE), ...read(MINE)], new Map(), tab);
    expect(bodies()).toBe('a=A,b=B,c=C');
  });

  it('shows how snippets of one name differ', async () => {
    const { tab } = await open();
    const { clashes } = planImport(THEIRS, tab.store.list(), tab.library);
    expect(clashes).toHaveLength(3);
    expect(versionsOf(clashes[0]).map(({ entry }) => entry)).toEqual([
      { prefix: 'a', body: ['A'] },
      { prefix: 'a', body: ['A2'] }
    ]);
  });

  it('follows the answers, and is undone in one step', async () => {
    const { file, tab, answers, bodies } = await open();
    const before = file.raw;
    const given = answers({ a: 'theirs', b: 'mine' });
    const { undo, ...counts } = await runImport(THEIRS, given, tab);
    expect(counts).toEqual({ added: 2, replaced: 1, declined: 1, present: 0 });
    expect(bodies()).toBe('a=A2,b=B,c=C,d=D,c 2=C2');
    expect(await tab.store.deleted.list()).toMatchObject([{ entry: MINE.a }]);
    expect(await undo()).toEqual([]);
    expect(file.raw).toBe(before);
  });

  it('doubles nothing that another tab has just imported', async () => {
    const { file, tab, bodies } = await open();
    await runImport(THEIRS, new Map(), await file.openTab());
    const once = bodies();
    expect(await runImport(THEIRS, new Map(), tab)).toMatchObject({
      present: 4
    });
    expect(bodies()).toBe(once);
  });

  it('replaces no version that the user has not seen', async () => {
    const { file, tab, answers, bodies } = await open();
    const given = answers({ a: 'theirs' });
    file.raw = file.raw.replace('"A"', '"later"');
    await runImport(THEIRS.slice(0, 1), given, tab);
    expect(bodies()).toBe('a=later,b=B,c=C,a 2=A2');
  });
});

describe('a pasted file', () => {
  it.each([
    '// mine\n{"a": {"body": "x",}, "G": {"b": {"body": "y", "scope": "r"}}}',
    '"a": {"body": "x"},\n"b": {"body": "y", "scope": "r"} // mine'
  ])('gets the languages of the form where it names none: %j', async body => {
    const { tab } = await open({});
    const { snippets } = readPasted(body);
    expect(withLanguages(snippets, ['python'], [], tab.library)).toMatchObject([
      { name: 'a', body: 'x', languages: ['python'] },
      { name: 'b', body: 'y', languages: ['r'] }
    ]);
  });

  it('does not double a snippet that is there for all languages', async () => {
    const { tab } = await open();
    const snippets = withLanguages(
      read(MINE),
      ['r'],
      tab.store.list(),
      tab.library
    );
    expect(await runImport(snippets, new Map(), tab)).toMatchObject({
      present: 3
    });
  });
});
