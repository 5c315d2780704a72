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
  await form.control('Name').fill(name);
  await form.control('Save in').selectOption(path);
  return form;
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
  await lab.screenshot('save-section');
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
  await form.control('Save in').selectOption(NEW);
  await form.save();
  await expect.poll(() => names(lab)).toEqual(['zzone']);
  // JupyterLab gives every new notebook an empty cell.
  expect(sourcesOf(lab, NEW)).toEqual(['# zzone', 'g()', '']);
});
