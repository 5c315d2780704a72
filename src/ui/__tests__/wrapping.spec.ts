import { linesOf } from '../browse/wrapping';

it.each([
  ['', 1],
  ['abcd efghi', 1],
  ['abcd efghij', 2],
  [' abcd \n efghi ', 1],
  ['abcdef ghijkl mnopqr', 3],
  ['a'.repeat(20), 2],
  [`a ${'b'.repeat(15)} cd`, 3]
])('wraps %j to %i lines of ten letters', (text, lines) => {
  expect(linesOf(text, 10, word => word.length)).toBe(lines);
});
