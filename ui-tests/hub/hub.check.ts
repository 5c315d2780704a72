// Two users of a hub that is set up as `docs/sharing.md` says.
import { expect, type Page, test as base } from '@playwright/test';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { md, notebookOf } from '../../src/library/__tests__/notebooks';
import { SETTINGS_FILE } from '../form-page';
import { SETTINGS_ID } from '../harness';
import { watchErrors } from '../harness/errors';
import { installProbe } from '../harness/in-page';
import { EMPTY_NOTEBOOK } from '../harness/lab';
import { type Hub, startHub } from './hub';

/** Each user has one saved cell, below the same heading. */
const CELLS = {
  ada: 'apples = orchard.groupby("tree")["apples"].sum()',
  bob: 'bolts = sorted(shelf.glob("*.bolts"), key=len)'
};
type User = keyof typeof CELLS;
const USERS = Object.keys(CELLS) as User[];
const otherThan = (user: User) => USERS.find(each => each !== user)!;

const snippetFile = (prefix: string, body: string) =>
  JSON.stringify({ [prefix]: { prefix, body } });

function files(root: string) {
  const homes = USERS.flatMap(user => [
    [`home/${user}/scratch.ipynb`, EMPTY_NOTEBOOK],
    [
      `home/${user}/work/${user}.ipynb`,
      JSON.stringify(notebookOf([md('## Quarterly stock'), CELLS[user]]))
    ]
  ]);
  return {
    'etc/jupyter/snippets/course.code-snippets': snippetFile(
      'zzimage',
      '${1:a} * $1 + ${2:b}'
    ),
    'etc/jupyter/jupyter_server_config.py': `c.Tabstops.paths = ["${root}/srv/course/snippets"]`,
    'srv/course/snippets/week.code-snippets': snippetFile('zzvolume', 'week_1'),
    ...Object.fromEntries(homes)
  };
}

const test = base.extend<object, { hub: Hub }>({
  hub: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const hub = await startHub(USERS, files, {
        [SETTINGS_ID]: { builtIn: false },
        '@jupyterlab/apputils-extension:notification': {
          checkForUpdates: false,
          fetchNews: 'false'
        },
        // A new kernel on a loaded machine misses the usual second.
        '@jupyterlab/completer-extension:manager': { providerTimeout: 30_000 }
      });
      await use(hub);
      await hub.stop();
    },
    { scope: 'worker', timeout: 300_000 }
  ],
  page: async ({ page, hub }, use, info) => {
    page.on('dialog', dialog => dialog.accept());
    await page.addInitScript(installProbe);
    await use(page);
    if (info.status !== info.expectedStatus) {
      await page.screenshot({ path: info.outputPath('failure.png') });
      console.log(hub.log().slice(-5000));
    }
  }
});

/** Logs in at the hub, which starts the user's server, and edits an empty cell. */
async function logIn(page: Page, hub: Hub, user: User) {
  await page.goto(`${hub.url}/hub/user-redirect/lab/tree/scratch.ipynb`);
  await page.getByLabel('Username').fill(user);
  await page.getByLabel('Password').fill(hub.password);
  await page.keyboard.press('Enter');
  await page.waitForURL(`${hub.url}/user/${user}/lab/**`);
  await page.waitForFunction(
    () =>
      window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel
        ?.status === 'idle'
  );
  await page.evaluate(() => window.probe.codeLoaded());
  await page.locator('.jp-Cell .cm-content').click();
}

const rows = (page: Page) =>
  page.locator('.jp-Completer:visible .jp-Completer-item');

const expectText = (page: Page, marked: string) =>
  expect.poll(() => page.evaluate(() => window.probe.marked())).toBe(marked);

/** Replaces the cell's text by keys, and presses a key that opens a list. */
async function ask(page: Page, typed: string, key: string) {
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(typed);
  await page.keyboard.press(key);
}

/** Asks a route from the page, with the token and the cookies of its user. */
function get(page: Page, path: string) {
  return page.evaluate(async path => {
    const { token } = window.jupyterapp.serviceManager.serverSettings;
    const headers = { Authorization: `token ${token}` };
    const response = await fetch(path, { headers });
    return { status: response.status, text: await response.text() };
  }, path);
}

