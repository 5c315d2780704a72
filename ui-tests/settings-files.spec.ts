import JSON5 from 'json5';
import { Form, SETTINGS_FILE } from './form-page';
import { expect, type Lab, readSaved, SETTINGS_ID, test } from './harness';
import { names, problems } from './sources-page';

const COMPLETER = '@jupyterlab/completer-extension:manager';
const COMPLETER_FILE = `.jupyter/lab/user-settings/${COMPLETER.replace(':', '/')}.jupyterlab-settings`;
const FILE = `{
    // my comment
    "snippets": { "zzone": { "body": "1" }, "zztwo": { "body": "2" } }
}`;
const FAULTY = FILE.replace('"snippets"', '"autoExit": "false", "snippets"');

const toast = (lab: Lab, hasText: string) =>
  lab.bare.locator('.Toastify__toast', { hasText });

async function dismissError(lab: Lab, text: RegExp) {
  const dialog = lab.bare.locator('.jp-Dialog');
  await expect(dialog).toContainText(text);
  await dialog.locator('.jp-Dialog-footer button').click();
}

/** Saves `FILE`, and waits until the extension has seen it. */
async function begin(lab: Lab) {
  await lab.settings(FILE);
  await lab.command('tabstops:reload');
  return new Form(lab);
}

async function writeSnippet(lab: Lab, form: Form) {
  await lab.cells('x = 1');
  void lab.command('tabstops:create').catch(() => undefined);
  await form.more();
  await form.control('Name').fill('zznew');
}

/** Until the result is called, a write fails as on a disk with room for so many characters. */
async function fillDisk(lab: Lab, room: number, file = SETTINGS_FILE) {
  lab.allowErrors(/status of 500/);
  const url = /api\/settings\/(jupyterlab-tabstops|.*completer-extension)/;
  await lab.bare.route(url, route => {
    const request = route.request();
    const raw = request.method() === 'PUT' ? request.postDataJSON().raw : '';
    if (raw.length <= room) {
      return route.fallback();
    }
    lab.server.write(file, raw.slice(0, room));
    return route.fulfill({ status: 500 });
  });
  return () => lab.bare.unroute(url);
}

test('a save does not erase a file that was just given a wrong value', async ({
  lab
}) => {
  const form = await begin(lab);
  await writeSnippet(lab, form);
  lab.server.write(SETTINGS_FILE, FAULTY);
  await lab.press('ControlOrMeta+s');
  await expect(form.node.getByRole('alert')).toContainText(
    /plugin\.jupyterlab-settings has a fault.*"autoExit" must be boolean/
  );
  expect(form.raw).toBe(FAULTY);
  lab.server.write(SETTINGS_FILE, FAULTY.replace('"false"', 'false'));
  await form.save();
  expect(Object.keys(form.saved.snippets)).toEqual(['zzone', 'zztwo', 'zznew']);
  await expect(toast(lab, 'have a fault')).toHaveCount(0);
});

test('a faulty file is restored, and its text stays as a comment', async ({
  lab
}) => {
  const form = await begin(lab);
  lab.server.write(SETTINGS_FILE, '{ 1: "my new work" }');
  await lab.command('tabstops:reload');
  await toast(lab, 'have a fault')
    .getByRole('button', { name: 'Restore' })
    .click();
  await expect.poll(() => problems(lab)).toEqual([]);
  expect(form.raw).toContain(FILE);
  expect(form.raw).toContain('// { 1: "my new work" }');
  expect(form.saved).toEqual(JSON5.parse(FILE));
});

for (const room of [0, 40]) {
  test(`a save after one that wrote ${room} characters keeps every snippet`, async ({
    lab
  }) => {
    const form = await begin(lab);
    await writeSnippet(lab, form);
    const makeRoom = await fillDisk(lab, room);
    await lab.press('ControlOrMeta+s');
    await expect(form.node.getByRole('alert')).toContainText(
      'disk may be full'
    );
    // With a file that is not JSON5 this answers 500, and JupyterLab cannot start.
    const { url, token } = lab.server;
    const list = await fetch(`${url}/lab/api/settings?token=${token}`);
    expect(list.status).toBe(200);
    await lab.command('tabstops:reload');
    expect(await names(lab)).toContain('zzone');
    await makeRoom();
    await form.save();
    expect(Object.keys(form.saved.snippets)).toEqual([
      'zzone',
      'zztwo',
      'zznew'
    ]);
    expect(form.raw).toContain('// my comment');
    await expect(toast(lab, 'lost its text')).toHaveCount(0);
  });
}

test('a new page offers the text that the file has lost', async ({ lab }) => {
  const form = await begin(lab);
  lab.server.write(SETTINGS_FILE, '');
  await lab.reload();
  const offer = toast(lab, 'lost its text');
  const makeRoom = await fillDisk(lab, 0);
  await offer.getByRole('button', { name: 'Restore' }).click();
  await dismissError(lab, /could not write/);
  await makeRoom();
  await offer.getByRole('button', { name: 'Restore' }).click();
  await expect.poll(() => names(lab)).toContain('zzone');
  expect(form.raw).toBe(FILE);
  await expect(offer).toHaveCount(0);
});

