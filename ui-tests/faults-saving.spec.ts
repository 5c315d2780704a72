// Saves that meet an outage of the server, or another save.
import type { Page, Route } from '@playwright/test';
import { md, notebookOf } from '../src/library/__tests__/notebooks';
import { Form } from './form-page';
import { expect, Lab, readSaved, test } from './harness';
import { names } from './sources-page';

// A killed server takes its kernels along, so no other file may share this one.
test.use({ server: { app: 'lab', env: { TABSTOPS_TEST: 'outages' } } });

const FILE =
  '{ /* mine */ "builtIn": false, "snippets": { "zzold": { "body": "1" } } }';
const SETTINGS = /api\/settings\/jupyterlab-tabstops/;
const LIBRARY = 'zzteam.snippets.ipynb';
const LIBRARY_URL = /api\/contents\/zzteam.snippets.ipynb\?/;
const OUTAGE = /net::ERR_|Failed to fetch|WebSocket|NetworkError/;

const formIn = (page: Page) => page.locator('.jp-TabstopsForm');

/** Opens the form on the selected text of a new file, and names the snippet. */
async function fillForm(lab: Lab, name: string, saveIn?: string) {
  await lab.file(`${name}.py`, `«${name}()»`);
  await lab.palette('Save as Snippet');
  const form = new Form(lab);
  await form.more();
  await form.control('Name').fill(name);
  if (saveIn) {
    await form.control('Save in').selectOption(saveIn);
  }
  return form;
}

/** Presses the key that saves, and gives the request that writes, held on its way. */
async function saveUpTo(page: Page, url: RegExp) {
  const held = new Promise<Route>(resolve => {
    let isFirst = true;
    void page
      .route(url, route => {
        if (route.request().method() !== 'PUT' || !isFirst) {
          return route.fallback();
        }
        isFirst = false;
        resolve(route);
      })
      .then(() => page.keyboard.press('ControlOrMeta+s'));
  });
  return held;
}

/** From now on, closes the host's dialogs about an outage. The form waits behind them. */
async function closeHostDialogs(page: Page) {
  const button = page
    .locator('.jp-Dialog:not(.jp-TabstopsForm-dialog) .jp-Dialog-footer button')
    .first();
  await page.addLocatorHandler(button, () => button.click(), {
    noWaitAfter: true
  });
}

function sections(lab: Lab): string[] {
  const text = readSaved(lab.server.root, LIBRARY);
  return JSON.parse(text).cells.map(({ source }) => [source].flat().join(''));
}

test.beforeEach(async ({ lab }) => {
  const cells = [md('# zzfirst'), 'f()'];
  lab.server.write(`work/${LIBRARY}`, JSON.stringify(notebookOf(cells)));
  await lab.settings(FILE);
  await lab.command('tabstops:reload');
});

test.afterEach(({ lab }) => lab.bare.unrouteAll());

test('two tabs and another browser save at the same moment, and all is kept', async ({
  lab,
  browser
}) => {
  const { server } = lab;
  const tab = await lab.bare.context().newPage();
  const [other] = await Promise.all([
    Lab.launch(browser, server, 'other'),
    tab.goto(`${server.url}/lab/workspaces/tab?token=${server.token}`)
  ]);
  await tab.waitForFunction(() =>
    window.jupyterapp?.commands.hasCommand('tabstops:create')
  );
  await tab.evaluate(async () => {
    await window.jupyterapp.restored;
    void window.jupyterapp.commands.execute('tabstops:create');
  });
  await formIn(tab).getByLabel('Body', { exact: true }).fill('tab()');
  await formIn(tab).getByLabel('Prefixes', { exact: true }).fill('zztab');

  /** Resolves once the other browser waits for the lock, or has written without it. */
  const saveInOther = async (url: RegExp) => {
    const { bare } = other;
    const hasAsked = Promise.any([
      bare.waitForRequest(/tabstops\/turn/),
      bare.waitForResponse(
        each => url.test(each.url()) && each.request().method() === 'PUT'
      )
    ]);
    await other.press('ControlOrMeta+s');
    await hasAsked;
  };

  const form = await fillForm(lab, 'zzone');
  await fillForm(other, 'zztwo');
  const write = await saveUpTo(lab.bare, SETTINGS);
  await tab.keyboard.press('ControlOrMeta+s');
  await expect(formIn(tab)).toContainText('Saving…');
  await saveInOther(SETTINGS);
  await write.continue();
  for (const page of [lab.bare, tab, other.bare]) {
    await expect(formIn(page)).toBeHidden();
  }
  await tab.close();
  const saved = Object.keys(form.saved.snippets).sort();
  expect(saved).toEqual(['zzold', 'zzone', 'zztab', 'zztwo']);
  expect(form.raw).toContain('/* mine */');

  await fillForm(lab, 'zzthree', LIBRARY);
  await fillForm(other, 'zzfour', LIBRARY);
  const section = await saveUpTo(lab.bare, LIBRARY_URL);
  await saveInOther(LIBRARY_URL);
  await section.continue();
  for (const { bare } of [lab, other]) {
    await expect(bare.getByText(`Added to ${LIBRARY}`)).toBeVisible();
  }
  expect(sections(lab).join(' ')).toBe(
    '# zzfirst f() # zzthree zzthree() # zzfour zzfour()'
  );
  expect(other.errors).toEqual([]);
  await other.close();
});

for (const moment of ['before', 'after']) {
  test(`the server dies just ${moment} it writes a snippet, and comes back`, async ({
    lab
  }) => {
    lab.allowErrors(OUTAGE);
    await closeHostDialogs(lab.bare);
    const name = `zz${moment}`;
    const form = await fillForm(lab, name);
    const write = await saveUpTo(lab.bare, SETTINGS);
    if (moment === 'after') {
      await write.fetch();
    }
    await lab.server.kill();
    await write.continue();
    const alert = form.node.getByRole('alert');
    await expect(alert).toHaveText(
      'Not saved: The server does not answer. Save again when it is back.'
    );
    expect(await names(lab)).toContain('zzold');
    await lab.server.revive();
    await lab.command('tabstops:reload');
    await form.expectCode('Body', `${name}()`);
    await form.save();
    expect(form.saved.snippets).toEqual({
      zzold: { body: '1' },
      [name]: { scope: 'python', body: [`${name}()`] }
    });
    expect(form.raw).toContain('/* mine */');
    await expect.poll(() => names(lab)).toContain(name);
  });
}

test('the server dies as a section is saved, and comes back', async ({
  lab
}) => {
  lab.allowErrors(OUTAGE);
  await closeHostDialogs(lab.bare);
  const form = await fillForm(lab, 'zznew', LIBRARY);
  const write = await saveUpTo(lab.bare, LIBRARY_URL);
  await lab.server.kill();
  await write.continue();
  await expect(form.node.getByRole('alert')).toHaveText(
    `Not saved: ${LIBRARY}: The server does not answer. Save again when it is back.`
  );
  await form.expectCode('Body', 'zznew()');
  expect(sections(lab)).toEqual(['# zzfirst', 'f()']);
  await lab.server.revive();
  await form.save();
  await expect.poll(() => names(lab)).toContain('zznew');
  expect(sections(lab)).toEqual(['# zzfirst', 'f()', '# zznew', 'zznew()']);
});
