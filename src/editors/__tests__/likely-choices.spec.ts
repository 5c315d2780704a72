import { parse } from '../../template/parse';
import { nameSuggester, namedFrom } from '../file-choices';
import { fieldChoices } from '../live-choices';

// The stand-in for the kernel is the report that it would give.
jest.mock('../../kernel/ask', () => ({ askKernel: async kernel => kernel }));

const frame = (name, columns) => [
  name,
  {
    name,
    classes: ['DataFrame', 'pandas.DataFrame'],
    shape: [],
    omitted: 0,
    columns: [...columns].map(each => ({ name: each, type: 'int64' }))
  }
];
const kernel = {
  variables: new Map([frame('left', 'abk'), frame('right', 'ck')]),
  outdated: new AbortController().signal
};

/** The list of the last of these fields, after the others have these texts. */
function listOf(wanted, texts = [], before = '"', body = '$1', selection = '') {
  const siblings = Object.fromEntries(wanted.map((each, at) => [at + 1, each]));
  const field = { template: parse(body), index: wanted.length, siblings };
  const place = { language: 'python', session: { session: { kernel } } };
  const fields = new Map(texts.map((text, at) => [at + 1, text]));
  return fieldChoices(
    wanted.at(-1),
    field,
    place,
    selection
  )(fields, { before, text: '' });
}

const rows = async (...given) =>
  (await listOf(...given)).choices.map(({ label }) => label).join(' ');

const [LEFT, RIGHT, FRAMES] = [
  { columns: 'left' },
  { columns: 'right' },
  { variables: 'DataFrame' }
];

it('puts last what an earlier field took from the same frame', async () => {
  expect(await rows([LEFT, LEFT], ['a'])).toBe('b k a');
  expect(await rows([LEFT, LEFT], ['"a", "b"'])).toBe('k a b');
  expect(await rows([RIGHT, LEFT], ['a'])).toBe('a b k');
  expect(await rows([FRAMES, FRAMES], ['left'], 'left.merge(')).toBe(
    'right left'
  );
  expect(
    await rows([FRAMES], [], 'left.merge(', '$SELECTION.merge($1)', 'left')
  ).toBe('right left');
});

it('puts shared columns first', async () => {
  expect(await rows([{ columns: ['left', 'right'] }])).toBe('k a b c');
  expect(await rows([{ columns: ['absent', 'right'] }])).toBe('c k');
});

it('lists a frame that a line above assigns', async () => {
  const code = 'n = len(left)\npolar = pl.read_csv("a")\nnew = left.dropna()\n';
  expect(await rows([FRAMES], [], code)).toBe('left new polar right');
  expect(await rows([{ variables: 'polars.DataFrame' }], [], code)).toBe(
    'polar'
  );
  expect(await rows([FRAMES], [], 'new = left.merge(')).toBe('left right');
});

it.each([
  ['left["', 'z', true],
  ['left["', 'a', false],
  ['left["z"] = 1\nleft["', 'z', false],
  ['left = load()\nleft["', 'z', false],
  ['left[', 'z', false],
  ['smf.ols("a ~ ', 'z', true],
  ['smf.ols("a ~ ', 'right', false],
  ['smf.ols("a ~ ', 'b + k', false]
])('after %j, %j is doubted: %j', async (before, text, isDoubted) => {
  const { check } = await listOf([LEFT], [], before);
  expect(!!check.doubt(text)).toBe(isDoubted);
});

describe('the name that a file suggests', () => {
  const READ = '${2:df} = pd.read_csv("${1:data.csv}")';
  const suggest = (path, body = READ, siblings = {}) =>
    nameSuggester(
      { template: parse(body), index: 1, siblings },
      'python',
      () => ['import time']
    )(path);

  it.each([
    ['housing.csv', 'housing'],
    ['"raw/2024 Sales-Q1.csv.gz"', 'sales_q1_2024'],
    ['unitPrices.v2.tsv', 'unit_prices'],
    ['données.csv', 'données'],
    ['class.csv', 'class_data'],
    ['list.csv', 'list_data'],
    ['time.csv', 'time_data'],
    ['pd.csv', 'pd_data'],
    ['2024.csv', undefined],
    ['path', undefined],
    ['data.csv', undefined]
  ])('is for %j %j', (path, name) => {
    expect(suggest(path)?.text).toBe(name);
  });

  it('goes to an assigned field that has no choices', () => {
    expect(suggest('a.csv')).toEqual({ field: 2, text: 'a', replaces: ['df'] });
    expect(suggest('a.csv', '$2 = read($1)').replaces).toEqual(['']);
    expect(suggest('a.csv', READ, { 2: [] })).toBeNull();
    expect(suggest('a.csv', '${2:df}.to_csv("$1")')).toBeNull();
    expect(suggest('a.csv', '${2:n} = 1\nread("$1")')).toBeNull();
  });
});

it.each([
  [undefined, 'a.csv'],
  ['/root/work', 'a.csv'],
  ['/root', 'work/a.csv'],
  ['/root/other', '../work/a.csv'],
  ['/rooted', '/root/work/a.csv']
])('a kernel in %j calls a file %j', (working, path) => {
  expect(
    namedFrom(working, { root: '/root', folder: '/root/work' })('a.csv')
  ).toBe(path);
});
