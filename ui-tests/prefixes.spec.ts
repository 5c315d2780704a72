import { configure, define, labels, snippetRows } from './completing';
import { expect, type Lab, test } from './harness';
import { expand, goToRow } from './notebook-page';

/** Picks a snippet from the list that a key opens. */
async function pick(lab: Lab, key: string, label: string) {
  await lab.press(key);
  await goToRow(lab, label, 'snippet');
  await lab.press('Enter');
}

test.describe('after a change of script', () => {
  test.beforeEach(({ lab }) =>
    define(lab, { table: 'T(${1:a})', tabby: 'cat', 表格: 'grid' })
  );

  test('a prefix is found in a Markdown cell', async ({ lab }) => {
    for (const lead of ['1.如下所示', 'サーバー', '다음', 'ดังนี้']) {
      await lab.cells({ markdown: lead });
      await lab.type('table');
      await expand(lab, 'table');
      await lab.expectText(`${lead}T(«a»)`);
    }
    await lab.cells({ markdown: 'see表' });
    await expand(lab, '表格');
    await lab.expectText('seegrid‸');
  });

  test('a built-in needs no space before its slash', async ({ lab }) => {
    await lab.settings({});
    await lab.cells({ markdown: '如下所示' });
    await lab.type('/table');
    await expand(lab, '/table');
    await expect.poll(() => lab.text()).toMatch(/^如下所示\|/);
  });

  test('Ctrl+Space lists all snippets in prose', async ({ lab }) => {
    await lab.cells({ markdown: '如下所示' });
    await pick(lab, 'Control+Space', 'tabby');
    await lab.expectText('如下所示cat‸');
  });

  test('a prefix is found in a code cell and in a file', async ({ lab }) => {
    await lab.cells('如下所示');
    await lab.type('tab');
    await pick(lab, 'Tab', 'table');
    await lab.expectText('如下所示T(«a»)');
    await lab.file('script.md', '如下所示');
    await lab.type('table');
    await expand(lab, 'table');
    await lab.expectText('如下所示T(«a»)');
  });

  test("the kernel's names of two scripts complete as without us", async ({
    lab
  }) => {
    await lab.cells('销售tab');
    await lab.run('销售tab_a = 销售tab_b = 1');
    await lab.press('Tab');
    await expect(labels(lab)).toHaveText(['销售tab_a', '销售tab_b']);
    await lab.press('Tab');
    await lab.expectText('销售tab_‸');
    await lab.type('a');
    await expect(labels(lab)).toHaveText(['销售tab_a']);
    await lab.press('Enter');
    await lab.expectText('销售tab_a‸');
  });

  test('a postfix snippet in prose takes the last word', async ({ lab }) => {
    await define(lab, { bold: { body: '**$SELECTION**', postfix: true } });
    await lab.cells({ markdown: '如下所示word.bold' });
    await expand(lab, 'bold');
    await lab.expectText('如下所示**word**‸');
  });
});

test.describe('with brackets that close themselves', () => {
  const bodies = { 'at(': 'at(${1:i})', 'zq["': 'key', zplain: 'plain' };

  test.beforeEach(async ({ lab }) => {
    await define(lab, bodies);
    await lab.settings(
      { defaultConfig: { autoClosingBrackets: true, cursorBlinkRate: 0 } },
      '@jupyterlab/codemirror-extension:plugin'
    );
  });

  test("every way to expand takes the editor's closer", async ({ lab }) => {
    const ways = [
      () => expand(lab, 'at('),
      () => pick(lab, 'Control+Space', 'at('),
      () => lab.command('tabstops:expand')
    ];
    for (const way of ways) {
      await lab.cells({ markdown: '' });
      await lab.type('f(at(');
      await lab.expectText('f(at(‸))');
      await way();
      await lab.expectText('f(at(«i»))');
    }
    await lab.press('Control+z');
    await lab.expectText('f(at())');
  });

  test('so does the completer', async ({ lab }) => {
    await lab.cells('');
    await lab.type('at(');
    await lab.expectText('at(‸)');
    await pick(lab, 'Tab', 'at(');
    await lab.expectText('at(«i»)');
  });

  test('so does Tab alone, at each cursor and in a field', async ({ lab }) => {
    await define(lab, bodies, { expandOnTab: true });
    await lab.cells('a = ‸\nb = [‸]');
    await lab.type('zq["');
    await lab.expectText('a = zq["‸"]\nb = [zq["‸"]]');
    await lab.press('Tab');
    await lab.expectText('a = key‸\nb = [key‸]');
    await lab.cells('');
    await lab.insert('$1 + g(${1:x}) + ${2:y}');
    await lab.type('at(');
    await lab.command('tabstops:expand');
    await expect.poll(() => lab.text()).toBe('at(i) + g(at(i)) + y');
  });

  test('a closer that was typed, was there or is of another bracket stays', async ({
    lab
  }) => {
    await lab.cells('');
    await lab.type('at()');
    await lab.press('ArrowLeft');
    await lab.command('tabstops:expand');
    await lab.expectText('at(«i»))');
    await lab.cells('f(at(‸)');
    await lab.command('tabstops:expand');
    await lab.expectText('f(at(«i»))');
    await lab.cells('');
    await lab.type('f(zplain');
    await expand(lab, 'zplain');
    await lab.expectText('f(plain‸)');
  });
});

test("no snippet is offered after IPython's ?", async ({ lab }) => {
  await configure(lab);
  await define(lab, {
    zeta: 'snippet',
    zen: { body: 'zen($SELECTION)', postfix: true }
  });
  await lab.cells('');
  await lab.run('class box: zea = zeb = 1\nzea = zeb = 1');
  for (const typed of ['?ze', '??box.ze']) {
    await lab.fill('');
    await lab.type(typed);
    await lab.press('Tab');
    await expect(labels(lab)).toHaveText(['zea', 'zeb']);
    await expect(snippetRows(lab)).toHaveCount(0);
    await lab.press('Escape');
  }
});
