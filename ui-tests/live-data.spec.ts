import { define, labels, listed, snippetRows } from './completing';
import { Form } from './form-page';
import { expect, test } from './harness';
import { expectRows, SALES, start, watchProbes } from './live-page';
import { expand, goToRow } from './notebook-page';

const SNIPPETS = {
  zzsum: {
    body: '${1:table}.groupby("${2:key}")[\'${3:value}\'].sum()',
    choices: {
      1: { variables: 'DataFrame' },
      2: { columns: '$1', kind: 'text' },
      3: { columns: '$1', kind: 'number' }
    }
  },
  zzarray: {
    body: '${1:x}',
    choices: { 1: { variables: ['ndarray', 'polars.DataFrame', 'list'] } }
  },
  zzplain: '${1:df}["${2:column}"]',
  zznew: '${1:df}["${2:new}"] = $1["${3:old}"]',
  groupby: {
    body: '$TM_SELECTED_TEXT.groupby("${1:key}").size()',
    postfix: 'DataFrame',
    choices: { 1: { columns: '$TM_SELECTED_TEXT' } }
  },
  zzonly: { body: 'f($TM_SELECTED_TEXT)', postfix: ['DataFrame'] },
  zzother: { body: 'g($TM_SELECTED_TEXT)', postfix: true }
};

test.beforeEach(async ({ lab }) => {
  await define(lab, SNIPPETS);
  await lab.cells('');
  await lab.run(SALES);
});

test('a summary is made without typing a name', async ({ lab }) => {
  await lab.run(
    'class Orders(pd.DataFrame): pass\norders = Orders({"id": range(1200)})\nunused = sales.copy()\ncount = 3'
  );
  await lab.fill('orders.head()', 'sales.head()  # unused', 'zzsum‸', 'unused');
  await expand(lab, 'zzsum');
  await expectRows(lab, {
    sales: 'DataFrame 1 × 4',
    orders: 'Orders 1,200 × 1',
    unused: 'DataFrame 1 × 4'
  });
  await expect(lab.rows.getByText('Orders 1,200 × 1')).toBeInViewport({
    ratio: 1
  });
  await listed(lab, 'Tab', ['region', 'unit price', 'day', 'units']);
  await listed(lab, 'Tab', ['unit price', 'units', 'day', 'region']);
  await expect(lab.rows.first()).toContainText('float64');
  await expect(lab.rows.nth(2)).toContainText('datetime64');
  await lab.press('Tab');
  await lab.expectText('sales.groupby("region")[\'unit price\'].sum()‸');
});

test('Polars and NumPy have shapes and columns too', async ({ lab }) => {
  await lab.run(`import numpy as np, polars as pl
table = pl.DataFrame({"z": [1.5, 2], "a": ["x", "y"], "ok": [True, False]})
grid = np.zeros((2, 3))
records = np.zeros(5, dtype=[("when", "i4"), ("size", "f8")])
items = [1, 2]`);
  await start(lab, 'zzarray');
  await expectRows(lab, {
    items: 'list 2',
    records: 'ndarray 5',
    grid: 'ndarray float64 2 × 3',
    table: 'DataFrame 2 × 3'
  });
  await start(lab, 'zzsum');
  await listed(lab, 'Tab', ['a', 'z', 'ok']);
  await expectRows(lab, { a: 'str', z: 'f64', ok: 'bool' });
  await start(lab, 'zzplain');
  await lab.type('records');
  await lab.press('Tab');
  await expectRows(lab, { when: 'int32', size: 'float64' });
});

test('any name of a column is written so that the code finds it', async ({
  lab
}) => {
  const names = [
    'a b',
    'it\'s "x"',
    'c:\\new\\',
    '销售 😀',
    'one\ntwo',
    '<b>$1'
  ];
  await lab.run(
    `odd = pd.DataFrame([range(6)], columns=${JSON.stringify(names)})`
  );
  const places = ['"$1"', "'$2'", '$3'].map(field => `odd[${field}].sum()`);
  const columns = { columns: 'odd' };
  await define(lab, {
    zzodd: {
      body: `print(${places.join(', ')})`,
      choices: { 1: columns, 2: columns, 3: columns }
    }
  });
  const lines = [];
  for (const row of names.keys()) {
    await start(lab, 'zzodd');
    for (let field = 0; field < places.length; field++) {
      await expect(lab.rows).toHaveCount(names.length);
      // The column that the first field took is the last row of the others.
      await lab.press(
        ...(field ? ['ArrowUp'] : Array(row).fill('ArrowDown')),
        'Tab'
      );
    }
    lines.push(await lab.text());
  }
  expect(await lab.run(lines.join('\n'))).toBe(
    names.map((_, row) => `${row} ${row} ${row}\n`).join('')
  );
});

test('a snippet with no choices gets frames and columns, but not where it assigns', async ({
  lab
}) => {
  await start(lab, 'zznew');
  await expect(labels(lab)).toHaveText(['sales']);
  await listed(lab, 'Tab', []);
  await listed(lab, 'Tab', ['region', 'unit price', 'day', 'units']);
  await lab.type('UNITS');
  await lab.press('Tab');
  await lab.expectText('sales["new"] = sales["units"]‸');
});

test('a field lists the columns of a frame in another cell of the snippet', async ({
  lab
}) => {
  const body = ['# %%', '${1:df}.head()', '# %%', '$1["${2:column}"]'];
  await define(lab, { zzcells: { body, cells: true } });
  await start(lab, 'zzcells');
  await expect(labels(lab)).toHaveText(['sales']);
  await listed(lab, 'Tab', ['region', 'unit price', 'day', 'units']);
  await lab.press('Tab');
  await lab.expectText('sales["region"]');
});

