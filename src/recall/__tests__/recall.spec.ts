import { parse } from '../../template/parse';
import { preview } from '../../template/preview';
import type { Config } from '../../settings/config';
import type { Place } from '../../editors/place';
import type { CellText, NotebookText } from '../cells';
import type { OpenNotebook } from '../open';
import { type Asker, Recall } from '../recall';
import { hasWholeMatch } from '../row';
import type { NotebookServer } from '../server';

const DAY = 24 * 3600 * 1000;
const TOTALS = 'totals = sales.groupby("city")["price"].sum()';
const HEATMAP = 'sns.heatmap(sales.corr(), annot=True)';

/** A text that starts with `## ` is a Markdown cell. */
function notebook(path: string, ...cells: (string | CellText)[]): NotebookText {
  return {
    path,
    language: 'python',
    modified: 0,
    cells: cells.map(source =>
      typeof source === 'string'
        ? { source, type: source.startsWith('## ') ? 'markdown' : 'code' }
        : source
    )
  };
}

/** Recall over these saved notebooks. Change `world`, and refresh. */
function over(...saved: NotebookText[]) {
  const world = {
    saved,
    open: [] as OpenNotebook[],
    mode: 'all' as Config['recall'],
    requests: [] as string[],
    isDown: false
  };
  const server: NotebookServer = {
    async list() {
      world.requests.push('list');
      const notebooks = world.saved.map(each => ({
        ...each,
        stamp: JSON.stringify(each)
      }));
      return { notebooks, older: 0, isCutShort: false, problems: [] };
    },
    async read(files) {
      if (world.isDown) {
        throw new Error('No answer.');
      }
      world.requests.push(...files.map(({ path }) => path));
      return files.map(({ path }) =>
        path.startsWith('broken')
          ? { source: path, message: 'Broken.', mayPass: false }
          : world.saved.find(each => each.path === path)!
      );
    }
  };
  const recall = new Recall({
    server,
    mode: () => world.mode,
    open: () => world.open,
    libraries: () => ['team.snippets.ipynb']
  });
  const search = (query: string, asker: Asker = {}) =>
    recall.search(
      query,
      { scope: { language: 'python', path: null }, ...asker },
      10
    );
  const find = async (query: string, asker?: Asker) => {
    await recall.refresh();
    return search(query, asker).map(
      ({ name, origin, recalled }) => `${name}|${origin.file}|${recalled.count}`
    );
  };
  return { world, recall, search, find };
}

it('finds a cell by its heading, comments, names and calls, but not its literals', async () => {
  const { find } = over(
    notebook('a.ipynb', '## Revenue', `${TOTALS}  # before tax`)
  );
  for (const query of ['revenue', 'tax', 'totals', 'groupby', 'revenue sum']) {
    expect(await find(query)).toEqual(['Revenue|a.ipynb|1']);
  }
  expect(await find('city')).toEqual([]);
});

it.each([
  ['how did I remove outliers', 'Remove outliers'],
  ['how did I remove outliers last time?', 'Remove outliers'],
  ['fill missing median', 'fill holes with group median'],
  ['missing', 'fill holes with group median'],
  ['standardize within group', 'Standardise within site'],
  ['winsorized', 'Winsorising'],
  ['t test', 'Ttest ind']
])('finds a cell by %j', async (query, title) => {
  const { recall } = over(
    notebook(
      'a.ipynb',
      '# Remove outliers\nd = d[d.z.abs() < 3]',
      '# fill holes with group median\nd.a = d.a.fillna(d.a.median())',
      '# Standardise within site\nz = scale(d, "ph", "site")',
      '# Winsorising\nd.a = d.a.clip(low, high)',
      't, p = stats.ttest_ind(a, b)'
    )
  );
  await recall.refresh();
  expect(recall.search(query, {}, 5).at(0)?.name).toBe(title);
});

it('tells the cells that have only some of the words', async () => {
  const { recall, search } = over(notebook('a.ipynb', '## Revenue', TOTALS));
  await recall.refresh();
  const found = ['my revenue', 'yearly revenue'].map(query => search(query));
  expect(found.map(({ length }) => length)).toEqual([1, 1]);
  expect(found.map(hasWholeMatch)).toEqual([true, false]);
});

