import { columnList, variableList } from '../lists';

jest.mock('@jupyterlab/services', () => ({}));

function frames(text: string, above: string[], before = '', selection = '') {
  const classes = { a: 'Frame', b: 'Frame', c: 'Frame', n: 'int' };
  const variables = new Map(
    Object.entries(classes).map(([name, own]) => [
      name,
      { name, classes: [own] }
    ])
  );
  const context = { language: 'python', selection, cellsAbove: () => above };
  return variableList({ variables }, ['Frame'], context, { before, text })
    .choices.map(choice => choice.text)
    .join(' ');
}

it('lists first what the nearest code uses', () => {
  expect(frames('df', ['c', 'b'])).toBe('b c a');
  expect(frames('df', ['b = f(c)'], 'a.x; ')).toBe('a c b');
  expect(frames('df', ['b', 'x.c, "c" # c'])).toBe('b a c');
});

it('keeps a default that means something', () => {
  expect(frames('n', [])).toBe('n a b c');
  expect(frames('df', ['df = f(1, 2)'])).toBe('df a b c');
  expect(frames('df', [], 'def f(x, df):\n  ')).toBe('df a b c');
  expect(frames('a.head()', [], '', 'a.head()')).toBe('a.head() a b c');
  expect(frames('df', ['def f(df): pass', 'g(\n  df=3,\n)'])).toBe('a b c');
});

it.each([
  ['number', 'int64 UInt8 Float64 f32 i64 u8 decimal[2,1] numeric integer'],
  ['text', 'str string object large_string[pyarrow] character'],
  ['datetime', 'datetime64[us] date timestamp[s][pyarrow] period[M] POSIXct'],
  ['boolean', 'bool boolean logical'],
  ['category', 'category cat enum factor ordered']
])('puts the columns of the kind %s first', (kind, names) => {
  const others = ['interval', 'timedelta64[s]', 'struct[2]', 'list[i64]'];
  const columns = [...others, ...names.split(' ')].map(type => ({
    name: type,
    type
  }));
  const { choices } = columnList({ columns }, kind, 'python', {
    before: '"',
    text: ''
  });
  expect(choices.map(each => each.text)).toEqual([
    ...names.split(' '),
    ...others
  ]);
});
