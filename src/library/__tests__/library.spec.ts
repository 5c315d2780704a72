import { readEntries, toEntry } from '../entries';
import { languageId } from '../../languages/names';
import { Library } from '../library';
import { readSettings } from '../settings';
import type { Origin } from '../snippet';
import {
  fileTemplateMatches,
  postfixMatches,
  prefixMatches
} from '../../offers/matches';
import { entry, PYTHON } from './memory';

const USER: Origin = { kind: 'user', label: 'mine' };

function holding(entries: object, origin = USER, library = new Library()) {
  library.set(origin.label, readEntries(entries, origin));
  return library;
}

const withPrefixes = (...prefixes: string[]) =>
  Object.fromEntries(prefixes.map(prefix => [prefix, entry(prefix)]));

const rows = (library: Library, before: string, scope = PYTHON) =>
  prefixMatches(library, before, scope).map(
    ({ prefix, typed }) => `${prefix}/${typed}`
  );

describe('lookup', () => {
  const library = holding(
    withPrefixes(
      'for',
      'form',
      '%%time',
      '\\alpha',
      '#env',
      'read csv',
      'größe',
      'ασβ',
      '😀x'
    )
  );

  it.each([
    ['fo', ['for/2', 'form/2']],
    ['x = (FOR', ['for/3', 'form/3']],
    ['%%t', ['%%time/3']],
    ['$\\al', ['\\alpha/3']],
    ['#e', ['#env/2']],
    ['df = read c', ['read csv/6']],
    ['read ', ['read csv/5']],
    ['🎉read c', ['read csv/6']],
    ['a 😀', ['😀x/2']],
    ['gro\u0308', ['größe/4']],
    ['ΑΣ', ['ασβ/2']],
    ['unfo', []],
    ['éfo', []],
    ['𝒳fo', []],
    ['a_fo', []],
    ['x'.repeat(500) + 'fo', []],
    ['', []],
    ['for ', []]
  ])('after %j', (before, expected) => {
    expect(rows(library, before)).toEqual(expected);
  });

  it('lists a whole prefix first, and then goes by source', () => {
    const library = new Library();
    for (const kind of [
      'built-in',
      'pack',
      'user',
      'settings',
      'project'
    ] as const) {
      const entries = { a: { prefix: ['do', 'done'], body: kind } };
      holding(entries, { kind, label: kind }, library);
    }
    const order = ['project', 'settings', 'user', 'pack', 'built-in'];
    expect(
      prefixMatches(library, 'do', PYTHON).map(
        m => `${m.prefix} ${m.snippet.body}`
      )
    ).toEqual(['do', 'done'].flatMap(p => order.map(kind => `${p} ${kind}`)));
  });

  it('caps the rows, and keeps the user’s own among them', () => {
    const many = Array.from({ length: 500 }, (_, n) => `sa${n}`);
    const library = holding(withPrefixes(...many), {
      kind: 'pack',
      label: 'p'
    });
    holding(withPrefixes('szz'), USER, library);
    expect(rows(library, 's')).toHaveLength(50);
    expect(rows(library, 's')[0]).toBe('szz/1');
  });

  it('keeps postfix snippets, file templates and matches to their uses', () => {
    const library = holding({
      len: { ...entry('len'), postfix: true },
      zeros: { ...entry('zeros'), match: '(\\d+)x(\\d+)' },
      script: { body: 'x', isFileTemplate: true }
    });
    expect(rows(library, 'a.le')).toEqual([]);
    expect(postfixMatches(library, '', PYTHON).map(m => m.prefix)).toEqual([
      'len'
    ]);
    expect(postfixMatches(library, 'z', PYTHON)).toEqual([]);
    expect(rows(library, '3x4zer')).toEqual(['zeros/3']);
    expect(fileTemplateMatches(library, PYTHON).map(m => m.prefix)).toEqual([
      'script'
    ]);
  });
});

