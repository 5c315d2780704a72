import { FeatureManager } from '@jupyterlab/lsp/lib/feature';
import { Signal } from '@lumino/signaling';
import { Servers } from '../servers';

const completing = (id, snippetSupport) => ({
  id,
  capabilities: {
    textDocument: {
      completion: {
        completionItem: { snippetSupport, documentationFormat: ['markdown'] }
      }
    }
  }
});

function start({ isKnown = true, isOn = true } = {}) {
  const features = new FeatureManager();
  const otherClient = { feature: 'otherClient', isKnown: () => isKnown };
  const connections = { initialized: new Signal({}) };
  const servers = new Servers(features, connections, otherClient, () => isOn);
  const declared = () =>
    features.clientCapabilities().textDocument?.completion.completionItem;
  return { features, servers, declared };
}

it.each(['before', 'after'])(
  'outvotes a known other client that comes %s',
  when => {
    const { features, servers, declared } = start();
    if (when === 'after') {
      servers.register();
    }
    features.register(completing('otherClient', false));
    expect(declared()).toMatchObject({
      snippetSupport: true,
      documentationFormat: ['markdown']
    });
  }
);

it.each([
  ['another client that has changed', 'otherClient', false],
  ['an unknown extension that completes', 'unknown', true]
])('declares nothing beside %s', (_, id, isKnown) => {
  const { features, servers, declared } = start({ isKnown });
  servers.register();
  expect(declared().snippetSupport).toBe(true);
  features.register(completing(id, undefined));
  expect(declared().snippetSupport).toBeUndefined();
  expect(servers.isSafe).toBe(false);
});

it('adds no feature while the setting is off', () => {
  const { features, servers } = start({ isOn: false });
  servers.register();
  expect(features.features).toEqual([]);
});
