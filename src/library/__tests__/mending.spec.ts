import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { CORPUS, describeCorpus } from '../../template/__tests__/corpus';
import { load } from './memory';

const between = (middle: string) =>
  `{\n"a": {"body": "a"},\n${middle}\n"z": {"body": "z"}\n}`;

it.each([
  ['{"prefix": "p"\n"body": "x"},', { body: 'x' }, /^3: .*comma is missing/],
  ['{"prefix": "p" "body": "x"},', { body: 'x' }, /^3: .*comma/],
  ['{"body": ["x"] "prefix": "p"},', { prefixes: ['p'] }, /^3: .*comma/],
  ['{"body": [\n"x" // y\n"y"]},', { body: 'x\ny' }, /^4: .*comma/],
  ['{"body": "x"}', { body: 'x' }, /^3: .*comma/],
  ['{"body": "x\\n\\\ny\\\\\\\nz"},', { body: 'x\ny\\z' }, /^3: .*backslash/],
  [
    '{"body": "x", "Description": "d"},',
    { description: 'd' },
    /^3: .*"Description" must be written "description"/
  ],
  ['{"BODY": "x"},', { body: 'x' }, /^3: .*"BODY"/],
  [
    '{"body": "x", "description": {"en": "d", "n": [1]}},',
    { description: 'd\n1' },
    /^3: .*not text/
  ],
  ['{"body": "x", "description": 7},', { description: '7' }, /^3: .*not text/]
])('mends %s, with a warning', async (entry, snippet, warning) => {
  const { library, names, problems } = await load({
    'r.json': between(`"b": ${entry}`)
  });
  expect(names()).toEqual(['a', 'b', 'z']);
  expect(library.all()[1]).toMatchObject(snippet);
  expect(problems()).toEqual([expect.stringMatching(warning)]);
  expect(library.problems).toMatchObject([
    {
      source: '/snippets/r.json',
      message: expect.stringMatching(/^“b” is loaded/),
      isWarning: true
    }
  ]);
});

it.each([
  '{"body": ["print(" ")"]},',
  '{"body": "x""prefix": "p"},',
  '{"Body": "x", "BODY": "y"},',
  '{"prefix": "p"\n"body": "say "hi""},'
])('does not guess at %s', async entry => {
  const { library, names } = await load({ 'r.json': between(`"b": ${entry}`) });
  expect(names()).toEqual(['a', 'z']);
  expect(library.problems.map(each => each.isWarning)).toEqual([undefined]);
});

it('names the entry of a group that was mended', async () => {
  const { problems } = await load({
    'r.json': between(
      '"g": {"b": {"body": "b"},\n"c": {"body": "c"\n"prefix": "c"},\n"d": {"body": "d"}},'
    )
  });
  expect(problems()).toEqual([expect.stringMatching(/^4: “c” is loaded/)]);
});

it('mends the records of other tools', async () => {
  const { library, problems } = await load({
    'a.json': '{"name": "a"\n"code": ["x"\n"y"]}'
  });
  expect(library.all()).toMatchObject([{ body: 'x\ny' }]);
  expect(problems()).toHaveLength(2);
});

it('lists a fault after any number of warnings', async () => {
  const { problems } = await load({
    'r.json': between(`${'"b": {"Body": "x"},'.repeat(500)}\n"c": {"body": 1},`)
  });
  expect(problems()).toHaveLength(102);
  expect(problems().at(-1)).toMatch(/^4: “c” is left out/);
});

describeCorpus(
  'a real file with continued lines',
  () => {
    it('gives each entry that has one reading, and lists every other by line', async () => {
      const name = 'source.python.json';
      const text = readFileSync(
        resolve(CORPUS, 'continued-lines', name),
        'utf8'
      );
      const { library } = await load({ [name]: text });
      const good: object[] = [];
      const bad: { name: string; first: number; last: number }[] = [];
      let line = 2;
      for (const part of text.split(/^(?="[^"\n]*": *\{)/m).slice(1)) {
        const first = line;
        line += part.split('\n').length - 1;
        const name = part.split('"')[1];
        try {
          const json = part.replaceAll('\\\n', '').replace(/,\s*(\}\s*)?$/, '');
          const { body } = JSON.parse(`{${json}}`)[name];
          good.push({ name, body, languages: ['python'] });
        } catch {
          bad.push({ name, first, last: line - 1 });
        }
      }
      expect([good.length, bad.length]).toEqual([176, 73]);
      expect(library.parts.flat()).toMatchObject(good);
      const faults = library.problems.filter(each => !each.isWarning);
      expect(faults.map(each => /“(.*?)”/.exec(each.message)?.[1])).toEqual(
        bad.map(each => each.name)
      );
      expect(
        faults.filter(
          ({ line }, at) => !(bad[at].first <= line! && line! <= bad[at].last)
        )
      ).toEqual([]);
    });
  },
  'continued-lines'
);
