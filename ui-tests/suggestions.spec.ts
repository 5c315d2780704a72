import { Form } from './form-page';
import { expect, type Lab, test } from './harness';

const ABOVE =
  'import os\nimport pandas as pd\nimport matplotlib.pyplot as plt\nsales = pd.DataFrame({"price": [1], "cost": [2]})';
const CODE =
  'sales = sales.dropna()\nplt.hist(sales["price"], bins=30)\nplt.savefig("out/a.png")';

async function open(lab: Lab) {
  await lab.palette('Save as Snippet');
  const form = new Form(lab);
  await expect(form.control('Prefixes')).toBeFocused();
  return form;
}

test('suggestions are marked, and switched by keys and by clicks', async ({
  lab
}) => {
  await lab.cells(ABOVE, CODE);
  const form = await open(lab);
  const marks = form.control('Body').locator('.jp-TabstopsForm-suggested');
  await expect(marks).toHaveText(
    'sales sales plt sales price 30 plt out/a.png'.split(' ')
  );
  await form.suggestion('sales').focus();
  await expect(form.node.locator('.jp-TabstopsForm-pointed')).toHaveCount(3);
  await lab.press('Space');
  await form.suggestion('bins=30').check();
  await form.suggestion('out/a.png').check();
  await form.suggestion('bins=30').uncheck();
  await form.expectCode(
    'Body',
    '${1:sales} = ${1}.dropna()\nplt.hist(${1}["price"], bins=30)\nplt.savefig("${2:out/a.png}")'
  );
  await expect(marks).toHaveText(['plt', 'price', '30', 'plt']);

  // They follow what is typed in the body.
  await form.control('Body').focus();
  await lab.press('ControlOrMeta+End', 'Enter');
  await lab.type('os.sep + other');
  await expect(form.suggestion('other')).not.toBeChecked();
  await expect(form.suggestion('import os')).toBeVisible();
  await expect(form.suggestion('sales')).toBeChecked();
  await form.button('Cancel').click();
});

test('with no suggestion taken, the text is saved as it is', async ({
  lab
}) => {
  await lab.cells(ABOVE, CODE);
  const form = await open(lab);
  await lab.type('zzplain');
  await form.save();
  expect(form.saved.snippets).toEqual({
    zzplain: { prefix: 'zzplain', scope: 'python', body: CODE.split('\n') }
  });
});

test('"Use suggestions" makes a snippet that works elsewhere', async ({
  lab
}) => {
  await lab.cells(ABOVE, CODE);
  const form = await open(lab);
  await form.button('Use suggestions').press('Enter');
  await expect(form.suggestion('price')).toBeChecked();
  await expect(form.control('Name')).toHaveValue('Dropna, hist, savefig');
  await form.save();
  expect(form.saved.snippets['Dropna, hist, savefig']).toMatchObject({
    prefix: 'dropna_hist',
    imports: ['import matplotlib.pyplot as plt'],
    choices: { 1: { variables: 'DataFrame' }, 2: { columns: '$1' } }
  });

  await lab.cells('');
  await lab.run('import pandas as pd\ncars = pd.DataFrame({"speed": [1]})');
  await lab.type('dropna_hist');
  await lab.command('tabstops:expand');
  await expect(lab.rows).toHaveText([/cars/]);
  await lab.type('cars');
  await lab.press('Tab');
  await expect(lab.rows).toHaveText([/speed/]);
  await lab.type('speed');
  const code = CODE.replaceAll('sales', 'cars').replace('price', 'speed');
  await lab.expectText(`import matplotlib.pyplot as plt\n${code}`);
});

