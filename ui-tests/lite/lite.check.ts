import { expect, type Page, test as base } from '@playwright/test';
import { md, notebookOf, tagged } from '../../src/library/__tests__/notebooks';
import { SECOND_KEY } from '../completing';
import { SETTINGS_ID } from '../harness';
import { watchErrors } from '../harness/errors';
import { installProbe } from '../harness/in-page';
import { USES } from '../welcome-page';
import { serveSite } from './site';

const KERNEL = {
  name: 'javascript',
  display_name: 'JavaScript',
  language: 'javascript'
};

const FILES = {
  'jupyter-lite.json': { 'jupyter-config-data': { exposeAppInBrowser: true } },
  'overrides.json': {
    [SETTINGS_ID]: {
      snippets: {
        Square: { prefix: 'zsquare', body: '${1:x} * $1 + ${2:y}' },
        Steps: {
          prefix: 'zsteps',
          cells: true,
          body: '# %% [markdown]\n# ## ${1:n}\n# %%\n$1 = ${2:1}\n# %%\n$1 + 1'
        },
        Arrow: { prefix: 'zar', body: '(${1:x}) => $1', auto: true },
        Length: {
          prefix: 'ylength',
          body: '${1:list}.length + ${2:0}',
          choices: { 1: { variables: 'Array' } }
        }
      },
      defaultTemplate: 'Homework',
      paths: ['team.code-snippets', 'library.ipynb', 'books']
    }
  },
  'files/team.code-snippets': {
    Negate: { prefix: 'znegate', body: '-(${1:value})' }
  },
  'files/library.ipynb': notebookOf([md('# zsection'), '1 + 1'], {}),
  'files/books/templates/Homework.ipynb': notebookOf(
    [md('# Week'), tagged('who = "name"')],
    { kernelspec: KERNEL }
  ),
  'files/lite.ipynb': {
    nbformat: 4,
    nbformat_minor: 4,
    metadata: { kernelspec: KERNEL },
    cells: [
      {
        cell_type: 'code',
        source: '',
        metadata: {},
        outputs: [],
        execution_count: null
      }
    ]
  }
};

async function edit(page: Page, url: string) {
  await page.goto(`${url}lab/index.html?path=lite.ipynb`);
  await page.waitForFunction(
    () =>
      window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel
        ?.status === 'idle'
  );
  await page.evaluate(() => window.probe.codeLoaded());
  // The files in `paths` are read after the start.
  await page.waitForFunction(
    id =>
      window.probe
        .service(id)
        .library.all()
        .some(({ name }) => name === 'zsection'),
    SETTINGS_ID
  );
  // The hint's button may lie at the cell's centre.
  await page
    .locator('.jp-Cell .cm-content')
    .click({ position: { x: 2, y: 9 } });
}

/** Each test has a new browser profile, and starts in the empty cell of the notebook. */
const test = base.extend<object, { url: string }>({
  url: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await serveSite(FILES);
      await use(site.url);
      await site.stop();
    },
    { scope: 'worker', timeout: 300_000 }
  ],
  page: async ({ page, url }, use) => {
    const errors: string[] = [];
    watchErrors(page, error => errors.push(error));
    page.on('dialog', dialog => dialog.accept());
    await page.addInitScript(installProbe);
    await edit(page, url);
    await use(page);
    expect(errors).toEqual([]);
  }
});

const row = (page: Page, text: string) =>
  page.locator('.jp-Completer:visible .jp-Completer-item', { hasText: text });

const expectText = (page: Page, marked: string) =>
  expect.poll(() => page.evaluate(() => window.probe.marked())).toBe(marked);

const sources = (page: Page) =>
  page.evaluate(() =>
    window.jupyterapp.shell.currentWidget.model.sharedModel.cells.map(
      cell => cell.source
    )
  );

/** Types a text, opens a list with a key, and takes the row with this label. */
async function pick(page: Page, typed: string, key = 'Tab', label = typed) {
  await page.keyboard.type(typed);
  await page.keyboard.press(key);
  await row(page, label).click();
}

/** Starts a command, which may wait for a dialog. */
const start = (page: Page, id: string, args: object = {}) =>
  page.evaluate(
    ({ id, args }) => void window.jupyterapp.commands.execute(id, args),
    { id, args }
  );

test('serves the settings and `paths` with no Jupyter server', async ({
  page
}) => {
  await page.keyboard.type('z');
  await page.keyboard.press('Tab');
  await expect(row(page, 'znegate')).toBeVisible();
  await expect(row(page, 'zsection')).toBeVisible();
  await row(page, 'zsquare').click();
  await expectText(page, '«x» * x + y');
  await page.keyboard.type('6');
  await page.keyboard.press('Tab');
  await page.keyboard.type('1');
  await expectText(page, '6 * 6 + 1‸');
  await page.keyboard.press('Shift+Enter');
  await expect(page.locator('.jp-OutputArea-output')).toHaveText('37');
});

