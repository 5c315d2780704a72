import { define, labels, listed } from './completing';
import { buildExample } from './example-extension';
import { test as base, expect, type Lab } from './harness';

const test = base.extend({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright requires the pattern
    ({}, use) => use({ files: buildExample() }),
    { scope: 'worker', timeout: 300_000 }
  ]
});

/** Runs a function in the page, with the token's value and the current editor. */
async function withApi(lab: Lab, action: (api, editor) => unknown) {
  return lab.bare.evaluate(
    `(${action})(probe.service('jupyterlab-tabstops:api'), probe.editor())`
  );
}

test.describe('the example extension', () => {
  test('adds a snippet and a variable', async ({ lab }) => {
    await lab.cells('');
    await lab.type('stamp');
    await lab.command('tabstops:expand');
    await lab.expectText('# «Checked» while the kernel was idle');
  });

  test('computes snippets from the folder', async ({ lab }) => {
    lab.server.write('work/a.csv', '');
    lab.server.write('work/b$1.csv', '');
    await lab.cells('');
    await lab.type('load_');
    await lab.press('Tab');
    await lab.rows.filter({ hasText: 'load_b$1' }).click();
    await lab.expectText('import pandas as pd\n«df» = pd.read_csv("b$1.csv")');
  });

  test('inserts what it built, and follows the state', async ({ lab }) => {
    const last = lab.bare.locator('.example-last-field');
    await lab.cells('«sales»');
    await lab.command('tabstops-example:plot');
    await expect(labels(lab)).toHaveText(['line', 'bar']);
    await lab.press('ArrowDown', 'Enter');
    await expect.poll(() => lab.text()).toBe('sales.plot.bar(title="$x$")');
    await lab.press('Tab');
    await lab.expectText('sales.plot.bar(«title="$x$"»)');
    await expect(last).toHaveCount(0);
    await lab.press('Tab');
    await lab.expectText('sales.plot.bar(title="«$x$»")');
    await expect(last).toHaveCount(1);
    await lab.press('Tab');
    await expect(last).toHaveCount(0);
  });

  test('gives fields as functions', async ({ lab }) => {
    await lab.cells('');
    await lab.command('tabstops-example:setting');
    await lab.expectText('«python_home» = os.getenv("PYTHON_HOME", "")');
    await lab.type('data');
    await listed(lab, 'Tab', ['/opt/data', '.']);
    await lab.press('Enter');
    await expect
      .poll(() => lab.text())
      .toBe('data = os.getenv("DATA", "/opt/data")');
  });

  test('inserts edit groups', async ({ lab }) => {
    await lab.cells('');
    await lab.command('tabstops-example:assignment');
    await lab.type('fee');
    await lab.press('Tab', '5', 'Tab');
    await lab.expectText('fee = 5; print(f"${fee}"‸)');
  });

  test("inserts CodeMirror's syntax", async ({ lab }) => {
    await lab.cells('');
    await lab.command('tabstops-example:loop');
    await lab.press('x', 'Tab');
    await lab.expectText('for x in «items»:\n    print(x)');
  });
});

test.describe('the token', () => {
  test('keeps a failing source from the others, and disposes of all', async ({
    lab
  }) => {
    lab.allowErrors(/SyntaxError.*JSON|Error: No\./);
    await define(lab, {
      zzown: 'a',
      zzown2: { body: '#{b}', format: 'codemirror' }
    });
    await lab.cells('zz');
    await withApi(lab, api => {
      window.added = [
        api.addSource('Throws', () => JSON.parse('{')),
        api.addSource('Rejects', () => Promise.reject(new Error('No.'))),
        api.addSource('Hangs', () => new Promise(() => undefined)),
        api.addSource('Works', ({ path, kernel }) => ({
          a: { prefix: 'zzsource', body: `${path} ${kernel.name} $ZZ.` },
          broken: { prefix: 'zzbroken' }
        })),
        api.addSnippets('Fixed', { b: { prefix: 'zzfixed', body: 'b' } }),
        api.addVariable('ZZ', () => JSON.parse('{'))
      ];
    });
    await listed(lab, 'Tab', ['zzown', 'zzown2', 'zzfixed', 'zzsource']);
    await lab.rows.last().click();
    await lab.expectText('scratch.ipynb python3 .‸');

    await withApi(lab, () => window.added.forEach(each => each.dispose()));
    await lab.fill('zzown');
    await listed(lab, 'Tab', ['zzown', 'zzown2']);
    await lab.rows.last().click();
    await lab.expectText('«b»');
    await lab.fill('');
    await lab.insert('$ZZ');
    await lab.expectText('«ZZ»');
  });

  test('inserts into a given editor, and signals only changes', async ({
    lab
  }) => {
    await lab.cells('abc', '‸');
    await withApi(lab, api => {
      const { editor } =
        window.jupyterapp.shell.currentWidget.content.widgets[0];
      window.states = [];
      api.stateChanged.connect((_, changed) => {
        const state = Object.entries(api.state(changed));
        window.states.push(
          state
            .filter(([, on]) => on)
            .map(([key]) => key)
            .join()
        );
      });
      return api.insert(editor, '$1 $2 $3', {
        range: { from: 1, to: 2 },
        fields: { 1: { transform: '(.*)/${1:/upcase}/' }, 2: { default: '$' } }
      });
    });
    await lab.type('xy');
    await lab.press('Tab', 'Tab', 'Tab');
    await lab.expectText('aXY $ ‸c');
    expect(await lab.bare.evaluate('states')).toEqual([
      'live,hasNext',
      'live,hasNext,hasPrevious',
      'live,hasPrevious',
      ''
    ]);
  });

  test('refuses wrong arguments, and changes nothing', async ({ lab }) => {
    await lab.cells('«abc»');
    const outcomes = await withApi(lab, (api, editor) => {
      const group = offset => ({ ranges: [{ offset, length: 2 }] });
      const attempts = [
        () => api.insert(editor, { text: 'abc', groups: [group(0), group(1)] }),
        () => api.insert(editor, { text: 'abc', groups: [group(2)] }),
        () => api.insert(editor, 'a', { range: { from: 0, to: 4 } }),
        () => api.insert(editor, 'a', { format: 'other' }),
        () => api.insert(editor, '$1', { fields: { 1: { transform: '(//' } } }),
        () => api.insert(editor, null),
        () => api.insert({}, 'a'),
        () => api.addVariable('UUID', () => ''),
        () => api.addVariable('KERNEL_STATUS', () => ''),
        () => api.addVariable('a b', () => '')
      ];
      return Promise.all(
        attempts.map(attempt => Promise.resolve().then(attempt).catch(String))
      );
    });
    expect(outcomes).toEqual(
      [
        /group 2 .* crosses .* group 1/,
        /out of bounds/,
        /out of bounds/,
        /one of: lsp/,
        /no transform/,
        /must be a string/,
        /not CodeMirror/,
        /defined already/,
        /defined already/,
        /no variable name/
      ].map(pattern => expect.stringMatching(pattern))
    );
    await lab.expectText('«abc»');
  });
});
