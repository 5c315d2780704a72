import { surveyOf } from '../files/survey';
import { readEntries } from '../entries';
import { entry, shelf, source } from './memory';

it('a survey counts what each source and file gave', async () => {
  const { library, loader } = shelf();
  library.set(
    'settings',
    readEntries(
      { a: entry('a'), b: { Body: 'x', Prefix: 'b' }, c: { body: 1 } },
      { kind: 'settings', label: 'Settings' }
    )
  );
  await loader.load([
    source({
      'latex.json': { a: entry('a'), b: { Body: 'x' }, c: { body: 1 } },
      'r.json': Buffer.from([0, 0, 1])
    }),
    source(
      {},
      { kind: 'vscode', label: 'Cursor', installed: true, path: '/e' }
    ),
    source(
      {},
      { path: '/zip', read: async () => ({ files: [], fault: 'Cut.' }) }
    )
  ]);
  const tools = 'vscode elyra code-snippets quantstack nbextensions rstudio';
  expect(surveyOf(library, loader.loaded, tools.split(' '))).toMatchObject({
    sources: [
      {
        path: '/snippets',
        ...{ loaded: 2, mended: 1, leftOut: 1, faults: 1 },
        files: [
          { name: 'latex.json', loaded: 2, mended: 1, leftOut: 1, faults: 0 },
          { name: 'r.json', loaded: 0, faults: 1 }
        ]
      },
      { path: '/zip', fault: 'Cut.', files: [] },
      { label: 'Extensions of Cursor', files: [] },
      { label: 'Settings', loaded: 2, mended: 1, leftOut: 1 }
    ],
    toolsOff: ['SnipMate', 'JetBrains']
  });
});

it('counts entries, whatever their names and however many problems are listed', () => {
  const { library } = shelf();
  const broken = Array.from({ length: 150 }, (_, at) => [
    `“a” ${at}`,
    { body: 1 }
  ]);
  const origin = { kind: 'extension', label: 'Plots' } as const;
  library.set('plots', readEntries(Object.fromEntries(broken), origin));
  expect(surveyOf(library, [], []).sources).toMatchObject([
    { label: 'Settings', loaded: 0 },
    { label: 'Plots', loaded: 0, mended: 0, leftOut: 150, faults: 0 }
  ]);
});
