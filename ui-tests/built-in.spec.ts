import { labels, snippetRows } from './completing';
import { expect, type Lab, test } from './harness';
import { expand } from './notebook-page';

test.beforeEach(({ lab }) =>
  lab.bare.evaluate(() =>
    window.probe.service('jupyterlab-tabstops:plugin').library.load()
  )
);

test('real names and own snippets come first, and builtIn: false leaves only them', async ({
  lab
}) => {
  const snippets = { Mine: { prefix: 'whilst', body: 'mine' } };
  await lab.settings({ snippets });
  await lab.cells('whil');
  await lab.press('Tab');
  await expect(labels(lab)).toHaveText(['while', 'whilst', 'while']);
  await lab.press('Escape');
  await lab.settings({ snippets, builtIn: false });
  await lab.cells('whil');
  await lab.press('Tab');
  await expect(labels(lab)).toHaveText(['while', 'whilst']);
});

test('a comprehension is filled in from its loop variable', async ({ lab }) => {
  await lab.cells('listcomp');
  await expand(lab, 'listcomp');
  for (const text of ['n', 'numbers', 'n * 2']) {
    await lab.type(text);
    await lab.press('Tab');
  }
  await lab.expectText('[n * 2 for n in numbers]‸');
});

test('a body is no field, so Tab and Shift+Tab indent in it', async ({
  lab
}) => {
  await lab.cells('def');
  await expand(lab, 'def');
  await fillIn(lab, 'f', 'x');
  await lab.press('Tab');
  await lab.expectText('def f(x):\n    «pass»');
  await lab.type('if x:\nreturn 1\n');
  await lab.press('Shift+Tab');
  await lab.expectText('def f(x):\n    if x:\n        return 1\n    ‸');
});

test('a statement is offered at the start of a line only', async ({ lab }) => {
  await lab.cells('y = fo');
  await lab.press('Tab');
  await expect(labels(lab)).toContainText(['format']);
  await expect(snippetRows(lab)).toHaveText([/format\(…\)/]);
  await lab.cells('if x:\n    forr');
  await lab.press('Tab');
  await expect(snippetRows(lab)).toHaveText([/forrange/]);
});

test('Tab after prose is left alone', async ({ lab }) => {
  for (const prose of ['See the table', 'At 3 km/s']) {
    await lab.cells({ markdown: prose });
    await lab.press('Tab');
    // Our list opens within the key press, and would take Enter.
    await lab.press('Enter');
    await lab.expectText(`${prose}\n‸`);
  }
});

async function fillIn(lab: Lab, first: string, second?: string) {
  await lab.type(first);
  if (second) {
    await lab.press('Tab');
    await lab.type(second);
  }
}
