// The code that keys need is fetched after the host's start. However late it comes, or if
// it never does, no key is lost and none acts in another place.
import { cell, expectCells, expectSources, insertCells } from './cells-page';
import { define, labels } from './completing';
import { expect, type Lab, test } from './harness';
import { IS_FIREFOX } from './harness/browser';

const EDITING = /jupyterlab-tabstops\/static\/editing\./;
const WATCHING = /jupyterlab-tabstops\/static\/watching\./;
const ANY_CODE = /jupyterlab-tabstops\/static\//;

/** Keeps the matching files of ours back until the result is called. */
async function withhold(lab: Lab, files: RegExp) {
  let send!: () => void;
  const sent = new Promise<void>(resolve => (send = resolve));
  await lab.bare.route(files, route => sent.then(() => route.continue()));
  return send;
}

/** Loads a new page whose editing code comes only when the result is called. */
async function startSlowly(lab: Lab) {
  const send = await withhold(lab, EDITING);
  const asked = lab.bare.waitForRequest(EDITING, { timeout: 80_000 });
  await lab.reload({ waitsForCode: false });
  // No key or click has come, so the request is made because the host is idle.
  await asked;
  return async () => {
    send();
    await lab.bare.evaluate(() => window.probe.codeLoaded());
  };
}

/** Runs a command, and does not wait for it to end. */
function begin(lab: Lab, id: string, args: object = {}) {
  return lab.bare.evaluate(
    ({ id, args }) => void window.jupyterapp.commands.execute(id, args),
    { id, args }
  );
}

const dialog = (lab: Lab) => lab.bare.locator('.jp-Dialog');
const notice = (lab: Lab, text: string) =>
  lab.bare.locator('.jp-toast-message', { hasText: text });

test.afterEach(async ({ lab }) => {
  for (const files of [EDITING, WATCHING, ANY_CODE]) {
    await lab.bare.unroute(files);
  }
});

test('until the code is there, keys do what they do without us', async ({
  lab
}) => {
  await define(
    lab,
    { zzpair: '${1:a} = $1', zzq: { body: '<${1:a}>', auto: true } },
    { expandOnTab: true }
  );
  const send = await startSlowly(lab);

  await lab.cells('‸', 'kept');
  await lab.type('x =');
  await lab.press('Tab', 'ControlOrMeta+a');
  await lab.type('y');
  await cell(lab, 1).locator('.cm-content').click();
  await expectCells(lab, 'y', 'kept‸');

  await lab.fill('1‸', '');
  await lab.bare.evaluate(() => navigator.clipboard.writeText('2'));
  await lab.press('Tab', 'ControlOrMeta+v');
  await lab.expectText('12‸');
  await lab.press('Shift+Enter', 'Enter');
  await expectCells(lab, '12', '‸');
  await lab.type('zzpair');
  await lab.press('Tab');
  await lab.type('a');
  if (IS_FIREFOX) {
    await lab.type('é');
  } else {
    const cdp = await lab.bare.context().newCDPSession(lab.bare);
    const composed = { text: 'e', selectionStart: 1, selectionEnd: 1 };
    await cdp.send('Input.imeSetComposition', composed);
    await cdp.send('Input.insertText', { text: 'é' });
    await cdp.detach();
  }
  await expectCells(lab, '12', 'zzpairaé‸');

  await lab.run('kernel_name = 1');
  await lab.fill('kernel_n');
  await lab.press('Tab');
  await expect(labels(lab)).toHaveText(['kernel_name']);
  await lab.press('Enter');
  await lab.expectText('kernel_name');

  // What was asked for is dropped once the user has gone on.
  await lab.fill('‸');
  await begin(lab, 'tabstops:insert', { body: 'a\n# %%\nb', cells: true });
  await lab.press('Control+Space');
  await lab.type('zzq zzp');
  await send();
  await expect(notice(lab, 'you typed or clicked')).toBeVisible();
  await expect(lab.rows).toHaveCount(0);
  await expectCells(lab, 'zzq zzp‸');
  await lab.type('air');
  await lab.press('Tab');
  await lab.expectText('zzq «a» = a');
});

test('a dialog takes the focus before its code is there', async ({ lab }) => {
  await define(lab, { try: 'try:\n\t$TM_SELECTED_TEXT' });
  const send = await startSlowly(lab);
  await lab.cells('«risky()»');
  const sendOthers = await withhold(lab, ANY_CODE);

  await lab.press('Escape');
  for (const command of ['insert', 'create', 'new-notebook']) {
    await begin(lab, `tabstops:${command}`);
    await lab.type('excel dd');
    await lab.press('Enter');
    await expect(dialog(lab)).toContainText('Loading…');
    await lab.press('Escape');
    await expect(dialog(lab)).toHaveCount(0);
    await expectSources(lab, 'risky()');
  }

  await lab.fill('«risky()»');
  await begin(lab, 'tabstops:insert');
  await lab.type('tr');
  sendOthers();
  await send();
  await lab.type('y');
  await expect(dialog(lab).getByRole('combobox')).toHaveValue('try');
  await lab.press('Enter');
  await lab.expectText('try:\n    risky()');
  await expect(dialog(lab)).toHaveCount(0);
});

