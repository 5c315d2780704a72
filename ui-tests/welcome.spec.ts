// How a new user learns that snippets are there: the hint, the menus and the tour.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { activeRow, define } from './completing';
import { Form } from './form-page';
import { EMPTY_NOTEBOOK } from './harness/lab';
import { expect, expectLive, type Lab, test } from './harness';
import { expand, goToRow } from './notebook-page';
import { hintOf, setUses, USES } from './welcome-page';

const TOUR = 'snippets-tour-2.ipynb';

test.afterEach(({ lab }) => setUses(lab, 3));

test('the hint is no part of an empty cell, and gives way to all else', async ({
  lab
}) => {
  const hint = hintOf(lab);
  const editor = lab.bare.locator('.jp-Cell.jp-mod-active .cm-editor');
  await lab.cells('');
  const box = await editor.boundingBox();
  await setUses(lab, 0);
  await expect(hint).toContainText('press Ctrl+Space for snippets');
  expect(await editor.boundingBox()).toEqual(box);
  await expect(editor.locator('.cm-content')).toHaveText('');
  await lab.expectText('‸');

  await lab.press('Control+Space');
  await expect(lab.rows.filter({ hasText: /abs.*function/ })).toHaveCount(1);
  await expect(activeRow(lab)).toHaveAttribute('title', 'snippet');
  await expect(lab.rows.first()).toHaveAttribute('title', 'snippet');
  await lab.press('Escape');

  await lab.type('x');
  await expect(hint).toHaveCount(0);
  await lab.press('Backspace');
  await expect(hint).toBeVisible();
  const session = await lab.bare.context().newCDPSession(lab.bare);
  const composition = { text: 'に', selectionStart: 1, selectionEnd: 1 };
  await session.send('Input.imeSetComposition', composition);
  await expect(hint).toHaveCount(0);
  await session.send('Input.insertText', { text: '日' });
  await lab.expectText('日‸');
  await lab.press('Backspace');
  await expect(hint).toBeVisible();

  await lab.insert('${1}${2}');
  await expectLive(lab);
  await expect(hint).toHaveCount(0);
  await lab.press('Escape');
  await expect(hint).toBeVisible();
  for (const readOnly of [true, false]) {
    await lab.bare.evaluate(
      value => window.probe.editor().setOption('readOnly', value),
      readOnly
    );
    await expect(hint).toHaveCount(readOnly ? 0 : 1);
  }
  await lab.press('Escape');
  await expect(hint).toHaveCount(0);
  await lab.press('Enter');
  await expect(hint).toBeVisible();
  await lab.fill({ markdown: '' });
  await expect(hint).toHaveCount(0);
});

test('the hint goes when dismissed, or after three snippets', async ({
  lab
}) => {
  const hint = hintOf(lab);
  const form = new Form(lab);
  await setUses(lab, 0);
  for (const dismiss of [
    () => hint.getByRole('button').click(),
    async () => {
      await lab.palette('Hide the Snippet Hint');
      // The palette leaves a notebook in command mode.
      await expect(lab.bare.locator('.lm-CommandPalette-input')).toBeHidden();
      await lab.cells('');
    }
  ]) {
    await lab.settings({ hint: true, calls: false });
    await lab.cells('');
    await expect(hint).toBeVisible();
    await dismiss();
    await expect.poll(() => form.saved).toEqual({ hint: false, calls: false });
    await expect(
      lab.bare.locator('.jp-Cell.jp-mod-active .cm-content')
    ).toBeFocused();
    await expect(hint).toHaveCount(0);
  }

  await define(lab, { zzq: 'done' });
  const { saved } = form;
  for (const args of [{ name: 'zzq' }, { body: 'a' }, { name: 'zzq' }]) {
    await expect(hint).toBeVisible();
    await lab.command('tabstops:insert', args);
    await expect(hint).toHaveCount(0);
    await lab.press('ControlOrMeta+a', 'Backspace');
  }
  await lab.command('tabstops:clear-history');
  await lab.cells('');
  await expect(hint).toHaveCount(0);
  expect(await lab.bare.evaluate(key => localStorage[key], USES)).toBe('3');
  expect(form.saved).toEqual(saved);
});

test('the Edit menu inserts and saves, where that can be done', async ({
  lab
}) => {
  await define(lab, { zzq: 'done' });
  await lab.cells('');
  await (await menuItem(lab, 'Edit', 'Insert Snippet…')).click();
  await lab.bare.getByRole('dialog').getByText('zzq').first().waitFor();
  await lab.press('Enter');
  await lab.expectText('done');
  await (await menuItem(lab, 'Edit', 'Save as Snippet…')).click();
  const form = new Form(lab);
  await expect(form.node).toContainText('done');
  await form.button('Cancel').click();

  if (lab.server.app === 'lab') {
    await lab.command('launcher:create');
    for (const label of ['Insert Snippet…', 'Save as Snippet…']) {
      await expect(await menuItem(lab, 'Edit', label)).toBeDisabled();
      await lab.press('Escape', 'Escape');
    }
    await lab.bare.evaluate(() =>
      window.jupyterapp.shell.currentWidget.dispose()
    );
  }
});

