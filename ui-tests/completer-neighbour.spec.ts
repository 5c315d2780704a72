import { configure, define, labels, listed } from './completing';
import { expect, test } from './harness';

test.use({
  server: {
    extras: ['jupyterlab-lsp'],
    config: { LanguageServerManager: { autodetect: false } }
  }
});

test("in jupyterlab-lsp's list, rows keep their order and their text stays text", async ({
  lab
}) => {
  await configure(lab, { showDocumentationPanel: true });
  await define(lab, {
    'zi<b>': { body: '<i>${1:a}</i>', description: '<img src=x> **bold**' }
  });
  await lab.cells('zi‸');
  await listed(lab, 'Tab', ['zip', 'zi<b>']);
  await expect(lab.bare.locator('body')).toHaveAttribute(
    'data-lsp-completer-layout'
  );
  await lab.press('ArrowDown');
  await expect(lab.bare.locator('.jp-tabstops-Aside > *')).toContainText([
    '<img src=x> **bold**',
    '<i>a</i>'
  ]);
  await lab.press('Enter');
  await lab.expectText('<i>«a»</i>');

  await lab.type('zi');
  await lab.press('Control+Space');
  await expect(labels(lab)).toHaveText(['zip', 'zi<b>']);
  await lab.press('Enter');
  await lab.expectText('<i>zip‸</i>');
});
