// What versions 0.2 and 0.3 store must open in every later one. `sources.spec.ts` does the same for 0.1.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn } from '../src/library/__tests__/disk';
import { expectCells } from './cells-page';
import { labels } from './completing';
import { Form, SETTINGS_FILE } from './form-page';
import { expect, type Lab, SETTINGS_ID, test } from './harness';
import { SALES } from './live-page';
import { expand as pick } from './notebook-page';
import { closePanel, openPanel } from './panel-page';
import { expand, names, problems } from './sources-page';
import { hintOf } from './welcome-page';

const FIXTURE = join(__dirname, 'fixtures/0.2');

test.use({ server: { files: filesIn(join(FIXTURE, 'home')) } });

/** Leaves the application, which would keep newer values, and puts these into IndexedDB. */
async function leaveInBrowser(lab: Lab, values: Record<string, unknown>) {
  await lab.bare.goto(`${lab.server.url}/api`);
  await lab.bare.evaluate(
    values =>
      new Promise(done => {
        const request = indexedDB.open('jupyterlab-tabstops:settings');
        request.onsuccess = () => {
          const transaction = request.result.transaction('copies', 'readwrite');
          for (const [key, value] of Object.entries(values)) {
            transaction.objectStore('copies').put(value, key);
          }
          transaction.oncomplete = () => done(request.result.close());
        };
      }),
    values
  );
}

test.beforeEach(({ lab }) =>
  expect.poll(() => names(lab)).toContain('zzsection')
);

// This comes first, since each test clears the history as it ends.
test('the history and the folds come back', async ({ lab }) => {
  await lab.cells('');
  const panel = await openPanel(lab);
  await expect(panel.headings.first()).toContainText('Recently used');
  await expect(panel.names.nth(0)).toHaveText('zzsection');
  await expect(panel.names.nth(1)).toHaveText('Live');
  await expect(panel.headings.filter({ hasText: 'Plots' })).toHaveAttribute(
    'aria-expanded',
    'false'
  );
  await closePanel(lab);
});

test('the keys of the settings and of their entries work', async ({ lab }) => {
  expect(await problems(lab)).toEqual([]);
  await lab.cells('');
  await expand(lab, 'zzstart', 'start(é)');
  await lab.fill('# ');
  await lab.type('zzauto');
  await lab.expectText('# auto(é)');
  await lab.fill({ markdown: '$‸$' });
  await lab.type('@a');
  await lab.expectText('$\\alpha$');

  await lab.fill('zzcells');
  await pick(lab, 'zzcells');
  await expectCells(lab, 'markdown: ## «é»', 'import os\nname = "é"', 'raw: é');

  await lab.run(SALES);
  await lab.fill('zzlive');
  await pick(lab, 'zzlive');
  await expect(labels(lab)).toHaveText(['sales']);
  await lab.press('Enter', 'Tab');
  await expect(labels(lab)).toHaveText([
    'unit price',
    'units',
    'region',
    'day'
  ]);
  await lab.fill('sales.zztyped');
  await pick(lab, 'zztyped');
  await lab.expectText('len(sales)');
});

test('notebooks are libraries and templates', async ({ lab }) => {
  await lab.cells('zzsection');
  await pick(lab, 'zzsection');
  await expect(labels(lab)).toHaveText(['é', 'line']);
  await lab.expectText('kind = "«é»" #@param ["line", "é"]');
  await lab.fill('zzpapermill');
  await pick(lab, 'zzpapermill');
  await expectCells(lab, 'bins = «20»', 'print(bins)');

  await lab.palette('New Notebook from Template');
  await expect(lab.bare.getByRole('dialog').getByRole('option')).toHaveText([
    /A template/,
    /zzreport/
  ]);
  await lab.press('Escape');

  await lab.file('course/a.py', '');
  await expect.poll(() => names(lab)).toContain('zzcourse');
  await expand(lab, 'zzcourse', 'course(é)');
});

