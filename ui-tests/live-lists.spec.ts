import { define, labels, listed } from './completing';
import { expect, test } from './harness';
import { expectRows, start, watchProbes } from './live-page';

const TIPS = `import pandas as pd
tips = pd.DataFrame({"day": ["Sun", "it's", "it's"], "smoker": True, "Unit Price": [15, 15, 2]})
dfs = {"areas": pd.DataFrame({"size": [1], "smoker": True})}`;

const SNIPPETS = {
  zzgroup: {
    body: 'tips.groupby([${1:"key"}])["${2:value}"]',
    choices: { 1: { columns: 'tips', several: true }, 2: { columns: 'tips' } }
  },
  zzquery: {
    body: 'tips.query("${1:column} == ${2:0}")',
    choices: { 1: { columns: 'tips' }, 2: { values: '$1', of: 'tips' } }
  },
  zzmerge: {
    body: 'on="$1"',
    choices: { 1: { columns: ['tips', 'dfs["areas"]'] } }
  },
  zzread: {
    body: [
      '# %% [markdown]',
      '# ${1:data.csv}',
      '# %%',
      '${2:df} = pd.read_csv("$1")',
      '$2.head()'
    ],
    cells: true,
    choices: { 1: { files: ['zz*.csv'] } }
  }
};

test.beforeEach(async ({ lab }) => {
  await define(lab, SNIPPETS);
  await lab.cells('');
  await lab.run(TIPS);
});

test('several columns are picked, and a name that is none is marked', async ({
  lab
}) => {
  await start(lab, 'zzgroup');
  await expect(labels(lab)).toHaveText(['day', 'smoker', 'Unit Price']);
  await lab.press('Enter');
  await listed(lab, ',', ['smoker', 'Unit Price']);
  await lab.type(' pri');
  await listed(lab, 'Tab', ['smoker', 'day', 'Unit Price']);
  await listed(lab, 'Shift+Tab', ['"day", "Unit Price"', 'smoker']);
  await lab.press('ArrowDown', 'Tab');
  await lab.type('tpi');
  await lab.press('Tab');
  await lab.expectText('tips.groupby(["day", "Unit Price", "smoker"])["tpi"]‸');
  const mark = lab.bare.locator('.jp-tabstops-doubt');
  await expect(mark).toHaveText('tpi');
  await expect(mark).toHaveAttribute('title', '“tpi” is no column of tips.');
  await lab.run('pass');
  await expect(mark).toHaveCount(0);
});

test('values are counted by numbers alone, and written as a query needs', async ({
  lab
}) => {
  const probes = await watchProbes(lab);
  await start(lab, 'zzquery');
  await expect(lab.rows).toHaveCount(3);
  await lab.press('Tab');
  await expectRows(lab, { "it's": '2', Sun: '1' });
  await lab.press('Tab');
  const code = await lab.text();
  expect((await probes()).join()).not.toMatch(/tips|\bday\b/);
  expect(await lab.run(`print(len(${code}))`)).toBe('2\n');

  await start(lab, 'zzquery');
  await expect(lab.rows).toHaveCount(3);
  await lab.press('ArrowUp');
  await listed(lab, 'Tab', ['0', '15', '2']);
  await listed(lab, '1', ['15']);
  await lab.press('Tab');
  await lab.expectText('tips.query("`Unit Price` == 1")‸');
});

test('the keys that two frames share come first', async ({ lab }) => {
  await start(lab, 'zzmerge');
  await expect(labels(lab)).toHaveText(['smoker', 'day', 'Unit Price', 'size']);
  await expect(lab.rows.last()).toContainText('only in dfs["areas"]');
});

test('a file is picked in a heading, and names its variable', async ({
  lab
}) => {
  for (const path of ['zz/zz Housing.csv', 'zzb.csv', '.zz/zzc.csv']) {
    lab.dataFile(path);
  }
  await start(lab, 'zzread');
  await expect(labels(lab)).toHaveText(['zzb.csv', 'zz/zz Housing.csv']);
  await lab.type('hou');
  await lab.press('Tab');
  await lab.expectText(
    '«zz_housing» = pd.read_csv("zz/zz Housing.csv")\nzz_housing.head()'
  );

  await lab.run('import os; os.chdir("zz")');
  await start(lab, 'zzread');
  await expect(labels(lab)).toHaveText(['../zzb.csv', 'zz Housing.csv']);
  await lab.run('os.chdir("..")');
});
