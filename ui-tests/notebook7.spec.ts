import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { md, notebookOf, tagged } from '../src/library/__tests__/notebooks';
import { define, labels, listed, SECOND_KEY } from './completing';
import { Form, SETTINGS_FILE } from './form-page';
import { expect, type Lab, readSaved, test } from './harness';
import { watchErrors } from './harness/errors';
import { openPanel } from './panel-page';

test.use({ server: { app: 'notebook' } });

/** Gives the browser tab that an action opens. */
async function nextTab(lab: Lab, open: () => Promise<unknown>) {
  // Notebook logs this of the panel that it makes and drops in the tab that asks.
  lab.allowErrors(/'updateRenderOption'.*notebook_core/);
  const [tab] = await Promise.all([
    lab.bare.context().waitForEvent('page'),
    open()
  ]);
  watchErrors(tab, error => lab.errors.push(error));
  return tab;
}

test('the side panel works in Notebook 7', async ({ lab }) => {
  await lab.settings({
    builtIn: false,
    snippets: { Sum: { body: '${1:a} + ${2:b}', scope: 'python' } }
  });
  await lab.cells('‸');
  const panel = await openPanel(lab);
  await expect(panel.row('Sum')).toBeInViewport();
  await expect(panel.button('Insert')).toBeInViewport();
  await panel.row('Sum').dblclick();
  await lab.press('Tab');
  await lab.expectText('a + «b»');
  // Its state database would not outlast the page.
  expect(
    await lab.bare.evaluate(() => localStorage['jupyterlab-tabstops:usage'])
  ).toContain('Sum');
});

// Notebook runs its shortcuts before an editor sees the key. JupyterLab runs them after.
test('Tab lists in a Markdown cell, and the list has the keys first', async ({
  lab
}) => {
  await define(lab, { zzq: '${1|a,b|} $WORKSPACE_NAME' });
  await lab.cells({ markdown: 'zz' });
  await listed(lab, 'Tab', ['zzq']);
  await listed(lab, 'Enter', ['a', 'b']);
  await listed(lab, 'Escape', []);
  await lab.expectText('«a» work');
});

test(`${SECOND_KEY} opens our list`, async ({ lab }) => {
  await define(lab, { zzq: 'done' });
  await lab.cells('zz');
  await listed(lab, SECOND_KEY, ['zzq']);
  await lab.press('Enter');
  await lab.expectText('done‸');
});

test('the Tab that opens the completer accepts nothing', async ({ lab }) => {
  await define(lab, { zzq: 'done' });
  await lab.file('a.py', 'zz‸');
  await lab.press('Tab');
  await expect(labels(lab)).toHaveText(['zzq']);
  await lab.press('Tab');
  await lab.expectText('done‸');
});

test('a new notebook and a source open in a tab of their own, in their place', async ({
  lab
}) => {
  const cells = [md('# First'), 'a', md('# zzsecond'), 'b'];
  lab.server.write(
    'work/zz/mine.snippets.ipynb',
    JSON.stringify(notebookOf(cells))
  );
  await lab.file('zz/notes.py', '‸');
  await lab.bare.getByRole('menuitem', { name: 'File' }).click();
  await lab.bare.locator('.lm-Menu').getByText('New', { exact: true }).click();
  await lab.bare.locator('.lm-Menu').getByText('from Template').click();
  await lab.bare
    .getByRole('combobox', { name: 'Search templates' })
    .fill('lab');
  const made = await nextTab(lab, () => lab.press('Enter'));
  await expect(made).toHaveURL(/notebooks\/zz\/Untitled.ipynb/);
  await expect(made.locator('.jp-mod-tabstops-live:focus-within')).toBeVisible({
    timeout: 80_000
  });
  await made.keyboard.type('Ohm');
  await expect(made.locator('.cm-line').first()).toHaveText('# Ohm');
  await made.close();

  await lab.cells('');
  await lab.settings({ paths: ['zz'] });
  const panel = await openPanel(lab);
  await panel.search.fill('zzsecond');
  await expect(panel.details).toContainText('zzsecond');
  const source = await nextTab(lab, () => panel.act('Open the Source'));
  await expect(source.locator('.jp-Cell.jp-mod-active h1')).toContainText(
    'zzsecond',
    { timeout: 80_000 }
  );
  await source.close();
});

test('the default template and a recalled cell reach the tab that opens', async ({
  lab
}) => {
  const write = (path: string, cells: Parameters<typeof notebookOf>[0]) =>
    lab.server.write(path, JSON.stringify(notebookOf(cells)));
  write('.jupyter/snippets/templates/zzstart.ipynb', [tagged('who = "name"')]);
  const code = 'totals = orders.groupby("city")["price"].sum()';
  write('work/march.ipynb', ['a', md('# Quarterly turnover'), code]);
  await lab.settings({ builtIn: false, defaultTemplate: 'zzstart' });
  await lab.cells('');
  // Notebook 7.3 logs this when the kernel starts for the panel that it has dropped.
  lab.allowErrors(
    /^Error: Disposed\s+at \S+_handleNewSession \S+notebook_core/
  );
  const made = await nextTab(lab, () =>
    lab.command('notebook:create-new', { kernelName: 'python3' })
  );
  await expect(made.locator('.jp-mod-tabstops-live:focus-within')).toBeVisible({
    timeout: 80_000
  });
  await made.keyboard.type('Ada');
  await expect(made.locator('.jp-Cell .cm-line')).toHaveText(['who = "Ada"']);
  await made.close();

  const panel = await openPanel(lab);
  await panel.search.fill('quarterly turnover');
  await expect(panel.rows).toHaveText([/march.ipynb/]);
  const source = await nextTab(lab, () => panel.act('Open the Source'));
  await expect(source.locator('.jp-Cell.jp-mod-active')).toContainText(code, {
    timeout: 80_000
  });
  await source.close();
  rmSync(join(lab.server.home, '.jupyter/snippets'), { recursive: true });
});

