import { Form } from './form-page';
import { expect, test } from './harness';

const SET_UP =
  'import pandas as pd\nsales = pd.DataFrame({"day": [1], "price": [2]})\ndef half(x):\n    return x / 2';
const CODE =
  'import math\nbig = sales.query("price > 1")\nprint(half(big.price).sum(), math.floor(sales["price"].max()))';

test('a key keeps a cell, which then runs on another frame @hosts', async ({
  lab
}) => {
  await lab.cells(SET_UP, { markdown: '## Half prices' }, CODE);
  await lab.run(SET_UP);
  const owners = await lab.bare.evaluate(() =>
    window.jupyterapp.commands.keyBindings
      .filter(({ keys }) => keys[0] === 'Alt Shift K')
      .map(({ command }) => command)
  );
  expect(new Set(owners)).toEqual(new Set(['tabstops:keep']));
  await lab.press('Alt+Shift+K');
  await expect(lab.bare.getByText('Kept as “Half prices”.')).toBeVisible();
  await lab.expectText(CODE);

  await lab.cells('');
  await lab.run(
    'del sales, half\ncars = pd.DataFrame({"id": [1], "Unit Price": [7]})'
  );
  await lab.type('half_prices');
  await lab.command('tabstops:expand');
  await expect(lab.rows).toHaveText([/cars/]);
  await lab.press('Tab');
  await expect(lab.rows).toHaveText([/id/, /Unit Price/]);
  await lab.press('ArrowDown', 'Tab');
  await lab.expectText(
    'import math\ndef half(x):\n    return x / 2\n\nbig = cars.query("`Unit Price` > 1")\nprint(half(big["Unit Price"]).sum(), math.floor(cars["Unit Price"].max()))'
  );
  await lab.press('Shift+Enter');
  await expect(lab.bare.locator('.jp-OutputArea-output')).toHaveText('3.5 7');
});

test('Tab keeps the defaults that exist here', async ({ lab }) => {
  const code = '# Top price\nsales["price"].max()';
  await lab.cells(code);
  await lab.run(`${SET_UP}\nanother = sales.copy()`);
  await lab.palette('Keep as Snippet');
  await expect(lab.bare.getByText('Type top_price and press')).toBeVisible();
  await lab.cells('');
  await lab.type('top_price');
  await lab.command('tabstops:expand');
  await expect(lab.rows).toHaveCount(2);
  await lab.press('Tab');
  await expect(lab.rows).toHaveText([/day|price/, /day|price/]);
  await lab.press('Tab');
  await lab.expectText(code);
});

test('the notice of a kept cell has Undo and Edit, and no secret is saved @hosts', async ({
  lab
}) => {
  await lab.cells('connect(password="hunter2")', 'other‸');
  const form = new Form(lab);
  const keep = async () => {
    await lab.bare
      .locator('.jp-Cell')
      .getByText('connect')
      .click({ button: 'right' });
    await lab.bare.getByRole('menuitem', { name: 'Keep as Snippet' }).click();
    await expect(lab.bare.getByText('Kept as “Connect”.')).toBeVisible();
  };
  await keep();
  expect(form.saved.snippets).toEqual({
    Connect: {
      prefix: 'connect',
      scope: 'python',
      body: ['connect(password="${1}")']
    }
  });
  await lab.bare.getByRole('button', { name: 'Undo', exact: true }).click();
  await expect(lab.bare.getByText('is no longer a snippet')).toBeVisible();
  await expect(lab.bare.getByText('Kept as')).toBeHidden();
  expect(form.saved.snippets).toBeUndefined();

  await keep();
  await lab.bare.getByRole('button', { name: 'Edit', exact: true }).click();
  await expect(form.control('Name')).toHaveValue('Connect');
  await form.button('Cancel').click();
});
