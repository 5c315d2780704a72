import { readFileSync } from 'node:fs';
import { expectCells } from './cells-page';
import { expect, type Lab, SETTINGS_ID, test } from './harness';
import { closePanel, openPanel } from './panel-page';

const LOOP = {
  prefix: 'for',
  body: 'for ${1:item} in ${2:items}:\n\tprint($1)',
  scope: 'python',
  tags: ['flow']
};
const SNIPPETS = {
  Loop: LOOP,
  Sum: { prefix: 'plus', body: '${1:a} + ${2:b}', scope: 'python' },
  Bold: { body: '**${1:text}**', scope: 'markdown' }
};

/** Settings with these snippets, and a file `lab.code-snippets` with those. */
async function setUp(lab: Lab, snippets: object, file?: string) {
  const path = `${test.info().testId}/lab.code-snippets`;
  if (file) {
    lab.server.write(`work/${path}`, file);
  }
  await lab.settings({ builtIn: false, snippets, paths: file ? [path] : [] });
  return path;
}

const THEIRS = JSON.stringify({
  Price: { prefix: 'price', body: '$5 {a}', format: 'plain', scope: 'python' }
});

function saved(lab: Lab) {
  return lab.bare.evaluate(
    async id => (await window.probe.settings(id)).user,
    SETTINGS_ID
  );
}

async function drag(lab: Lab, row, to: { x: number; y: number }) {
  await row.hover();
  await lab.bare.mouse.down();
  await lab.bare.mouse.move(to.x, to.y, { steps: 4 });
  await expect(lab.bare.locator('.jp-Tabstops-dragImage')).toBeVisible();
}

/** Where an offset of a cell's text is on the screen. */
function pointOf(lab: Lab, cell: number, offset: number) {
  return lab.bare.evaluate(
    ([cell, offset]) => {
      const { widgets } = window.jupyterapp.shell.currentWidget.content;
      const box = widgets[cell].editor.editor.coordsAtPos(offset);
      return { x: box.left, y: (box.top + box.bottom) / 2 };
    },
    [cell, offset]
  );
}

test.afterEach(({ lab }) => closePanel(lab));

test('follows the editor, and filters by language, source and tag', async ({
  lab
}) => {
  await setUp(lab, SNIPPETS, THEIRS);
  await lab.cells({ markdown: '‸' });
  const panel = await openPanel(lab);
  await expect(panel.names).toHaveText(['Bold']);
  await lab.press('Escape', 'Escape');
  await expect(
    lab.bare.locator('.jp-Notebook.jp-mod-commandMode')
  ).toBeVisible();
  await lab.press('b');
  await expect(panel.names).toHaveText(['Loop', 'Sum', 'Price']);
  await panel.filter('All Languages');
  await expect(panel.names).toHaveText(['Loop', 'Sum', 'Bold', 'Price']);
  await panel.filter('Source', 'Settings');
  await expect(panel.names).toHaveText(['Loop', 'Sum', 'Bold']);
  await panel.filter('Tag', 'flow');
  await expect(panel.root).toContainText(
    '1 snippet, all languages, from Settings, tagged flow'
  );
  await panel.search.fill('price');
  await expect(panel.root).toContainText('No snippet matches');
  await panel.button('Show all sources and tags').press('Enter');
  await expect(panel.search).toBeFocused();
  await expect(panel.names).toHaveText(['Price']);
  await lab.press('Escape', 'Tab', 'Enter');
  await expect(panel.menuRows.getByText('Clear Filters')).toBeVisible();
  await lab.press('ArrowUp', 'Enter');
  await expect(panel.names).toHaveText(['Loop', 'Sum', 'Price']);
  await expect(panel.button('Clear the filters')).toHaveCount(0);
  await lab.press('Shift+Tab');
  await expect(panel.search).toBeFocused();
});

test('inserts by the keyboard, with live fields', async ({ lab }) => {
  await setUp(lab, SNIPPETS);
  await lab.cells('x = ‸');
  const panel = await openPanel(lab);
  await lab.type('nothing');
  await lab.press('Escape', 'ArrowDown', 'ArrowDown');
  await expect(panel.search).toHaveAttribute(
    'aria-activedescendant',
    await panel.rows.nth(1).getAttribute('id')
  );
  await lab.press('Enter');
  await lab.expectText('x = «a» + b');
  await lab.command('tabstops:open-panel');
  await expect(panel.search).toBeFocused();
  await lab.press('Escape', 'Tab');
  await lab.expectText('x = a + «b»');
});