test('a section goes to the tab that has its library open', async ({ lab }) => {
  const { server } = lab;
  const path = 'zzteam.snippets.ipynb';
  const sources = () =>
    JSON.parse(readSaved(server.root, path)).cells.map(({ source }) =>
      [source].flat().join('')
    );
  const notice = (text: string) =>
    lab.bare.locator('.Toastify__toast', { hasText: text });
  const add = async (name: string) => {
    const form = new Form(lab);
    await lab.bare.bringToFront();
    await lab.cells(`${name}()`);
    await lab.bare.evaluate(
      () => void window.jupyterapp.commands.execute('tabstops:create')
    );
    await form.more();
    await form.control('Name').fill(name);
    await form.control('Save in').selectOption(path);
    await form.save();
  };
  server.write(
    `work/${path}`,
    JSON.stringify(notebookOf([md('# zzold'), 'f()']))
  );
  await lab.cells('');
  await lab.command('tabstops:reload');
  const tab = await lab.bare.context().newPage();
  watchErrors(tab, error => lab.errors.push(error));
  await tab.goto(`${server.url}/notebooks/${path}?token=${server.token}`);
  await tab.waitForFunction(
    () =>
      window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel
        ?.status === 'idle',
    null,
    { timeout: 80_000 }
  );
  // The kernel's first answer counts as a change.
  await tab.evaluate(async () => {
    const { context, sessionContext } = window.jupyterapp.shell.currentWidget;
    await sessionContext.session.kernel.info;
    await context.save();
  });
  await add('zzone');
  await expect(notice('Type “zzone” and press Tab')).toBeVisible();
  expect(sources()).toEqual(['# zzold', 'f()', '# zzone', 'zzone()']);

  await tab.bringToFront();
  await tab.locator('.cm-line', { hasText: 'zzone()' }).click();
  await tab.keyboard.press('End');
  await tab.keyboard.type(' # mine');
  await add('zztwo');
  await expect(
    notice('in another browser tab. Save that notebook')
  ).toBeVisible();
  expect(sources()).toHaveLength(4);
  await tab.bringToFront();
  await tab.keyboard.press('ControlOrMeta+s');
  await expect
    .poll(() => sources().slice(3))
    .toEqual(['zzone() # mine', '# zztwo', 'zztwo()']);
  await lab.bare.bringToFront();
  await expect(notice('Type “zztwo” and press Tab')).toBeVisible();
  await expect(notice('Save that notebook')).toBeHidden();

  await tab.bringToFront();
  await tab.keyboard.type(' too');
  await add('zzthree');
  await expect(notice('Save that notebook')).toBeVisible();
  await tab.close();
  await expect(notice('“zzthree” was not saved')).toBeVisible();
  rmSync(join(server.root, path));
});

test('unsaved text in the JSON settings editor outlasts a change of the file', async ({
  lab
}) => {
  await lab.visit('tree');
  await lab.settings('{ "lsp": false }');
  await lab.command('settingeditor:open-json');
  await lab.bare
    .locator('.jp-SettingEditor .jp-PluginList-entry', { hasText: 'Snippets' })
    .click();
  const editor = lab.bare.locator('.jp-SettingsRawEditor-user .cm-content');
  await expect(editor).toContainText('lsp');
  await editor.click();
  await lab.press('ControlOrMeta+End');
  await lab.type(' // not saved');
  lab.server.write(SETTINGS_FILE, '{ "autoExit": false }');
  await lab.command('tabstops:reload');
  await expect(editor).toContainText('// not saved');
});

test('Ctrl+S in the form saves the snippet', async ({ lab }) => {
  const form = new Form(lab);
  await lab.cells('f(a)');
  await lab.palette('Save as Snippet');
  await form.control('Prefixes').fill('zzsaved');
  await form.save();
  expect(form.saved.snippets.zzsaved.body).toEqual(['f(a)']);
});

test('a deleted snippet can be restored after a reload', async ({ lab }) => {
  const form = new Form(lab);
  const snippets = { Gone: { prefix: 'gone', body: 'precious' } };
  await lab.settings({ snippets });
  await form.edit('Gone');
  await form.button('Delete').click();
  await expect(form.button('Undo')).toBeVisible();
  await form.openSettings();
  await expect(form.button('Undo')).toBeHidden();
  await expect((await form.deleted()).first()).toContainText('precious');
  await form.button('Restore “Gone”').dblclick();
  await expect(form.rows).toHaveText([/Gone/]);
  await expect(form.button('Restore “Gone”')).toBeHidden();
  expect(form.saved.snippets).toEqual(snippets);
});