describe('what a document gets', () => {
  it('goes by language', () => {
    const library = holding({
      a: { ...entry('xa'), scope: 'source.python, R' },
      b: { ...entry('xb'), scope: 'bash' },
      c: { ...entry('xc'), scope: 'r,global' }
    });
    expect(rows(library, 'x')).toEqual(['xa/1', 'xc/1']);
    const shell = { language: 'Shell', path: null };
    expect(library.all(shell).map(s => s.name)).toEqual(['b', 'c']);
    expect(library.byName('a', shell)).toBeUndefined();
  });

  it('goes by project, the nearest first', () => {
    const library = new Library();
    for (const folder of ['', 'a', 'a/b']) {
      const origin: Origin = { kind: 'project', label: folder, folder };
      holding({ x: { prefix: 'x', body: `in ${folder}` } }, origin, library);
    }
    const bodies = (path: string) =>
      prefixMatches(library, 'x', { ...PYTHON, path }).map(m => m.snippet.body);
    expect(bodies('a/b/c.py')).toEqual(['in a/b', 'in a', 'in ']);
    expect(bodies('ab/c.py')).toEqual(['in ']);
    expect(library.byName('x', { ...PYTHON, path: 'a/b/c.py' })?.body).toBe(
      'in a/b'
    );
  });

  it('goes by include and exclude', async () => {
    const library = holding({
      test: { body: 'a', include: ['test_*.{py,ipynb}'], exclude: '**/old/**' },
      docs: { body: 'b', include: 'docs/*' },
      most: { body: 'c', exclude: '*.ipynb' },
      slow: { body: 'd', include: '*?'.repeat(20) + '!' }
    });
    await new Promise(resolve => library.changed.connect(resolve));
    const names = (path: string | null) =>
      library.all({ ...PYTHON, path }).map(s => s.name);
    expect(names('a/Test_x.ipynb')).toEqual(['test']);
    expect(names('a/old/test_x.py')).toEqual(['most']);
    expect(names('docs/x.py')).toEqual(['docs', 'most']);
    expect(names('x'.repeat(80))).toEqual(['most']);
    expect(library.problems[0].message).toMatch(/“slow”.*too complex/);
    expect(names(null)).toEqual(['most']);
  });

  it('leaves out the disabled', () => {
    const library = holding(withPrefixes('xa', 'xb'));
    library.disable(['xa']);
    expect(rows(library, 'x')).toEqual(['xb/1']);
    expect(library.byName('xa', PYTHON)).toBeUndefined();
    expect(library.all()).toHaveLength(1);
    expect(library.all(undefined, { disabled: true })).toHaveLength(2);
  });

  it('has a snippet once that is found twice, and still once one copy goes', () => {
    const library = holding(withPrefixes('xa'), { kind: 'tool', label: 't' });
    holding(withPrefixes('xa'), USER, library);
    expect(rows(library, 'x')).toHaveLength(1);
    expect(library.all().map(s => s.origin.kind)).toEqual(['user']);
    library.delete(USER.label);
    expect(prefixMatches(library, 'x', PYTHON)[0].snippet.origin.kind).toBe(
      'tool'
    );
  });
});

