import { expect, type Lab, readSaved, test } from './harness';
import { accept, connected, CORE, INCLUDE_PARAMS, row } from './lsp/setup';

const FILE = `.jupyter/lab/user-settings/${CORE.replace(':', '/')}.jupyterlab-settings`;
const OWN = `{
    // Long lines are fine.
    "languageServers": {
        "pylsp": {
            "rank": 70,
            "configuration": { "pylsp.plugins.pycodestyle.maxLineLength": 120 }
        }
    }
}`;

test.use({
  server: {
    app: 'lab',
    config: { LanguageServerManager: { autodetect: true } },
    files: { [FILE]: OWN }
  }
});

const saved = (lab: Lab) => readSaved(lab.server.home, FILE);
const toast = (lab: Lab, hasText: string) =>
  lab.bare.locator('.Toastify__toast', { hasText });

test('an installed server is offered once, and one command switches it on', async ({
  lab
}) => {
  const offers = () =>
    lab.bare.evaluate(() =>
      localStorage.getItem('jupyterlab-tabstops:lsp-offered')
    );
  await expect(toast(lab, 'A language server is installed')).toBeVisible();
  await expect.poll(offers).toBe('true');
  await lab.reload();
  await lab.file('room.py', 'def area(width, height): pass\nare‸');
  await expect(toast(lab, 'A language server is installed')).toHaveCount(0);

  await lab.palette('Enable Snippets from Language Servers');
  await expect(toast(lab, 'reload the page')).toBeVisible();
  for (const kept of ['// Long lines', '"rank": 70', 'maxLineLength": 120']) {
    expect(saved(lab)).toContain(kept);
  }
  expect(saved(lab)).toContain(`"${INCLUDE_PARAMS}": true`);

  await lab.reload();
  await lab.file('room.py', 'def area(width, height): pass\nare‸');
  await connected(lab, 'pylsp');
  await lab.press('Tab');
  await accept(lab, row(lab, 'area(width'));
  await lab.expectText('def area(width, height): pass\narea(«width», height)');
  await lab.command('tabstops:enable-lsp');
  await expect(toast(lab, 'servers are on.')).not.toContainText('reload');
});

test('a settings file with a fault is named and left alone', async ({
  lab
}) => {
  const faulty = '{ "activate": true, "setTrace": "verbose" }';
  await lab.settings({ activate: 'off' }, CORE);
  lab.server.write(FILE, faulty);
  const enabling = lab.command('tabstops:enable-lsp');
  await expect(lab.bare.locator('.jp-Dialog')).toContainText(
    /lsp-extension\/plugin.jupyterlab-settings has a fault.*"activate"/
  );
  await lab.press('Escape');
  await enabling;
  expect(saved(lab)).toBe(faulty);
});
