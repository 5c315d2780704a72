import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from '../src/library/__tests__/encode';
import { expect, type Lab, test } from './harness';
import { closePanel, openPanel } from './panel-page';
import { expand, names } from './sources-page';

const CODE =
  process.platform === 'darwin' ? 'Library/Application Support' : '.config';
const EXTENSION = '.vscode/extensions/some.one-1.0.0';

const snippet = (name: string, keys = {}) =>
  JSON.stringify({ [name]: { prefix: name, body: `${name}()`, ...keys } });

let written: string[] = [];

async function have(lab: Lab, files: Record<string, string | Uint8Array>) {
  written = Object.keys(files);
  for (const [path, content] of Object.entries(files)) {
    lab.server.write(path, content as string);
  }
  await lab.command('tabstops:reload');
}

test.beforeEach(({ lab }) => lab.settings({ builtIn: false }));

test.afterEach(async ({ lab }) => {
  written.forEach(path => rmSync(join(lab.server.home, path)));
  await lab.command('tabstops:reload');
  await closePanel(lab);
});

test('the snippets of Vim, PyCharm, Cursor and an installed extension expand', async ({
  lab
}) => {
  await have(lab, {
    '.vim/snippets/python.snippets': 'snippet zzvim\n\tvim(${1:a}, `f()`)$0\n',
    [`${CODE}/JetBrains/PyCharm2025.1/templates/user.xml`]: `<templateSet group="user">
      <template name="zzcharm" value="charm($B$, $A$, $A$)$END$">
        <variable name="A" expression="" defaultValue="&quot;a&quot;" />
        <variable name="B" expression="" defaultValue="&quot;b&quot;" />
        <context><option name="Python" value="true" /></context>
      </template></templateSet>`,
    [`${CODE}/Cursor/User/profiles/1/snippets/python.json`]: encode(
      snippet('zzcursor', { body: '# 表を読み込む' }),
      'shift_jis'
    ),
    [`${EXTENSION}/package.json`]: JSON.stringify({
      contributes: { snippets: [{ language: 'python', path: './s.json' }] }
    }),
    [`${EXTENSION}/s.json`]: snippet('zzinstalled')
  });
  for (const [prefix, first, filled] of [
    ['zzvim', 'vim(a, )', 'vim(1, 2)'],
    ['zzcharm', 'charm(b, a, a)', 'charm(2, 1, 1)']
  ]) {
    await lab.cells('');
    await expand(lab, prefix, first);
    await lab.type('1');
    await lab.press('Tab');
    await lab.type('2');
    await lab.expectText(filled);
  }
  await lab.cells('');
  await expand(lab, 'zzcursor', '# 表を読み込む');
  await lab.cells('');
  await expand(lab, 'zzinstalled', 'zzinstalled()');

  await lab.settings({ builtIn: false, importFrom: ['vscode', 'rstudio'] });
  await expect
    .poll(async () => (await names(lab)).sort())
    .toEqual(['zzcursor', 'zzinstalled']);
});

test('Markdown has the snippets of Quarto and R Markdown, and those of LaTeX in formulas', async ({
  lab
}) => {
  await have(lab, {
    '.jupyter/snippets/quarto.json': snippet('zzquarto'),
    '.jupyter/snippets/rmd.json': snippet('zzrmd'),
    '.jupyter/snippets/latex.json': snippet('zzlatex')
  });
  for (const open of [
    async () => {
      await lab.cells('');
      await lab.command('notebook:change-cell-to-markdown');
      await lab.command('notebook:enter-edit-mode');
    },
    () => lab.file('zz.qmd', ''),
    () => lab.file('zz.Rmd', '')
  ]) {
    await open();
    await lab.type('zz');
    await lab.press('Control+Space');
    await expect(lab.rows).toHaveText([/zzquarto/, /zzrmd/]);
    await lab.press('Enter');
    await lab.type(' $x + zzl');
    await lab.press('Control+Space');
    await expect(lab.rows).toHaveText([/zzlatex/]);
    await lab.press('Enter');
    await lab.expectText('zzquarto() $x + zzlatex()');
  }
});

