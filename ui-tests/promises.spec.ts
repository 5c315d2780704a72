// People's shortcuts, settings and programs name these. Add to them; never take one away.
import { expect, SETTINGS_ID, test } from './harness';

const COMMANDS = {
  insert: ['body', 'name', 'format', 'cells', 'values'],
  'next-or-exit': [],
  next: [],
  previous: [],
  'select-current': [],
  exit: [],
  'exit-all': [],
  complete: [],
  expand: [],
  create: ['clicked', 'needsEditor'],
  keep: ['clicked', 'needsEditor'],
  import: [],
  'new-notebook': ['name', 'cwd', 'isLauncher'],
  'open-panel': ['problems'],
  'toggle-auto-math': [],
  reload: [],
  'clear-history': [],
  'enable-lsp': [],
  'hide-hint': [],
  tour: []
};

const PLUGINS =
  'plugin commands status settings-snippets files problems completion lsp built-in postfix calls auto form import panel picker notebooks recall hint api'.split(
    ' '
  );

const DEFAULTS = {
  snippets: {},
  paths: [],
  builtIn: true,
  importFrom:
    'vscode elyra code-snippets quantstack nbextensions rstudio snipmate jetbrains'.split(
      ' '
    ),
  disabled: [],
  languages: {},
  variables: {},
  defaultTemplate: '',
  hint: true,
  autoMath: false,
  autoExit: true,
  expandOnTab: false,
  liveData: true,
  calls: true,
  recall: 'all',
  lsp: true
};

test('the commands have these ids and arguments', async ({ lab }) => {
  const found = await lab.bare.evaluate(async () => {
    const { commands } = window.jupyterapp;
    const ids = commands
      .listCommands()
      .filter(id => id.startsWith('tabstops:'));
    return Promise.all(
      ids.map(async id => [
        id.slice('tabstops:'.length),
        Object.keys((await commands.describedBy(id)).args.properties)
      ])
    );
  });
  expect(Object.fromEntries(found)).toEqual(COMMANDS);
});

test('insert takes a name or a body, a format and values', async ({ lab }) => {
  await lab.settings({ snippets: { Pair: { body: '${1:a} = ${2:b}' } } });
  await lab.cells('');
  await lab.command('tabstops:insert', { name: 'Pair', values: { 2: '$x' } });
  await lab.expectText('«a» = $x');
  await lab.cells('');
  await lab.command('tabstops:insert', { body: ['$1', 'b'], format: 'plain' });
  await lab.expectText('$1\nb‸');
});

test('the settings have these keys and defaults', async ({ lab }) => {
  const found = await lab.bare.evaluate(
    async id => (await window.probe.settings(id)).default(),
    SETTINGS_ID
  );
  expect(found).toEqual(DEFAULTS);
});

// People disable a plugin by its id.
test('the plugins have these ids, and all of them start', async ({ lab }) => {
  const started = await lab.bare.evaluate(() =>
    window.jupyterapp
      .listPlugins()
      .filter((id: string) => window.jupyterapp.isPluginActivated(id))
  );
  expect(started).toEqual(
    expect.arrayContaining(PLUGINS.map(name => `jupyterlab-tabstops:${name}`))
  );
});
