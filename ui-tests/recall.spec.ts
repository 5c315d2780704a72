import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { activeRow } from './completing';
import { expect, type Lab, test } from './harness';
import { closePanel, openPanel } from './panel-page';

const FOLDER = 'recalled 10:30';
const TOTALS = 'totals = orders.groupby("city")["price"].sum()';

function write(lab: Lab, name: string, ...sources: string[]) {
  const cells = sources.map((source, at) => ({
    id: `cell-${at}`,
    metadata: {},
    source,
    ...(source.startsWith('## ')
      ? { cell_type: 'markdown' }
      : { cell_type: 'code', outputs: [], execution_count: null })
  }));
  const metadata = {
    kernelspec: {
      name: 'python3',
      display_name: 'Python 3',
      language: 'python'
    }
  };
  lab.server.write(
    `work/${FOLDER}/${name}`,
    JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata, cells })
  );
}

test.beforeEach(async ({ lab }) => {
  await lab.settings({ builtIn: false });
  write(
    lab,
    'march.ipynb',
    'import numpy as np',
    '## Quarterly turnover',
    `${TOTALS}\nnp.log(totals)`,
    '## Access',
    '# Warehouse login\nlink = connect(host, password="swordfish")'
  );
  write(
    lab,
    'april.ipynb',
    'x = 1',
    't = bills.groupby("day")["tip"].sum()\nnp.log(t)'
  );
});

test.afterEach(async ({ lab }) => {
  await closePanel(lab);
  rmSync(join(lab.server.root, FOLDER), { recursive: true });
});

test('Ctrl+Space finds a saved cell by its heading, and fits it @hosts', async ({
  lab
}) => {
  // The first word is a variable too, and must not stay behind.
  await lab.cells('quarterly = True', '‸');
  await lab.type('quarterly turn');
  await lab.press('Control+Space');
  await expect(activeRow(lab)).toContainText(
    /Quarterly turnover.*in 2 notebooks.*march.ipynb/
  );
  await expect(
    lab.bare.locator('.jp-tabstops-Aside mark').first()
  ).toBeVisible();
  await lab.press('Enter');
  await lab.type('sales');
  await lab.expectText(
    `import numpy as np\n${TOTALS.replace('orders', 'sales')}\nnp.log(totals)`
  );

  await lab.fill('import numpy as np', 'sums = quarterly turn‸');
  await lab.press('Control+Space');
  await expect(activeRow(lab)).toContainText('Quarterly turnover');
  await lab.press('Enter');
  await lab.expectText(
    `${TOTALS}\nnp.log(totals)`.replaceAll('totals', 'sums')
  );
});

test('unsaved cells are found, but not on Tab, nor with recall off @hosts', async ({
  lab
}) => {
  await lab.cells(`# Zebra crossings\n${TOTALS}`, 'zebra‸');
  await lab.run('zebra_a = zebra_b = 1');
  await lab.press('Control+Space');
  await expect(lab.rows).toHaveText([
    /zebra_a/,
    /zebra_b/,
    /Zebra crossings.*scratch.ipynb/
  ]);
  await lab.press('Escape');
  await lab.type('_');
  await lab.press('Tab');
  await expect(lab.rows).toHaveText([/zebra_a/, /zebra_b/]);
  await lab.press('Escape');
  await lab.settings({ builtIn: false, recall: 'off' });
  await lab.press('Control+Space');
  await expect(lab.rows).toHaveText([/zebra_a/, /zebra_b/]);
  await lab.press('Escape');
});

test('the picker lists snippets first, and gives a secret as an empty field', async ({
  lab
}) => {
  const snippets = { Stock: { body: 'stock', description: 'Warehouse' } };
  await lab.settings({ builtIn: false, snippets });
  await lab.cells('host = 1', '‸');
  await lab.bare.evaluate(
    () => void window.jupyterapp.commands.execute('tabstops:insert')
  );
  const picker = lab.bare.getByRole('dialog', { name: 'Insert Snippet' });
  await expect(picker.getByRole('combobox')).toBeFocused();
  await lab.type('warehouse');
  await expect(picker.getByRole('option')).toHaveText([
    /^Stock/,
    /^Warehouse login.*password=""\)march.ipynb$/
  ]);
  await lab.press('ArrowDown', 'Enter');
  await lab.expectText('# Warehouse login\nlink = connect(host, password="")');
});

test('the panel keeps what is often written, lists what it skipped, and opens the source', async ({
  lab
}) => {
  lab.server.write(`work/${FOLDER}/cut.ipynb`, '{\n"cells": [');
  await lab.cells('‸');
  const panel = await openPanel(lab);
  await expect(panel.headings.first()).toContainText('You often write');
  await panel.root.getByText(/skipped$/).click();
  await expect(
    panel.root.getByRole('list', { name: 'Skipped notebooks' })
  ).toContainText(`${FOLDER}/cut.ipynb, line 2It is damaged`);
  await panel.search.fill('quarterly');
  await expect(panel.rows).toHaveText([/in 2 notebooks.*march.ipynb/s]);
  await panel.button('Keep as Snippet').click();
  await expect(panel.notice).toContainText(
    'Kept in your snippets as “Quarterly turnover”'
  );
  await expect(panel.rows).toHaveText([/Settings/, /march.ipynb/]);
  await panel.search.fill('warehouse');
  await panel.act('Open the Source');
  await lab.bare.waitForFunction(() =>
    window.jupyterapp.shell.currentWidget.content.activeCell?.model.sharedModel.source.includes(
      'Warehouse login'
    )
  );
  // The host must be done with the file before it is deleted.
  await lab.show(`${FOLDER}/march.ipynb`);
});
