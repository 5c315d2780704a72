import { resolve } from 'node:path';
import { CORPUS, describeCorpus } from '../../template/__tests__/corpus';
import type { Library } from '../library';
import { filesIn } from './disk';
import { entry, load, PYTHON, shelf, source } from './memory';

const one = (name: string) => ({ [name]: { ...entry(name), scope: 'julia' } });
const languages = (library: Library) =>
  Object.fromEntries(library.all().map(s => [s.name, s.languages.join()]));

describe('a file’s language', () => {
  it('comes from its name or its folder, or else from each scope', async () => {
    const { library, problems } = await load({
      'Python.JSON': one('a'),
      'R/plots/more.json': one('b'),
      'mine.code-snippets': one('c'),
      'global.json': one('d'),
      'snippets/sql.json': one('e'),
      'snippets.json': one('f'),
      'package.json': { name: 'tooling' },
      'python (1).json': one('g')
    });
    expect(languages(library)).toEqual({
      a: 'python',
      b: 'r',
      c: 'julia',
      d: '',
      e: 'sql',
      f: 'julia',
      g: 'julia'
    });
    expect(problems()).toEqual([]);
  });

  it.each([
    ['pack-main/python.json', 'python'],
    ['pack-main/r/a.json', 'r'],
    ['python/a.json', 'python']
  ])('is found for %s in an archive', async (name, language) => {
    const { library } = await load({ [name]: one('a') }, { form: 'archive' });
    expect(languages(library)).toEqual({ a: language });
  });
});

describe('a manifest', () => {
  const manifest = (...snippets: object[]) => ({
    name: 'demo',
    version: '1.2',
    contributes: { snippets }
  });

  it.each(['', 'extension/', 'top/extension/'])(
    'in “%s” names the pack and its languages',
    async top => {
      const { library, problems } = await load({
        [`${top}package.json`]: manifest(
          { language: ['python', 'R'], path: './s/a.json' },
          { language: 'sql', path: 's\\a.json' },
          { path: 'b.code-snippets' }
        ),
        [`${top}s/a.json`]: one('a'),
        [`${top}b.code-snippets`]: one('b'),
        [`${top}unnamed.json`]: one('c')
      });
      expect(problems()).toEqual([]);
      expect(languages(library)).toEqual({ a: 'python,r,sql', b: 'julia' });
      expect(library.all()[0].origin).toEqual({
        kind: 'pack',
        label: 'demo 1.2',
        file: `/snippets/${top}s/a.json`
      });
    }
  );

  it('that names what is not there says so, and the rest loads', async () => {
    const { names, problems } = await load({
      'package.json': manifest(
        { path: '../x.json' },
        { language: 'r' },
        { path: 'a.json' }
      ),
      'a.json': one('a')
    });
    expect(names()).toEqual(['a']);
    expect(problems()).toEqual([
      expect.stringMatching(/^6: “..\/x.json” is not/),
      expect.stringMatching(/^9: .*"path"/)
    ]);
  });

  it('that is half-written keeps its pack', async () => {
    const files = {
      'package.json': manifest({ language: 'r', path: 'a.json' }),
      'a.json': one('a')
    };
    const { loader, library, problems } = await load(files);
    await loader.load([source({ ...files, 'package.json': '{"na' })]);
    expect(languages(library)).toEqual({ a: 'r' });
    expect(problems()).toHaveLength(1);
  });
});

describe('a change', () => {
  const before = {
    'r.json': { ...one('a'), ...one('b'), ...one('c') },
    'sql.json': one('s')
  };
  const after = (text: string) => [source({ ...before, 'r.json': text })];

  it('reads only the file that changed, and nothing if none did', async () => {
    const { loader, library, names } = await load(before);
    const untouched = library.all().at(-1);
    const read = jest.fn();
    await loader.load([source(before, { read })]);
    expect(read).not.toHaveBeenCalled();
    await loader.load(after('{"n": {"body": "x"}}'));
    expect(names()).toEqual(['n', 's']);
    expect(library.all().at(-1)).toBe(untouched);
    await loader.load([source({ 'sql.json': one('s') })]);
    expect(names()).toEqual(['s']);
    await loader.load([]);
    expect(names()).toEqual([]);
  });

  it.each(['{"a": {"body": "new"}, "b": {"bo', '{"a": {"body": "new"}, /* '])(
    'to the half-written %j keeps the last good snippets',
    async text => {
      const { loader, library, problems } = await load(before);
      await loader.load(after(text));
      expect(library.all().map(s => s.body)).toEqual([
        'new',
        'b()',
        'c()',
        's()'
      ]);
      expect(problems()).toHaveLength(1);
    }
  );

  it('that breaks one entry keeps that one, but not one that was deleted', async () => {
    const { loader, names } = await load(before);
    await loader.load(after('{"b": {"body": "x" "y"}, "c": {"body": "x"}}'));
    expect(names()).toEqual(['c', 'b', 's']);
  });

  it('that empties a file counts at the second look, or on a save', async () => {
    const { loader, names } = await load(before);
    await loader.load(after(''));
    expect(names()).toHaveLength(4);
    await loader.load(after(''));
    expect(names()).toEqual(['s']);
    await loader.load([source(before)]);
    await loader.load(after(''), { settled: true });
    expect(names()).toEqual(['s']);
  });

  it('that damages an archive keeps its snippets until it is mended', async () => {
    const { loader, names, problems } = await load(before);
    await loader.load([
      source({}, { read: async () => ({ files: [], fault: 'Damaged.' }) })
    ]);
    expect([names().length, problems()]).toEqual([4, ['Damaged.']]);
    await loader.load([source({ 'r.json': one('n') })]);
    expect([names(), problems()]).toEqual([['n'], []]);
  });

  it('that cannot be fetched hides no other source, and is tried again', async () => {
    const { loader, names } = shelf();
    const other = source({ 'r.json': one('o') }, { path: '/other' });
    const read = () => Promise.reject(new Error('offline'));
    await expect(
      loader.load([source(before, { read }), other])
    ).rejects.toThrow('offline');
    expect(names()).toEqual(['o']);
    await loader.load([source(before), other]);
    expect(names()).toHaveLength(5);
  });
});

it('yields to the page while one large file loads', async () => {
  const entries = Object.fromEntries(
    Array.from({ length: 30_000 }, (_, n) => [`s${n}`, entry(`p${n}`)])
  );
  const sources = [source({ 'python.json': entries })];
  const { loader, library } = shelf();
  // A clock by which each step takes the same time, on any machine.
  let now = performance.now();
  const start = now;
  const clock = jest
    .spyOn(performance, 'now')
    .mockImplementation(() => (now += 0.01));
  const pauses = jest.spyOn(globalThis, 'setTimeout');
  await loader.load(sources);
  expect(pauses.mock.calls.length).toBeGreaterThan(
    Math.max(20, (now - start) / 20)
  );
  clock.mockRestore();
  pauses.mockRestore();
  expect(library.lookup('p29999', PYTHON)).toHaveLength(1);
});

describeCorpus('friendly-snippets', () => {
  it('loads whole, with no problem', async () => {
    const { library, problems } = await load(
      filesIn(resolve(CORPUS, 'friendly-snippets')),
      { kind: 'pack' }
    );
    expect(problems()).toEqual([]);
    expect(library.all()).toHaveLength(6168);
    expect(library.lookup('ifmain', PYTHON)[0].snippet.languages).toEqual([
      'python'
    ]);
  });
});