test('several cells are saved with their types and tags, and shown as cells', async ({
  lab
}) => {
  await lab.cells(
    'import numpy as np',
    { markdown: '## Look at `sales`\n\nIt costs $5.' },
    'rows = 5',
    '# %% not a marker\nnp.sum(sales.head(rows))',
    { raw: 'raw text‸' }
  );
  await lab.bare.evaluate(() =>
    window.jupyterapp.shell.currentWidget.model.cells
      .get(2)
      .setMetadata('tags', ['parameters'])
  );
  await lab.press('Escape');
  await expect(
    lab.bare.locator('.jp-Notebook.jp-mod-commandMode')
  ).toBeVisible();
  await lab.press('Shift+ArrowUp', 'Shift+ArrowUp', 'Shift+ArrowUp');
  await expect(lab.bare.locator('.jp-Cell.jp-mod-selected')).toHaveCount(4);
  await lab.bare
    .locator('.jp-Cell')
    .getByText('head')
    .click({ button: 'right' });
  await lab.bare.getByRole('menuitem', { name: 'Save as Snippet…' }).click();
  const form = new Form(lab);
  await form.button('Use suggestions').click();
  const labels = ['Markdown', 'Codeparameters', 'Code', 'Raw'];
  const tried = form.control('Try it');
  await expect(tried.locator('.jp-Tabstops-cellLabel')).toHaveText(labels);
  await form.button('Try it').click();
  await lab.type('cars');
  await expect(tried.locator('.jp-TabstopsForm-cellLine')).toHaveText([
    '## Look at `cars`',
    '',
    'It costs $5.',
    'import numpy as np',
    'rows = 5',
    '# %% not a marker',
    'np.sum(cars.head(rows))',
    'raw text'
  ]);
  await form.more();
  await expect(form.control('Several cells')).toBeChecked();
  await expect(form.node).toContainText('such as # %% or # %% [markdown]');
  await form.save();
  expect(form.saved.snippets['Look at sales']).toEqual({
    prefix: 'look_sales',
    scope: 'python',
    cells: true,
    imports: ['import numpy as np'],
    choices: { 1: { variables: 'DataFrame' } },
    body: [
      '# %% [markdown]',
      '# ## Look at `${1:sales}`',
      '#',
      '# It costs \\$5.',
      '# %% tags=["parameters"]',
      'rows = 5',
      '# %%',
      '# # %% not a marker',
      'np.sum(${1}.head(rows))',
      '# %% [raw]',
      '# raw text'
    ]
  });

  await lab.cells('');
  await lab.palette('Insert Snippet');
  const picker = lab.bare.locator('.jp-Tabstops-picker');
  await picker.getByRole('combobox').fill('look_sales');
  const preview = picker.getByRole('group', { name: 'Preview' });
  await expect(preview.locator('.jp-Tabstops-cellLabel')).toHaveText(labels);
  await expect(preview.locator('pre').first()).toHaveText(
    '## Look at `sales`\n\nIt costs $5.'
  );
  await expect(preview.locator('mark')).toHaveText(['sales', 'sales']);
  await lab.press('Escape');
});

test('a right click takes the clicked cell, and only one variable is linked', async ({
  lab
}) => {
  const code = 'data = read("data.csv")\nplot(data=data, y=iris.data)';
  await lab.cells(code, '«active» = 1');
  await lab.bare
    .locator('.jp-Cell')
    .getByText('iris')
    .click({ button: 'right' });
  await lab.bare.getByRole('menuitem', { name: 'Save as Snippet…' }).click();
  const form = new Form(lab);
  await form.expectCode('Body', code);
  await form.control('Body').focus();
  await lab.press('ControlOrMeta+Home', 'ControlOrMeta+e');
  await expect(form.node).toContainText('“data” appears once more.');
  await form.button('Link it').click();
  await form.expectCode(
    'Body',
    '${1:data} = read("data.csv")\nplot(data=${1}, y=iris.data)'
  );
  const places = form.control('Linked places').getByRole('checkbox');
  await places.nth(2).uncheck();
  await places.nth(0).focus();
  await lab.press('Space');
  await form.expectCode(
    'Body',
    '${1:data} = read("${1}.csv")\nplot(data=data, y=iris.data)'
  );
  await expect(form.node.locator('.jp-TabstopsForm-pointed')).toHaveText([
    '${1}'
  ]);
  await form.button('Cancel').click();
});
