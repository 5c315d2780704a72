import { expect, SETTINGS_ID, test } from './harness';
import { CORE } from './lsp/setup';

test('enable-lsp says that no server is installed, and undoes our own switch', async ({
  lab
}) => {
  await lab.settings({}, CORE);
  await lab.settings({ lsp: false });
  await lab.command('tabstops:enable-lsp');
  await expect(lab.bare.locator('.Toastify__toast')).toContainText(
    'pip install python-lsp-server'
  );
  const isOn = await lab.bare.evaluate(
    async id => (await window.probe.settings(id)).composite.lsp,
    SETTINGS_ID
  );
  expect(isOn).toBe(true);
});
