import fc from 'fast-check';
import { seeded, soup } from '../../template/__tests__/property';
import { parse } from '../../template/parse';
import { isSupplied } from '../snippet';
import { encode } from './encode';
import { textOf } from './expanded';
import { entry, type Files, load, PYTHON } from './memory';

const TEXT = 'Größe ändern\nprint(1)';
const record = { name: 'a', language: 'Python', code: TEXT.split('\n') };
const json = (value: object) => JSON.stringify(value, null, 2);

/** A file of each format, with one Python snippet. */
const SAMPLES = {
  'VS Code': ['python.json', json({ a: { prefix: 'a', body: record.code } })],
  Elyra: [
    'a.json',
    json({ display_name: 'a', metadata: record, schema_name: 'code-snippet' })
  ],
  'jupyterlab-code-snippets': ['a.json', json(record)],
  nbextensions: ['snippets.json', json({ snippets: [record] })],
  RStudio: [
    'rstudio/python.snippets',
    'snippet a\n\tGröße ändern\n\tprint(${1:1})\n'
  ],
  SnipMate: [
    'python.snippets',
    '# Mine\nsnippet a\n\tGröße ändern\n\tprint(1`x()`)\n'
  ],
  JetBrains: [
    'user.xml',
    '<templateSet group="g">\n<template name="a" value="Größe ändern&#10;print(1)$END$">\n<context><option name="Python" value="true"/></context>\n</template>\n</templateSet>\n'
  ]
};

const SAVINGS: Record<string, (text: string) => string | Uint8Array> = {
  'UTF-8': text => text,
  'a byte-order mark': text => `\ufeff${text}`,
  CRLF: text => text.replaceAll('\n', '\r\n'),
  CR: text => text.replaceAll('\n', '\r'),
  'no last line end': text => text.trimEnd(),
  'UTF-16': text => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16, big end first': text => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': text => encode(text, 'windows-1252')
};

async function languages(files: Files, kind = 'user') {
  const { library, problems } = await load(files, { kind });
  return [library.all().map(each => each.languages.join()), problems()];
}

describe.each(Object.entries(SAMPLES))('a file of %s', (_, [name, text]) => {
  async function expectOne(files: Files, place = {}) {
    const { library, problems } = await load(files, place);
    expect(problems()).toEqual([]);
    expect(library.all().map(textOf)).toEqual([TEXT]);
    expect(library.lookup('a', PYTHON)[0].snippet.languages).toEqual([
      'python'
    ]);
  }

  it.each([
    { kind: 'user', form: 'file' },
    { kind: 'pack', form: 'folder' },
    { kind: 'pack', form: 'archive' },
    { kind: 'vscode', form: 'folder' },
    { kind: 'quantstack', form: 'folder' }
  ])('is recognised in %j', place => expectOne({ [name]: text }, place));

  it('is recognised where a manifest names it', () =>
    expectOne({
      'package.json': {
        contributes: { snippets: [{ path: name, language: 'python' }] }
      },
      [name]: text
    }));

  it.each(Object.entries(SAVINGS))('may have %s', (_, save) =>
    expectOne({ [name]: save(text) })
  );

  it('may be named in capitals', () =>
    expectOne({ [name.toUpperCase()]: text }));

  const piece = fc.oneof(
    soup(
      [
        ...'{}[]<>/"\'`\\$:,&#\n\t\r \0é😀',
        ...['${1:', '${VISUAL', '$A$', '\nsnippet b\n', '\nextends a\n'],
        ...[
          '<template ',
          '<!--',
          '</template>',
          '<variable name="A" ',
          '"code":'
        ]
      ],
      6
    ).map(text => Buffer.from(text)),
    fc.uint8Array({ maxLength: 4 })
  );
  const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(8), piece), {
    minLength: 1,
    maxLength: 4
  });

  it('never makes its reader throw, whatever the damage', async () => {
    await fc.assert(
      fc.asyncProperty(edits, async edits => {
        const bytes = edits.reduce(
          (bytes, [at, length, put]) =>
            Buffer.concat([
              bytes.subarray(0, at),
              put,
              bytes.subarray(at + length)
            ]),
          Buffer.from(text)
        );
        const { library } = await load({ [name]: bytes }, { form: 'file' });
        for (const { body, format } of library.all()) {
          expect(parse(body, format).exceeds).toBeUndefined();
        }
        // Only a file that holds no more than comments may give nothing in silence.
        if (!library.all().length && !library.problems.length) {
          expect(bytes.toString()).toMatch(
            /^\s*(#|\/\/|\/\*)|"snippets"|"[$_]|\{\s*\}/
          );
        }
      }),
      seeded(300)
    );
  }, 600_000);
});