test('previews on a click, and inserts once on a double click', async ({
  lab
}) => {
  await setUp(lab, { Sum: SNIPPETS.Sum, Loop: LOOP });
  await lab.cells('‸');
  const panel = await openPanel(lab);
  await expect(panel.rows.first()).toHaveText(/^Sumplusa \+ b/);
  await panel.row('Loop').click();
  await expect(panel.root.getByRole('tree')).toBeFocused();
  const preview = panel.details.getByRole('group', { name: 'Preview' });
  await expect(preview.locator('mark')).toHaveText(['item', 'items', 'item']);
  const keyword = preview.getByText('for', { exact: true });
  await expect(keyword).toHaveCSS('font-weight', '700');
  await lab.expectText('');
  await panel.row('Loop').dblclick();
  await lab.type('x');
  await lab.expectText('for x‸ in items:\n    print(x)');

  // The snippet stays live while the list has the focus.
  await panel.row('Sum').last().click();
  await lab.press('Enter');
  await lab.expectText('for x«a» + b in items:\n    print(xa + b)');
});

test('shows a dozen whole rows, and takes a double click on one that the preview covers', async ({
  lab
}) => {
  await lab.cells('import pandas', '‸');
  const panel = await openPanel(lab);
  await expect(panel.headings.first()).toHaveText(/^pandas/);
  if (await panel.button('Hide the preview').count()) {
    await panel.button('Hide the preview').click();
  }
  const list = panel.root.getByRole('tree');
  await expect(list).not.toContainText('Built-in');
  const { y, height } = await list.boundingBox();
  const whole = await panel.rows.evaluateAll(
    (rows, bottom) =>
      rows.filter(row => {
        const text = row.querySelector('.jp-Tabstops-rowDescription');
        return (
          row.getBoundingClientRect().bottom <= bottom &&
          text.scrollHeight <= text.clientHeight + 1
        );
      }).length,
    y + height
  );
  expect(whole).toBeGreaterThanOrEqual(12);
  await panel.names.nth(11).dblclick({ delay: 50 });
  await expect(lab.bare.locator('.jp-mod-tabstops-live')).toBeVisible();
  const preview = panel.details.getByRole('group', { name: 'Preview' });
  await expect(preview).toHaveText(
    await lab.text().then(t => t.replace(/[«»‸]/g, ''))
  );
  expect(await preview.evaluate(n => n.scrollWidth - n.clientWidth)).toBe(0);
});

test('drops at the pointer, in another cell, with live fields', async ({
  lab
}) => {
  await setUp(lab, SNIPPETS);
  await lab.cells('first‸', 'f(, 1)');
  const panel = await openPanel(lab);
  await drag(lab, panel.row('Sum'), await pointOf(lab, 1, 2));
  await expect(lab.bare.locator('.jp-Tabstops-dropCaret')).toBeVisible();
  await lab.bare.mouse.up();
  await lab.expectText('f(«a» + b, 1)');
  await lab.press('Tab');
  await lab.expectText('f(a + «b», 1)');
  await expect(lab.bare.locator('.jp-Tabstops-dropCaret')).toHaveCount(0);
});

test('drops into a rendered Markdown cell, but not on Escape', async ({
  lab
}) => {
  await setUp(lab, SNIPPETS);
  await lab.cells({ markdown: 'Some ‸' });
  await lab.command('notebook:run-cell');
  const rendered = lab.bare.locator('.jp-MarkdownOutput:visible');
  await expect(rendered).toContainText('Some');
  const panel = await openPanel(lab);
  const { x, y } = await rendered.boundingBox();
  const point = { x: x + 60, y: y + 8 };
  await drag(lab, panel.row('Bold'), point);
  await lab.press('Escape');
  await lab.bare.mouse.up();
  await drag(lab, panel.row('Bold'), point);
  await lab.bare.mouse.up();
  await lab.expectText('Some **«text»**');
});