it("ranks a cell's own title, then the first cell under a heading, then later ones", async () => {
  const { recall, search } = over(
    notebook(
      'a.ipynb',
      '## Calibration',
      `# First\n${TOTALS}`,
      HEATMAP,
      '# Calibration curve of the probe\nfit = np.polyfit(x, y, 1)'
    ),
    notebook('b.ipynb', HEATMAP)
  );
  await recall.refresh();
  expect(
    search('calibration').map(({ recalled }) => recalled.cell.index)
  ).toEqual([3, 1, 2]);
});

it('makes one row of cells that differ only in names and literals', async () => {
  const { find } = over(
    notebook('a.ipynb', TOTALS, TOTALS),
    notebook('b.ipynb', "# Tips\nt = bills.groupby( 'day' )['tip'].sum()"),
    notebook('c.ipynb', TOTALS.replace('sum', 'max'))
  );
  expect(await find('groupby')).toEqual([
    'Groupby, sum|a.ipynb|2',
    'Groupby, max|c.ipynb|1'
  ]);
  expect(await find('tips')).toEqual(['Tips|b.ipynb|2']);
});

it.each([
  ['frequent', [notebook('x/c.ipynb', '## Sales', HEATMAP)], {}],
  ['recent', [], { modified: Date.now() - DAY }],
  ['nearby', [], { path: 'here/b.ipynb' }]
])('puts a %s cell first', async (_, others, facts) => {
  const { recall, search } = over(
    notebook('x/a.ipynb', '## Sales', TOTALS),
    { ...notebook('x/b.ipynb', '## Sales', HEATMAP), ...facts },
    ...others
  );
  await recall.refresh();
  const scope = { language: 'python', path: 'here/new.ipynb' };
  expect(
    search('sales', { scope }).map(
      ({ recalled: { cell } }) => cell.notebook.code[cell.index]
    )
  ).toEqual([HEATMAP, TOTALS]);
});

it.each<string | CellText>([
  'sales.head(10)',
  'print(len(sales))',
  'limit = 5',
  '# Only\n# some\n# comments\n# here',
  '%%sql\nselect sum(a), max(b)\nfrom t\nwhere c',
  { type: 'code', source: TOTALS, hasFailed: true },
  { type: 'raw', source: TOTALS }
])('leaves out %j', async cell => {
  const { find } = over(notebook('a.ipynb', '## Sales', cell));
  expect(await find('sales')).toEqual([]);
});

it('leaves out other languages, library notebooks and the edited cell', async () => {
  const { world, find } = over(
    { ...notebook('r.ipynb', 'x <- aggregate(a, b, sum)'), language: 'r' },
    notebook('team.snippets.ipynb', TOTALS)
  );
  const cell = { id: 'one', type: 'code', source: TOTALS };
  world.open = [{ ...notebook('a.ipynb', cell), savedAs: 'a.ipynb' }];
  expect(await find('sum')).toEqual(['Groupby, sum|a.ipynb|1']);
  const place = {
    cell: { notebook: { cells: { get: () => cell } }, index: 0 }
  };
  expect(await find('sum', { place: place as unknown as Place })).toEqual([]);
  expect(await find('aggregate')).toEqual([]);
  const scope = { language: 'r', path: null };
  expect(await find('aggregate', { scope })).toHaveLength(1);
});

it('takes an open notebook for its saved copy, until it is closed', async () => {
  const { world, find } = over(notebook('a.ipynb', '## Sales', TOTALS));
  const open = notebook('RTC:a.ipynb', '## Sales', `# New\n${HEATMAP}`);
  world.open = [{ ...open, savedAs: 'a.ipynb' }];
  expect(await find('sales')).toEqual(['New|RTC:a.ipynb|1']);
  world.open = [];
  expect(await find('sales')).toEqual(['Sales|a.ipynb|1']);
});

