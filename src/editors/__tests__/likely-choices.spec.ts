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

it('puts the name that is being assigned behind a second frame', async () => {
  kernel.variables.set(...frame('df', 'a'));
  const second = before =>
    rows([FRAMES], [], before, '$SELECTION.merge($1)', 'left');
  expect(await second('df = left.merge(')).toBe('right left df');
  expect(await second('df = 1\nleft.merge(')).toBe('df right left');
  kernel.variables.delete('df');
});

describe('the keys of a join', () => {
  const MERGE = 'orders.merge(customers, left_on="$1", right_on="$2")';
  const table = (name, columns) => ({
    ...frame(name, '')[1],
    columns: columns.split(',').map(each => ({
      name: each.replace('$', ''),
      type: each.endsWith('$') ? 'str' : 'int64'
    }))
  });

  /** The row that Tab takes in each key's field. A `$` marks a column of texts. */
  async function tabbed(left, right, body = MERGE, language = 'python', first) {
    const variables = new Map([
      ['orders', table('orders', left)],
      ['customers', table('customers', right)]
    ]);
    const place = { language, session: { session: { kernel: { variables } } } };
    const siblings = { 1: { columns: 'orders' }, 2: { columns: 'customers' } };
    const fields = new Map();
    for (const index of [1, 2]) {
      const field = { template: parse(body), index, siblings };
      const list = fieldChoices(siblings[index], field, place, '');
      const [row] = (await list(fields, { before: '"', text: '' })).choices;
      fields.set(
        index,
        (index === 1 && first) || (row.isUnlikely ? '?' : row.text)
      );
    }
    return [...fields.values()].join('=');
  }

  it.each([
    ['Order ID,Customer No', 'segment$,cust_id', 'Customer No=cust_id'],
    ['Customer Name$,Customer No', 'cust_name$,cust_id', 'Customer No=cust_id'],
    ['Order ID,Customer No', 'cust_id$', '?=?'],
    ['id,customerId', 'name$,id', 'customerId=id'],
    ['n,zip', 'age,zip', 'zip=zip'],
    ['Order ID,order_date', 'cust_id,signup_date', '?=?']
  ])('of %j and %j are %j', async (left, right, want) => {
    expect(await tabbed(left, right)).toBe(want);
  });

  it("follow the user's own first key", async () => {
    expect(
      await tabbed('cust_no,shop', 'cust_id,shop_id', MERGE, 'python', 'shop')
    ).toBe('shop=shop_id');
  });

  it('are found in R, and only in a join', async () => {
    const join =
      'orders |> ${3|left,inner|}_join(customers, by = c("$1" = "$2"))';
    const columns = ['n,cust_no', 'age,cust_id'];
    expect(await tabbed(...columns, join, 'r')).toBe('cust_no=cust_id');
    expect(await tabbed(...columns, 'f(orders["$1"], customers["$2"])')).toBe(
      'n=age'
    );
  });

  it('are unlikely if only one frame has them', async () => {
    const { choices } = await listOf([{ columns: ['left', 'right'] }]);
    expect(choices.filter(each => !each.isUnlikely)).toMatchObject([
      { text: 'k' }
    ]);
  });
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

describe('the frame of a snippet that names real columns', () => {
  const place = { language: 'python', session: { session: { kernel } } };
  const OWN = { columns: '$1' };
  async function first(body, isGeneric = false) {
    const siblings = { 1: FRAMES, 2: OWN, 3: OWN };
    const field = { template: parse(body), index: 1, siblings, isGeneric };
    const list = fieldChoices(FRAMES, field, place, '');
    const visit = { before: 'left\n', text: '' };
    return (await list(new Map(), visit)).choices[0].label;
  }

  it('is the one that has them, and else the last used', async () => {
    expect(await first('$1["${2:c}"] + $1["${3:k}"]')).toBe('right');
    expect(await first('$1[[${2:"c", "k"}]]')).toBe('right');
    expect(await first('$1["${2:c}"] + $1["${3:z}"]')).toBe('left');
  });

  it("is not chosen by a built-in's defaults", async () => {
    expect(await first('$1["${2:c}"] + $1["${3:k}"]', true)).toBe('left');
  });
});

it('puts last a frame that an earlier line of the snippet makes', async () => {
  const second = async before => {
    const field = {
      template: parse('$1$2'),
      index: 2,
      siblings: { 2: FRAMES }
    };
    const place = { language: 'python', session: { session: { kernel } } };
    const list = fieldChoices(FRAMES, field, place, '');
    const visit = { before, text: '' };
    return (await list(new Map([[1, 'left']]), visit)).choices[0].label;
  };
  expect(await second('left = load()\n')).toBe('right');
  expect(await second('left = ')).toBe('left');
});
