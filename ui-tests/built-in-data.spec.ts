import { rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  activeRow,
  configure,
  labels,
  snippetRows,
  whileBusy
} from './completing';
import { expect, Lab, test } from './harness';
import { HAS_R, NO_R, notebookOn, R_KERNEL, shutDown } from './live-page';
import { expand, goToRow } from './notebook-page';
import { openPanel } from './panel-page';

const COLUMNS =
  '{"units": [1, 2, 4, 8] * 5, "sales region": ["N", "S"] * 10, "price": [1.5, 2.5] * 10}';

/** Takes these rows of the lists of the next fields. */
async function choose(lab: Lab, ...rows: string[]) {
  for (const row of rows) {
    await goToRow(lab, row);
    await lab.press('Tab');
  }
}

function outputs(lab: Lab) {
  return lab.bare.locator('.jp-OutputArea-output:visible');
}

for (const [library, call] of [
  ['pandas', 'sales.groupby(["sales region"])["units"].sum()'],
  [
    'polars',
    'sales.group_by("sales region").agg(pl.col("units").sum()).sort("sales region")'
  ]
]) {
  test(`sales.groupby gives the whole call for ${library}`, async ({ lab }) => {
    await lab.cells('sales.groupby');
    await lab.run(`sales = __import__("${library}").DataFrame(${COLUMNS})`);
    await expand(lab, 'groupby');
    await choose(lab, 'sales region', 'units', 'sum');
    await expect.poll(() => lab.text()).toContain(call);
    await lab.press('Shift+Enter');
    await expect(outputs(lab)).toHaveText(/N"?\s*25\s*"?S"?\s*50/);
  });
}

test('a plot is made without typing a name', async ({ lab }) => {
  await lab.cells('histplot');
  await lab.run(`sales = __import__("pandas").DataFrame(${COLUMNS})`);
  await expand(lab, 'histplot');
  await choose(lab, 'sales');
  await expect(labels(lab)).toHaveText(['units', 'price', 'sales region']);
  await choose(lab, 'price');
  await expect
    .poll(() => lab.text())
    .toBe('import seaborn as sns\nsns.histplot(sales, x="price", bins=20)');
});

for (const [line, code] of [
  ['import polars as pl', 'pl.read_csv('],
  ['import pandas as pd', 'pd.read_csv('],
  ['x = 1', 'pd.read_csv(']
]) {
  test(`after "${line}", read_csv has one row: ${code})`, async ({ lab }) => {
    await lab.cells(line, 'read_cs‸');
    // The frames of an earlier test would put their library in use.
    await lab.run('%reset -f');
    await lab.press('Control+Space');
    await expect(
      labels(lab).getByText('read_csv', { exact: true })
    ).toHaveCount(1);
    await lab.press('Enter');
    await expect.poll(() => lab.text()).toContain(code);
  });
}

test('a postfix that makes a statement is not offered inside an expression', async ({
  lab
}) => {
  await lab.cells('print("a".for');
  await lab.press('Tab');
  await expect(labels(lab)).toHaveText([
    /format$/,
    /format_map$/,
    'format(…)',
    'format_map(…)'
  ]);
  await lab.press('Escape');
  await lab.cells('if x:\n    "a".for');
  await lab.press('Tab');
  await expect(snippetRows(lab)).toHaveText([
    /for/,
    /format\(…\)/,
    /format_map\(…\)/
  ]);
});

test("with a busy kernel, Enter after half a frame's method starts a new line", async ({
  lab
}) => {
  await lab.cells('y = sales.desc‸');
  await lab.run('import pandas; sales = pandas.DataFrame()');
  await lab.press('Tab');
  await expect(snippetRows(lab)).toHaveText([/describe/, /describe\(…\)/]);
  await lab.press('Escape');
  await configure(lab, { providerTimeout: 1000 });
  await whileBusy(lab, async () => {
    await lab.fill('y = sales.desc‸');
    await lab.press('Tab');
    await expect(labels(lab)).toHaveText(['describe']);
    await expect(activeRow(lab)).toHaveCount(0);
    await lab.press('Enter');
    await lab.expectText('y = sales.desc\n‸');
  });
});

test('a first look at a CSV file is filled in and run, cell by cell', async ({
  lab
}) => {
  lab.server.write('work/first-look.csv', 'region,units\nNorth,1\nSouth,\n');
  await lab.cells('firstlook');
  await expand(lab, 'firstlook');
  await lab.type('first-look.csv');
  await lab.press('Tab');
  await lab.type('sales');
  await lab.press('Shift+Enter');
  await expect(outputs(lab).first()).toHaveText(/North/);
  await expect(lab.bare.locator('.jp-Notebook:visible')).toContainText(
    'sales.dtypes'
  );
  await lab.type(' # types');
  await expect.poll(() => lab.text()).toMatch(/sales.dtypes.*\) # types$/);
  rmSync(join(lab.server.home, 'work/first-look.csv'));
});

test('groups are compared by tabbing through, and then running on down', async ({
  lab
}) => {
  await lab.cells('compare');
  await lab.run(`sales = __import__("pandas").DataFrame(${COLUMNS})`);
  await expand(lab, 'compare');
  await expect(lab.bare.locator('.jp-tabstops-status')).toContainText(
    'Shift+Enter: run and go on'
  );
  await choose(lab, 'sales', 'sales region', 'units');
  await lab.press('Shift+Enter');
  await expect(outputs(lab).first()).toHaveText(/mean/);
  await lab.press('Shift+Enter');
  await expect(outputs(lab).locator('img')).toHaveCount(1);
});

test('a regression takes a column whose name has a space', async ({ lab }) => {
  await lab.cells('ols');
  await lab.run(`sales = __import__("pandas").DataFrame(${COLUMNS})`);
  await expand(lab, 'ols');
  await choose(lab, 'sales', 'units', 'sales region');
  await lab.press('Shift+Enter');
  await expect(outputs(lab).last()).toContainText("Q('sales region')[T.S]");
});

test('a model is trained and judged, cell by cell', async ({ lab }) => {
  await lab.cells('trainmodel');
  await lab.run(`sales = __import__("pandas").DataFrame(${COLUMNS})`);
  await expand(lab, 'trainmodel');
  await choose(lab, 'sales', 'sales region', 'RandomForestClassifier');
  await lab.press('Shift+Enter', 'Shift+Enter', 'Shift+Enter');
  await expect
    .poll(() => lab.run('print(*sorted(set(globals().get("predicted", ""))))'))
    .toBe('N S\n');
});

test('sales.group_by gives the whole pipeline in R', async ({ lab }) => {
  test.skip(!HAS_R, NO_R);
  await notebookOn(lab, 'zzr', R_KERNEL);
  await lab.run(
    'sales <- data.frame(units = 1:2, `sales region` = "N", check.names = FALSE)'
  );
  await lab.fill('sales.group_by');
  await expand(lab, 'group_by');
  await choose(lab, 'sales region', 'units', 'sum');
  await expect
    .poll(() => lab.text())
    .toMatch(
      /^library\(dplyr\)\nsales \|>\s+group_by\(`sales region`\) \|>\s+summarise\(sum = sum\(units, /
    );
  await shutDown(lab);
});

test('a language is fetched when it is first used', async ({
  lab: first,
  browser
}) => {
  // A reload could restore the R notebook of an earlier test.
  const lab = await Lab.launch(browser, first.server, 'languages');
  const loaded = () =>
    lab.bare.evaluate(() => {
      const { library } = window.probe.service('jupyterlab-tabstops:plugin');
      const snippets = library.parts.flat();
      return [...new Set(snippets.map(each => each.languages[0]))].sort();
    });
  await lab.cells('');
  await expect.poll(loaded).toEqual(['markdown', 'python', 'sql']);
  await lab.type('%%R\n');
  await expect.poll(loaded).toEqual(['markdown', 'python', 'r', 'sql']);
  const panel = await openPanel(lab);
  await panel.filter('All Languages');
  await expect.poll(loaded).toContain('julia');
  await lab.endTest();
  await lab.close();
});
