import { expect, test } from './harness';
import { testRealServers } from './lsp/real-servers';
import { testScriptedServer } from './lsp/scripted';
import { row, script, serverFor, snippet, useServer, watch } from './lsp/setup';

test.use({ server: serverFor('alone') });

testRealServers('alone');

test("only snippet items join the kernel's rows", async ({ lab }) => {
  script(lab, {
    completion: [
      { label: 'zigzag', insertText: 'zigzag($1)' },
      snippet('zinc(b)', 'zinc($1)', { sortText: '2' }),
      snippet('zinc(c)', 'zinc($1)', { sortText: '1' }),
      snippet('other', 'other($1)')
    ]
  });
  await useServer(lab, 'alone', 'scripted');
  await lab.cells('zi‸');
  await lab.press('Tab');
  await expect(lab.rows).toHaveText([
    /zip/,
    /zinc\(c\)/,
    /zinc\(b\)/,
    /zip\(…\)/
  ]);
});

test("Python's server is not asked in a %%bash cell", async ({ lab }) => {
  script(lab, { completion: [snippet('zinc', 'zinc($1)')] });
  await useServer(lab, 'alone', 'scripted');
  const requests = watch(lab, 'textDocument/completion');
  await lab.cells('%%bash\nzipper zi‸');
  await lab.press('Tab');
  await expect(row(lab, 'zipper')).toBeVisible();
  await lab.cells('zin‸');
  await lab.press('Tab');
  await expect(row(lab, 'zinc')).toBeVisible();
  expect(requests()).toHaveLength(1);
});

testScriptedServer('alone');