const libraryText = (page: Page) =>
  page.evaluate(
    id => JSON.stringify(window.probe.service(id).library.all()),
    SETTINGS_ID
  );

async function useSharedSnippets(page: Page, hub: Hub, user: User) {
  await ask(page, 'zz', 'Tab');
  // What the other user has kept begins with these letters too.
  await expect(rows(page)).toHaveText([/zzimage/, /zzvolume/]);
  await page.keyboard.press('Enter');
  await page.keyboard.type('6');
  await page.keyboard.press('Tab');
  await expectText(page, '6 * 6 + «b»');
  await page.keyboard.press('Escape');
  expect(await libraryText(page)).not.toContain('For loop');

  const changed = `week_of_${user}`;
  hub.write(
    'srv/course/snippets/week.code-snippets',
    snippetFile('zzvolume', changed)
  );
  await expect.poll(() => libraryText(page)).toContain(changed);
  await ask(page, 'zzv', 'Tab');
  await expect(rows(page)).toHaveText([/zzvolume/]);
  await page.keyboard.press('Enter');
  await expectText(page, `${changed}‸`);
}

async function recallOwnCell(page: Page, user: User) {
  await ask(page, 'quarterly stock', 'Control+Space');
  await expect(rows(page)).toHaveText([
    new RegExp(`Quarterly stock.*${user}.ipynb`)
  ]);
  await page.keyboard.press('Enter');
  await expect(page.locator('.jp-Cell .cm-content')).toHaveText(CELLS[user]);
  await page.keyboard.press('Escape');
}

async function keepOwnSnippet(page: Page, hub: Hub, user: User) {
  const settings = join(hub.root, 'home', user, SETTINGS_FILE);
  expect(existsSync(settings)).toBe(false);
  await ask(page, `zz_${user}(1)`, 'Alt+Shift+K');
  await expect(page.getByText(`Type zz_${user} and press`)).toBeVisible();
  expect(existsSync(settings)).toBe(true);
}

async function readOnlyOwnNotebooks(page: Page, hub: Hub, user: User) {
  const other = otherThan(user);
  const route = `/user/${user}/tabstops/recall`;
  const notebooks = async (query = '') =>
    JSON.parse((await get(page, route + query)).text).notebooks;
  const listed = (await notebooks()).map(({ path }) => path);
  expect(listed.sort()).toEqual(['scratch.ipynb', `work/${user}.ipynb`]);
  expect(await notebooks(`?path=work/${user}.ipynb`)).toMatchObject([
    { cells: expect.any(Array) }
  ]);
  const theirs = `${other}/work/${other}.ipynb`;
  for (const path of [`../${theirs}`, join(hub.root, 'home', theirs)]) {
    expect(await notebooks(`?path=${path}`)).toEqual([
      { fault: 'unreadable', detail: 'HTTP 404' }
    ]);
  }
}

// The second user takes over the first one's browser, as in a classroom, so that
// nothing passes between them in its storage either.
test('both users get the shared snippets, and each recalls only their own cells', async ({
  page,
  hub
}) => {
  test.setTimeout(400_000);
  let errors: string[];
  watchErrors(page, error => errors?.push(error));
  for (const user of USERS) {
    await test.step(user, async () => {
      await page.goto(`${hub.url}/hub/logout`);
      await logIn(page, hub, user);
      errors = [];
      await useSharedSnippets(page, hub, user);
      await recallOwnCell(page, user);
      await keepOwnSnippet(page, hub, user);
      await readOnlyOwnNotebooks(page, hub, user);
      expect(errors).toEqual([]);
    });
  }

  await test.step("the first user's server refuses the second", async () => {
    for (const route of [
      'recall',
      'recall?path=work/ada.ipynb',
      'sources',
      'settings'
    ]) {
      const { status, text } = await get(page, `/user/ada/tabstops/${route}`);
      expect(status, route).toBe(403);
      expect(text).not.toMatch(/apples|zz_ada/);
    }
  });
});
