import { rangesOf } from '../filter';

it.each([
  [4, [3, 1]],
  [9, [3, 3, 3]],
  [10, [9, 1]],
  [28, [27, 1]]
])('splits %i values into at most three runs', (length, sizes) => {
  const values = Array.from({ length }, (_, at) => at);
  const ranges = rangesOf(values, 3);
  expect(ranges.map(range => range.length)).toEqual(sizes);
  expect(ranges.flat()).toEqual(values);
});
