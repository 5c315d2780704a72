/** @jest-environment jsdom */
import { PageConfig } from '@jupyterlab/coreutils';
import { ServerConnection } from '@jupyterlab/services';
import { Signal } from '@lumino/signaling';
import { filesPlugin } from '../files';

// These need a whole application, and have no part in what is tested.
jest.mock('@jupyterlab/codemirror', () => ({}));
jest.mock('../../editors/language', () => ({
  fileLanguage: () => undefined,
  installedLanguages: () => undefined
}));
jest.mock('../../settings/follow', () => ({
  followSettings: () => async () => ({ checkIfChanged: () => undefined })
}));

it('tells the server which files a save or a rename has changed', async () => {
  // With the page hidden, no poll of the clock's comes in between.
  jest.spyOn(document, 'hidden', 'get').mockReturnValue(true);
  PageConfig.setOption('tabstopsServer', 'true');
  let onRequest: (query: URLSearchParams) => void;
  jest.spyOn(ServerConnection, 'makeRequest').mockImplementation(async url => {
    onRequest(new URL(url).searchParams);
    const json = async () => ({ sources: [], unserved: [] });
    return { ok: true, json } as Response;
  });
  const fileChanged = new Signal({});
  const serviceManager = {
    serverSettings: { baseUrl: 'http://localhost/' },
    contents: { fileChanged, localPath: path => path.replace(/.*:/, '') }
  };
  const services = {
    editors: { active: () => null, activeChanged: new Signal({}) },
    config: { importFrom: [], paths: [] },
    hooks: { loadFor: jest.fn() },
    addCommand: () => undefined
  };
  filesPlugin.activate({ serviceManager } as never, services, {});
  onRequest = () => undefined;
  await services.hooks.loadFor('a.ipynb');

  const sentFor = async (change: object) => {
    const query = await new Promise<URLSearchParams>(resolve => {
      onRequest = resolve;
      fileChanged.emit(change);
    });
    return query.getAll('changed');
  };
  const file = (path: string) => ({ path });
  expect(await sentFor({ newValue: file('RTC:team/a.json') })).toEqual([
    'team/a.json'
  ]);
  expect(
    await sentFor({ oldValue: file('a.json'), newValue: file('b.json') })
  ).toEqual(['a.json', 'b.json']);
});
