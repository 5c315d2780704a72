import { expect, test } from './harness';

test('a snippet takes the name that is typed first @hosts', async ({ lab }) => {
  await lab.cells('import pandas as pd', '');
  await lab.type('housing = read_csv');
  await lab.press('Tab');
  await expect(lab.rows.first()).toContainText('read_csv');
  await lab.press('Enter');
  await lab.expectText('housing = pd.read_csv("«data.csv»")\nhousing.head()');
  await lab.press('Escape', 'ControlOrMeta+z');
  await lab.expectText('housing = read_csv');
});

test('a begun call finds its snippet, under the notebook’s alias @hosts', async ({
  lab
}) => {
  await lab.cells('import pandas as pan', '');
  await lab.type('sales = pan.read_c');
  await lab.press('Tab');
  await lab.rows.filter({ hasText: 'Read a CSV file' }).first().click();
  await lab.expectText('sales = pan.read_csv("«data.csv»")\nsales.head()');
});
