import fc from 'fast-check';
import { configure, define, labels, listed } from './completing';
import { expect, test } from './harness';

test.beforeEach(async ({ lab }) => {
  await configure(lab);
  await define(lab, { zstored: 'STORED', zstorm: 'STORM', '\\alpha': 'ALPHA' });
});

for (const lead of ['# 😀\n', 'x = "😀😀😀" + ', '# 😀\nzstorz = 1\n']) {
  test(`Tab inserts the common start after ${JSON.stringify(lead)}`, async ({
    lab
  }) => {
    await lab.cells(`${lead}zsto‸`);
    await lab.press('Tab');
    await expect(labels(lab).last()).toHaveText('zstorm');
    await lab.press('Tab');
    await lab.expectText(`${lead}zstor‸`);
  });
}

test("our list takes a kernel's name after an emoji", async ({ lab }) => {
  await lab.cells('"😀"; os.getcw‸');
  await lab.run('import os');
  await lab.press('Control+Space');
  await expect(labels(lab).first()).toHaveText(/getcwd$/);
  await lab.press('Enter');
  await lab.expectText('"😀"; os.getcwd‸');
});

test("a kernel's attribute keeps its dot beside a snippet, after an emoji", async ({
  lab
}) => {
  await define(lab, { getcwx: { body: 'X', postfix: true } });
  await lab.cells('# 😀😀\nos.getcw‸');
  await lab.run('import os');
  await lab.press('Tab');
  await expect(labels(lab).last()).toHaveText('getcwx');
  await lab.press('Enter');
  await lab.expectText('# 😀😀\nos.getcwd‸');
});

test('a prefix that is wider than its word is listed after emoji', async ({
  lab
}) => {
  await lab.cells('"😀😀"; \\alph‸');
  await lab.press('Tab');
  await lab.rows.and(lab.bare.locator('[title=snippet]')).click();
  await lab.expectText('"😀😀"; ALPHA‸');
});

test('a word of the file is completed after emoji, in both lists', async ({
  lab
}) => {
  const lead = '# 😀😀\nzstop = 1\n';
  for (const key of ['Tab', 'Control+Space']) {
    await lab.file(`offsets-${key.length}.py`, `${lead}zsto‸`);
    await listed(lab, key, ['zstop', 'zstored', 'zstorm']);
    await lab.press('Enter');
    await lab.expectText(`${lead}zstop‸`);
  }
});

test('accepting any row changes nothing outside its own range', async ({
  lab
}) => {
  const wide = fc
    .array(fc.constantFrom('😀', '𝐚', '👩‍🔬', '表', 'e\u0301', 'a', ' '), {
      minLength: 1,
      maxLength: 5
    })
    .map(parts => parts.join(''));
  const around = (...shapes: ((text: string) => string)[]) =>
    fc
      .array(fc.tuple(fc.constantFrom(...shapes), wide), { maxLength: 3 })
      .map(parts => parts.map(([shape, text]) => shape(text)).join(''));
  const rows = { zstove: 'zstove', zstored: 'STORED', zstorm: 'STORM' };
  await lab.cells('');
  await lab.run('zstove = 1');
  await fc.assert(
    fc.asyncProperty(
      around(
        text => `# ${text}\n`,
        text => `"${text}"; `
      ),
      around(
        text => `; "${text}"`,
        text => `\n"${text}"`
      ),
      fc.constantFrom('Tab', 'Control+Space'),
      fc.constantFrom(...Object.entries(rows).entries()),
      async (before, after, key, [index, [, inserted]]) => {
        // A snippet that was used would move up in the list.
        await lab.command('tabstops:clear-history');
        await lab.fill(`${before}zsto‸${after}`);
        await listed(lab, key, Object.keys(rows));
        await lab.press(...Array(index).fill('ArrowDown'), 'Enter');
        await lab.expectText(`${before}${inserted}‸${after}`);
      }
    ),
    { numRuns: 25, seed: 20, endOnFailure: true }
  );
});
