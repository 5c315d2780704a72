import fc from 'fast-check';
import { readEntries } from '../entries';
import { NO_FILTER } from '../filter';
import { parse } from '../../template/parse';
import { preview } from '../../template/preview';
import { exportText, leftOutText } from '../export';

const read = (entries: object) =>
  readEntries(entries, { kind: 'user', label: 'User' }).snippets;

const exported = (...files: object[]) =>
  JSON.parse(exportText(files.flatMap(read)));

const body = (entry: object) => exported({ a: entry }).a.body.join('\n');

it('keeps an entry in the syntax of VS Code as it is', () => {
  const entry = {
    prefix: ['a', 'b'],
    body: ['${1/(.*)/${1:/upcase}/} $TM_FILENAME', '\t$0'],
    description: 'Text',
    scope: 'python,r',
    include: ['*.py'],
    imports: ['import os'],
    author: 'unknown key'
  };
  expect(exported({ a: entry })).toEqual({ a: entry });
});

it('converts the other formats', () => {
  expect(exported({ a: { body: 'df$col \\}', format: 'plain' } })).toEqual({
    a: { body: ['df\\$col \\\\\\}'] }
  });
  expect(body({ body: '${a} $x #{a}${}1', format: 'codemirror' })).toBe(
    '${1:a} \\$x ${1:a}${2}1'
  );
});

it('gives any body of another format the same text and fields', () => {
  const pieces = [
    '${',
    '#{',
    '}',
    '{',
    '\\',
    '$',
    '0',
    '1',
    ':',
    'a',
    '|',
    '\n'
  ];
  fc.assert(
    fc.property(
      fc.string({ unit: fc.constantFrom(...pieces), maxLength: 20 }),
      fc.constantFrom('plain', 'codemirror'),
      (text, format) => {
        expect(preview(parse(body({ body: text, format })))).toEqual(
          preview(parse(text, format))
        );
      }
    ),
    { seed: 6, numRuns: 2000 }
  );
});

it.each([
  ['$1 $1', '${1|a,b\\,c|} $1'],
  ['$1 ${1:z}', '$1 ${1|z,a,b\\,c|}'],
  ['${1:b,c}', '${1|b\\,c,a|}'],
  ['${1/x/y/} ${2:($1)}', '${1/x/y/} ${2:(${1|a,b\\,c|})}'],
  ['${1:f($2)}', '${1:f($2)}'],
  ['$2', '$2']
])('writes a list of choices into %s', (text, expected) => {
  expect(body({ body: text, choices: { 1: ['a', 'b,c'] } })).toBe(expected);
});

it('loses none of the snippets that share a name', () => {
  const file = exported(
    { for: { body: 'py' } },
    { for: { body: 'r' }, 'for 2': { body: 'own' } },
    JSON.parse('{"__proto__": {"body": "odd"}}')
  );
  expect(Object.entries(file).map(([name, e]) => `${name}: ${e.body}`)).toEqual(
    ['for: py', 'for 3: r', 'for 2: own', '__proto__: odd']
  );
});

it('says what each filter has left out', () => {
  const tagged = { body: 'x', tags: ['t'] };
  const plain = { body: 'x' };
  const all = read({ a: tagged, b: tagged, c: tagged, d: plain, e: plain });
  const hidden = new Set(['c']);
  const filter = { ...NO_FILTER, tag: 't' };
  expect(
    leftOutText([all[0]], { here: all.slice(0, 4), filter, hidden }, all)
  ).toBe(
    'Left out: 1 not for this editor, 1 with another source or tag, 1 hidden, 1 not found by the search.'
  );
  const everything = { ...NO_FILTER, withHidden: true };
  expect(leftOutText(all, { here: all, filter: everything, hidden }, all)).toBe(
    ''
  );
});
