import {
  activeRow,
  configure,
  define,
  labels,
  listed,
  loadBuiltIns,
  snippetRows,
  whileBusy
} from './completing';
import { expect, type Lab, test } from './harness';

test.beforeEach(async ({ lab }) => {
  await configure(lab);
  await loadBuiltIns(lab);
});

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

  test('are passed over also when a prefix is typed in full', async ({
    lab
  }) => {
    await listBeside(lab, 'rank_col', 'rank');
    await lab.press('Tab');
    await lab.expectText('rank_col‸');
    await listBeside(lab, 'main_table', 'main');
    await lab.press('Tab', 'Enter');
    await lab.expectText('main_table\n‸');
  });

  test('are never reached by Tab, but by an arrow', async ({ lab }) => {
    await listBeside(lab, 'plota = plotb', 'plot');
    await lab.press('Tab', 'Tab');
    await expect(activeRow(lab)).toHaveText(/plota/);
    await lab.press('Shift+Tab');
    await expect(activeRow(lab)).toHaveText(/plotb/);
    await lab.press('ArrowDown');
    await expect(activeRow(lab)).toHaveText(/^plotLine plotMatplotlib$/);
  });
});

test.describe('built-ins alone in the list', () => {
  const LOOP = 'for row in rows:\n    ';

  async function listUnhighlighted(lab: Lab, text: string) {
    await lab.fill(`${text}‸`);
    await lab.press('Tab');
    await expect(lab.rows.first()).toBeVisible();
    await expect(activeRow(lab)).toHaveCount(0);
  }

  test.beforeEach(({ lab }) => lab.cells(''));

  test('leave Tab and Enter alone in the midst of a line', async ({ lab }) => {
    await listUnhighlighted(lab, `${LOOP}row.pr`);
    await lab.press('Tab');
    await expect(labels(lab)).toHaveText(['print']);
    await lab.press('Enter');
    await lab.expectText(`${LOOP}row.pr\n    ‸`);
    await listUnhighlighted(lab, 'n = count');
    await expect(lab.bare.locator('.jp-tabstops-Note')).toHaveText(
      'Press Down to choose a row.'
    );
    await lab.press('Enter');
    await lab.expectText('n = count\n‸');
  });

  test('are taken after an arrow, by a click, or once typed in full', async ({
    lab
  }) => {
    for (const choose of [
      () => lab.press('ArrowDown', 'Enter'),
      () => lab.press('ArrowUp', 'Tab'),
      () => lab.rows.click(),
      () => lab.press('i', 'n', 't', 'Enter')
    ]) {
      await listUnhighlighted(lab, 'row.pr');
      await choose();
      await lab.expectText('print(row)');
    }
  });

  test('close on Escape, and typing goes on in the cell', async ({ lab }) => {
    await listUnhighlighted(lab, 'n = count');
    await listed(lab, 'Escape', []);
    await lab.type('s');
    await lab.expectText('n = counts‸');
  });

  test('are not highlighted while the kernel may know the word', async ({
    lab
  }) => {
    await configure(lab, { providerTimeout: 1000 });
    await whileBusy(lab, async () => {
      for (const text of ['y = sales.pr', 'y = sales.len']) {
        await listUnhighlighted(lab, text);
        await lab.press('Enter');
        await lab.expectText(`${text}\n‸`);
      }
      await lab.fill('main_frame = 1', 'main‸');
      await lab.press('Tab');
      await expect(snippetRows(lab).first()).toBeVisible();
      await lab.press('Enter');
      await lab.expectText('main\n‸');
    });
  });

  test('a second Tab does not move onto a loose match', async ({ lab }) => {
    await listUnhighlighted(lab, 'histogram');
    await lab.press('Tab');
    await expect(lab.rows.first()).toBeVisible();
    await lab.press('Enter');
    await lab.expectText('histogram\n‸');
  });

  test('in a list that opened by itself, wait for a Tab', async ({ lab }) => {
    await configure(lab, { autoCompletion: true });
    for (const [keys, text] of [
      [['Enter'], /^forrange\n$/],
      [['Tab', 'Enter'], /^for \w+ in range/]
    ] as const) {
      await lab.fill('forrang‸');
      await listed(lab, 'e', ['forrange']);
      await expect(activeRow(lab)).toHaveCount(0);
      await lab.press(...keys);
      await expect.poll(() => lab.text()).toMatch(text);
    }
  });
});

test.describe('built-ins in a Markdown cell', () => {
  async function tabAfter(lab: Lab, text: string, active: RegExp[]) {
    await lab.fill({ markdown: `${text}‸` });
    await lab.press('Tab');
    await expect(lab.rows.first()).toBeVisible();
    await expect(activeRow(lab)).toHaveText(active);
  }

  test.beforeEach(({ lab }) => lab.cells({ markdown: '' }));

  test('wait for an arrow in the midst of a sentence', async ({ lab }) => {
    await tabAfter(lab, 'Put it in /ta', []);
    await lab.press('Enter');
    await lab.expectText('Put it in /ta\n‸');
    await tabAfter(lab, 'Put it in /lin', []);
    await listed(lab, 'Tab', []);
    await expect.poll(() => lab.text()).toMatch(/^\s*Put it in \/lin\s*$/);
    await tabAfter(lab, 'Put it in /lin', []);
    await lab.press('ArrowDown', 'Enter');
    await expect.poll(() => lab.text()).toMatch(/^Put it in \[.*\]\(/);
    await tabAfter(lab, 'Put it in /ta', []);
    await listed(lab, 'Escape', []);
    await lab.type('x');
    await lab.expectText('Put it in /tax‸');
  });

  test('are highlighted at the start of a line, or when typed in full', async ({
    lab
  }) => {
    await tabAfter(lab, '/lin', [/\/link/]);
    await tabAfter(lab, 'See /link', [/\/link/]);
  });

  test("are passed over by Tab beside the user's own", async ({ lab }) => {
    const own = { '/tax': 'TAX', '/tap': 'TAP' };
    await define(lab, own, { builtIn: true });
    await tabAfter(lab, 'A /ta', [/\/tap/]);
    await lab.press('Tab', 'Tab', 'Enter');
    await lab.expectText('A TAP‸');
    await define(lab, { '/tax': 'TAX' }, { builtIn: true });
    await tabAfter(lab, 'A /ta', [/\/tax/]);
    await lab.press('Tab');
    await lab.expectText('A TAX‸');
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
