import { Form, SETTINGS_FILE } from './form-page';
import { expect, Lab, SETTINGS_ID, test } from './harness';

const FILE = `{
    // my comment
    "snippets": { "One": { "prefix": "one", "body": "1", "colour": "red" } },
    "Pasted": { "prefix": "two", "body": "2" }
}`;

const VS_CODE_FILE = `{
\t// Place your snippets here.
\t"Shout": {
\t\t"prefix": "zshout",
\t\t"body": ["print('\${1:hey}'.upper())"],
\t},
}`;

/** What another tab or computer would leave on the server. */
const withThree = (raw: string) =>
  raw.replace('"One"', '"Three": { "body": "3" }, "One"');

test('two tabs that each add a snippet keep both', async ({ lab, browser }) => {
  await lab.settings(FILE);
  const other = await Lab.launch(browser, lab.server, 'other');
  for (const [tab, name] of [
    [other, 'theirs'],
    [lab, 'mine']
  ] as const) {
    const form = new Form(tab);
    await form.openSettings();
    await form.button('New snippet').click();
    await tab.type(name);
    await form.control('Body').fill(name);
    await form.save();
  }
  expect(other.errors).toEqual([]);
  await other.close();
  const { raw, saved } = new Form(lab);
  expect(Object.keys(saved.snippets)).toEqual(['One', 'theirs', 'mine']);
  expect(raw).toContain('// my comment');
  expect(raw).toContain('{ "prefix": "one", "body": "1", "colour": "red" }');
});

test('a failed save says why, and keeps the text', async ({ lab }) => {
  const form = new Form(lab);
  lab.allowErrors(/status of 500/);
  await lab.settings(FILE);
  await form.edit('One');
  await form.control('Body').fill('mine');
  lab.server.write(SETTINGS_FILE, '{ broken');
  await lab.press('ControlOrMeta+s');
  await expect(form.node.getByRole('alert')).toContainText(
    'plugin.jupyterlab-settings has a fault'
  );
  expect(form.raw).toBe('{ broken');
  lab.server.write(SETTINGS_FILE, FILE);
  await form.save();
  expect(form.saved.snippets.One.body).toBe('mine');
});

test('unsaved text outlasts other settings, and the settings editor', async ({
  lab
}) => {
  const form = new Form(lab);
  await lab.settings(FILE);
  await form.edit('One');
  await form.control('Body').fill('mine');
  await lab.settings(FILE.replace('"1"', '"theirs"'));
  await lab.bare.getByLabel('Expand on Tab').check();
  await expect.poll(() => form.saved.expandOnTab).toBe(true);
  await form.expectCode('Body', 'mine');
  await lab.cells('');
  await lab.bare.evaluate(() =>
    [...window.jupyterapp.shell.widgets('main')]
      .find(({ id }) => id === 'setting-editor')
      .dispose()
  );
  await expect(lab.bare.getByText('Your snippet is not saved.')).toBeVisible();
  await form.openSettings();
  await form.expectCode('Body', 'mine');
  await form.button('Cancel').click();
});

for (const query of ['Snippets', 'Expand on Tab']) {
  test(`another setting and Restore to Defaults keep all snippets, under the search "${query}"`, async ({
    lab
  }) => {
    const form = new Form(lab);
    await lab.settings(FILE);
    await lab.command('settingeditor:open', { query });
    lab.server.write(SETTINGS_FILE, withThree(FILE));
    await lab.bare.getByLabel('Expand on Tab').check();
    await expect.poll(() => form.saved.expandOnTab).toBe(true);
    await expect(
      lab.bare.locator('.lm-TabBar-tab.jp-mod-dirty', { hasText: 'Settings' })
    ).toHaveCount(0);
    await lab.bare
      .locator('.jp-SettingsForm', { hasText: 'Expand on Tab' })
      .getByRole('button', { name: 'Restore to Defaults' })
      .click();
    await lab.bare
      .locator('.jp-Dialog')
      .getByRole('button', { name: 'Restore to Defaults' })
      .click();
    await expect(lab.bare.getByLabel('Expand on Tab')).not.toBeChecked();
    expect(form.raw).toBe(withThree(FILE));
  });
}

test('the other settings work, and Enter in the form presses none of their buttons', async ({
  lab
}) => {
  const form = new Form(lab);
  const setting = (text: string) =>
    lab.bare.locator('.jp-TabstopsForm-setting', { hasText: text });
  await lab.settings(FILE);
  await form.edit('One');
  await form.control('Prefixes').press('Enter');
  await expect(setting('More files').getByRole('textbox')).toHaveCount(0);
  await setting('other tools')
    .getByLabel(/rstudio/i)
    .uncheck();
  await setting('Your variables').getByTitle('Add item').click();
  await setting('Your variables').getByRole('textbox').first().fill('AUTHOR');
  await lab.press('Tab');
  await setting('Your variables').getByRole('textbox').last().fill('me');
  await expect.poll(() => form.saved.variables).toEqual({ AUTHOR: 'me' });
  expect(form.saved.importFrom).toHaveLength(7);
  expect(Object.keys(form.saved)).toEqual([
    'snippets',
    'Pasted',
    'importFrom',
    'variables'
  ]);
});

test('a VS Code file is pasted over the JSON view as it is', async ({
  lab
}) => {
  const form = new Form(lab);
  await lab.command('settingeditor:open-json');
  await lab.bare
    .locator('.jp-PluginList-entry', { hasText: 'Snippets' })
    .click();
  await expect(lab.bare.locator('.jp-SettingsRawEditor')).toContainText(
    SETTINGS_ID
  );
  const editor = lab.bare.locator('.jp-SettingsRawEditor-user .cm-content');
  await editor.click();
  await expect(editor).toBeFocused();
  await form.paste(VS_CODE_FILE);
  await expect(editor).toContainText('Shout');
  const save = lab.bare.getByTitle(/Save User Settings/);
  await expect(save).not.toHaveAttribute('disabled');
  await save.click();
  await lab.bare.waitForFunction(
    () => !window.jupyterapp.commands.isEnabled('settingeditor:save')
  );
  await form.openSettings();
  await expect(form.rows).toHaveText([/Shout/]);
  await lab.cells('zshout');
  await lab.command('tabstops:expand');
  await lab.expectText("print('«hey»'.upper())");
});

test('a VS Code file that is pasted as a body is added', async ({ lab }) => {
  const form = new Form(lab);
  await form.openSettings();
  await form.button('New snippet').click();
  await form.control('Body').focus();
  await form.paste(VS_CODE_FILE);
  await form.button('Import').click();
  await expect(form.rows).toHaveText([/Shout/]);
});

test('a setting that is text has its label', async ({ lab }) => {
  const form = new Form(lab);
  await lab.settings(FILE);
  await form.openSettings();
  await lab.bare.getByLabel('Default template').fill('Lab report');
  await expect.poll(() => form.saved.defaultTemplate).toBe('Lab report');
});