test('links fields across cells, which Shift+Enter runs', async ({ page }) => {
  await pick(page, 'zsteps');
  await expectText(page, '## «n»');
  await page.keyboard.type('k');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('4');
  await expectText(page, 'k = 4‸');
  expect(await sources(page)).toEqual(['## k', 'k = 4', 'k + 1']);
  await page.keyboard.press('Shift+Enter');
  await expectText(page, 'k + 1‸');
  await page.keyboard.press('Shift+Enter');
  await expect(page.locator('.jp-OutputArea-output').last()).toHaveText('5');
});

test('finds a section loosely, and expands a snippet as it is typed', async ({
  page
}) => {
  await pick(page, 'zsectoin', SECOND_KEY, 'zsection');
  await expectText(page, '1 + 1‸');
  await page.keyboard.type('; zarv');
  await expectText(page, '1 + 1; (v‸) => v');
});

test('a field of variables is an ordinary one on a kernel that has no probe', async ({
  page
}) => {
  await pick(page, 'ylength');
  await expectText(page, '«list».length + 0');
  await page.keyboard.press('Tab');
  await expectText(page, 'list.length + «0»');
});

test('makes a notebook from a template in `paths`', async ({ page }) => {
  await start(page, 'tabstops:new-notebook', { name: 'Homework' });
  await expect(
    page.locator('.jp-mod-tabstops-live:focus-within')
  ).toBeVisible();
  await page.keyboard.type('Ada');
  expect(await sources(page)).toEqual(['# Week', 'who = "Ada"']);
});

test('a snippet that the form saves is there after a reload', async ({
  page,
  url
}) => {
  await page.keyboard.type('7 * 7');
  await start(page, 'tabstops:create');
  const form = page.locator('.jp-TabstopsForm');
  await form.getByLabel('Prefixes', { exact: true }).fill('zsaved');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(form).toBeHidden();
  await edit(page, url);
  await page.keyboard.press('ControlOrMeta+a');
  await pick(page, 'zsaved');
  await expectText(page, '7 * 7‸');
});

test('a key keeps a cell, and an open cell is recalled', async ({ page }) => {
  const code = 'const crossings = stripes.filter(isWhite).length / 2';
  await page.keyboard.type('// Zebra crossings\n');
  await page.keyboard.insertText(code);
  await page.keyboard.press('Alt+Shift+K');
  await expect(page.getByText('Kept as')).toBeVisible();
  await start(page, 'notebook:insert-cell-below');
  await page.locator('.jp-Cell .cm-content').nth(1).click();
  await page.keyboard.type('zebra cross');
  await page.keyboard.press(SECOND_KEY);
  await expect(row(page, 'zebra_crossings')).toBeVisible();
  await row(page, 'lite.ipynb').click();
  await expect.poll(async () => (await sources(page))[1]).toContain(code);
});

test('a file is imported, and its snippet expands', async ({ page }) => {
  const chooser = page.waitForEvent('filechooser');
  await start(page, 'tabstops:import');
  await (
    await chooser
  ).setFiles({
    name: 'more.code-snippets',
    mimeType: 'text/plain',
    buffer: Buffer.from('{"More": {"prefix": "zmore", "body": "more(${1:x})"}}')
  });
  await expect(page.getByText('Added 1 snippet.')).toBeVisible();
  await page.locator('.jp-Cell .cm-content').click();
  await pick(page, 'zmore');
  await expectText(page, 'more(«x»)');
});

test('a new notebook starts from the default template', async ({ page }) => {
  await start(page, 'notebook:create-new', { kernelName: KERNEL.name });
  await expect(
    page.locator('.jp-mod-tabstops-live:focus-within')
  ).toBeVisible();
  await page.keyboard.type('Ada');
  expect(await sources(page)).toEqual(['# Week', 'who = "Ada"']);
});

test('an empty cell has the hint, and the Help menu opens the tour', async ({
  page,
  url
}) => {
  await page.evaluate(key => (localStorage[key] = '0'), USES);
  await edit(page, url);
  await expect(page.locator('.jp-tabstops-Hint')).toContainText('for snippets');
  await page.getByRole('menuitem', { name: 'Help' }).click();
  await page.getByRole('menuitem', { name: 'Snippets Tour' }).click();
  await expect(page.locator('.jp-RenderedMarkdown h1:visible')).toContainText(
    /^Snippets in/
  );
});
