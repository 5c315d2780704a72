// Fills built-ins in by keys.
import { Bench } from '../../../editors/cells/__tests__/bench';
import { play, Tab } from '../../../fields/__tests__/desk';
import { BUILT_IN } from './set';

const { snippets } = BUILT_IN;
const bodyOf = (name: string) => snippets.find(each => each.name === name).body;

it.each(snippets.filter(each => each.cells))(
  'ends $name in its first code cell, to run on down from there',
  ({ body }) => {
    const bench = new Bench(['‸']).insert(body);
    while (bench.isLive) {
      bench.do(Tab);
    }
    expect(bench.marked.findIndex(cell => cell.endsWith('‸'))).toBe(
      bench.marked.findIndex(cell => !cell.startsWith('md:'))
    );
  }
);

it.each([
  ['Function', 'def f(a, b=1):\n    «pass»'],
  ['Function (R)', 'f <- function(a, b=1) {\n    «NULL»\n}'],
  ['Function (Julia)', 'function f(a, b=1)\n    «return nothing»\nend']
])('keeps the parameters of %s out of its body', (name, expected) => {
  expect(play(bodyOf(name), 'f', Tab, 'a, b=1', Tab)).toBe(expected);
});

it('has a class keep each of its parameters', () => {
  const typed = 'a: int, size=(1, 2), sep=", x", *rest';
  expect(
    play(bodyOf('Class'), 'C', Tab, typed).split('\n').slice(2, 7)
  ).toEqual([
    '        self.a = a',
    '        self.size = size',
    '        self.sep = sep',
    '        self.rest = rest',
    ''
  ]);
});

it("asks for a new column's name before what it is made from", () => {
  expect(
    play(bodyOf('Bin numbers'), 'people', Tab, 'band', Tab, 'age', Tab)
  ).toBe('people["band"] = pd.«cut»(people["age"], 4)');
});
