// Takes the README's picture, in a real JupyterLab.
import { join } from 'node:path';
import { openHarness } from './harness.mjs';
import { main, REPOSITORY } from './processes.mjs';
import { build, installForTests } from './setup.mjs';

const FRUITS = 'fruits = ["apple", "pear", "plum"]';
const SALES = `import pandas as pd
sales = pd.DataFrame({"region": ["north"], "product": ["pear"], "units": [3], "price": [2.5]})`;
const WIDTH = 760;

/** Takes a picture of the cell and of the space below it. */
async function picture(lab, height) {
  const { x, y } = await lab.bare.locator('.jp-Cell').first().boundingBox();
  const clip = { x: x + 16, y, width: WIDTH - 10, height };
  const image = await lab.bare.screenshot({ clip, caret: 'initial' });
  return `<img src="data:image/png;base64,${image.toString('base64')}">`;
}

async function steps(lab) {
  await lab.command('application:toggle-left-area');
  await lab.bare.setViewportSize({ width: WIDTH + 100, height: 800 });
  await lab.cells(`${FRUITS}\nfor`);
  await lab.press('Tab');
  await lab.rows.filter({ hasText: 'forenum' }).waitFor();
  await lab.bare.getByText('Do something with each item.').waitFor();
  const list = await picture(lab, 275);
  await lab.press('Enter');
  await lab.type('fruit');
  const fields = await picture(lab, 85);
  await lab.press('Escape');
  await lab.run(SALES);
  await lab.cells('groupby');
  await lab.command('tabstops:expand');
  await lab.rows.filter({ hasText: 'sales' }).waitFor();
  await lab.press('Tab');
  await lab.rows.filter({ hasText: 'region' }).waitFor();
  const columns = await picture(lab, 140);
  await lab.press('Escape', 'Escape');
  await lab.cells('firstlook');
  await lab.command('tabstops:expand');
  await lab.bare.getByText('A first look at').waitFor();
  await lab.type('sales.csv');
  await lab.press('Tab');
  await lab.type('sales');
  await lab.bare.getByText('sales.hist').waitFor();
  return [
    ['Type a prefix, and press Tab and Enter.', list],
    ['Type once: linked fields follow. Tab goes on.', fields],
    ['Pick your own tables and columns, as the kernel has them.', columns],
    [
      'A snippet can have several cells, with fields linked across them.',
      await picture(lab, 290)
    ]
  ];
}

await main(async () => {
  await installForTests();
  await build();
  const { Lab, browser, startServer } = await openHarness();
  const server = await startServer({});
  try {
    const figures = await steps(await Lab.launch(browser, server));
    const page = await browser.newPage();
    await page.setContent(
      `<main style="width: ${WIDTH}px; padding: 4px 12px; font: 14px sans-serif; color: #555">${figures
        .map(([caption, image]) => `<p>${caption}</p>${image}`)
        .join('')}</main>`
    );
    await page
      .locator('main')
      .screenshot({ path: join(REPOSITORY, 'docs/images/tabstops.png') });
  } finally {
    await browser.close();
    await server.stop();
  }
});
