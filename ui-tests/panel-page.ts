import { expect, type Lab } from './harness';

/** Opens the side panel, with no search and no filter left from another test. */
export async function openPanel(lab: Lab) {
  const root = lab.bare.getByRole('region', { name: 'Snippets', exact: true });
  const list = (name: string) =>
    root.getByRole('combobox', { name, exact: true });
  const panel = {
    root,
    list,
    search: list('Search snippets'),
    names: root.locator('.jp-Tabstops-rowName'),
    rows: root.locator('.jp-Tabstops-row:not(.jp-mod-heading)'),
    headings: root.getByRole('treeitem').and(root.locator('[aria-level="1"]')),
    row: (name: string) =>
      root.locator('.jp-Tabstops-rowName').getByText(name, { exact: true }),
    button: (name: string) => root.getByRole('button', { name, exact: true }),
    details: root.getByRole('region', { name: 'Selected snippet' }),
    notice: root.locator('.jp-Tabstops-notice')
  };
  await lab.command('tabstops:open-panel');
  await expect(panel.search).toBeFocused();
  await panel.search.fill('');
  for (const name of ['Language', 'Source', 'Tag']) {
    await list(name).selectOption({ index: 0 });
  }
  return panel;
}

/** Leaves the page as the tests of other files expect it. */
export async function closePanel(lab: Lab) {
  await lab.bare.evaluate(() => {
    const { shell } = window.jupyterapp;
    shell.collapseLeft();
    shell.currentWidget.activate();
  });
}
