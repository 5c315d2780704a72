import { chooseFile, FILE_NAME, Form } from './form-page';
import { expect, type Lab, test } from './harness';
import { closePanel, openPanel } from './panel-page';

const MINE = {
  Same: { prefix: 'zsame', body: ['same()'] },
  Plot: { prefix: 'zplot', body: ['plot(mine)'] }
};
const THEIRS = {
  Same: MINE.Same,
  Plot: { prefix: 'zplot', body: ['plot(theirs)', 'show()'] },
  New: { prefix: 'znew', body: ['new()'] }
};
const FILE = JSON.stringify(THEIRS, null, 2);

const toast = (lab: Lab, text: string) =>
  lab.bare.locator('.Toastify__toast').filter({ hasText: text });

test('the panel imports a chosen or a dropped file, with one Undo @hosts', async ({
  lab
}) => {
  await lab.settings({ snippets: MINE });
  await lab.cells('‸');
  const form = new Form(lab);
  const before = form.raw;
  const panel = await openPanel(lab);
  await panel.button('More').press('Enter');
  await lab.press('ArrowDown');
  await chooseFile(lab, lab.bare.locator('.jp-Tabstops-menu'), FILE);
  const dialog = lab.bare.locator('.jp-Dialog');
  await expect(dialog.getByRole('row', { name: 'Body' })).toContainText(
    /plot\(mine\)\s*plot\(theirs\)/
  );
  await dialog.getByRole('radio', { name: 'Replace mine' }).check();
  await lab.press('Enter');
  const done = toast(
    lab,
    'Added 1 snippet. Replaced 1 of yours. 1 is there already.'
  );
  await expect(done).toBeVisible();
  expect(form.saved.snippets).toEqual(THEIRS);

  const dataTransfer = await lab.bare.evaluateHandle(
    ([text, name]) => {
      const data = new DataTransfer();
      data.items.add(new File([text], name));
      return data;
    },
    [FILE, FILE_NAME]
  );
  await panel.search.dispatchEvent('dragover', { dataTransfer });
  await expect(panel.root.locator('[data-drop-hint]')).toHaveCount(1);
  await panel.search.dispatchEvent('drop', { dataTransfer });
  await expect(
    toast(lab, 'No snippet was added. 3 are there already.')
  ).toBeVisible();
  await expect(panel.root.locator('[data-drop-hint]')).toHaveCount(0);

  await done.getByRole('button', { name: 'Undo' }).click();
  await expect(toast(lab, 'The import is undone.')).toBeVisible();
  expect(form.raw).toBe(before);
  await closePanel(lab);
});

test('a faulty file gets its line and cause, and changes nothing', async ({
  lab
}) => {
  await lab.settings({ snippets: MINE });
  const form = new Form(lab);
  await form.openSettings();
  const faulty = '{\n"Good": {"body": "a"},\n"Bad": {"prefix": "b"}\n}';
  await chooseFile(lab, form.button('Import snippets…'), faulty);
  const dialog = lab.bare.locator('.jp-Dialog');
  await expect(dialog).toContainText(
    `${FILE_NAME}, line 3: “Bad” is left out: it has no "body".`
  );
  await lab.press('Enter');
  await expect(dialog).toBeHidden();
  expect(form.saved.snippets).toEqual(MINE);
});

test('a pasted export is imported by Save, and doubles nothing', async ({
  lab
}) => {
  await lab.settings({ snippets: MINE });
  const form = new Form(lab);
  await form.openSettings();
  await form.button('New snippet').click();
  await lab.type('zwhole');
  await form.control('Body').focus();
  await form.paste(FILE.slice(0, -10));
  await expect(form.node).toContainText(/Body, line \d+: “New” is left out/);
  await lab.press('ControlOrMeta+s');
  await form.paste(FILE);
  await expect(form.button('Import')).toBeInViewport({ ratio: 1 });
  await form.node.getByRole('radio', { name: 'Keep mine' }).check();
  await form.save();
  await expect(toast(lab, 'Added 1 snippet.')).toBeVisible();
  expect(form.saved.snippets).toEqual({ ...MINE, New: THEIRS.New });

  await lab.cells('‸');
  await lab.palette('Save as Snippet');
  await form.control('Body').focus();
  await form.paste(JSON.stringify({ Same: MINE.Same, New: THEIRS.New }));
  await expect(form.node).toContainText('2 are there already.');
  await expect(form.button('Import')).toBeInViewport({ ratio: 1 });
  await form.save();
  await expect(toast(lab, 'No snippet was added.')).toBeVisible();
  expect(form.saved.snippets).toEqual({ ...MINE, New: THEIRS.New });
});
