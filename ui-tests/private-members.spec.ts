// What is left when the completer lacks a private member that we use. Each test hides one
// from us, in a way that leaves the host working. docs/development/workarounds.md lists them.
import {
  activeRow,
  COMPLETER,
  configure,
  define,
  labels,
  listed,
  loadBuiltIns
} from './completing';
import { expect, type Lab, SETTINGS_ID, test } from './harness';

type Member = '_panelHandlers' | '_makeRequest' | 'getProviders';

function hide(lab: Lab, member: Member) {
  return lab.bare.evaluate(
    ({ id, member }) => {
      const manager = window.probe.service(id);
      const handlers = manager._panelHandlers;
      const handler = handlers.get(window.jupyterapp.shell.currentWidget.id);
      const request = handler._makeRequest.bind(handler);
      if (member === '_panelHandlers') {
        const methods = ['get', 'set', 'delete', 'forEach'];
        manager._panelHandlers = Object.fromEntries(
          methods.map(name => [name, handlers[name].bind(handlers)])
        );
      } else if (member === '_makeRequest') {
        handler._makeRequest = undefined;
        handler.onInvokeRequest = () =>
          request(handler.editor.getCursorPosition(), 1);
      } else {
        manager.getProviders = undefined;
      }
      window.restore = () => {
        manager._panelHandlers = handlers;
        delete manager.getProviders;
        delete handler._makeRequest;
        delete handler.onInvokeRequest;
      };
    },
    { id: COMPLETER, member }
  );
}

test.beforeEach(async ({ lab }) => {
  await configure(lab);
  await define(lab, { zzown: 'OWN' }, { builtIn: true });
  await loadBuiltIns(lab);
  await lab.cells('zzo‸');
});

test.afterEach(({ lab }) => lab.bare.evaluate(() => window.restore()));

async function takeOwnSnippet(lab: Lab, key: string) {
  await lab.fill('zzo‸');
  await lab.press(key);
  await expect(activeRow(lab)).toHaveText(/zzown/);
  await lab.press('Enter');
  await lab.expectText('OWN‸');
  await expect(lab.rows).toHaveCount(0);
}

test('without _panelHandlers, built-ins are only in our own list', async ({
  lab
}) => {
  await hide(lab, '_panelHandlers');
  await takeOwnSnippet(lab, 'Tab');
  await lab.fill('fo‸');
  await listed(lab, 'Tab', ['for', 'format']);
  await lab.fill('forran‸');
  await lab.press('Control+Space');
  await expect(labels(lab).first()).toHaveText('forrange');
});

test('without _panelHandlers, the list still closes when a mirror changes', async ({
  lab
}) => {
  await lab.fill('');
  await lab.insert('$1 = ${1:x}');
  await hide(lab, '_panelHandlers');
  await lab.type('is');
  await lab.command('completer:invoke-notebook');
  await expect(labels(lab).first()).toHaveText(/^is/);
  await listed(lab, 'i', []);
  await expect.poll(() => lab.text()).toBe('isi = isi');
});

test('without _makeRequest, only late rows are lost', async ({ lab }) => {
  await hide(lab, '_makeRequest');
  await lab.bare.evaluate(id => {
    const { sources } = window.probe.service(id);
    const late = new Promise(resolve => (window.answer = resolve));
    const source = { offers: () => (sources.delete(source), late) };
    sources.add(source);
  }, SETTINGS_ID);
  await listed(lab, 'Tab', ['zzown']);
  await lab.bare.evaluate(() => window.answer([{ label: 'zzold', from: 0 }]));
  await listed(lab, 'w', ['zzown']);
  await lab.press('Enter');
  await lab.expectText('OWN‸');
});

test('without getProviders, both lists still have snippets', async ({
  lab
}) => {
  await hide(lab, 'getProviders');
  await takeOwnSnippet(lab, 'Tab');
  await takeOwnSnippet(lab, 'Control+Space');
});