test('Tab keeps a default that is a real name', async ({ lab }) => {
  await start(lab, 'zzplain', 'df = pd.read_csv("not run yet")');
  await expectRows(lab, { df: 'in your code', sales: 'DataFrame 1 × 4' });
  await lab.run('df = pd.DataFrame({"a": [1], "column": [2]})');
  await start(lab, 'zzplain', 'sales');
  await expect(labels(lab)).toHaveText(['df', 'sales']);
  await listed(lab, 'Tab', ['column', 'a']);
  await lab.press('Tab');
  await lab.expectText('df["column"]‸');
});

test("a postfix for a type follows the kernel's row, and has real columns", async ({
  lab
}) => {
  await lab.fill('sales.groupby');
  await listed(lab, 'Tab', ['groupby', 'groupby']);
  await expect(lab.rows.last()).toHaveAttribute('title', 'snippet');
  await expect(snippetRows(lab)).toHaveCount(1);
  await goToRow(lab, 'groupby', 'snippet');
  await listed(lab, 'Enter', ['region', 'unit price', 'day', 'units']);
  await lab.press('Tab');
  await lab.expectText('sales.groupby("region").size()‸');
});

test('a postfix for a type is offered after nothing else', async ({ lab }) => {
  await lab.run('count = 3');
  await lab.fill('sales.zzo');
  await listed(lab, 'Tab', ['zzother', 'zzonly']);
  for (const expression of ['count', 'unknown', 'sales.units', 'x.sales']) {
    await lab.fill(`${expression}.zzo`);
    await listed(lab, 'Control+Space', ['zzother']);
  }
  await lab.run('count = sales');
  await lab.fill('count.zzonly');
  await lab.command('tabstops:expand');
  await lab.expectText('f(count)‸');
});

test('a long list is capped, says so, and typing finds the rest', async ({
  lab
}) => {
  await lab.run(
    'df = pd.DataFrame([range(20_005)], columns=[f"c{n}" for n in range(20_005)])'
  );
  await start(lab, 'zzplain');
  await expect(labels(lab)).toHaveText(['df', 'sales']);
  await lab.press('Tab');
  const footer = lab.bare.locator('.jp-tabstops-Note');
  await expect(footer).toHaveText(
    '200 of 20,000. Type to narrow. 5 more left unread.'
  );
  await expect(footer).toBeInViewport({ ratio: 1 });
  await expect(lab.rows).toHaveCount(200);
  await lab.type('c19999');
  await expectRows(lab, { c19999: 'int64' });
});

test('`liveData: false` leaves ordinary fields, and asks nothing', async ({
  lab
}) => {
  await start(lab, 'zzsum');
  await expect(labels(lab)).toHaveText(['sales']);
  await define(lab, SNIPPETS, { liveData: false });
  await lab.run('pass');
  const probes = await watchProbes(lab);
  await lab.fill('sales.zzo');
  await listed(lab, 'Control+Space', ['zzother']);
  for (const name of ['zzplain', 'zzsum']) {
    await start(lab, name);
    expect(await probes()).toEqual([]);
    await expect(lab.rows).toHaveCount(0);
  }
});

test('the form sets live choices and types, and tries them', async ({
  lab
}) => {
  test.skip(
    lab.server.app !== 'lab',
    "Notebook's settings are on a page that has no kernel."
  );
  await lab.settings({
    snippets: { Mean: { prefix: 'zzm', body: 'mean(${1:t}, "${2:c}")' } }
  });
  const form = new Form(lab);
  await form.edit('Mean');
  await form.more();
  await form.control('Field 1 offers').selectOption('variables');
  await form.control('Field 2 offers').selectOption('columns');
  await form.control('Field 2 lists first').selectOption('number');
  await form.button('Try it').click();
  await expect(labels(lab)).toHaveText(['sales']);
  await listed(lab, 'Tab', ['unit price', 'units', 'region', 'day']);
  await lab.press('Tab');
  await form.expectCode('Try it', 'mean(sales, "unit price")');
  await form.control('Use after an expression and a dot').check();
  await form.control('Only after variables of these types').fill('Series');
  await form.control('Field 2 takes several, with commas').check();
  await form.save();
  expect(form.saved.snippets.Mean).toMatchObject({
    postfix: 'Series',
    choices: {
      1: { variables: 'DataFrame' },
      2: { columns: '$1', kind: 'number', several: true }
    }
  });
});

test("a console lists its notebook's frames, from the same answer", async ({
  lab
}) => {
  test.skip(
    lab.server.app !== 'lab',
    'Notebook opens a console in a tab of its own.'
  );
  await start(lab, 'zzplain');
  await expect(labels(lab)).toHaveText(['sales']);
  await lab.command('notebook:create-console', { activate: true });
  await lab.bare.locator('.jp-CodeConsole-promptCell .cm-content').click();
  await lab.bare.waitForFunction(
    () =>
      window.jupyterapp.shell.currentWidget.sessionContext.session?.kernel
        ?.status === 'idle'
  );
  const probes = await watchProbes(lab);
  await lab.command('tabstops:insert', { name: 'zzplain' });
  await expect(labels(lab)).toHaveText(['sales']);
  await listed(lab, 'Tab', ['region', 'unit price', 'day', 'units']);
  expect(await probes()).toEqual([]);
});
