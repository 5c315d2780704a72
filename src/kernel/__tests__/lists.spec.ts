import { columns as columnsKind } from '../../library/choices/columns';
import { variables as variablesKind } from '../../library/choices/variables';
import { parse } from '../../template/parse';
import { kernelData } from '../lists';

// The stand-in for the kernel is the report that it would give.
jest.mock('../ask', () => ({ askKernel: async kernel => kernel }));

async function listed(
  kind,
  wanted,
  variables,
  visit,
  above = [],
  selection = ''
) {
  const place = {
    kernel: { variables },
    language: 'python',
    selection,
    field: { template: parse('$1'), index: 1 },
    cellsAbove: () => above
  };
  const kernel = kernelData(place, visit);
  const { choices } = await kind.list(wanted, {
    kernel,
    selection,
    fillIn: text => text
  });
  return choices.map(choice => choice.text);
}

async function frames(
  text: string,
  above: string[],
  before = '',
  selection = ''
) {
  const classes = { a: 'Frame', b: 'Frame', c: 'Frame', n: 'int' };
  const variables = new Map(
    Object.entries(classes).map(([name, own]) => [
      name,
      { name, classes: [own] }
    ])
  );
  const wanted = { variables: 'Frame' };
  const visit = { before, text };
  return (
    await listed(variablesKind, wanted, variables, visit, above, selection)
  ).join(' ');
}

it('lists first what the nearest code uses', async () => {
  expect(await frames('df', ['c', 'b'])).toBe('b c a');
  expect(await frames('df', ['b = f(c)'], 'a.x; ')).toBe('a c b');
  expect(await frames('df', ['b', 'x.c, "c" # c'])).toBe('b a c');
});

it('keeps a default that means something', async () => {
  expect(await frames('n', [])).toBe('n a b c');
  expect(await frames('df', ['df = f(1, 2)'])).toBe('df a b c');
  expect(await frames('df', [], 'def f(x, df):\n  ')).toBe('df a b c');
  expect(await frames('a.head()', [], '', 'a.head()')).toBe('a.head() a b c');
  expect(await frames('df', ['def f(df): pass', 'g(\n  df=3,\n)'])).toBe(
    'a b c'
  );
});

it.each([
  ['number', 'int64 UInt8 Float64 f32 i64 u8 decimal[2,1] numeric integer'],
  ['text', 'str string object large_string[pyarrow] character'],
  ['datetime', 'datetime64[us] date timestamp[s][pyarrow] period[M] POSIXct'],
  ['boolean', 'bool boolean logical'],
  ['category', 'category cat enum factor ordered']
])('puts the columns of the kind %s first', async (kind, names) => {
  const others = ['interval', 'timedelta64[s]', 'struct[2]', 'list[i64]'];
  const columns = [...others, ...names.split(' ')].map(type => ({
    name: type,
    type
  }));
  const variables = new Map([['df', { columns }]]);
  const wanted = { columns: 'df', kind };
  const visit = { before: '"', text: '' };
  expect(await listed(columnsKind, wanted, variables, visit)).toEqual([
    ...names.split(' '),
    ...others
  ]);
});