describe('entries', () => {
  it.each([
    [{ prefix: 'a' }, 'it has no "body"'],
    ['text', 'must be an object'],
    [{ body: ['a', 1] }, '"body" must be a string or a list'],
    [{ body: 'a', prefix: 3 }, '"prefix" must be'],
    [
      { body: 'a', Prefix: 'a', PREFIX: 'b' },
      '"PREFIX" must be written "prefix"'
    ],
    [{ body: 'a', format: 'vim' }, '"format" must be'],
    [{ body: 'a', postfix: 'yes' }, 'true or false'],
    [{ body: 'a', match: '(' }, 'not a regular expression'],
    [{ body: 'a', choices: { a: [] } }, '"choices" must'],
    [{ body: 'a', postfix: [] }, 'the name of a class'],
    [{ body: 'a', choices: { 1: {} } }, '"choices" must'],
    [{ body: 'a', choices: { 1: { variables: 'a b' } } }, '"variables" of'],
    [{ body: 'a', choices: { 1: { columns: 1 } } }, '"choices" must'],
    [{ body: 'a', choices: { 2: { columns: '$1', kind: 'int' } } }, 'number,'],
    [{ body: 'a', imports: [{}] }, '"imports" must'],
    [{ body: 'a'.repeat(2 ** 20 + 1) }, 'limit of 1 MB']
  ])('a bad one (%#) is reported by name, and hides no other', (bad, cause) => {
    const { snippets, problems } = readEntries({ bad, good: entry('g') }, USER);
    expect(snippets.map(s => s.name)).toEqual(['good']);
    expect(problems).toHaveLength(1);
    expect(problems[0].message).toContain('“bad”');
    expect(problems[0].message).toContain(cause);
  });

  it('may be grouped, and be named body', () => {
    const { snippets, problems } = readEntries(
      { $schema: 'x', html: { body: entry('b'), head: entry('h') }, empty: {} },
      USER
    );
    expect([snippets.map(s => s.name), problems]).toEqual([
      ['body', 'head'],
      []
    ]);
  });

  it('are written back with every key', () => {
    const full = {
      prefix: ['a', 'b'],
      body: ['x', 'y'],
      description: 'd',
      scope: 'python,r',
      format: 'plain',
      tags: ['t'],
      include: ['*.py'],
      exclude: ['x*'],
      isFileTemplate: true,
      imports: ['import os'],
      postfix: true,
      match: 'a+',
      choices: { 1: ['p'], 2: { complete: '$1.' } },
      author: { id: 7 }
    };
    expect(toEntry(readEntries({ full }, USER).snippets[0])).toEqual(full);
  });

  it('keep `auto` in a copy only if it counted in the original', () => {
    const entries = { a: { prefix: 'a', body: 'x', auto: true } };
    const copied = (origin: Origin) =>
      toEntry(readEntries(entries, origin).snippets[0]).auto;
    expect(copied(USER)).toBe(true);
    expect(copied({ kind: 'project', label: 'cloned' })).toBe(false);
  });

  it('in the settings are the user’s and the administrator’s', () => {
    const { own, given } = readSettings({
      schema: { type: 'object', properties: { snippets: {}, variables: {} } },
      user: {
        snippets: { a: { body: 'own' } },
        variables: { body: 'no snippet' },
        a: { body: 'pasted' },
        b: { body: 'pasted' }
      },
      default: () => ({ b: { body: 'given' }, c: { body: 'given' } })
    } as never);
    const snippets = [...own.snippets, ...given.snippets];
    expect(snippets.map(s => `${s.name} ${s.body}`)).toEqual([
      'a own',
      'b pasted',
      'c given'
    ]);
  });
});

it('lists a reported problem once, until its source changes', () => {
  const library = holding(withPrefixes('a'));
  library.report(library.all()[0], 'Too slow.');
  library.report(library.all()[0], 'Too slow.');
  expect(library.problems).toEqual([
    { source: 'mine', message: '“a”: Too slow.' }
  ]);
  expect(holding(withPrefixes('a'), USER, library).problems).toEqual([]);
});

it.each([
  ['python', ['Python', 'ipython', 'ipython3', 'source.python', ' python3 ']],
  ['shellscript', ['bash', 'Shell', 'source.shell']],
  ['cpp', ['C++', 'C++17']],
  ['latex', ['tex', 'LaTeX', 'text.tex.latex']],
  ['markdown', ['ipythongfm', 'text.html.markdown']],
  ['gleam', ['Gleam', 'source.gleam']]
])('knows the spellings of %s', (id, names) => {
  expect(names.map(languageId)).toEqual(names.map(() => id));
});
