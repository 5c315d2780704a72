// The kernel or the document goes away in the midst of an edit.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { notebookOf } from '../src/library/__tests__/notebooks';
import { expectCells } from './cells-page';
import { define, labels } from './completing';
import { expect, expectLive, type Lab, readSaved, test } from './harness';
import { goToRow } from './notebook-page';

for (const key of ['Tab', 'Control+Space']) {
  for (const ending of ['restarted', 'killed']) {
    test(`a kernel that is ${ending} while ${key} waits for it loses no text`, async ({
      lab
    }) => {
      lab.allowErrors(/Canceled future|WebSocket/);
      await define(lab, { zzcall: 'call(${1:a}, ${2:b})' });
      await lab.cells('kept = 1\nzz‸');
      const asked = join(lab.server.home, 'asked');
      rmSync(asked, { force: true });
      const pid = await lab.run(`import os, time
def hold(text):
    open(${JSON.stringify(asked)}, "w").close()
    time.sleep(600)
get_ipython().Completer.custom_matchers.append(hold)
print(os.getpid())`);
      await lab.press(key);
      await expect.poll(() => existsSync(asked)).toBe(true);
      await lab.type('c');
      if (ending === 'killed') {
        process.kill(Number(pid), 'SIGKILL');
        await lab.bare.locator('.jp-Dialog .jp-mod-accept').click();
      } else {
        await lab.bare.evaluate(() =>
          window.jupyterapp.shell.currentWidget.sessionContext.restartKernel()
        );
      }
      await lab.run('zzcallback = 1');
      await lab.bare.evaluate(() => window.probe.editor().focus());
      await lab.type('a');
      await lab.expectText('kept = 1\nzzca‸');

      // A list that is still open has the rows of before.
      await lab.press('Space', 'Backspace');
      await expect(lab.rows).toHaveCount(0);
      await lab.press(key);
      await expect(labels(lab).getByText('zzcallback')).toBeVisible();
      await goToRow(lab, 'zzcall', 'snippet');
      await lab.press('Enter');
      await lab.expectText('kept = 1\ncall(«a», b)');
    });
  }
}

const PATH = 'zzfaults.ipynb';

function onDisk(lab: Lab): string[] {
  const text = readSaved(lab.server.root, PATH);
  return JSON.parse(text).cells.map(({ source }) => [source].flat().join(''));
}

async function open(lab: Lab) {
  await lab.command('docmanager:open', {
    path: PATH,
    kernelPreference: { shouldStart: false, canStart: false }
  });
  await lab.show(PATH);
}

const answer = (lab: Lab, name: string | RegExp) =>
  lab.bare.locator('.jp-Dialog-footer').getByText(name).click();

/** Runs a command that asks a question, and answers it. */
async function confirm(lab: Lab, command: string, name: string | RegExp) {
  await Promise.all([lab.command(command), answer(lab, name)]);
}

/** Tab indents again, and a new snippet works. */
async function expectOrdinary(lab: Lab) {
  await expectLive(lab, false);
  await expect(lab.rows).toHaveCount(0);
  await lab.bare.locator('.jp-Cell:visible .cm-content').first().click();
  await lab.press('ControlOrMeta+a', 'Delete', 'Tab');
  await lab.expectText('    ‸');
  await lab.insert('${1:a} ${2:b}');
  await lab.press('Tab');
  await lab.expectText('    a «b»');
}

for (const [kind, body, typed] of [
  ['one cell', '${1:a} = f($1, ${2|x,y|}, $3)', ['mine = f(mine, x, )']],
  [
    'several cells',
    '# %%\n${1:a} = 1\n# %%\nf($1, ${2|x,y|}, $3)',
    ['mine = 1', 'f(mine, x, )']
  ]
] as const) {
  test.describe(`with a live snippet of ${kind} and its open list`, () => {
    test.skip(
      process.env.TABSTOPS_APP === 'notebook',
      'Notebook 7 closes a document with its page.'
    );

    test.beforeEach(async ({ lab }) => {
      const cells = ['saved = 1', ''];
      lab.server.write(`work/${PATH}`, JSON.stringify(notebookOf(cells)));
      await open(lab);
      await lab.bare.locator('.jp-Cell:visible .cm-content').nth(1).click();
      await lab.command('tabstops:insert', { body, cells: typed.length > 1 });
      await expectLive(lab);
      await lab.type('mine');
      await lab.press('Tab');
      await expect(labels(lab)).toHaveText(['x', 'y']);
    });

    test('a notebook that is closed saves all that was typed', async ({
      lab
    }) => {
      await confirm(lab, 'application:close', 'Cancel');
      await expectLive(lab);
      await confirm(lab, 'application:close', /^Save$/);
      await expect(lab.bare.getByRole('tab', { name: PATH })).toHaveCount(0);
      expect(onDisk(lab)).toEqual(['saved = 1', ...typed]);
      await expectLive(lab, false);
      await open(lab);
      await expectOrdinary(lab);
    });

    test('a notebook that is reloaded holds just what the file holds', async ({
      lab
    }) => {
      // The cells keep their ids, so the host may keep their editors.
      await lab.command('docmanager:save');
      expect(onDisk(lab)).toEqual(['saved = 1', ...typed]);
      const file = readSaved(lab.server.root, PATH);
      lab.server.write(`work/${PATH}`, file.replace('mine', 'theirs'));
      await lab.type('unsaved');
      await confirm(lab, 'docmanager:reload', 'Reload');
      const theirs = onDisk(lab);
      await expectLive(lab, false);
      await lab.press('Escape');
      await expectCells(lab, ...theirs);
      await expectOrdinary(lab);
    });
  });
}