test('the copy in the browser restores the settings', async ({ lab }) => {
  const copy = JSON.parse(readFileSync(join(FIXTURE, 'copy.json'), 'utf8'));
  await leaveInBrowser(lab, { [`${lab.server.url}/ ${SETTINGS_ID}`]: copy });
  lab.server.write(SETTINGS_FILE, '');
  await lab.visit('lab/workspaces/default');
  await lab.bare.getByRole('button', { name: 'Restore' }).click();
  await expect.poll(() => names(lab)).toContain('Kept');
  expect(readFileSync(join(lab.server.home, SETTINGS_FILE), 'utf8')).toBe(
    copy.text
  );
});

// This comes last, since it writes over the files of 0.2.
test('what 0.3 stores works', async ({ lab }) => {
  const fixture = join(__dirname, 'fixtures/0.3');
  const browser = JSON.parse(
    readFileSync(join(fixture, 'browser.json'), 'utf8').replaceAll(
      '{baseUrl}',
      `${lab.server.url}/`
    )
  );
  await leaveInBrowser(lab, browser.indexedDB);
  await lab.bare.evaluate(
    values => void Object.assign(localStorage, values),
    browser.localStorage
  );
  for (const file of Object.entries(filesIn(join(fixture, 'home')))) {
    lab.server.write(...file);
  }
  await lab.visit('lab/workspaces/default');
  await lab.cells('');
  await expect.poll(() => names(lab)).toContain('zzsaved');
  expect(await problems(lab)).toEqual([]);
  const settings = await lab.bare.evaluate(
    async id => (await window.probe.settings(id)).composite,
    SETTINGS_ID
  );
  expect(settings).toMatchObject({
    calls: false,
    recall: 'open',
    defaultTemplate: 'zzdefault'
  });
  expect(await names(lab)).toContain('zzdefault');
  await expect(hintOf(lab)).toBeVisible();

  const panel = await openPanel(lab);
  await expect(panel.headings.first()).toContainText('Recently used');
  await expect(panel.names.nth(0)).toHaveText('zzsaved');
  await expect(panel.names.nth(1)).toHaveText('Half the units');
  await closePanel(lab);

  const insert = async (name: string, rows: string[]) => {
    await lab.press('Escape', 'Escape');
    await lab.fill('');
    await lab.command('tabstops:insert', { name });
    await expect(labels(lab)).toHaveText(rows);
  };
  lab.dataFile('zz.tsv');
  await lab.run(`${SALES}stock = sales[["units"]].assign(shelf=1)`);
  await insert('Columns of two frames', [
    'units',
    'region',
    'unit price',
    'day',
    'shelf'
  ]);
  // That was the third use.
  await lab.press('Escape', 'Escape');
  await lab.fill('');
  await expect(hintOf(lab)).toHaveCount(0);
  await expect
    .poll(() =>
      lab.bare.evaluate(
        key => localStorage[key],
        Object.keys(browser.localStorage)[0]
      )
    )
    .toBe('3');
  await insert('Values', ['region', 'unit price', 'day', 'units']);
  await lab.press('Tab');
  await expect(labels(lab)).toHaveText(['north']);
  await insert('Files', ['zz.tsv']);
  await insert('Several columns', ['units', 'shelf']);
  await lab.press('Enter', ',');
  await expect(labels(lab)).toHaveText(['shelf']);
  await insert('zzsaved', []);
  await lab.expectText('n = «5»  # @param\nprint("é" * n)');
  await insert('Half the units', ['sales', 'stock']);
  await lab.expectText(
    'import math\ndef half(x):\n    return x / 2\n\n# Half the units\nmath.floor(half(«sales»["units"].sum()))'
  );

  const form = new Form(lab);
  await form.openSettings();
  await expect(await form.deleted()).toHaveText([/gone\(é\)/, /before\(é\)/]);
  await form.button('Restore “Gone”').click();
  await expect.poll(() => form.saved.snippets.Gone?.body).toEqual(['gone(é)']);
});
