// The editing code is fetched at the first key or click. A slow or failed fetch must lose no key.
import { define, labels } from './completing';
import { expect, expectLive, type Lab, test } from './harness';
import { switchMathsOn } from './maths-page';

const CODE = /jupyterlab-tabstops\/static\/editing\./;

/** Loads a new page whose editing code comes only when the result is called. */
async function startSlowly(lab: Lab, ...cells: Parameters<Lab['cells']>) {
  let send!: () => void;
  const sent = new Promise<void>(resolve => (send = resolve));
  await lab.bare.route(CODE, route => sent.then(() => route.continue()));
  await lab.reload();
  await lab.cells(...cells);
  return send;
}

test.afterEach(({ lab }) => lab.bare.unroute(CODE));

test('typing does not wait for the code, and Tab does', async ({ lab }) => {
  await define(lab, { zzpair: '${1:a} = $1' }, { expandOnTab: true });
  const send = await startSlowly(lab, '');
  await lab.type('zzpair');
  await lab.expectText('zzpair');
  await lab.press('Tab');
  await lab.type('xy');
  send();
  await lab.expectText('xy‸ = xy');
  await expectLive(lab);
});

test('the first key may be the one that opens a list', async ({ lab }) => {
  await define(lab, { zzone: '1', zztwo: '2' });
  for (const key of ['Tab', 'Control+Space']) {
    const send = await startSlowly(lab, 'zz');
    await lab.press(key);
    send();
    await expect(labels(lab)).toHaveText(['zzone', 'zztwo']);
    await lab.press('Enter');
    await lab.expectText('1');
    await lab.bare.unroute(CODE);
  }
});

test('the first keys may be those of an auto snippet', async ({ lab }) => {
  await define(lab, { zzq: { body: '<${1:a}>', auto: true } });
  const send = await startSlowly(lab, '');
  await lab.type('zzqxy');
  send();
  await lab.expectText('<xy‸>');
});

test('if the code cannot be fetched, the user is told, and a later Tab fetches it', async ({
  lab
}) => {
  lab.allowErrors(/Snippets could not be loaded|ERR_FAILED/);
  await define(lab, { zzone: '1', zztwo: '2' });
  await lab.bare.route(CODE, route => route.abort());
  await lab.reload();
  await lab.cells('');
  await lab.run('kernel_name = 1');
  await lab.type('kernel_n');
  await expect(lab.bare.locator('.jp-toast-message')).toContainText(
    'Snippets could not be loaded.'
  );
  await lab.press('Tab');
  await expect(labels(lab)).toHaveText(['kernel_name']);
  await lab.press('Enter');
  await lab.expectText('kernel_name');

  await lab.bare.unroute(CODE);
  await lab.fill('zz');
  await lab.press('Tab');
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

test('the first keys may be a maths command, and a letter after it', async ({
  lab
}) => {
  const send = await startSlowly(lab, { markdown: '$‸$' });
  await switchMathsOn(lab);
  await lab.type('@pr');
  send();
  await lab.expectText('$\\pi r‸$');
});

test('keys that waited for the code expand their own auto snippets', async ({
  lab
}) => {
  const send = await startSlowly(lab, { markdown: '$‸$' });
  await switchMathsOn(lab);
  await lab.type('a/#(@ax');
  send();
  await lab.expectText('$\\frac{a}{\\left( \\alpha x‸ \\right)}$');
});
