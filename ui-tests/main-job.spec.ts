import { configure, loadBuiltIns, SECOND_KEY } from './completing';
import { expect, test } from './harness';

const snippets = {
  'Counted loop': {
    prefix: 'forn',
    body: ['for ${1:i} in range(${2:n}):', '\tprint($1)$0'],
    description: 'Counts up to a number'
  }
};

test.beforeEach(async ({ lab }) => {
  await configure(lab);
  await lab.settings({ builtIn: false, snippets });
});

test('`for`, Tab, Enter gives the built-in loop, with default settings', async ({
  lab
}) => {
  await lab.settings({});
  await loadBuiltIns(lab);
  await lab.cells('');
  await lab.type('for');
  await lab.press('Tab');
  await expect(lab.rows.first()).toHaveText(/^forFor loopPython$/);
  await expect(lab.rows.filter({ hasText: 'keyword' })).toHaveCount(0);
  await lab.press('Enter');
  await lab.type('fruit');
  await lab.press('Tab');
  await lab.type('fruits');
  await lab.expectText('for fruit in fruits‸:\n    print(fruit)');
});

test('a snippet from the settings expands in a cell, and its linked fields follow', async ({
  lab
}) => {
  await lab.cells('');
  await lab.type('forn');
  await lab.press('Tab');
  await expect(lab.rows).toHaveText([/^forn.*Settings$/]);
  await lab.press('Enter');
  await lab.expectText('for «i» in range(n):\n    print(i)');
  await lab.type('row');
  await lab.press('Tab');
  await lab.expectText('for row in range(«n»):\n    print(row)');
  await lab.type('3');
  await lab.press('Tab');
  await lab.expectText('for row in range(3):\n    print(row)‸');
});

test('one undo gives the prefix back', async ({ lab }) => {
  await lab.cells('');
  await lab.type('forn');
  await lab.press('Tab');
  await lab.rows.click();
  await lab.expectText('for «i» in range(n):\n    print(i)');
  await lab.press('ControlOrMeta+z');
  await lab.expectText('forn');
});

test("the kernel's names come first, and are accepted as ever", async ({
  lab
}) => {
  await lab.cells('fo‸');
  await lab.press('Tab');
  await expect(lab.rows.locator('.jp-Completer-match')).toHaveText([
    'for',
    'format',
    'forn',
    'format(…)'
  ]);
  await lab.press('ArrowDown', 'Enter');
  await lab.expectText('format‸');
});

test('a choice is picked from a list', async ({ lab }) => {
  await lab.cells('');
  await lab.insert('${1|red,green|} = ${2:x} # $1');
  await expect(lab.rows).toHaveText(['red', 'green']);
  await lab.press('ArrowDown', 'Tab');
  await lab.expectText('green = «x» # green');
});

for (const key of ['Control+Space', SECOND_KEY]) {
  test(`${key} completes inside a field`, async ({ lab }) => {
    await lab.cells('');
    await lab.insert('${1:f}(${2:x}) # $1');
    await lab.type('isinst');
    await lab.press(key);
    await expect(lab.rows).toHaveText([/isinstance/]);
    await lab.press('Enter', 'Tab');
    await lab.expectText('isinstance(«x») # isinstance');
  });
}

test('a snippet expands in the file editor', async ({ lab }) => {
  await lab.file('main-job.py', 'forn‸');
  await lab.press('Tab');
  await expect(lab.rows).toHaveCount(1);
  await lab.press('Tab');
  await lab.type('k');
  await lab.expectText('for k‸ in range(n):\n    print(k)');
});

test(`${SECOND_KEY} lists snippets in a Markdown cell and in a file, and types nothing`, async ({
  lab
}) => {
  for (const edit of [
    () => lab.cells({ markdown: 'forn‸' }),
    () => lab.file('second-key.py', 'forn‸')
  ]) {
    await edit();
    await lab.press(SECOND_KEY);
    await expect(lab.rows).toHaveText([/^forn.*Settings$/]);
    await lab.expectText('forn‸');
    await lab.press('Enter');
    await lab.expectText('for «i» in range(n):\n    print(i)');
  }
});
