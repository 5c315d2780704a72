import { readEntries } from '../../library/entries';
import { Library } from '../../library/library';
import { matchBefore } from '../match';

function run(match: string | undefined, before: string, library = null) {
  const origin = { kind: 'user', label: 'mine' };
  const { snippets } = readEntries({ Grid: { body: 'x', match } }, origin);
  return matchBefore(snippets[0], before, library);
}

it.each([
  [undefined, 'a ', 0, {}],
  ['(\\d+)x(\\d+)', '1x2 + 30x4', 4, { MATCH_1: '30', MATCH_2: '4' }],
  ['(a)|(b)', 'ab', 1, { MATCH_2: 'b' }],
  ['^\\s*', '  ', 2, {}],
  ['(\\S+) $', 'é 😀 ', 3, { MATCH_1: '😀' }]
])(
  'takes what %s matches at the end of %j',
  (match, before, length, groups) => {
    expect(run(match, before)).toEqual({ length, variables: groups });
  }
);

it.each([
  ['\\d', '1 '],
  ['a|b', 'ax'],
  ['^\\s*', 'x ']
])('refuses %s after %j', (match, before) => {
  expect(run(match, before)).toBeNull();
});

it('lists a regex that gives up as a problem', () => {
  const library = new Library();
  expect(run('(a+)+\\1b', 'a'.repeat(200), library)).toBeNull();
  expect(library.problems).toEqual([
    { source: 'mine', message: expect.stringMatching(/Grid.*limit/) }
  ]);
});