test('"Turn on snippets" changes one line of the file as it is now', async ({
  lab
}) => {
  const raw = () => readSaved(lab.server.home, COMPLETER_FILE);
  const availableProviders = { 'CompletionProvider:kernel': 20 };
  await lab.settings({ availableProviders }, COMPLETER);
  const turnOn = toast(lab, 'Code Completion').getByRole('button', {
    name: 'Turn on snippets'
  });
  const theirs = `{
    // Another tab wrote this.
    "providerTimeout": 1234,
    "availableProviders": {
        "CompletionProvider:kernel": 30
    }
}`;
  const faulty = theirs.replace('1234', '"long"');
  lab.server.write(COMPLETER_FILE, faulty);
  await turnOn.click();
  await dismissError(lab, /has a fault.*"providerTimeout" must be number/);
  expect(raw()).toBe(faulty);
  lab.server.write(COMPLETER_FILE, theirs);
  await turnOn.click();
  await expect(turnOn).toHaveCount(0);
  expect(raw()).toBe(
    theirs.replace('30', '30,\n        "CompletionProvider:tabstops": 29')
  );
});

test("a new page offers the completer's settings that a failed save has lost", async ({
  lab
}) => {
  const text = '{ "availableProviders": { "CompletionProvider:kernel": 20 } }';
  await lab.settings(text, COMPLETER);
  const makeRoom = await fillDisk(lab, 0, COMPLETER_FILE);
  await lab.bare.getByRole('button', { name: 'Turn on snippets' }).click();
  await dismissError(lab, /could not write/);
  await makeRoom();
  await lab.reload();
  const offer = toast(lab, 'A failed save damaged');
  await expect(offer).toBeInViewport({ ratio: 1 });
  await offer.getByRole('button', { name: 'Restore' }).click();
  await expect(offer).toHaveCount(0);
  expect(readSaved(lab.server.home, COMPLETER_FILE)).toBe(text);
});

test('unsaved text in the JSON editor outlasts a change of the file, and a save of ours', async ({
  lab
}) => {
  const form = await begin(lab);
  await lab.command('settingeditor:open-json');
  await lab.bare
    .locator('.jp-SettingEditor .jp-PluginList-entry', { hasText: 'Snippets' })
    .click();
  const editor = lab.bare.locator('.jp-SettingsRawEditor-user .cm-content');
  await expect(editor).toContainText('zzone');
  await editor.click();
  await lab.press('ControlOrMeta+End');
  await lab.type(' // not saved');
  const theirs = FILE.replace('zztwo', 'zztheirs');
  lab.server.write(SETTINGS_FILE, theirs);
  await lab.command('tabstops:reload');
  await expect(editor).toContainText('// not saved');
  expect(await problems(lab)).toEqual([expect.stringContaining('unsaved')]);

  await writeSnippet(lab, form);
  await lab.press('ControlOrMeta+s');
  await expect(form.node.getByRole('alert')).toContainText('Save or revert');
  await expect(editor).toContainText('// not saved');
  expect(form.raw).toBe(theirs);
  await lab.press('Escape');

  await lab.command('settingeditor:open-json');
  await lab.command('settingeditor:revert');
  await lab.command('tabstops:reload');
  await expect(editor).toContainText('zztheirs');
  expect(await problems(lab)).toEqual([]);
});

test('a save by the host that ends while we load the file is not lost to the page', async ({
  lab
}) => {
  await begin(lab);
  const url = /api\/settings\/jupyterlab-tabstops/;
  let release!: () => void;
  const released = new Promise<void>(resolve => (release = resolve));
  let fetches = 0;
  let isHeld = false;
  // The first fetch reads the changed file, and the second loads it.
  await lab.bare.route(url, async route => {
    if (route.request().method() !== 'GET' || ++fetches !== 2) {
      return route.fallback();
    }
    const response = await route.fetch();
    isHeld = true;
    await released;
    return route.fulfill({ response });
  });
  lab.server.write(SETTINGS_FILE, FILE.replace('zztwo', 'zzolder'));
  const loaded = lab.command('tabstops:reload');
  await expect.poll(() => isHeld).toBe(true);

  const written = lab.bare.waitForResponse(
    response => url.test(response.url()) && response.status() === 204
  );
  const saved = lab.bare.evaluate(
    async ([id, raw]) => (await window.probe.settings(id)).save(raw),
    [SETTINGS_ID, FILE.replace('zztwo', 'zznewer')]
  );
  await written;
  await lab.bare.evaluate(() => new Promise(requestAnimationFrame));
  release();
  await Promise.all([loaded, saved]);
  const all = await names(lab);
  expect(all.filter(name => name.startsWith('zz'))).toEqual([
    'zzone',
    'zznewer'
  ]);
  await lab.bare.unroute(url);
});
