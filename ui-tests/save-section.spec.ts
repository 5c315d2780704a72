import { rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  type CellSpec,
  md,
  notebookOf
} from '../src/library/__tests__/notebooks';
import { define } from './completing';
import { Form } from './form-page';
import { expect, type Lab, readSaved, test } from './harness';
import { expand, names } from './sources-page';

const TEAM = 'zzteam.snippets.ipynb';
const NEW = 'my.snippets.ipynb';

async function write(lab: Lab, cells: CellSpec[]) {
  lab.server.write(`work/${TEAM}`, JSON.stringify(notebookOf(cells)));
  await lab.command('tabstops:reload');
}

function cellsOf(lab: Lab, path: string) {
  return JSON.parse(readSaved(lab.server.root, path)).cells;
}

function sourcesOf(lab: Lab, path: string): string[] {
  return cellsOf(lab, path).map(({ source }) => [source].flat().join(''));
}

async function fillForm(lab: Lab, code: string, name: string, path: string) {
  const form = new Form(lab);
  await lab.cells(code);
  await lab.palette('Save as Snippet');
  await form.more();
  await form.control('Name').fill(name);
  await form.control('Save in').selectOption(path);
  return form;
}

async function openLibrary(lab: Lab) {
  await lab.command('docmanager:open', {
    path: TEAM,
    kernelPreference: { shouldStart: false, canStart: false }
  });
  await lab.show(TEAM);
  // Older hosts start a kernel anyway, whose first answer counts as a change.
  await lab.bare.evaluate(async () => {
    const { sessionContext } = window.jupyterapp.shell.currentWidget;
    await sessionContext.ready;
    await sessionContext.session?.kernel?.info;
    await sessionContext.shutdown();
  });
}

function notice(lab: Lab, text: string) {
  return lab.bare.locator('.Toastify__toast', { hasText: text });
}

test.beforeEach(async ({ lab }) => {
  await define(lab, {});
  await lab.cells('');
});

test.afterEach(async ({ lab }) => {
  for (const path of [TEAM, NEW]) {
    rmSync(join(lab.server.root, path), { force: true });
  }
  await lab.command('tabstops:reload');
});

test('a section is added to a closed library, and reads back with its field', async ({
  lab
}) => {
  const outputs = [{ output_type: 'stream', name: 'stdout', text: ['kept'] }];
  await write(lab, [md('## zzold'), { source: 'f()', outputs }]);
  const form = await fillForm(lab, 'n = 5\nsales.head(n)', 'zzold', TEAM);
  await expect(form.node.getByRole('alert')).toContainText(
    'already has a section named “zzold”'
  );
  await form.control('Name').fill('zztop');
  await form.suggestion('n=5').check();
  await form.suggestion('sales').check();
  await expect(form.node).toContainText('become plain text: “sales”.');
  await form.save();
  await expect.poll(() => names(lab)).toEqual(['zzold', 'zztop']);
  expect(sourcesOf(lab, TEAM)).toEqual([
    '## zzold',
    'f()',
    '## zztop',
    'n = 5  # @param\nsales.head(n)'
  ]);
  expect(cellsOf(lab, TEAM)[1].outputs).toEqual(outputs);
  const sessions = await lab.bare.evaluate(async () => {
    const { sessions } = window.jupyterapp.serviceManager;
    await sessions.refreshRunning();
    return [...sessions.running()].map(({ path }) => path);
  });
  expect(sessions).not.toContain(TEAM);

  await lab.cells('');
  await expand(lab, 'zztop', 'n = «5»  # @param\nsales.head(n)');
});

test('an open library is saved only if it had no unsaved work', async ({
  lab
}) => {
  await write(lab, []);
  await openLibrary(lab);
  await lab.fill({ markdown: '# zzold' }, 'f()');
  await lab.bare.evaluate(() =>
    window.jupyterapp.shell.currentWidget.context.save()
  );
  await (await fillForm(lab, 'g()', 'zzone', TEAM)).save();
  await expect.poll(() => names(lab)).toEqual(['zzold', 'zzone']);

  await lab.show(TEAM);
  await lab.bare.locator('.jp-Cell:visible').getByText('g()').click();
  await lab.press('End');
  await lab.type(' # unsaved');
  await (await fillForm(lab, 'h()', 'zztwo', TEAM)).save();
  await expect(
    lab.bare.getByText('Save that notebook to use the snippet')
  ).toBeVisible();
  expect(sourcesOf(lab, TEAM)).toEqual(['# zzold', 'f()', '# zzone', 'g()']);
  await lab.show(TEAM);
  await lab.bare.evaluate(() =>
    window.jupyterapp.shell.currentWidget.context.save()
  );
  expect(sourcesOf(lab, TEAM).slice(3)).toEqual([
    'g() # unsaved',
    '# zztwo',
    'h()'
  ]);
  await expect(notice(lab, 'Type “zztwo” and press Tab')).toBeVisible();
  await expect(notice(lab, 'Save that notebook')).toBeHidden();
});