test('the tour is made once, beside a file of its name, and works as it says', async ({
  lab
}) => {
  test.slow();
  if (lab.server.app === 'notebook') {
    // Notebook logs this of the panel that it makes and drops in the tab that asks.
    lab.allowErrors(/'updateRenderOption'.*notebook_core/);
  }
  const { root } = lab.server;
  lab.dataFile('snippets-tour.ipynb', EMPTY_NOTEBOOK);
  await lab.cells('');
  const before = readdirSync(root);
  for (let time = 0; time < 2; time++) {
    await lab.show('scratch.ipynb');
    const tab = lab.server.app !== 'lab' && lab.bare.waitForEvent('popup');
    await (await menuItem(lab, 'Help', 'Snippets Tour')).click();
    if (tab) {
      await (await tab).waitForURL(new RegExp(TOUR), { waitUntil: 'commit' });
      await (await tab).close();
    } else {
      await lab.bare.waitForFunction(
        path => window.jupyterapp.shell.currentWidget.context.path === path,
        TOUR
      );
    }
  }
  expect(
    readdirSync(root).filter(name => !before.includes(name) && name[0] !== '.')
  ).toEqual([TOUR]);
  expect(readFileSync(join(root, 'snippets-tour.ipynb'), 'utf8')).toBe(
    EMPTY_NOTEBOOK
  );
  await lab.show(TOUR);
  await lab.kernelReady();

  await clickIn(lab, 2);
  await expand(lab, 'for');
  await lab.type('fruit');
  await lab.press('Tab');
  await lab.type('fruits');
  await run(lab, 2, /apple\s+pear\s+plum/);

  await search(lab, 4, 'most_common');
  await expect(cell(lab, 3)).toContainText('press Ctrl+Space,');
  await lab.type('fruits');
  await run(lab, 4, /'pear', 2/);

  await clickIn(lab, 6);
  await run(lab, 6, /North/);
  await search(lab, 8, 'Filter rows');
  for (const choice of ['sales', 'region', '==', 'South']) {
    await goToRow(lab, choice);
    await lab.press('Tab');
  }
  await run(lab, 8, /units\s*1\s*South\s*9/);

  await clickIn(lab, 10);
  await lab.press('Shift+Enter');
  await expect(cell(lab, 10).locator('.jp-InputPrompt')).toHaveText(/\d/);
  await clickIn(lab, 11);
  await lab.press('Tab');
  await expect(lab.rows).toContainText(['shorten', 'shorten(…)']);
  await lab.press('ArrowDown', 'Enter');
  await lab.expectText('textwrap.shorten(«text», width)');
  await lab.type('story');
  await lab.press('Tab');
  await lab.type('30');
  await run(lab, 11, /Every function is a \[/);

  await search(lab, 14, 'Longest fruit');
  await run(lab, 14, /apple has 5 letters/);

  await clickIn(lab, 16);
  await expect(cell(lab, 15)).toContainText('press Alt+Shift+K');
  await lab.press('Alt+Shift+K');
  await expect(lab.bare.locator('.Toastify__toast')).toContainText('sorted');

  await lab.bare.evaluate(() =>
    window.jupyterapp.shell.currentWidget.sessionContext.shutdown()
  );
  await lab.show('scratch.ipynb');
  rmSync(join(root, TOUR));
});

async function menuItem(lab: Lab, menu: string, name: string) {
  await lab.bare.locator('.lm-MenuBar-item', { hasText: menu }).click();
  return lab.bare.getByRole('menuitem', { name });
}

function cell(lab: Lab, index: number) {
  return lab.bare.locator(
    `.jp-Cell[data-windowed-list-index="${index}"]:visible`
  );
}

/** Clicks at the end of a cell. */
async function clickIn(lab: Lab, index: number) {
  await lab.bare.evaluate(
    index =>
      window.jupyterapp.shell.currentWidget.content.scrollToItem(
        index,
        'center'
      ),
    index
  );
  await cell(lab, index).locator('.cm-line').last().click();
}

/** Takes the row that Ctrl+Space highlights at the end of a cell. */
async function search(lab: Lab, index: number, row: string) {
  await clickIn(lab, index);
  await lab.press('Control+Space');
  await expect(lab.rows.and(lab.bare.locator('.jp-mod-active'))).toContainText(
    row
  );
  await lab.press('Enter');
}

async function run(lab: Lab, index: number, output: RegExp) {
  await lab.press('Shift+Enter');
  await expect(cell(lab, index).locator('.jp-OutputArea-output')).toHaveText(
    output
  );
}
