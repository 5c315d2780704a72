import { expect } from '@playwright/test';
import JSON5 from 'json5';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { md, notebookOf } from '../../src/library/__tests__/notebooks';
import { SALES } from '../cells-page';
import { CASES, playCase } from '../editing-cases';
import { SETTINGS_FILE } from '../form-page';
import { USES } from '../welcome-page';
import { test } from './tab';

const LOOP = {
  prefix: 'forn',
  body: ['for ${1:i} in range(${2:n}):', '\tprint($1)$0']
};

test('a snippet expands in a cell, its fields follow, and undo gives the prefix back', async ({
  tab
}) => {
  await tab.settings({ builtIn: false, snippets: { LOOP } });
  await tab.cell('');
  await tab.type('forn');
  await tab.press('Tab');
  await tab.expectRows('forn');
  await tab.press('Enter');
  await tab.expectText('for «i» in range(n):\n    print(i)');
  await tab.type('row');
  await tab.press('Tab');
  await tab.expectText('for row in range(«n»):\n    print(row)');
  await tab.press('Control+z', 'Control+z');
  await tab.expectText('forn');
});

test('a choice is picked with the keys, and with the mouse', async ({
  tab
}) => {
  await tab.cell('');
  await tab.insert('${1|red,green|} = ${2|a,b|} # $1');
  await tab.expectRows('red', 'green');
  await tab.press('ArrowDown', 'Tab');
  await tab.expectRows('a', 'b');
  await tab.driver.click('//*[@class="jp-Completer-match"][.="b"]');
  await tab.expectText('green = b‸ # green');
});

for (const key of ['Control+Space', 'Alt+/']) {
  test(`${key} completes inside a field`, async ({ tab }) => {
    await tab.cell('');
    await tab.insert('${1:f}(${2:x}) # $1');
    await tab.type('isinst');
    await tab.press(key);
    await tab.expectRows('isinstance');
    await tab.press('Enter', 'Tab');
    await tab.expectText('isinstance(«x») # isinstance');
  });
}

test('a snippet expands in the file editor', async ({ tab }) => {
  await tab.settings({ builtIn: false, snippets: { LOOP } });
  tab.server.write('work/a.py', '');
  await tab.command('docmanager:open', { path: 'a.py' });
  await tab.until(() => !!document.activeElement?.closest('.jp-FileEditor'));
  await tab.type('forn');
  await tab.press('Tab');
  await tab.expectRows('forn');
  await tab.press('Tab');
  await tab.type('k');
  await tab.expectText('for k‸ in range(n):\n    print(k)');
});

test('fields are linked across cells, and undo keeps the cells in step', async ({
  tab
}) => {
  await tab.cell('');
  await tab.command('tabstops:insert', { body: SALES, cells: true });
  await tab.type('q');
  await tab.press('Tab');
  await tab.type('t');
  await tab.press('Shift+Enter');
  await tab.expectText('Q = len(path) + «0»');
  await tab.expectCells('## q', 'path = "q.t"', 'Q = len(path) + 0');
  await tab.press('Control+z', 'Control+z');
  await tab.expectCells(
    '## sales',
    'path = "sales.csv"',
    'SALES = len(path) + 0'
  );
  await tab.press('Control+z');
  await tab.expectCells('');
});

test("a field lists the kernel's variables", async ({ tab }) => {
  const choices = { 1: { variables: 'list' } };
  await tab.settings({ snippets: { Size: { body: 'len($1)', choices } } });
  await tab.cell('rows = [1]; print("ran")');
  await tab.press('Shift+Enter');
  await expect.poll(() => tab.texts('.jp-OutputArea pre')).toEqual(['ran\n']);
  await tab.cell('');
  await tab.command('tabstops:insert', { name: 'Size' });
  await tab.expectRows('rows');
  await tab.press('Tab');
  await tab.expectText('len(rows)‸');
});

test('maths expands as it is typed', async ({ tab }) => {
  await tab.settings({ autoMath: true });
  await tab.until(() =>
    window.probe
      .service('jupyterlab-tabstops:plugin')
      .library.all()
      .some(({ origin }) => origin.label === 'Maths')
  );
  await tab.cell('$‸$', 'markdown');
  await tab.type('@a/2');
  await tab.expectText('$\\frac{\\alpha}{2‸}$');
});

test('a cell is saved in the form, tried there, and found in the panel', async ({
  tab
}) => {
  await tab.settings({});
  await tab.cell('a + a');
  await tab.driver.evaluate(
    () => void window.jupyterapp.commands.execute('tabstops:create')
  );
  await tab.until(() => !!document.activeElement?.closest('.jp-TabstopsForm'));
  await tab.type('zsum');
  await tab.driver.click('//*[@aria-label="Body"]');
  await tab.press('Control+Home', 'Shift+ArrowRight');
  await tab.driver.click('//button[.="Make field"]');
  await tab.driver.click('//button[.="Link it"]');
  await tab.driver.click('//button[.="Try it"]');
  await tab.type('z');
  await expect
    .poll(() => tab.texts('.jp-TabstopsForm .cm-line'))
    .toEqual(['${1:a} + ${1}', 'z + z']);
  await tab.press('Control+s');
  await expect.poll(() => tab.texts('.jp-TabstopsForm')).toEqual([]);
  const saved = readFileSync(join(tab.server.home, SETTINGS_FILE), 'utf8');
  expect(JSON5.parse(saved).snippets.zsum.body).toBe('${1:a} + ${1}');

  await tab.cell('');
  await tab.command('tabstops:open-panel');
  await tab.until(() => document.activeElement?.role === 'combobox');
  await tab.type('zsum');
  await expect.poll(() => tab.texts('.jp-Tabstops-rowName')).toEqual(['zsum']);
  await tab.press('Enter');
  await tab.expectText('«a» + a');
});

