import { expect, expectLive, type Lab, test } from './harness';

const CALL = 'f(${1:a}, ${2:b}, $1)';

async function fillIn(lab: Lab, before = '') {
  await lab.type('p');
  await lab.press('Tab');
  await lab.type('q');
  await lab.expectText(`${before}f(p, q‸, p)`);
}

for (const [cell, comment] of [
  [{ markdown: '‸' }, '<!--'],
  [{ raw: '‸' }, ''],
  ['%%sql\n‸', '%%sql\n--/*'],
  ['%%writefile a.js\n‸', '%%writefile a.js\n///*']
] as const) {
  test(`fields and the language in the cell ${JSON.stringify(cell)}`, async ({
    lab
  }) => {
    await lab.cells(cell);
    await lab.insert('$LINE_COMMENT${BLOCK_COMMENT_START}' + CALL);
    await fillIn(lab, comment);
  });
}

test('a rendered Markdown cell opens for a snippet', async ({ lab }) => {
  await lab.cells({ markdown: 'x ‸' });
  await lab.press('ControlOrMeta+Enter');
  await expect(
    lab.bare.locator('.jp-mod-active .jp-RenderedMarkdown')
  ).toBeVisible();
  await lab.insert(CALL);
  await fillIn(lab, 'x ');
});

test('a read-only cell is left alone', async ({ lab }) => {
  await lab.cells('a‸');
  await lab.bare.evaluate(() =>
    window.jupyterapp.shell.currentWidget.content.activeCell.model.setMetadata(
      'editable',
      false
    )
  );
  await expect(
    lab.bare.locator('.jp-mod-active .jp-mod-readOnly').first()
  ).toBeVisible();
  await lab.insert(CALL);
  await lab.expectText('a‸');
});

test("the file editor has its language's comments, and the user's extensions", async ({
  lab
}) => {
  await lab.settings({ languages: { sql: ['.ddl'] } });
  await lab.file('a.ddl', '‸');
  await lab.insert('${LINE_COMMENT}' + CALL);
  await fillIn(lab, '--');
  await lab.file('a.rs', '‸');
  await expect
    .poll(() =>
      lab.bare.evaluate(
        () =>
          window.probe.view().state.languageDataAt('commentTokens', 0).length
      )
    )
    .toBe(1);
  await lab.insert('${LINE_COMMENT}' + CALL);
  await fillIn(lab, '//');
});

test('the console has fields, and running ends them', async ({ lab }) => {
  test.skip(
    lab.server.app !== 'lab',
    'Notebook opens a console in a tab of its own.'
  );
  await lab.cells('‸');
  await lab.command('notebook:create-console', { activate: true });
  await expect(
    lab.bare.locator('.jp-CodeConsole-promptCell .cm-content:focus')
  ).toBeVisible();
  await lab.bare.waitForFunction(
    () => window.jupyterapp.shell.currentWidget.sessionContext.session?.kernel
  );
  await lab.insert('$KERNEL_LANGUAGE ' + CALL);
  await fillIn(lab, 'python ');
  await lab.press('Shift+Enter');
  await expectLive(lab, false);
  await expect(lab.bare.locator('.jp-CodeConsole-content')).toContainText(
    'SyntaxError'
  );
});

for (const command of [
  'notebook:run-cell',
  'notebook:enter-command-mode',
  'notebook:move-cursor-down',
  'notebook:move-cell-down',
  'notebook:split-cell-at-cursor',
  'notebook:change-cell-to-markdown',
  'notebook:delete-cell'
]) {
  test(`${command} leaves nothing behind`, async ({ lab }) => {
    await lab.cells('‸', 'b');
    await lab.insert('max(${1:1}, ${2:2})');
    await expectLive(lab);
    await lab.command(command);
    await expectLive(lab, false);
    expect(
      await lab.bare.evaluate(() =>
        window.jupyterapp.commands.isEnabled('tabstops:next')
      )
    ).toBe(false);
  });
}

test('a pop-up does not end the snippet', async ({ lab }) => {
  await lab.cells('‸');
  await lab.insert(CALL);
  await lab.palette('Next Snippet Field, or Finish');
  await lab.expectText('f(a, «b», a)');
  await expect(
    lab.bare.locator('.jp-mod-tabstops-live .cm-content:focus')
  ).toBeVisible();
});

test('a cell scrolled out of a windowed notebook and back goes on', async ({
  lab
}) => {
  test.skip(lab.server.app !== 'lab', 'Notebook cannot close its document.');
  // JupyterLab throws if the mode of an open notebook changes.
  const close = () =>
    lab.bare.evaluate(() => window.jupyterapp.shell.currentWidget.dispose());
  await lab.show('scratch.ipynb');
  await close();
  await lab.settings(
    { windowingMode: 'full' },
    '@jupyterlab/notebook-extension:tracker'
  );
  await lab.cells('‸', ...Array.from({ length: 80 }, (_, n) => `x${n}`));
  await lab.insert(CALL);
  const scrollTo = (index: number) =>
    lab.bare.evaluate(
      index =>
        window.jupyterapp.shell.currentWidget.content.scrollToItem(index),
      index
    );
  await scrollTo(80);
  await expect(lab.bare.getByText('x79', { exact: true })).toBeInViewport();
  await scrollTo(0);
  await fillIn(lab);
  await lab.press('Tab');
  await expectLive(lab, false);
  await close();
});

test('a second view shows each key once, and typing there is not mirrored', async ({
  lab
}) => {
  test.skip(lab.server.app !== 'lab', 'Notebook has one view of a document.');
  await lab.cells('‸');
  await lab.command('docmanager:clone');
  const editors = lab.bare.locator('.jp-Notebook .cm-content');
  await expect(editors).toHaveCount(2);
  await editors.first().click();
  await lab.insert(CALL);
  await fillIn(lab);
  await expect(editors).toHaveText(['f(p, q, p)', 'f(p, q, p)']);
  await editors.last().click();
  await expectLive(lab, false);
  await lab.press('ControlOrMeta+z');
  await expect(editors).toHaveText(['f(p, b, p)', 'f(p, b, p)']);
  await expectLive(lab, false);
});

test('a formatter ends the snippet', async ({ lab }) => {
  await lab.cells('‸');
  await lab.insert(CALL);
  await lab.bare.evaluate(() =>
    window.probe.editor().model.sharedModel.setSource('f(a,b,a)')
  );
  await lab.expectText('f(a,b,a)');
  await expectLive(lab, false);
});

test('find and replace is not mirrored again', async ({ lab }) => {
  await lab.cells('‸');
  await lab.insert('${1:old} = $1');
  await lab.command('documentsearch:startWithReplace', { searchText: 'old' });
  await expect(lab.bare.locator('.jp-DocumentSearch-index-counter')).toHaveText(
    /\/2$/
  );
  await lab.bare.getByPlaceholder('Replace').fill('olden');
  await lab.bare.getByRole('button', { name: 'Replace All' }).click();
  await lab.expectText('olden = olden');
  await lab.command('documentsearch:end');
  await expectLive(lab, false);
  // The host's search stays attached to the notebook, and logs errors for later tests' cells.
  await lab.reload();
});
