import {
  cell,
  editRemotely,
  expectCells,
  expectSources,
  insertCells,
  REDO,
  UNDO
} from './cells-page';
import { expect, type Lab, test } from './harness';

const LINKED = '${1:a} = 1\n# %%\nprint($1, ${2:b})';
const kept = (lab: Lab) =>
  expect(lab.bare.getByText('Undo kept the cells').first()).toBeVisible();

test('a redo brings all back after a cell was added', async ({ lab }) => {
  await lab.cells('‸', 'last');
  await insertCells(lab, LINKED);
  await lab.type('x');
  await lab.press('Tab');
  await lab.type('y');
  await lab.press(UNDO, UNDO, UNDO);
  await expectCells(lab, '‸', 'last');
  await lab.press('Escape', 'a', 'ArrowDown', 'Enter');
  await expectCells(lab, '', '‸', 'last');
  await lab.press(REDO, REDO, REDO);
  await expectCells(lab, '', 'x = 1', 'print(x, y‸)', 'last');
});

test('the text from before a change of type comes back after a refusal', async ({
  lab
}) => {
  await lab.cells('«mine»');
  await lab.press('Backspace');
  await insertCells(lab, '# %% [md]\n# ${1:a}\n# %%\nprint($1)');
  await expectCells(lab, 'markdown: «a»', 'print(a)');
  await editRemotely(lab, 1, 0, '>');
  await lab.command('notebook:enter-command-mode');
  await lab.press('z');
  await kept(lab);
  await lab.press('Enter');
  await expect(cell(lab, 0).locator('.cm-content')).toBeFocused();
  await lab.press(UNDO);
  await expectCells(lab, '‸', '>print(a)');
  await lab.press(UNDO);
  await expectSources(lab, 'mine', '>print(a)');
});

test('a second z keeps a first cell whose type was changed twice', async ({
  lab
}) => {
  await lab.cells('top', '‸');
  await lab.press('Escape', 'm', 'y', 'Enter');
  await expectCells(lab, 'top', '‸');
  await insertCells(lab, LINKED);
  await lab.type('x');
  await lab.press('Escape', 'Escape', 'z');
  await kept(lab);
  await lab.press('z');
  await expect
    .poll(() =>
      lab.bare.evaluate(() =>
        window.jupyterapp.shell.currentWidget.content.model.sharedModel.cells.map(
          each => each.source
        )
      )
    )
    .toEqual(expect.arrayContaining(['x = 1', 'print(x, b)']));
});