test("a function's call has fields, and a comma lists its other arguments", async ({
  tab
}) => {
  await tab.settings({ builtIn: false });
  await tab.cell('');
  await tab.run('def zscale(values, clip=1): pass');
  await tab.type('zsc');
  await tab.press('Tab');
  await tab.expectRows('zscale', 'zscale(…)');
  await tab.press('ArrowDown', 'Enter');
  await tab.expectText('zscale(«values»)');
  await tab.type('1,');
  await tab.expectRows('clip=');
  await tab.press('Escape');
});

test("Tab in plain code lists a frame's columns, and a column's values", async ({
  tab
}) => {
  await tab.cell('');
  await tab.run(
    'import pandas as pd; jobs = pd.DataFrame({"zstate": ["zopen"]})'
  );
  await tab.type('jobs[jobs["zs');
  await tab.press('Tab');
  await tab.expectRows('zstate');
  await tab.press('Enter');
  await tab.type('"] == "zo');
  await tab.press('Tab');
  await tab.expectRows('zopen');
  await tab.press('Enter');
  await tab.expectText('jobs[jobs["zstate"] == "zopen‸');
});

test('a key keeps a cell', async ({ tab }) => {
  await tab.settings({ builtIn: false });
  await tab.cell('zadd(1)');
  await tab.press('Alt+Shift+K');
  await expect
    .poll(() => tab.texts('.jp-toast-message'))
    .toEqual([expect.stringContaining('Kept as “Zadd”')]);
  await tab.cell('');
  await tab.type('zad');
  await tab.press('Control+Space');
  await tab.expectRows('zadd');
  await tab.press('Enter');
  await tab.expectText('zadd(1)');
});

test('a snippet takes the name that is typed first', async ({ tab }) => {
  const Read = {
    prefix: 'zread',
    body: '${1:df} = read(${2:path})\n$1.head()'
  };
  await tab.settings({ builtIn: false, snippets: { Read } });
  await tab.cell('');
  await tab.type('mine = zread');
  await tab.press('Tab');
  await tab.expectRows('zread');
  await tab.press('Enter');
  await tab.expectText('mine = read(«path»)\nmine.head()');
});

test('a saved cell is recalled by its heading', async ({ tab }) => {
  const code = 'totals = orders.groupby("city")["price"].sum()';
  tab.server.write(
    'work/march.ipynb',
    JSON.stringify(notebookOf([md('# Quarterly turnover'), code]))
  );
  await tab.settings({ builtIn: false });
  await tab.cell('');
  await tab.type('quarterly turn');
  await tab.press('Control+Space');
  await tab.expectRows('Quarterly turnover');
  await tab.press('Enter');
  await tab.type('sales');
  await tab.expectText(code.replace('orders', 'sales'));
});

test('a dropped file is imported', async ({ tab }) => {
  await tab.settings({ builtIn: false });
  await tab.cell('');
  await tab.command('tabstops:open-panel');
  await tab.until(() => document.activeElement?.role === 'combobox');
  // WebDriver can neither drag a file nor work the file chooser.
  await tab.driver.evaluate(text => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], 'team.code-snippets'));
    for (const type of ['dragover', 'drop']) {
      document.activeElement!.dispatchEvent(
        new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true })
      );
    }
  }, JSON.stringify({ LOOP }));
  await expect
    .poll(() => tab.texts('.jp-toast-message'))
    .toContainEqual(expect.stringContaining('Added 1 snippet.'));
});

test('a new notebook starts from the default template', async ({ tab }) => {
  const Start = { isFileTemplate: true, cells: true, body: '# %%\n${1:a} = 1' };
  await tab.settings({ snippets: { Start }, defaultTemplate: 'Start' });
  await tab.command('notebook:create-new', { kernelName: 'python3' });
  await tab.until(
    () => !!document.querySelector('.jp-mod-tabstops-live:focus-within')
  );
  await tab.expectText('«a» = 1');
});

test('an empty cell has the hint, and the Help menu opens the tour', async ({
  tab
}) => {
  const setUses = (count: string) =>
    tab.driver.evaluate(
      (key, count) => {
        localStorage[key] = count;
        dispatchEvent(new StorageEvent('storage', { key }));
      },
      USES,
      count
    );
  await tab.settings({});
  await setUses('0');
  await tab.cell('');
  await expect
    .poll(() => tab.texts('.jp-tabstops-Hint'))
    .toEqual([expect.stringContaining('for snippets')]);
  await tab.type('x');
  await expect.poll(() => tab.texts('.jp-tabstops-Hint')).toEqual([]);
  await setUses('3');
  await tab.driver.click('//*[@class="lm-MenuBar-itemLabel"][.="Help"]');
  await tab.driver.click('//*[@class="lm-Menu-itemLabel"][.="Snippets Tour"]');
  await expect
    .poll(() => tab.texts('.jp-RenderedMarkdown h1'))
    .toEqual([expect.stringMatching(/^Snippets in/)]);
});

for (const each of CASES) {
  test(each.name, async ({ tab }) => {
    await tab.cell(each.document);
    await playCase(tab, each);
  });
}