test('a dialog has the focus before any key can come', async ({ lab }) => {
  await lab.cells('«risky()»');
  for (const command of ['insert', 'create', 'new-notebook']) {
    // The first round may have to load the code.
    await begin(lab, `tabstops:${command}`);
    await expect(dialog(lab)).toBeVisible();
    await expect(dialog(lab)).not.toContainText('Loading…');
    await lab.press('Escape');
    await expect(dialog(lab)).toHaveCount(0);
    const isInDialog = await lab.bare.evaluate(async id => {
      void window.jupyterapp.commands.execute(id);
      // A key is a task, and so cannot come between microtasks.
      for (let count = 0; count < 100; count++) {
        await Promise.resolve();
      }
      return document.activeElement.matches('.jp-Dialog input');
    }, `tabstops:${command}`);
    expect(isInDialog, command).toBe(true);
    await lab.press('Escape');
    await expect(dialog(lab)).toHaveCount(0);
  }
});

test('Ctrl+Space highlights its best row however late, and later keys fetch nothing', async ({
  lab
}) => {
  await define(lab, { zzh: { body: 'HIST', description: 'A histogram' } });
  const send = await startSlowly(lab);
  await lab.cells('histogram‸');
  await lab.press('Control+Space');
  await send();
  await withhold(lab, ANY_CODE);
  await expect(lab.rows.first()).toHaveClass(/jp-mod-active/);
  await lab.press('Enter');
  await lab.expectText('HIST‸');

  await lab.fill('‸');
  await lab.type('histogram');
  await lab.press('Control+Space', 'Enter');
  await lab.expectText('HIST‸');

  await lab.fill('‸');
  await insertCells(lab, '${1:a} = 1\n# %%\nprint($1)');
  await lab.type('k');
  await expectCells(lab, 'k‸ = 1', 'print(k)');

  // The snippet that the word means comes after the list has opened.
  await lab.fill('zzscatter‸');
  await lab.press('Control+Space');
  await define(lab, { zzs: { body: 'DOTS', description: 'A zzscatter plot' } });
  await expect(lab.rows.first()).toHaveClass(/jp-mod-active/);
  await lab.press('Enter');
  await lab.expectText('DOTS‸');
});

test('if code cannot be fetched, the user is told, and it is fetched again', async ({
  lab
}) => {
  lab.allowErrors(/could not be (loaded|read)|cannot be read|ERR_FAILED/);
  const file = 'work/zzretry.code-snippets';
  lab.server.write(
    file,
    JSON.stringify({ two: { prefix: 'zztwo', body: '2' } })
  );
  await define(lab, { zzone: '1' }, { paths: ['zzretry.code-snippets'] });
  await lab.bare.route(EDITING, route => route.abort());
  await lab.bare.route(WATCHING, route => route.abort());
  await lab.reload();
  await expect(notice(lab, 'Snippets could not be loaded.')).toBeVisible();
  await expect(notice(lab, 'Snippet files cannot be read')).toBeVisible();
  await lab.cells('«kept»');
  await begin(lab, 'tabstops:insert');
  await expect(dialog(lab)).toContainText('This could not be loaded.');
  await lab.press('Escape');
  await expectCells(lab, '«kept»');

  await lab.bare.unroute(EDITING);
  await lab.bare.unroute(WATCHING);
  await lab.fill('zz');
  await lab.press('Control+Space');
  await expect(labels(lab)).toHaveText(['zzone', 'zztwo']);
  await lab.press('Enter');
  await lab.expectText('1');
});

test('an editor gets our extensions when it first has the focus', async ({
  lab
}) => {
  await lab.cells('a', 'b', 'c‸');
  await lab.type('x');
  await lab.insert('${1:loaded}');
  await lab.press('Escape');
  const fieldCounts = () =>
    lab.bare.evaluate(async () => {
      const { widgets } = window.jupyterapp.shell.currentWidget.content;
      await Promise.all(widgets.map(cell => cell.ready));
      return widgets.map(cell => cell.editor.editor.state.values.length);
    });
  const [, unused, used] = await fieldCounts();
  expect(unused).toBeLessThan(used);
  await lab.bare.locator('.jp-Notebook:visible .cm-content').nth(1).click();
  await expect.poll(async () => (await fieldCounts())[1]).toBe(used);
});

test('a selection that is made along with the focus stays', async ({ lab }) => {
  await lab.cells('old', 'b‸');
  await lab.insert('loaded');
  await lab.bare
    .locator('.jp-Notebook:visible .cm-content')
    .first()
    .evaluate(content => {
      content.focus();
      getSelection().selectAllChildren(content);
      // A key equips the editor before the browser tells it of the selection.
      window.dispatchEvent(new KeyboardEvent('keydown', { key: 'Shift' }));
    });
  await lab.type('new');
  await lab.expectText('new‸');
});
