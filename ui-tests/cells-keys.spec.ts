import { cell, define, expectCells, insertCells, SALES } from './cells-page';
import { expect, expectLive, test } from './harness';
import { expand } from './notebook-page';

test('links fields across cells, and Tab goes through them', async ({
  lab
}) => {
  await define(lab, { imports: ['import os', 'import re'] });
  await lab.cells('import re', 'zzsales‸', 'after');
  await expand(lab, 'zzsales');
  const around = (...cells: string[]) =>
    expectCells(lab, 'import re', ...cells, 'after');
  await around(
    'markdown: ## «sales»',
    'import os\npath = "sales.csv"',
    'SALES = len(path) + 0'
  );
  await lab.type('q');
  await around(
    'markdown: ## q‸',
    'import os\npath = "q.csv"',
    'Q = len(path) + 0'
  );
  await expect(cell(lab, 2).locator('.jp-tabstops-mirror')).toHaveText('q');
  await lab.press('Tab', 'Tab', 'Shift+Tab');
  // Notebook has no status bar.
  if (lab.server.app === 'lab') {
    await expect(lab.bare.locator('.jp-tabstops-status')).toContainText(
      '2 of 3'
    );
  }
  await lab.type('tsv');
  await lab.press('Shift+Tab');
  await around(
    'markdown: ## «q»',
    'import os\npath = "q.tsv"',
    'Q = len(path) + 0'
  );
  await lab.press('Escape');
  await around(
    'markdown: ## q',
    'import os\npath = "q.tsv"',
    'Q = len(path) + 0‸'
  );
  await expectLive(lab, false);
  await expect(cell(lab, 1).locator('h2')).toBeVisible();
  expect(
    await lab.bare.evaluate(() =>
      window.jupyterapp.shell.currentWidget.model.cells
        .get(2)
        .getMetadata('tags')
    )
  ).toEqual(['parameters']);
});

test('Shift+Enter runs a cell and goes on, and a run cell shows that it is stale', async ({
  lab
}) => {
  await lab.cells('‸');
  await insertCells(lab, SALES);
  await lab.type('ab');
  await lab.press('Shift+Enter');
  await lab.type('x');
  await expectCells(
    lab,
    'markdown: ## ab',
    'path = "ab.x‸"',
    'AB = len(path) + 0'
  );
  await expect(cell(lab, 0).locator('h2')).toBeVisible();
  await lab.press('Shift+Enter');
  await expectCells(
    lab,
    'markdown: ## ab',
    'path = "ab.x"',
    'AB = len(path) + «0»'
  );
  await expect(cell(lab, 1).locator('.jp-InputPrompt')).toHaveText(/\d/);
  await expect(cell(lab, 1)).not.toHaveClass(/jp-mod-dirty/);
  await lab.press('Shift+Tab', 'Shift+Tab');
  await lab.type('c');
  await expect(cell(lab, 1)).toHaveClass(/jp-mod-dirty/);
  await lab.press('Shift+Enter', 'Shift+Enter', 'Shift+Enter');
  await expectCells(
    lab,
    'markdown: ## c',
    'path = "c.x"',
    'C = len(path) + 0',
    '‸'
  );
  await expectLive(lab, false);
  expect(await lab.run('print(C)')).toBe('3\n');
});

test('has choices, variables and nested snippets across cells', async ({
  lab
}) => {
  await lab.cells('if x:\n    ‸ # mine', 'after');
  await insertCells(
    lab,
    'a(${1|u,v|})\nb\n# %% [raw]\n# $CELL_INDEX $1 $2\n# %%\nc(${2:w}, ${3:z})'
  );
  await expect(lab.rows).toHaveText(['u', 'v']);
  await lab.press('ArrowDown', 'Tab');
  await lab.insert('f(${1:p}, ${2:q})');
  await lab.press('Tab');
  await lab.type('r');
  const first = (text: string) => `if x:\n    a(${text})\n    b # mine`;
  await expectCells(
    lab,
    first('v'),
    'raw: 1 v f(p, r‸)',
    'c(f(p, r), z)',
    'after'
  );
  await lab.press('Escape', 'Shift+Tab');
  await lab.type('own');
  // What the user wrote in a choice is kept when Tab comes through it again.
  await lab.press('Tab', 'Shift+Tab');
  await expect(lab.rows).toHaveText(['own', 'u', 'v']);
  await lab.press('Tab', 'Tab');
  await expectCells(
    lab,
    first('own'),
    'raw: 1 own f(p, r)',
    'c(f(p, r), «z»)',
    'after'
  );
});
