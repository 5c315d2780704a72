import { expect, type Lab } from './harness';

/** Opens the side panel, with no search and no filter left from another test. */
export async function openPanel(lab: Lab) {
  const root = lab.bare.getByRole('region', { name: 'Snippets', exact: true });
  const button = (name: string) =>
    root.getByRole('button', { name, exact: true });
  const menuRows = lab.bare.locator('.jp-Tabstops-menu .lm-Menu-itemLabel');
  /** Clicks a row of the open menu, and then one of each submenu. */
  const choose = async (...labels: (string | RegExp)[]) => {
    for (const label of labels) {
      await menuRows.getByText(label, { exact: true }).last().click();
    }
  };
  const menuOf =
    (name: string) =>
    async (...labels: (string | RegExp)[]) => {
      await button(name).click();
      await choose(...labels);
    };
  const panel = {
    root,
    button,
    menuRows,
    choose,
    filter: menuOf('Filter by language, source or tag'),
    more: menuOf('More'),
    act: menuOf('More for this snippet'),
    search: root.getByRole('combobox', { name: 'Search snippets' }),
    names: root.locator('.jp-Tabstops-rowName'),
    rows: root.locator('.jp-Tabstops-row:not(.jp-mod-heading)'),
    headings: root.getByRole('treeitem').and(root.locator('[aria-level="1"]')),
    row: (name: string) =>
      root.locator('.jp-Tabstops-rowName').getByText(name, { exact: true }),
    details: root.getByRole('region', { name: 'Selected snippet' }),
    notice: root.locator('.jp-Tabstops-notice')
  };
  await lab.command('tabstops:open-panel');
  await expect(panel.search).toBeFocused();
  await panel.search.fill('');
  if (await button('Clear the filters').count()) {
    await button('Clear the filters').click();
    await expect(panel.search).toBeFocused();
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
