// What macOS and Safari do differently, played in the browser that we have.
import { define, listed } from './completing';
import { Form } from './form-page';
import { expect, expectLive, Lab, test } from './harness';
import { closePanel, openPanel } from './panel-page';

test('no other command has a key of our list', async ({ lab }) => {
  const sharers = await lab.bare.evaluate(() => {
    const all = window.jupyterapp.commands.keyBindings;
    return all
      .filter(({ command }) => command === 'tabstops:complete')
      .map(ours =>
        all
          .filter(({ keys }) => keys[0] === ours.keys[0])
          .map(({ command }) => command)
      );
  });
  expect(sharers).toEqual([['tabstops:complete'], ['tabstops:complete']]);
});

test('on a Mac, Option+Escape opens our list, and Option+/ is left for typing', async ({
  lab,
  browser
}) => {
  await define(lab, { zzq: 'done' });
  const mac = await Lab.launch(browser, lab.server, 'mac', () =>
    Object.defineProperty(navigator, 'platform', { value: 'MacIntel' })
  );
  await mac.cells('');
  await mac.insert('f(${1:a}, ${2:b})');
  const session = await mac.bare.context().newCDPSession(mac.bare);
  await session.send('Input.dispatchKeyEvent', {
    type: 'keyDown',
    modifiers: 1,
    code: 'Slash',
    windowsVirtualKeyCode: 191,
    key: '÷',
    text: '÷'
  });
  await mac.type(' zz');
  await mac.expectText('f(÷ zz‸, b)');
  await expect(mac.rows).toHaveCount(0);
  await listed(mac, 'Alt+Escape', ['zzq']);
  await mac.press('Enter', 'Tab');
  await mac.expectText('f(÷ done, «b»)');
  await expectLive(mac);
  await mac.endTest();
  await mac.close();
});

test("the Enter or Escape that ends Safari's composition does nothing else", async ({
  lab
}) => {
  const session = await lab.bare.context().newCDPSession(lab.bare);
  const endComposition = async () => {
    for (const key of ['Enter', 'Escape']) {
      const event = { key, code: key, windowsVirtualKeyCode: 229 };
      for (const type of ['rawKeyDown', 'keyUp'] as const) {
        await session.send('Input.dispatchKeyEvent', { type, ...event });
      }
    }
  };
  await define(lab, { zzq: 'done' });
  await lab.cells('x');
  const panel = await openPanel(lab);
  await lab.type('zz');
  await expect(panel.names).toHaveText(['zzq']);
  await endComposition();
  await lab.type('q');
  await expect(panel.search).toHaveValue('zzq');
  await closePanel(lab);

  const form = new Form(lab);
  await lab.palette('Save as Snippet');
  await expect(form.control('Prefixes')).toBeFocused();
  await lab.type('zz');
  await endComposition();
  await lab.type('new');
  await form.save();
  expect(form.saved.snippets.zznew).toMatchObject({ body: ['x'] });
});

test('the form names the keys that are bound', async ({ lab }) => {
  const { command, selector } = await lab.bare.evaluate(() =>
    window.jupyterapp.commands.keyBindings.find(
      ({ command }) => command === 'tabstops:next-or-exit'
    )
  );
  const shortcuts = [
    { command, selector, keys: ['Tab'], disabled: true },
    { command, selector, keys: ['F4'] }
  ];
  await lab.settings(
    { shortcuts },
    '@jupyterlab/shortcuts-extension:shortcuts'
  );
  await define(lab, { zzq: '${1:a} ${2:b}' });
  const form = new Form(lab);
  await form.edit('zzq');
  await form.button('Try it').click();
  await expect(form.node).toContainText(
    '1 of 2. Type over it. F4 goes on. Esc'
  );
  await lab.press('F4');
  await expect(form.node).toContainText('Field 2 of 2.');
  await form.button('Cancel').click();
});
