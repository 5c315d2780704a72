import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { labels, snippetRows } from './completing';
import { expect, type Lab, REPOSITORY, test } from './harness';
import { mathsEntries } from './maths-page';
import { expand, goToRow } from './notebook-page';
import { closePanel, openPanel } from './panel-page';

test.beforeEach(({ lab }) =>
  lab.bare.evaluate(() =>
    window.probe.service('jupyterlab-tabstops:plugin').library.load()
  )
);

test('real names and own snippets come first, and builtIn: false leaves only them', async ({
  lab
}) => {
  const snippets = { Mine: { prefix: 'whilst', body: 'mine' } };
  await lab.settings({ snippets });
  await lab.cells('whil');
  await lab.press('Tab');
  await expect(labels(lab)).toHaveText(['while', 'whilst', 'while']);
  await lab.press('Escape');
  await lab.settings({ snippets, builtIn: false });
  await lab.cells('whil');
  await lab.press('Tab');
  await expect(labels(lab)).toHaveText(['while', 'whilst']);
});

test('a comprehension is filled in from its loop variable', async ({ lab }) => {
  await lab.cells('listcomp');
  await expand(lab, 'listcomp');
  for (const text of ['n', 'numbers', 'n * 2']) {
    await lab.type(text);
    await lab.press('Tab');
  }
  await lab.expectText('[n * 2 for n in numbers]‸');
});

test('a body is no field, so Tab and Shift+Tab indent in it', async ({
  lab
}) => {
  await lab.cells('def');
  await expand(lab, 'def');
  await fillIn(lab, 'f', 'x');
  await lab.press('Tab');
  await lab.expectText('def f(x):\n    «pass»');
  await lab.type('if x:\nreturn 1\n');
  await lab.press('Shift+Tab');
  await lab.expectText('def f(x):\n    if x:\n        return 1\n    ‸');
});

test('a statement is offered at the start of a line only', async ({ lab }) => {
  await lab.cells('y = fo');
  await lab.press('Tab');
  await expect(labels(lab)).toContainText(['format']);
  await expect(snippetRows(lab)).toHaveText([/format\(…\)/]);
  await lab.cells('if x:\n    forr');
  await lab.press('Tab');
  await expect(snippetRows(lab)).toHaveText([/forrange/]);
});

test('Tab after prose is left alone', async ({ lab }) => {
  for (const prose of ['See the table', 'At 3 km/s']) {
    await lab.cells({ markdown: prose });
    await lab.press('Tab');
    // Our list opens within the key press, and would take Enter.
    await lab.press('Enter');
    await lab.expectText(`${prose}\n‸`);
  }
});

test('the tour works as it says', async ({ lab }) => {
  for (const name of ['tour.ipynb', 'tour.csv']) {
    const content = readFileSync(join(REPOSITORY, 'examples', name));
    lab.server.write(`work/${name}`, content);
  }
  await lab.show('tour.ipynb');
  await lab.bare.waitForFunction(
    () =>
      window.jupyterapp.shell.currentWidget.sessionContext.session?.kernel
        ?.status === 'idle'
  );

  await start(lab, 2, 'for');
  await fillIn(lab, 'fruit', 'fruits');
  await run(lab, 2, /apple\s+pear\s+plum/);

  await start(lab, 4, 'read_csv');
  await fillIn(lab, 'tour.csv', 'sales');
  await run(lab, 4, /North/);

  await start(lab, 6, 'groupby');
  await fillIn(lab, 'sales');
  for (const choice of ['region', 'units', 'sum']) {
    await lab.press('Tab');
    await goToRow(lab, choice);
  }
  await lab.press('Tab');
  await run(lab, 6, /South\s+29/);

  await start(lab, 8, 'len');
  await run(lab, 8, /^3/);

  await start(lab, 10, 'zeros');
  await lab.expectText('import numpy as np\nnp.zeros((3, 4))');
  await run(lab, 10, /array/);

  const markdown = await reveal(lab, 12);
  await markdown.locator('.jp-RenderedMarkdown').dblclick();
  await start(lab, 12, '/table');
  await fillIn(lab, 'Fruit', 'Price');
  await lab.press('Shift+Enter');
  await expect(markdown.locator('th')).toHaveText(['Fruit', 'Price']);

  await start(lab, 14, 'firstlook');
  await fillIn(lab, 'tour.csv', 'fruit_sales');
  await lab.expectText(
    'import matplotlib.pyplot as plt\nfruit_sales = pd.read_csv("tour.csv")\nfruit_sales.head()'
  );
  await run(lab, 15, /North/);

  await (await reveal(lab, 20)).locator('.cm-line').click();
  await lab.press('Control+Space');
  await lab.rows.filter({ hasText: 'drop_duplicates' }).first().click();
  for (const choice of ['sales', 'region']) {
    await goToRow(lab, choice);
    await lab.press('Tab');
  }
  await run(lab, 20, /North/);

  const panel = await openPanel(lab);
  await panel.root.getByText('Expand maths as you type').click();
  await expect.poll(() => mathsEntries(lab)).not.toEqual([]);
  const maths = await reveal(lab, 22);
  await maths.locator('.jp-RenderedMarkdown').dblclick();
  await maths.locator('.cm-line').click();
  await lab.type('$(a+b)/2');
  await lab.press('Tab');
  await lab.type('@p$');
  await lab.expectText('A formula: $\\frac{a+b}{2}\\pi$');
  await closePanel(lab);
});

async function reveal(lab: Lab, index: number) {
  await lab.bare.evaluate(
    index =>
      window.jupyterapp.shell.currentWidget.content.scrollToItem(
        index,
        'center'
      ),
    index
  );
  return cell(lab, index);
}

function cell(lab: Lab, index: number) {
  return lab.bare.locator(
    `.jp-Cell[data-windowed-list-index="${index}"]:visible`
  );
}

/** Clicks at the end of a cell, and expands the prefix there. */
async function start(lab: Lab, index: number, prefix: string) {
  await (await reveal(lab, index)).locator('.cm-line').last().click();
  await expand(lab, prefix);
}

async function fillIn(lab: Lab, first: string, second?: string) {
  await lab.type(first);
  if (second) {
    await lab.press('Tab');
    await lab.type(second);
  }
}

async function run(lab: Lab, index: number, output: RegExp) {
  await lab.press('Shift+Enter');
  await expect(cell(lab, index).locator('.jp-OutputArea-output')).toHaveText(
    output
  );
}
