import { Form, SETTINGS_FILE } from './form-page';
import { expect, type Lab, test } from './harness';
import { clearNotices } from './harness/tidy';
import { closePanel, openPanel } from './panel-page';

const one = (body: string, name = 'One') => ({
  snippets: { [name]: { prefix: 'one', body } }
});

/** Changes the file as another computer would. */
const changeOutside = (lab: Lab, values: object) =>
  lab.server.write(SETTINGS_FILE, JSON.stringify(values));

test('a save over a change from elsewhere shows both versions, and asks', async ({
  lab
}) => {
  const form = new Form(lab);
  await lab.settings(one('first'));
  await form.edit('One');
  await form.control('Body').fill('same\nmine');
  changeOutside(lab, one('same\n<b>theirs</b>'));
  await lab.press('ControlOrMeta+s');
  await expect(form.conflict).toContainText('has been changed elsewhere');
  await expect(form.conflict.locator('mark')).toHaveText([
    'mine',
    '<b>theirs</b>'
  ]);
  await expect(form.button('Keep both')).toBeInViewport();
  expect(form.saved).toEqual(one('same\n<b>theirs</b>'));
  await form.expectCode('Body', 'same\nmine');
  await lab.press('Tab', 'Tab', 'Tab');
  await expect(form.button('Save mine')).toBeFocused();
  await lab.press('Enter');
  await expect(form.node).toBeHidden();
  expect(form.saved.snippets.One.body).toEqual(['same', 'mine']);
  await expect((await form.deleted()).first()).toContainText(
    /Overwritten.*<b>theirs<\/b>/s
  );
});

test('the dialog asks about a snippet that was renamed elsewhere', async ({
  lab
}) => {
  const form = new Form(lab);
  await lab.settings({ ...one('first'), builtIn: false });
  const panel = await openPanel(lab);
  await panel.row('One').click();
  await panel.button('Edit').click();
  await form.control('Body').fill('mine');
  changeOutside(lab, one('first', 'Uno'));
  await form.button('Save').click();
  await expect(form.button('Keep both')).toBeInViewport();
  await form.button('Save mine as “Uno”').dblclick();
  await expect(form.node).toBeHidden();
  expect(form.saved).toEqual(one('mine', 'Uno'));
  await closePanel(lab);
});

test('a delete asks about a renamed snippet, and a double click on Undo brings back one', async ({
  lab
}) => {
  const form = new Form(lab);
  await lab.settings(one('first'));
  await form.edit('One');
  changeOutside(lab, one('first', 'Uno'));
  await form.button('Delete').click();
  await expect(form.conflict).toContainText('renamed to “Uno”');
  await form.button('Delete it anyway').click();
  await expect(form.view).toContainText('Deleted “Uno”');
  expect(form.saved.snippets).toEqual({});
  await form.button('Undo').dblclick();
  await expect(form.view).toContainText('“Uno” is back.');
  expect(form.saved).toEqual(one('first', 'Uno'));
});

test('Duplicate and Cancel lead back to the unsaved text', async ({ lab }) => {
  const form = new Form(lab);
  await lab.settings(one('first'));
  await form.edit('One');
  await form.control('Body').fill('mine');
  await form.button('Duplicate').click();
  await expect(form.node).toContainText('Not saved yet');
  await form.button('Cancel').dblclick();
  await expect(form.control('Name')).toHaveValue('One');
  await form.expectCode('Body', 'mine');
  await form.button('Save').click();
  await expect(form.node).toBeHidden();
  expect(form.saved).toEqual(one('mine'));
});

test('a slow double click and a held Enter on Copy to Mine make one copy each', async ({
  lab
}) => {
  const { mouse, keyboard } = lab.bare;
  await lab.cells('');
  const panel = await openPanel(lab);
  await expect(
    panel.headings.getByText('Python', { exact: true })
  ).toBeVisible();
  await panel.filter('Source', 'Built-in');
  const copies = () => Object.keys(new Form(lab).saved.snippets);
  const click = async (clickCount: number) => {
    await mouse.down({ clickCount });
    await mouse.up({ clickCount });
  };
  await panel.button('Copy to Mine').hover();
  await click(1);
  await expect(panel.notice).toContainText('Copied to');
  await panel.button('Copy to Mine').hover();
  await click(2);
  await panel.button('Copy to Mine').focus();
  await keyboard.down('Enter');
  await expect(panel.notice).toContainText('(copy) 2');
  await keyboard.down('Enter');
  await keyboard.up('Enter');
  // Writes run in order, so this one ends after any that a repeat has started.
  await panel.act('Hide');
  await expect(panel.button('Undo')).toBeVisible();
  expect(copies()).toHaveLength(2);
  await closePanel(lab);
});

test('a setting that fails to save says so each time', async ({ lab }) => {
  lab.allowErrors(/status of 500|could not be saved/);
  await lab.settings(one('first'));
  const route = '**/api/settings/jupyterlab-tabstops*';
  await lab.bare.route(route, each =>
    each.request().method() === 'PUT'
      ? each.fulfill({ status: 500, json: { message: 'No room' } })
      : each.fallback()
  );
  for (let attempt = 0; attempt < 2; attempt++) {
    await lab.command('tabstops:toggle-auto-math');
    await expect(
      lab.bare.getByText('The setting could not be saved.')
    ).toBeVisible();
    await clearNotices(lab.bare);
  }
  await lab.bare.unroute(route);
});
