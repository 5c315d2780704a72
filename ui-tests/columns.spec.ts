// Columns in code that no snippet wrote, and a frame's snippets after a chain.
import { activeRow, configure, define, labels, listed } from './completing';
import { expect, type Lab, test } from './harness';
import { expectRows, SALES, start, watchProbes } from './live-page';

async function withSales(lab: Lab) {
  await configure(lab);
  await lab.cells('');
  await lab.run(SALES);
}

test('Tab in a string lists columns above files, and adds no quote @hosts', async ({
  lab
}) => {
  lab.dataFile('regions.csv');
  await withSales(lab);
  for (const isOn of [false, true]) {
    await lab.fill('');
    await lab.bare.evaluate(
      isOn => window.probe.editor().setOption('autoClosingBrackets', isOn),
      isOn
    );
    await lab.type('sales.dropna().groupby("re');
    await lab.press('Tab');
    await expect(activeRow(lab)).toHaveAttribute('title', 'column');
    await expect(labels(lab)).toContainText(['region', 'regions.csv']);
    await lab.press('Enter');
    await lab.type('").value_counts("u');
    await lab.press('Tab');
    await expect(activeRow(lab)).toHaveAttribute('title', 'column');
    // A second Tab completes what the columns share, and goes to the next one.
    await lab.press('Tab');
    const begun = 'sales.dropna().groupby("region").value_counts("unit';
    await lab.expectText(`${begun}‸${isOn ? '")' : ''}`);
    await lab.press('Enter');
    await lab.type('")');
    await lab.expectText(`${begun}s")‸`);
  }
});

test('typing on finds the columns that a long list left out', async ({
  lab
}) => {
  await withSales(lab);
  await lab.run('wide = pd.DataFrame(columns=[f"c{n}" for n in range(999)])');
  await lab.fill('wide.groupby("c‸');
  await lab.press('Tab');
  await expect(activeRow(lab)).toHaveAttribute('title', 'column');
  await lab.type('987');
  await expect(labels(lab)).toHaveText(['c987']);
});

test('Ctrl+Space lists columns with their types, and writes them as the place needs', async ({
  lab
}) => {
  await withSales(lab);
  await lab.fill('sales.assign(paid=1).query("‸")');
  await lab.press('Control+Space');
  await expect(activeRow(lab)).toContainText('region');
  await lab.type('pri');
  await expect(activeRow(lab)).toContainText('unit pricefloat64');
  await lab.press('Enter');
  await lab.type(' > pai');
  await lab.press('Control+Space');
  await expect(activeRow(lab)).toContainText('paid');
  await lab.press('Enter');
  await lab.expectText('sales.assign(paid=1).query("`unit price` > paid‸")');
});

test("a frame's snippet is the next step of a chain, with the chain's columns", async ({
  lab
}) => {
  await withSales(lab);
  await define(lab, {
    zzkeep: {
      postfix: 'DataFrame',
      body: '${1:kept} = $SELECTION[$SELECTION["${2:column}"] > ${3:0}]\n$1'
    }
  });
  const chain = 'x = (\n    sales[["units"]]\n    .assign(paid=1)\n    ';
  await lab.fill(`${chain}.zzk‸\n)`);
  await listed(lab, 'Tab', ['zzkeep']);
  await lab.press('Enter');
  await expectRows(lab, { units: 'int64', paid: '' });
  await lab.press('ArrowDown', 'Tab');
  await lab.expectText(`${chain}.loc[lambda d: d["paid"] > «0»]\n)`);
});

test("a filter lists its column's values, and a path with a space its files @hosts", async ({
  lab
}) => {
  lab.dataFile('raw data/orders.csv');
  await withSales(lab);
  await lab.run('jobs = pd.DataFrame({"state": ["on hold", "open", "open"]})');
  const probes = await watchProbes(lab);
  await lab.fill('jobs[jobs["state"] == "‸"]');
  await lab.press('Tab');
  await expect(activeRow(lab)).toHaveAttribute('title', 'value');
  await expect(activeRow(lab)).toContainText('open2');
  await lab.press('Enter');
  await lab.expectText('jobs[jobs["state"] == "open‸"]');

  await lab.fill(`jobs.query("state == 'on h‸'")`);
  await lab.press('Control+Space');
  await expect(activeRow(lab)).toContainText('on hold1');
  await lab.press('Enter');
  await lab.expectText(`jobs.query("state == 'on hold‸'")`);
  expect((await probes()).join()).not.toMatch(/jobs|on h/);

  await lab.fill('pd.read_csv("raw data/‸")');
  await lab.press('Tab');
  await expect(activeRow(lab)).toContainText('raw data/orders.csv');
  await lab.press('Enter');
  await lab.expectText('pd.read_csv("raw data/orders.csv‸")');
});

test('tabbing through a merge takes the likely frame and keys, or no key', async ({
  lab
}) => {
  await withSales(lab);
  await lab.run(`del sales
orders = df = pd.DataFrame({"Order ID": [1], "Customer No": [7]})
customers = pd.DataFrame({"segment": ["a"], "cust_id": [7]})`);
  await lab.fill('df = orders.merge_o‸');
  await lab.press('Control+Space');
  await expect(activeRow(lab)).toContainText('merge_on');
  await lab.press('Enter');
  await expect(labels(lab)).toHaveText(['customers', 'orders', 'df']);
  await listed(lab, 'Tab', ['Customer No', 'Order ID']);
  await listed(lab, 'Tab', ['cust_id', 'segment']);
  await lab.press('Tab', 'Tab');
  expect(await lab.text()).toContain(
    'left_on="Customer No", right_on="cust_id"'
  );

  await start(lab, 'Merge tables');
  await expect(lab.rows).toHaveCount(3);
  await lab.type('orders');
  await lab.press('Tab');
  await expect(activeRow(lab)).toContainText('customers');
  await listed(lab, 'Tab', ['Order ID', 'Customer No', 'segment', 'cust_id']);
  await expect(activeRow(lab)).toHaveCount(0);
  await lab.press('Enter', 'Tab');
  expect(await lab.text()).toContain('on=["key"]');
  await expect(lab.bare.locator('.jp-tabstops-doubt')).toHaveText('"key"');
});

test('in a field, a begun column lists itself, and a pick keeps the other terms', async ({
  lab
}) => {
  await withSales(lab);
  await lab.insert(
    'smf.ols(data=sales, formula="units ~ ${1|day,units|}", ${2:z}) # $1'
  );
  await lab.type('day + reg');
  await expect(labels(lab)).toHaveText(['region']);
  await lab.press('Escape', 'Control+Space');
  await expect(activeRow(lab)).toContainText('region');
  await lab.press('Enter');
  await lab.type(' + uni');
  await expect(labels(lab)).toHaveText(['unit price', 'units']);
  await lab.press('Tab', 'Tab');
  const terms = "day + region + Q('unit price')";
  await lab.expectText(
    `smf.ols(data=sales, formula="units ~ ${terms}", «z») # ${terms}`
  );

  await lab.fill('');
  await lab.insert('pd.cut(${1:x}, ${2:bins})');
  await lab.type('sales["re');
  await expect(labels(lab)).toHaveText(['region']);
  await lab.press('Tab');
  await lab.type('"]');
  await lab.press('Tab');
  await lab.expectText('pd.cut(sales["region"], «bins»)');
});
