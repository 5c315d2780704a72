// A user who has snippets runs `jupyter labextension disable`. The packaging
// check runs the same tests after `pip uninstall`.
import { expect, SETTINGS_ID, test } from './harness';

test.use({
  server: {
    settings: {
      [SETTINGS_ID]: { snippets: { Loop: { prefix: 'reloop', body: '$1' } } }
    },
    disabled: ['jupyterlab-tabstops']
  }
});

test('leaves Tab and Escape to JupyterLab', async ({ lab }) => {
  await lab.cells('re');
  await lab.press('Tab');
  await expect(lab.rows.filter({ hasText: 'reversed' })).toBeVisible();
  await expect(lab.rows.filter({ hasText: 'reloop' })).toHaveCount(0);
  await lab.cells('«x»');
  await lab.press('Tab');
  await lab.expectText('    «x»');
  await lab.press('Escape');
  await expect(
    lab.bare.locator('.jp-Notebook.jp-mod-commandMode')
  ).toBeVisible();
});

test('leaves no command, key, element or style rule in force', async ({
  lab
}) => {
  await lab.cells('');
  const traces = await lab.bare.evaluate(() => {
    const { commands } = window.jupyterapp;
    // JupyterLab may load the style sheets of a disabled extension.
    const rules = [...document.styleSheets]
      .map(sheet => [...sheet.cssRules])
      .filter(rules => rules.some(rule => /tabstops/i.test(rule.cssText)))
      .flat()
      .filter(rule => rule instanceof CSSStyleRule)
      .map(rule => rule.selectorText);
    return [
      ...[
        ...commands.listCommands(),
        ...commands.keyBindings.map(binding => binding.command)
      ].filter(id => id.startsWith('tabstops:')),
      ...[
        ...document.querySelectorAll(
          '[class*="tabstops" i], [id*="tabstops" i]'
        )
      ].map(element => element.outerHTML),
      ...rules.filter(
        selector =>
          !/tabstops/i.test(selector) || document.querySelector(selector)
      )
    ];
  });
  expect(traces).toEqual([]);
});