it.each([
  ['`%||%` <- ${1:f}', '`%||%` <- f'],
  ['# `r Sys.Date()`', '# `r Sys.Date()`'],
  ['# `strftime("%c")`.', '# .']
])('tells RStudio from SnipMate by %s', async (body, text) => {
  const { library } = await load({ 'r.snippets': `snippet a\n\t${body}` });
  expect(library.all().map(textOf)).toEqual([text]);
});

it('passes over other XML in a folder, but not where it is named', async () => {
  const files = { 'pom.xml': '<project/>' };
  expect((await load(files)).problems()).toEqual([]);
  expect((await load(files, { form: 'file' })).problems()).toHaveLength(1);
});

describe('a file that is named for no language', () => {
  const scoped = { ...entry('s'), scope: 'r' };

  it('goes by each scope, and warns of entries that have none', async () => {
    expect(await languages({ 'pandas.json': { s: scoped } })).toEqual([
      ['r'],
      []
    ]);
    expect(
      await languages({ 'pandas.json': { s: scoped, a: entry('a') } })
    ).toEqual([['r', ''], [expect.stringMatching(/^“pandas” is no language/)]]);
  });

  it('is for a language all the same in VS Code’s folders', async () => {
    expect(await languages({ 'pandas.json': { s: scoped } }, 'vscode')).toEqual(
      [['pandas'], []]
    );
  });

  it.each([
    ['haskell.json', 'haskell'],
    ['installed.json', 'installed'],
    ['team/python.json', 'python'],
    ['quarto.json', 'quarto']
  ])('is not what %s is', async (name, language) => {
    expect(await languages({ [name]: { s: scoped } })).toEqual([
      [language],
      []
    ]);
  });
});

it.each(['quarto.json', 'Rmd.json'])('offers %s in Markdown', async name => {
  const { library, names } = await load({ [name]: { a: entry('a') } });
  const found = library.lookup('a', { language: 'markdown', path: null });
  expect(found.map(({ snippet }) => snippet.when)).toEqual([undefined]);
  expect(names()).toEqual(['a']);
});

describe('a LaTeX snippet', () => {
  const MARKDOWN = { language: 'markdown', path: 'a.ipynb' };

  it('is offered in the formulas of Markdown, and listed once', async () => {
    const { library, names, loader } = await load({
      'latex.json': {
        a: entry('a'),
        b: { ...entry('ab'), when: ['math', 'text', 'lineStart'] },
        c: { ...entry('ac'), when: 'text' }
      }
    });
    const whens = (language: string) =>
      library.lookup('a', { ...MARKDOWN, language }).map(m => m.trigger.when);
    expect(whens('markdown')).toEqual([['math'], ['math', 'lineStart']]);
    expect(whens('latex')).toEqual([
      undefined,
      ['math', 'text', 'lineStart'],
      ['text']
    ]);
    expect(names()).toEqual(['a', 'b', 'c']);
    await loader.load([]);
    expect(whens('markdown')).toEqual([]);
  });

  it('may be a file of QuantStack’s', async () => {
    const { library } = await load(
      { 'sum.tex': '\\sum' },
      { kind: 'quantstack' }
    );
    expect(library.all(MARKDOWN)).toMatchObject([{ body: '\\sum' }]);
    expect(library.lookup('sum', MARKDOWN)[0].trigger.when).toEqual(['math']);
  });
});

it('takes an installed extension for a pack that the user did not choose', async () => {
  const { library } = await load(
    {
      'a.b-1.0.0/package.json': {
        name: 'b',
        contributes: { snippets: [{ language: 'python', path: './s.json' }] }
      },
      'a.b-1.0.0/s.json': { a: entry('a') }
    },
    { kind: 'vscode', installed: true }
  );
  expect(library.all()).toMatchObject([
    { origin: { kind: 'pack', label: 'b' } }
  ]);
  expect(isSupplied(library.all()[0])).toBe(true);
});
