import { surveyOf } from '../files/survey';
import { readEntries } from '../entries';
import { askable, explain, type Surrounding } from '../why';
import { entry, load, PYTHON, shelf, source } from './memory';

const IN_CODE: Surrounding = {
  ...PYTHON,
  region: 'code',
  isQuoted: false,
  isLineStart: true
};

type Shelf = ReturnType<typeof shelf>;

function answers({ library }: Shelf, here = {}, hidden: string[] = []) {
  return askable(library).map(snippet =>
    explain(snippet, {
      library,
      hidden,
      here: { ...IN_CODE, ...here },
      languageName: id => id
    }).sentences.join(' ')
  );
}

const one = (keys: object) =>
  load({ 'a.code-snippets': { a: { ...entry('a'), ...keys } } });

it.each([
  [{}, {}, /^It is offered here: type “a”/],
  [{ scope: 'r' }, {}, /^It is for r, and this editor’s language is python.$/],
  [{ include: '*.py' }, {}, /^Its "include" \(\*.py\) does not match/],
  [{ include: '*.py' }, { path: null }, /^Its "include"/],
  [{ include: '*', exclude: '*.ipynb' }, {}, /^Its "exclude" \(\*.ipynb\)/],
  [{ when: 'string' }, {}, /only in a string, and the cursor is in code/],
  [{ when: 'string' }, { region: 'string', isQuoted: true }, /^It is offered/],
  [{ when: 'lineStart' }, { isLineStart: false }, /start of a line/],
  [{}, { region: 'comment', isQuoted: true }, /in a string or a comment/],
  [
    { scope: 'latex' },
    { language: 'markdown', region: 'text' },
    /only in a formula/
  ],
  [
    { scope: 'latex' },
    { language: 'markdown', region: 'math' },
    /^It is offered/
  ],
  [{ prefix: [] }, {}, /no prefix/],
  [{ postfix: true }, {}, /type “.a”/],
  [{ postfix: 'DataFrame' }, {}, /type DataFrame/],
  [{ match: '\\d+' }, {}, /"match" fits: \\d\+/]
])('explains %j at %j', async (keys, here, answer) => {
  expect(answers(await one(keys), here)).toEqual([
    expect.stringMatching(answer)
  ]);
});

it('gives every reason', async () => {
  expect(answers(await one({ scope: 'r' }), {}, ['a'])).toEqual([
    expect.stringMatching(/^It is hidden. It is for r/)
  ]);
});

it('names a project’s folder', async () => {
  const loaded = await load(
    { 'a.code-snippets': { a: entry('a') } },
    { kind: 'project', project: 'study' }
  );
  expect(answers(loaded)).toEqual(['It is only for the documents in study.']);
});

it('names the snippet that a duplicate yields to', async () => {
  const loaded = shelf();
  await loaded.loader.load([
    source(
      { 'python.json': { b: entry('a') } },
      { kind: 'vscode', path: '/code' }
    ),
    source({ 'python.json': { a: entry('a') }, 'r.json': { c: entry('a') } })
  ]);
  expect(answers(loaded)).toEqual([
    expect.stringMatching(/^It is offered/),
    expect.stringMatching(/^It is for r/),
    'It is a duplicate of “a” from /snippets/python.json, which is offered in its place.'
  ]);
});

it('a survey counts what each source and file gave', async () => {
  const { library, loader } = shelf();
  library.set(
    'settings',
    readEntries(
      { a: entry('a'), b: { Body: 'x', Prefix: 'b' }, c: { body: 1 } },
      { kind: 'settings', label: 'Settings' }
    )
  );
  await loader.load([
    source({
      'latex.json': { a: entry('a'), b: { Body: 'x' }, c: { body: 1 } },
      'r.json': Buffer.from([0, 0, 1])
    }),
    source(
      {},
      { kind: 'vscode', label: 'Cursor', installed: true, path: '/e' }
    ),
    source(
      {},
      { path: '/zip', read: async () => ({ files: [], fault: 'Cut.' }) }
    )
  ]);
  const tools = 'vscode elyra code-snippets quantstack nbextensions rstudio';
  expect(surveyOf(library, loader.loaded, tools.split(' '))).toMatchObject({
    sources: [
      {
        path: '/snippets',
        ...{ loaded: 2, mended: 1, leftOut: 1, faults: 1 },
        files: [
          { name: 'latex.json', loaded: 2, mended: 1, leftOut: 1, faults: 0 },
          { name: 'r.json', loaded: 0, faults: 1 }
        ]
      },
      { path: '/zip', fault: 'Cut.', files: [] },
      { label: 'Extensions of Cursor', files: [] },
      { label: 'Settings', loaded: 2, mended: 1, leftOut: 1 }
    ],
    toolsOff: ['SnipMate', 'JetBrains']
  });
});
