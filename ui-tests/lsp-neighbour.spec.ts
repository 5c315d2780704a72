import { expect, test } from './harness';
import { testRealServers } from './lsp/real-servers';
import { testScriptedServer } from './lsp/scripted';
import {
  accept,
  closeAll,
  connected,
  row,
  script,
  serverFor,
  snippet,
  useServer,
  watch
} from './lsp/setup';

const HOST = 'jupyterlab-lsp';
const ZONE = snippet('zone', 'zone(${1:a})', { detail: 'a zone' });

test.use({ server: serverFor(HOST) });

testRealServers(HOST);

test("pylsp's plain items are as they were without us", async ({ lab }) => {
  lab.server.write('work/data/raw_files/a.csv', '');
  await useServer(lab, HOST, 'pylsp');
  await lab.file('paths.py', `open("${lab.server.root}/data/ra‸")`);
  await connected(lab, 'pylsp');
  await lab.press('Tab');
  await accept(lab, row(lab, 'raw_files/'));
  await lab.expectText(`open("${lab.server.root}/data/raw_files/")`);

  await lab.file('calls.py', 'def nothing(): pass\nnoth‸()');
  await connected(lab, 'pylsp');
  await lab.press('Tab');
  await accept(lab, row(lab, 'nothing()'));
  await lab.expectText('def nothing(): pass\nnothing‸()');
});

test('rows keep their icons and details, and plain text is not parsed', async ({
  lab
}) => {
  const plain = { label: 'zonal', insertText: 'zonal${1:x}\\}', kind: 6 };
  script(lab, { completion: [ZONE, plain] });
  await useServer(lab, HOST, 'scripted');
  await lab.cells('zon‸');
  await lab.press('Tab');
  await expect(lab.rows).toHaveText([/zonal/, /zone.*a zone/]);
  await expect(row(lab, 'zone').locator('svg')).toHaveAttribute(
    'data-icon',
    /^lsp:.*function/
  );
  await lab.press('Enter');
  await lab.expectText('zonal${1:x}\\}‸');
});

test('its rows stay while our client cannot be fetched, and ours come back', async ({
  lab
}) => {
  const client = /jupyterlab-tabstops\/static\/lsp-client\./;
  lab.allowErrors(/could not be loaded|ERR_FAILED/);
  script(lab, { completion: [ZONE, { label: 'zonal', kind: 6 }] });
  await lab.bare.route(client, route => route.abort());
  await lab.reload();
  await useServer(lab, HOST, 'scripted');
  await lab.cells('zon‸');
  await connected(lab, 'scripted');
  await lab.press('Tab');
  await accept(lab, row(lab, 'zone'));
  await lab.expectText('zone‸');

  await lab.bare.unroute(client);
  await lab.fill('zon‸');
  await lab.press('Tab');
  await accept(lab, row(lab, 'zone'));
  await lab.expectText('zone(«a»)');
});

for (const [label, inserted] of [
  ['zone', 'zone(«a»)'],
  ['zonal', 'zonal‸']
]) {
  test(`the row ${label} lands on its word after many emoji`, async ({
    lab
  }) => {
    script(lab, { completion: [ZONE, { label: 'zonal', kind: 6 }] });
    await useServer(lab, HOST, 'scripted');
    await lab.cells('"😀😀😀😀😀😀"; zon‸ + 123456');
    await lab.press('Tab');
    await accept(lab, row(lab, label));
    await lab.expectText(`"😀😀😀😀😀😀"; ${inserted} + 123456`);
  });
}

test('a server that was told of snippets gives names once the setting is off', async ({
  lab
}) => {
  script(lab, { completion: [ZONE] });
  await useServer(lab, HOST, 'scripted');
  await lab.settings({ lsp: false });
  await lab.cells('zon‸');
  await lab.press('Tab');
  await accept(lab, row(lab, 'zone'));
  await lab.expectText('zone‸');
});

for (const [way, isDeclared] of [
  ['through a wrapper', true],
  ['in another way', false],
  ['only with an error', false]
] as const) {
  test(`snippets are ${isDeclared ? '' : 'not '}declared to a jupyterlab-lsp that asks ${way}`, async ({
    lab
  }) => {
    const provider = await lab.bare.evaluateHandle(() =>
      window.probe
        .service('@jupyterlab/completer-extension:manager')
        .getProviders()
        .get('lsp')
    );
    const fetch = await provider.evaluateHandle(each => each.fetch);
    await provider.evaluate((each, way) => {
      const own = each.fetch.bind(each);
      each.fetch = {
        'through a wrapper': (...args: unknown[]) => own(...args),
        'in another way': async () => null,
        'only with an error': () => {
          throw new Error('No adapter');
        }
      }[way];
    }, way);
    const started = watch(lab, 'initialize');
    await closeAll(lab);
    await lab.file(`${way.replaceAll(' ', '-')}.r`, '');
    await connected(lab, 'scripted');
    await provider.evaluate((each, own) => void (each.fetch = own), fetch);
    const { completionItem } =
      started()[0].capabilities.textDocument.completion;
    expect(completionItem.snippetSupport).toBe(isDeclared);
  });
}

testScriptedServer(HOST);