test('shows several cells as cells, and drops them between cells', async ({
  lab
}) => {
  const body = '# %% [markdown]\n# ## ${1:a}\n# %% tags=["t"]\nos.f($1)';
  await setUp(lab, {
    ...SNIPPETS,
    Cells: { body, cells: true, imports: ['import os'] }
  });
  await lab.cells('first‸', 'second');
  const panel = await openPanel(lab);
  await panel.search.fill('Cells');
  await expect(panel.details.locator('.jp-Tabstops-cellLabel')).toHaveText([
    'Markdown',
    'Codet'
  ]);
  await expect(panel.rows.locator('.jp-Tabstops-rowDescription')).toHaveText(
    '# ## a os.f(a)'
  );
  const box = await lab.bare.locator('.jp-Cell:visible').nth(1).boundingBox();
  await drag(lab, panel.row('Cells'), { x: box.x + 300, y: box.y + 12 });
  const line = await lab.bare.locator('.jp-Tabstops-dropCaret').boundingBox();
  expect([Math.round(line.y + 1 - box.y), line.width > 300]).toEqual([0, true]);
  await lab.bare.mouse.up();
  await expectCells(
    lab,
    'first',
    'markdown: ## «a»',
    'import os\nos.f(a)',
    'second'
  );
  await lab.type('b');
  await expectCells(
    lab,
    'first',
    'markdown: ## b‸',
    'import os\nos.f(b)',
    'second'
  );

  // Below the last cell, one text gets a cell of its own.
  await lab.cells('first‸');
  await panel.search.fill('Sum');
  await drag(lab, panel.row('Sum'), { x: box.x + 300, y: box.y + 200 });
  await lab.bare.mouse.up();
  await expectCells(lab, 'first', '«a» + b');

  await lab.cells('first‸');
  await panel.search.fill('Bold');
  await panel.filter('All Languages');
  await drag(lab, panel.row('Bold'), { x: box.x + 300, y: box.y + 200 });
  await lab.bare.mouse.up();
  await expectCells(lab, 'first', 'markdown: **«text»**');
});

test('leaves a read-only cell alone, and says so', async ({ lab }) => {
  await setUp(lab, SNIPPETS);
  await lab.cells('fixed‸');
  await lab.bare.evaluate(() =>
    window.jupyterapp.shell.currentWidget.content.activeCell.model.setMetadata(
      'editable',
      false
    )
  );
  const panel = await openPanel(lab);
  await drag(lab, panel.row('Sum'), await pointOf(lab, 0, 2));
  await expect(lab.bare.locator('.jp-Tabstops-dropCaret')).toBeHidden();
  await lab.bare.mouse.up();
  await panel.row('Sum').dblclick();
  await expect(panel.notice).toContainText('read-only');
  await lab.expectText('fixed');
});

test('hides a snippet, and shows it again', async ({ lab }) => {
  await setUp(lab, SNIPPETS);
  await lab.cells('‸');
  const panel = await openPanel(lab);
  await lab.press('PageUp', 'ArrowDown');
  await panel.act('Hide');
  await expect(panel.names).toHaveText(['Sum']);
  expect((await saved(lab)).disabled).toEqual(['Loop']);
  await panel.button('Undo').click();
  await expect(panel.names).toHaveText(['Loop', 'Sum']);

  await panel.search.focus();
  await lab.press('PageUp', 'ArrowDown');
  await panel.act('Hide');
  await expect(panel.names).toHaveText(['Sum']);
  await panel.filter('Show Hidden (1)');
  await expect(panel.rows.first()).toContainText('hidden');
  await panel.act('Show Again');
  await expect(panel.rows.first()).not.toContainText('hidden');
  expect((await saved(lab)).disabled).toEqual([]);
});