const MIXED = {
  '.jupyter/snippets/python.json': `{
    "zzgood": {"prefix": "zzgood", "body": "x"},
    "zzmended": {"prefix": "zzmended" "body": "y"},
    "zzbroken": {"prefix": "zzbroken", "body": "say("hi")"},
    "zztests": {"prefix": "zztests", "body": "t", "include": "test_*.py"},
    "zzdoc": {"prefix": "zzdoc", "body": "d", "when": "string"}
  }`,
  '.jupyter/snippets/r.json': snippet('zzr'),
  [`${CODE}/Code/User/snippets/python.json`]: snippet('zzgood', { body: 'x' })
};

test('the panel lists each source, with what it gave', async ({ lab }) => {
  await have(lab, MIXED);
  await lab.settings({ builtIn: false, importFrom: ['vscode'] });
  await lab.cells('');
  const panel = await openPanel(lab);
  await panel.more('Show the Sources');
  const own = panel.root
    .getByRole('listitem')
    .filter({ hasText: '.jupyter/snippets' })
    .filter({ hasText: 'loaded' });
  await expect(own).toContainText('5 loaded, 1 mended, 1 left out');
  await own.getByText('2 files').click();
  await expect(own.getByRole('listitem')).toHaveText([
    'python.json4 loaded, 1 mended, 1 left out',
    'r.json1 loaded'
  ]);
  await expect(panel.root).toContainText(
    /leaves them out: .*SnipMate, JetBrains/
  );
  await panel.root.getByText(/places where snippets could be/).click();
  await expect(panel.root.getByText(/Positron\/User\/snippets/)).toBeVisible();

  lab.server.write('.jupyter/snippets/r.json', '{}');
  await panel.button('Read the snippet files again').click();
  await expect(own.first()).toContainText(
    '4 loaded, 1 mended, 1 left out2 files'
  );
  await panel.button('Show the problems').click();
  await expect(panel.root.getByRole('listitem')).toHaveText([
    /line 4“zzbroken” is left out/,
    /line 3Warning: “zzmended” is loaded, although a comma is missing/
  ]);
  await panel.button('Back to the snippets').click();
  await expect(panel.button('Show 1 problem and 1 warning')).toBeVisible();
});

test('the panel says why a snippet is not offered', async ({ lab }) => {
  await have(lab, {
    ...MIXED,
    '.jupyter/snippets/all.code-snippets':
      '{"everywhere": {"prefix": "everywhere", "body": "e"}}'
  });
  await lab.settings({ builtIn: false, disabled: ['zzmended'] });
  await lab.cells('');
  const panel = await openPanel(lab);
  await panel.more('Why Is My Snippet Not Offered?');
  const box = panel.root.getByRole('textbox');
  const answers = panel.root.getByRole('listitem');
  await expect(box).toBeFocused();
  await lab.bare.keyboard.type('zz');
  await expect(answers).toHaveCount(7);
  for (const [name, ...texts] of [
    ['zzr', /It is for R, and this editor’s language is Python/],
    ['zztests', /"include" \(test_\*.py\) does not match/],
    ['zzbroken', /line 4.*left out: a quote/],
    ['zzgood', /It is offered here/, /duplicate of “zzgood” from .*\.jupyter/],
    ['zzmended', /It is hidden/]
  ] as [string, ...RegExp[]][]) {
    await box.fill(name);
    await expect(answers.filter({ hasText: name })).toHaveText(texts);
  }
  await panel.button('Show again').click();
  await expect(answers.first()).toContainText('It is offered here');

  await box.fill('zzdoc');
  await expect(answers.first()).toContainText(
    'only in a string, and the cursor is in code'
  );
  await lab.bare.locator('.jp-Notebook:visible .jp-Cell .cm-content').click();
  await lab.type('"a ');
  await expect(answers.first()).toContainText('It is offered here');
  await box.fill('everywhere');
  for (const [text, answer] of [
    ['import ', 'No snippet is offered in an import'],
    ['%%sql\n-- ', 'in a string or a comment'],
    ['%%bash\necho $#; ', 'It is offered here']
  ]) {
    await lab.bare.locator('.jp-Notebook:visible .jp-Cell .cm-content').click();
    await lab.bare.keyboard.press('ControlOrMeta+a');
    await lab.type(text);
    await expect(answers.first()).toContainText(answer);
  }
  await box.fill('qqqq');
  await expect(panel.root).toContainText('No such snippet was loaded');
  await box.press('Escape');
  await expect(panel.search).toBeFocused();
});
