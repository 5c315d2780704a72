import { expect, type Lab, test } from './harness';
import { switchMathsOn } from './maths-page';

test.use({ server: { extras: ['vim'] } });

const BODY = 'for ${1:item} in ${2:items}:\n\tprint($1)';

function vimMode(lab: Lab) {
  return lab.bare.evaluate(() => {
    const { vim } = window.probe.view().cm.state;
    return vim.insertMode ? 'insert' : vim.visualMode ? 'visual' : 'normal';
  });
}

const live = (lab: Lab) => lab.bare.locator('.jp-mod-tabstops-live');

async function insertMode(lab: Lab) {
  await lab.cells('');
  await lab.press('i');
  await expect.poll(() => vimMode(lab)).toBe('insert');
}

test('fills in a snippet from the completer in insert mode', async ({
  lab
}) => {
  await lab.settings({ snippets: { Loop: { prefix: 'zloop', body: BODY } } });
  await insertMode(lab);
  await lab.type('z');
  await lab.press('Tab');
  await lab.rows.filter({ hasText: 'zloop' }).click();
  await lab.expectText('for «item» in items:\n    print(item)');
  await lab.type('row');
  await lab.press('Tab');
  await lab.type('data');
  await lab.expectText('for row in data‸:\n    print(row)');
});

test('leaves the snippet, insert mode and the cell, an Escape each', async ({
  lab
}) => {
  await insertMode(lab);
  await lab.insert(BODY);
  await expect(live(lab)).toHaveCount(1);
  await lab.press('Escape');
  await expect(live(lab)).toHaveCount(0);
  expect(await vimMode(lab)).toBe('insert');
  await lab.press('Escape');
  await expect.poll(() => vimMode(lab)).toBe('normal');
  await lab.press('Escape');
  await expect(
    lab.bare.locator('.jp-Notebook.jp-mod-commandMode')
  ).toBeVisible();
});

test('lets go of a snippet that was inserted in normal mode', async ({
  lab
}) => {
  await lab.cells('');
  await lab.insert(BODY);
  await expect.poll(() => vimMode(lab)).toBe('visual');
  await lab.type('crow');
  await lab.expectText('for row‸ in items:\n    print(row)');
  await lab.press('Escape', 'Escape', 'Escape');
  await expect(live(lab)).toHaveCount(0);
  await expect(
    lab.bare.locator('.jp-Notebook.jp-mod-commandMode')
  ).toBeVisible();
});

test('expands an `auto` snippet in insert mode, and not on a put', async ({
  lab
}) => {
  await switchMathsOn(lab, { zz: { prefix: 'zz', body: 'done', auto: true } });
  await lab.cells('‸z');
  await lab.type('ylp');
  await lab.expectText('zz');
  await lab.type('A zz');
  await lab.expectText('zz done');
});