test("copies another's snippet, and edits one's own", async ({ lab }) => {
  await setUp(lab, {}, THEIRS);
  await lab.cells('‸');
  const panel = await openPanel(lab);
  await panel.button('Copy to Mine').click();
  await expect(panel.names).toHaveText(['Price (copy)', 'Price']);
  expect((await saved(lab)).snippets).toEqual({
    'Price (copy)': { ...JSON.parse(THEIRS).Price, body: ['$5 {a}'] }
  });
  await panel.details.getByRole('button', { name: 'Edit' }).click();
  await expect(lab.bare.getByLabel('Name', { exact: true })).toHaveValue(
    'Price (copy)'
  );
  await lab.press('Escape');

  // The choice outlasts a visit to an editor of another language.
  await panel.names.last().click();
  await lab.fill({ markdown: '' });
  await lab.fill('');
  await expect(panel.details.getByRole('heading')).toHaveText('Price');
});

test("duplicates and deletes one's own from the context menu, with Undo", async ({
  lab
}) => {
  const Mine = { body: 'a', colour: 'red' };
  await setUp(lab, { Mine }, THEIRS);
  await lab.cells('‸');
  const panel = await openPanel(lab);
  await panel.row('Price').click({ button: 'right' });
  await expect(panel.menuRows.filter({ hasText: /./ })).toHaveText([
    'Insert',
    'Copy to Mine',
    'Open the Source',
    'Hide'
  ]);
  await lab.press('Escape', 'Delete');
  await expect(panel.notice).toContainText('Only your own');
  await lab.press('Home', 'ArrowDown', 'Shift+F10');
  await panel.choose('Duplicate');
  await expect(panel.names).toHaveText(['Mine', 'Mine (copy)', 'Price']);
  await expect(panel.details.getByRole('heading')).toHaveText('Mine (copy)');
  await lab.press('ArrowUp', 'Delete');
  await expect(panel.names).toHaveText(['Mine (copy)', 'Price']);
  expect((await saved(lab)).snippets).toEqual({ 'Mine (copy)': Mine });
  await panel.button('Undo').click();
  await expect(panel.notice).toContainText('“Mine” is back.');
  await expect(panel.names).toHaveText(['Mine', 'Mine (copy)', 'Price']);
  await lab.expectText('');
});

test('exports what is listed', async ({ lab }) => {
  await setUp(lab, SNIPPETS, THEIRS);
  await lab.cells('‸');
  const panel = await openPanel(lab);
  await lab.type('price');
  await expect(panel.names).toHaveText(['Price']);
  const [download] = await Promise.all([
    lab.bare.waitForEvent('download'),
    panel.more('Export the Listed Snippets')
  ]);
  expect(download.suggestedFilename()).toBe('jupyter.code-snippets');
  expect(JSON.parse(readFileSync(await download.path(), 'utf8'))).toEqual({
    Price: { prefix: 'price', body: ['\\$5 {a\\}'], scope: 'python' }
  });
  await expect(panel.notice).toContainText(
    /Left out: \d+ not for this editor, \d+ not found by the search\./
  );
});

test('lists problems with their file, line and cause', async ({ lab }) => {
  const path = await setUp(lab, {}, '{\n"Empty": { "prefix": "e" }\n}');
  await lab.cells('‸');
  const panel = await openPanel(lab);
  await panel.button('Show 1 problem').click();
  await expect(panel.root.getByRole('listitem')).toContainText(
    `${path}, line 2“Empty” is left out: it has no "body".`
  );
  await expect(panel.button('Back to the snippets')).toBeFocused();
  await lab.press('Escape');
  await expect(panel.search).toBeFocused();

  await lab.command('tabstops:open-panel', { problems: true });
  if (lab.server.app === 'lab') {
    await panel.button('Open the file').click();
    await lab.expectText('{\n‸"Empty": { "prefix": "e" }\n}');
  }
  lab.server.write(`work/${path}`, THEIRS);
  await panel.button('Read the snippet files again').click();
  await expect(panel.root).toContainText('No problems');
});

test('says what to do when there is nothing to list', async ({ lab }) => {
  await setUp(lab, { Bold: SNIPPETS.Bold });
  await lab.cells('‸');
  const panel = await openPanel(lab);
  await expect(panel.root).toContainText('no snippets for this editor');
  await expect(panel.button('Write a snippet')).toBeVisible();
  await panel.button('Show all languages').click();
  await expect(panel.names).toHaveText(['Bold']);
});

