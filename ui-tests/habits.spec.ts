import { configure, define, labels, listed, snippetRows } from './completing';
import { expect, type Lab, test } from './harness';

test.beforeEach(({ lab }) => configure(lab));

test.describe('built-ins beside real names', () => {
  async function listBeside(lab: Lab, names: string, typed = 'plo') {
    await lab.cells(`${typed}‸`);
    await lab.run(`${names} = 1`);
    await lab.press('Tab');
    await expect(snippetRows(lab).first()).toBeVisible();
  }

  test('take no part in the common start', async ({ lab }) => {
    await listBeside(lab, 'plot_rows_a = plot_rows_b');
    await lab.press('Tab');
    await lab.expectText('plot_rows_‸');
    await expect(labels(lab)).toHaveText(['plot_rows_a', 'plot_rows_b']);
  });

  test('take no part in a sole match', async ({ lab }) => {
    await listBeside(lab, 'plot_rows');
    await lab.press('Tab');
    await lab.expectText('plot_rows‸');
    await expect(lab.rows).toHaveCount(0);
  });

  test("leave the user's own snippets their part", async ({ lab }) => {
    await define(lab, { plot_rx: 'X' }, { builtIn: true });
    await listBeside(lab, 'plot_rows_a = plot_rows_b');
    await lab.press('Tab');
    await lab.expectText('plot_r‸');
  });

  test('count once a prefix is typed in full', async ({ lab }) => {
    await listBeside(lab, 'plot_rows', 'plot');
    await lab.press('Tab');
    await expect(snippetRows(lab).first()).toHaveClass(/jp-mod-active/);
    await lab.expectText('plot‸');
  });
});

test.describe('in a list that opened by itself', () => {
  test.beforeEach(async ({ lab }) => {
    await configure(lab, { autoCompletion: true });
    await define(lab, { table: 'TABLE' });
    await lab.cells('y = tab‸');
    await lab.type('le');
    await expect(labels(lab)).toHaveText(['table']);
  });

  for (const [keys, text] of [
    [['Enter'], 'y = table\n‸'],
    [['ArrowDown', 'Enter'], 'y = TABLE‸'],
    [['Tab'], 'y = TABLE‸']
  ] as const) {
    test(`${keys.join(', ')} gives ${JSON.stringify(text)}`, async ({
      lab
    }) => {
      await lab.press(...keys);
      await lab.expectText(text);
    });
  }

  test('Enter takes the snippet once the list was asked for', async ({
    lab
  }) => {
    await listed(lab, 'Escape', []);
    await listed(lab, 'Tab', ['table']);
    await lab.press('Enter');
    await lab.expectText('y = TABLE‸');
  });
});

for (const key of ['Tab', 'Control+Space']) {
  test(`${key} lists a whole prefix above names that do not start with it`, async ({
    lab
  }) => {
    await define(lab, { '->': 'ARROW' });
    await lab.cells('x ->‸');
    await lab.press(key);
    await expect(labels(lab).nth(5)).toBeVisible();
    await expect(labels(lab).first()).toHaveText('->');
    await lab.press('Enter');
    await lab.expectText('x ARROW‸');
  });
}
