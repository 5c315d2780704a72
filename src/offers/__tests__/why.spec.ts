import { entry, load, shelf, source } from '../../library/__tests__/memory';
import { BUILT_IN } from '../../library/builtin/__tests__/set';
import { askable, explain } from '../why';
import { situationOf } from './cursor';

function answers({ library }, here = {}, hidden: string[] = []) {
  library.disable(hidden);
  const situation = situationOf({ text: '', ...here });
  return askable(library).map(snippet =>
    explain(snippet, {
      library,
      situation,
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
  [{ when: 'string' }, { text: '"' }, /^It is offered/],
  [{ when: 'lineStart' }, { text: 'x = ' }, /start of a line/],
  [{}, { text: '# ' }, /in a string or a comment/],
  [{ scope: 'latex' }, { language: 'markdown' }, /only in a formula/],
  [{ scope: 'latex' }, { language: 'markdown', text: '$' }, /^It is offered/],
  [{}, { text: 'import ' }, /^No snippet is offered in an import/],
  [{}, { text: 'def ' }, /a name that is being defined/],
  [{}, { text: 'x.' }, /^After a dot/],
  [{}, { text: 'x.other' }, /^After a dot/],
  [{}, { text: '?' }, /asks for help/],
  [{}, { isReadOnly: true }, /read-only/],
  [
    { prefix: 'read csv', when: 'lineStart' },
    { text: 'read c' },
    /^It is offered here/
  ],
  [{ postfix: true }, { text: 'x.' }, /^It is offered here/],
  [{ match: '\\d+' }, { text: '12' }, /^It is offered here/],
  [{ prefix: [] }, {}, /no prefix/],
  [{ postfix: true }, {}, /type “.a”/],
  [{ postfix: 'DataFrame' }, {}, /type DataFrame/],
  [{ match: '\\d+' }, {}, /kind of text, as in “3a”.$/],
  [{ match: '(?<!\\S)' }, { text: '(' }, /Type a space first.$/],
  [{ match: 'q{3}' }, {}, /"match" asks for in front of “a”.$/]
])('explains %j at %j', async (keys, here, answer) => {
  expect(answers(await one(keys), here)).toEqual([
    expect.stringMatching(answer)
  ]);
});

it('tells when another package has the prefix', () => {
  const { library } = shelf();
  library.set('built-in', BUILT_IN);
  const situation = situationOf({ text: 'import pandas\n' });
  const about = (name: string) =>
    explain(library.byName(name, situation), { library, situation });
  expect(about('Group and summarize').isOffered).toBe(true);
  expect(about('Pivot table (Polars)').sentences).toEqual([
    expect.stringMatching(/^This document does not import polars/)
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