test('shows markup as text', async ({ lab }) => {
  const markup = '<img src="x"> <b>a</b>';
  const entry = { prefix: markup, body: markup, description: markup };
  await setUp(lab, { [markup]: { ...entry, tags: [markup] } });
  await lab.cells({ markdown: '‸' });
  const panel = await openPanel(lab);
  await expect(panel.names).toHaveText([markup]);
  await panel.names.click();
  await expect(
    panel.details.getByRole('group', { name: 'Preview' })
  ).toHaveText(markup);
  await expect(panel.root.locator('img, b')).toHaveCount(0);
});

test('draws only the rows in sight of 10,000', async ({ lab }) => {
  const entries = Array.from({ length: 10_000 }, (_, n) => [
    `Row ${n}`,
    { body: `row(${n})` }
  ]);
  await setUp(lab, {}, JSON.stringify(Object.fromEntries(entries)));
  await lab.cells('‸');
  const panel = await openPanel(lab);
  await expect(panel.root).toContainText('10000 snippets');
  const list = panel.root.getByRole('tree');
  await list.evaluate(node => (node.scrollTop = node.scrollHeight / 2));
  await expect(panel.row('Row 5002')).toBeInViewport();
  expect(await panel.rows.count()).toBeLessThan(40);
  await list.press('End');
  await expect(panel.row('Row 9999')).toBeInViewport({ ratio: 1 });
  await lab.press('Enter');
  await lab.expectText('row(9999)‸');
});

test('groups in sections that fold by the keyboard, with recent ones on top', async ({
  lab
}) => {
  await setUp(lab, { ...SNIPPETS, Loop: { ...LOOP, tags: ['zzfolding'] } });
  await lab.cells('‸');
  const panel = await openPanel(lab);
  await expect(panel.headings).toHaveText(['zzfolding 1', 'My snippets 1']);
  await lab.press('PageUp', 'ArrowRight', 'ArrowLeft', 'ArrowLeft');
  await expect(panel.headings.first()).toHaveAttribute(
    'aria-expanded',
    'false'
  );
  await expect(panel.names).toHaveText(['Sum']);
  await panel.search.fill('loop');
  await expect(panel.root.getByRole('listbox').locator('mark')).toHaveText([
    'Loop'
  ]);
  await lab.bare.mouse.move(900, 600);
  await lab.press('Enter');
  await panel.search.fill('');
  await expect(panel.headings).toHaveText([
    'Recently used 1',
    'zzfolding 1',
    'My snippets 1'
  ]);
  await expect(panel.names).toHaveText(['Loop', 'Sum']);
  await panel.headings.nth(1).click();
  await expect(panel.names).toHaveText(['Loop', 'Loop', 'Sum']);
});

test('puts the libraries that the notebook imports first', async ({ lab }) => {
  await lab.cells('import seaborn as sns', '‸');
  const panel = await openPanel(lab);
  await expect(panel.headings.first()).toHaveText(/^seaborn/);
  await panel.root.getByRole('tree').press('End');
  await expect(panel.headings.filter({ hasText: 'pandas' })).toHaveAttribute(
    'aria-expanded',
    'false'
  );
  await panel.search.fill('histgram');
  await expect(panel.names.first()).toHaveText('Histogram (seaborn)');
});

test('is restored with the layout', async ({ lab }) => {
  test.skip(lab.server.app !== 'lab', 'Notebook 7 keeps no layout.');
  await setUp(lab, SNIPPETS);
  await lab.cells('‸');
  const panel = await openPanel(lab);
  await panel.headings.first().click();
  await lab.command('tabstops:insert', { name: 'Sum' });
  await expect
    .poll(() =>
      lab.bare.evaluate(async () => {
        const { workspaces } = window.jupyterapp.serviceManager;
        const { data } = await workspaces.fetch('default');
        return [
          data['layout-restorer:data']?.left.current,
          data['jupyterlab-tabstops:folds']?.['tag flow'],
          data['jupyterlab-tabstops:usage']?.length
        ];
      })
    )
    .toEqual(['tabstops-panel', true, 1]);
  await lab.command('docmanager:save');
  await lab.reload();
  await expect(panel.names).toHaveText(['Sum', 'Sum']);
  await panel.headings.nth(1).click();
  await expect(panel.names).toHaveText(['Sum', 'Loop', 'Sum']);
});