it('neither indexes nor shows a secret of an open notebook', async () => {
  const { world, find, search } = over();
  const code = '# password: swordfish\nc = connect(host, token="swordfish")';
  const open = notebook('a.ipynb', '## Use token=swordfish', code);
  world.open = [{ ...open, savedAs: 'a.ipynb' }];
  expect(await find('swordfish')).toEqual([]);
  const [{ name, description, body }] = search('connect');
  expect(name + description + body).not.toContain('swordfish');
  expect(preview(parse(body, 'lsp')).text).toContain('connect(host, token="")');
});

it('reads nothing before a search, and later only what has changed', async () => {
  const { world, find } = over(
    notebook('a.ipynb', '## One', TOTALS),
    notebook('b.ipynb', '## Two', HEATMAP),
    notebook('c.ipynb', '## Gone', HEATMAP),
    notebook('broken.ipynb')
  );
  expect(world.requests).toEqual([]);
  expect(await find('gone')).toEqual(['Gone|c.ipynb|2']);
  world.requests = [];
  world.saved.splice(1, 2, notebook('b.ipynb', '## Three', HEATMAP));
  expect(await find('heatmap')).toEqual(['Three|b.ipynb|1']);
  expect(world.requests).toEqual(['list', 'b.ipynb']);
  expect(await find('one')).toEqual(['One|a.ipynb|1']);
});

it('gives rows as they come, and says that more will', async () => {
  const many = Array.from({ length: 20 }, (_, at) =>
    notebook(`${at}.ipynb`, TOTALS)
  );
  const { recall, search } = over(...many);
  const seen = new Set<string>();
  recall.changed.connect(() =>
    seen.add(`${search('sum').at(0)?.recalled.count ?? 0} ${recall.progress}`)
  );
  await recall.refresh();
  expect([...seen]).toEqual(
    expect.arrayContaining([
      '0 Reading your notebooks…',
      '4 Reading your notebooks: 16 to go…',
      '20 '
    ])
  );
});

it('lists what it skipped, and tries again after a failure', async () => {
  const { world, recall, find } = over(
    notebook('a.ipynb', TOTALS),
    notebook('broken.ipynb')
  );
  world.isDown = true;
  expect(await find('sum')).toEqual([]);
  expect(recall.leftOut.reasons.join()).toContain('No answer.');
  expect(recall.progress).toBe('');
  world.isDown = false;
  expect(await find('sum')).toHaveLength(1);
  expect(recall.leftOut).toMatchObject({
    reasons: [],
    problems: [{ source: 'broken.ipynb' }]
  });
});

it('forgets at once what the setting rules out, and asks for no more', async () => {
  const { world, recall, find, search } = over(
    notebook('a.ipynb', '## Sales', TOTALS)
  );
  world.open = [
    { ...notebook('b.ipynb', '## Sales', HEATMAP), savedAs: 'b.ipynb' }
  ];
  expect(await find('sales')).toHaveLength(2);
  world.requests = [];
  for (const [mode, count] of [
    ['open', 1],
    ['off', 0]
  ] as const) {
    world.mode = mode;
    recall.followSetting();
    expect(search('sales')).toHaveLength(count);
    expect(await find('sales')).toHaveLength(count);
  }
  expect(world.requests).toEqual([]);
});

it('names what recurs in several notebooks, until it is kept', async () => {
  const { recall } = over(
    notebook('a.ipynb', `# Totals\n${TOTALS}`, HEATMAP, 'f(a, b)', 'f(a, b)'),
    notebook('b.ipynb', TOTALS, HEATMAP),
    notebook('c.ipynb', HEATMAP)
  );
  await recall.refresh();
  const names = (...kept: string[]) =>
    recall.frequent({}, 5, new Set(kept)).map(({ name }) => name);
  expect(names()).toEqual(['Heatmap, corr', 'Totals']);
  expect(names('Totals')).toEqual(['Heatmap, corr']);
});

it("makes a field of the name of a cell's result", async () => {
  const { recall, search } = over(notebook('a.ipynb', `${TOTALS}\ntotals`));
  await recall.refresh();
  expect(search('totals')[0].body).toMatch(/^\$\{1:totals\} = .*\n\$\{1\}$/);
});
