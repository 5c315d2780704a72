// Columns in code that no snippet wrote, and a frame's snippets after a chain.
import { activeRow, configure, define, labels, listed } from './completing';
import { expect, type Lab, test } from './harness';
import { expectRows, SALES } from './live-page';

async function withSales(lab: Lab) {
  await configure(lab);
  await lab.cells('');
  await lab.run(SALES);
}

test('Tab in a string lists columns above files, and adds no quote', async ({
  lab
}) => {
  lab.server.write('work/regions.csv', '');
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
    const start = 'sales.dropna().groupby("region").value_counts("unit';
    await lab.expectText(`${start}‸${isOn ? '")' : ''}`);
    await lab.press('Enter');
    await lab.type('")');
    await lab.expectText(`${start}s")‸`);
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