test('a section outlasts a reload from disk, or is offered back', async ({
  lab
}) => {
  const reloadInDialog = () =>
    lab.bare
      .locator('.jp-Dialog', { hasText: 'File Changed' })
      .getByRole('button', { name: /Revert|Reload from Disk/ })
      .click();
  const saveLibrary = () =>
    lab.bare.evaluate(
      () => void window.jupyterapp.shell.currentWidget.context.save()
    );
  await write(lab, [md('# zzold'), 'f()']);
  await openLibrary(lab);
  await lab.bare.evaluate(() =>
    window.jupyterapp.shell.currentWidget.context.save()
  );
  await write(lab, [md('# zzold'), 'outside()']);
  await (await fillForm(lab, 'g()', 'zzone', TEAM)).save();
  await reloadInDialog();
  await expect(notice(lab, `Added to ${TEAM}`)).toBeVisible();
  expect(sourcesOf(lab, TEAM)).toEqual([
    '# zzold',
    'outside()',
    '# zzone',
    'g()'
  ]);

  await lab.show(TEAM);
  await lab.fill('unsaved()');
  const form = await fillForm(lab, 'h()', 'zztwo', TEAM);
  await form.save();
  await expect(notice(lab, 'Save that notebook')).toBeVisible();
  await write(lab, [md('# zzold'), 'again()']);
  await lab.show(TEAM);
  await saveLibrary();
  await reloadInDialog();
  await notice(lab, '“zztwo” was not saved').getByText('Reopen').click();
  await expect(notice(lab, 'Save that notebook')).toBeHidden();
  await form.expectCode('Body', 'h()');
  await form.button('Cancel').click();
});

test('unsaved text in the file editor keeps the form, and saved text gets the section', async ({
  lab
}) => {
  await lab.file(
    TEAM,
    `${JSON.stringify(notebookOf([md('# zzold'), 'f()']))}‸`
  );
  await lab.type(' ');
  await lab.command('tabstops:reload');
  const form = await fillForm(lab, 'g()', 'zzone', TEAM);
  await form.button('Save').click();
  await expect(form.node.getByRole('alert')).toContainText(
    'unsaved changes in a text editor'
  );
  expect(sourcesOf(lab, TEAM)).toEqual(['# zzold', 'f()']);
  await lab.bare.evaluate(
    path =>
      [...window.jupyterapp.shell.widgets('main')]
        .find(({ context }) => context?.path === path)
        .context.save(),
    TEAM
  );
  await form.save();
  await expect(notice(lab, `Added to ${TEAM}`)).toBeVisible();
  await lab.show(TEAM, 'Editor');
  expect(await lab.text()).toContain('# zzone');
});

test('a library whose kernel another browser uses is left alone', async ({
  lab
}) => {
  await write(lab, [md('# zzold'), 'f()']);
  await lab.command('docmanager:open', {
    path: TEAM,
    kernel: { name: 'python3' }
  });
  await lab.show(TEAM);
  const { id } = await lab.bare.evaluate(async () => {
    const panel = window.jupyterapp.shell.currentWidget;
    await panel.sessionContext.ready;
    const { kernel } = panel.sessionContext.session;
    await kernel.info;
    panel.dispose();
    return kernel.model;
  });
  // Another browser shows only as a connection to the kernel, so a bare one stands for it.
  const { url, token } = lab.server;
  const socket = await lab.bare.evaluateHandle(
    address =>
      new Promise<WebSocket>(resolve => {
        const socket = new WebSocket(address);
        socket.onopen = () => resolve(socket);
      }),
    `${url.replace('http', 'ws')}/api/kernels/${id}/channels?token=${token}`
  );
  const connections = () =>
    lab.bare.evaluate(async id => {
      const { kernels } = window.jupyterapp.serviceManager;
      await kernels.refreshRunning();
      return [...kernels.running()].find(each => each.id === id).connections;
    }, id);
  await expect.poll(connections).toBe(1);
  const form = await fillForm(lab, 'g()', 'zzone', TEAM);
  await form.button('Save').click();
  await expect(form.node.getByRole('alert')).toContainText(
    'open in another browser'
  );
  await socket.evaluate(each => each.close());
  await expect.poll(connections).toBe(0);
  await form.save();
  await expect(notice(lab, `Added to ${TEAM}`)).toBeVisible();
  await lab.bare.evaluate(
    path => window.jupyterapp.serviceManager.sessions.stopIfNeeded(path),
    TEAM
  );
});

test('the form says where a snippet will not be offered', async ({ lab }) => {
  const other = 'zzother/far.snippets.ipynb';
  lab.server.write(
    `work/${other}`,
    JSON.stringify(notebookOf([md('# zzold'), 'f()']))
  );
  await lab.file('zzother/a.py', '‸');
  await lab.command('tabstops:reload');
  const form = await fillForm(lab, 'g()', 'zzone', other);
  await expect(form.node).toContainText('only for the documents in zzother');
  await form.save();
  await expect(
    notice(lab, 'Only the documents in zzother get it.')
  ).toBeVisible();
  rmSync(join(lab.server.root, other));

  // The built-in snippets tell which language a package is for.
  await lab.settings({});
  await fillForm(lab, 'g()', 'zztwo', '');
  await form.control('Prefixes').fill('zztwo ');
  await form.button('Remove python').click();
  await form.control('Languages').fill('pandas');
  await expect(form.button('Use “python”')).toBeVisible();
  await form.save();
  await expect(
    notice(lab, 'Saved. It is not offered, since “pandas”')
  ).toBeVisible();
});

test('a failure brings the form back, and a new library can be started', async ({
  lab
}) => {
  lab.allowErrors(/404/);
  await write(lab, []);
  const form = await fillForm(lab, 'g()', 'zzone', TEAM);
  rmSync(join(lab.server.root, TEAM));
  await form.button('Save').click();
  await expect(form.node.getByRole('alert')).toContainText(
    `Not saved: ${TEAM}`
  );
  await form.expectCode('Body', 'g()');
  await expect(form.node).toContainText(`Goes into ${TEAM}`);
  await form.more();
  await form.control('Save in').selectOption(NEW);
  await form.save();
  await expect.poll(() => names(lab)).toEqual(['zzone']);
  // JupyterLab gives every new notebook an empty cell.
  expect(sourcesOf(lab, NEW)).toEqual(['# zzone', 'g()', '']);
});
