import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { md, notebookOf, tagged } from '../src/library/__tests__/notebooks';
import { define } from './completing';
import { expect, expectLive, type Lab, readSaved, test } from './harness';

const TEMPLATES = '.jupyter/snippets/templates';
const FOLDER = 'zznew';

const picker = (lab: Lab) =>
  lab.bare.getByRole('dialog', { name: 'New Notebook from Template' });
const files = (lab: Lab) => readdirSync(join(lab.server.root, FOLDER));
const saved = (lab: Lab) =>
  JSON.parse(readSaved(lab.server.root, FOLDER, 'Untitled.ipynb'));
const shown = (lab: Lab) =>
  lab.bare.evaluate(() => window.jupyterapp.shell.currentWidget.model.toJSON());
const sources = async (lab: Lab) =>
  (await shown(lab)).cells.map(cell => cell.source);

async function choose(lab: Lab, words: string) {
  await expect(picker(lab).getByRole('combobox')).toBeFocused();
  await lab.type(words);
  await expect(picker(lab).getByRole('option')).toHaveCount(1);
  await lab.press('Enter');
}

/** Waits for the new notebook's kernel, and gives its name. */
async function kernel(lab: Lab) {
  const name = await lab.bare.waitForFunction(() => {
    const session =
      window.jupyterapp.shell.currentWidget.sessionContext?.session;
    const isReady =
      /^zznew/.test(session?.path) && session.kernel?.status === 'idle';
    return isReady && session.kernel.name;
  });
  return name.jsonValue();
}

test.beforeEach(({ lab }) => void mkdirSync(join(lab.server.root, FOLDER)));

test.afterEach(async ({ lab }) => {
  await lab.bare.evaluate(async () => {
    const { sessionContext } = window.jupyterapp.shell.currentWidget;
    if (/^zznew/.test(sessionContext?.path)) {
      await sessionContext.ready;
      await sessionContext.shutdown();
    }
  });
  await lab.command('filebrowser:go-to-path', {
    path: '/',
    dontShowBrowser: true
  });
  for (const path of [TEMPLATES, `work/${FOLDER}`]) {
    rmSync(join(lab.server.home, path), { recursive: true, force: true });
  }
  await lab.command('tabstops:reload');
});

test('the launcher makes a notebook in its folder, with linked fields', async ({
  lab
}) => {
  await lab.command('launcher:create', { cwd: FOLDER });
  const card = lab.bare.locator('.jp-LauncherCard:visible', {
    hasText: 'Snippet Template'
  });
  await card.click();
  await expect(
    picker(lab).getByRole('group', { name: 'Preview' })
  ).toContainText('read_csv');
  await lab.press('Escape');
  await expect(picker(lab)).toHaveCount(0);
  expect(files(lab)).toEqual([]);

  await card.click();
  await choose(lab, 'lab report');
  await expectLive(lab);
  const date = new Date().toLocaleDateString('sv');
  await expect.poll(() => saved(lab).cells[0].source.join('')).toContain(date);
  await lab.type('Hooke');
  await lab.press('Tab');
  await lab.type('force');
  const cells = await sources(lab);
  expect(cells).toHaveLength(8);
  expect(cells[0]).toMatch(/^# Hooke\n[^]*how force depends/);
  expect(cells[3]).toContain('y_label = "force (V)"');
  expect(await kernel(lab)).toBe('python3');
  const code = (await shown(lab)).cells.filter(c => c.cell_type === 'code');
  expect(await lab.run(code.map(c => c.source).join('\n'))).toContain(
    'slope = 1.99 ± 0.06'
  );
});

for (const [name, kernelName] of [
  ['Data analysis', 'python3'],
  ['Data analysis in R', 'ir']
]) {
  test(`“${name}” starts its kernel, and runs`, async ({ lab }) => {
    const isInstalled = await lab.bare.evaluate(
      name =>
        name in window.jupyterapp.serviceManager.kernelspecs.specs.kernelspecs,
      kernelName
    );
    test.skip(!isInstalled, `The kernel ${kernelName} is not installed.`);
    lab.server.write(
      `work/${FOLDER}/data.csv`,
      'city,n\nOslo,1\nLima,2\nLima,\n'
    );
    await lab.command('tabstops:new-notebook', { name, cwd: FOLDER });
    await expectLive(lab);
    // Another test may have installed a second kernel for the language.
    const languages = await lab.bare.evaluate(
      names =>
        names.map(
          name =>
            window.jupyterapp.serviceManager.kernelspecs.specs.kernelspecs[name]
              .language
        ),
      [await kernel(lab), kernelName]
    );
    expect(languages[0]).toBe(languages[1]);
    const code = (await shown(lab)).cells.filter(c => c.cell_type === 'code');
    expect(await lab.run(code.map(c => c.source).join('\n'))).toMatch(
      /3 (rows|obs)/
    );
  });
}

for (const type of ['code', 'markdown']) {
  test(`a template brings its pictures into an empty ${type} cell`, async ({
    lab
  }) => {
    // JupyterLab puts every such picture on the page before it has resolved its address.
    lab.allowErrors(/ERR_UNKNOWN_URL_SCHEME \(attachment:/);
    const attachments = { 'a.png': { 'image/png': 'AAAA' }, broken: null };
    const cells = [{ ...md('![](attachment:a.png)'), attachments }, 'x'];
    lab.server.write(
      `${TEMPLATES}/zzpicture.ipynb`,
      JSON.stringify(notebookOf(cells, {}))
    );
    await lab.command('tabstops:reload');
    await lab.cells(type === 'code' ? '' : { markdown: '' });
    await lab.command('tabstops:insert', { name: 'zzpicture' });
    await expect(lab.bare.locator('.jp-MarkdownOutput img')).toHaveAttribute(
      'src',
      'data:image/png;base64,AAAA'
    );
  });
}

test('a notebook template gives its cells and metadata, and no outputs', async ({
  lab
}) => {
  const attachments = { 'a.png': { 'image/png': 'AAAA' } };
  const locked = { editable: false, deletable: false, course: { points: 2 } };
  const outputs = [{ output_type: 'stream', name: 'stdout', text: 'old' }];
  const template = notebookOf(
    [
      {
        ...md('# Week $1\n[notes](attachment:a.png)'),
        attachments,
        metadata: locked
      },
      { ...tagged('who = "name"\nn = 3'), outputs, execution_count: 7 },
      '',
      { cell_type: 'raw', source: '# %%' }
    ],
    { kernelspec: { name: 'gone', language: 'python' }, course: 'Physics' }
  );
  lab.server.write(`${TEMPLATES}/zzhomework.ipynb`, JSON.stringify(template));
  await lab.command('filebrowser:go-to-path', {
    path: FOLDER,
    dontShowBrowser: true
  });
  await lab.bare.getByRole('menuitem', { name: 'File' }).click();
  await lab.bare.locator('.lm-Menu').getByText('New', { exact: true }).click();
  await lab.bare.locator('.lm-Menu').getByText('from Template').click();
  await choose(lab, 'zzhomework');
  await expectLive(lab);
  await lab.expectText('who = "«name»"\nn = 3');
  expect(await kernel(lab)).toBe('python3');
  // The notebook starts here, so no undo takes its cells away or doubles them.
  await lab.press('ControlOrMeta+z');
  await lab.command('notebook:undo-cell-action');
  const expected = {
    metadata: { course: 'Physics' },
    cells: [
      { cell_type: 'markdown', attachments, metadata: locked },
      {
        metadata: { tags: ['parameters'] },
        outputs: [],
        execution_count: null
      },
      { cell_type: 'code' },
      { cell_type: 'raw' }
    ]
  };
  expect(await shown(lab)).toMatchObject(expected);
  expect(saved(lab)).toMatchObject(expected);
  expect(await sources(lab)).toEqual(
    template.cells.map(cell => cell['source'])
  );
});

test('Enter takes a template as soon as its row is drawn', async ({ lab }) => {
  await lab.command('launcher:create', { cwd: FOLDER });
  await lab.bare
    .locator('.jp-LauncherCard:visible', { hasText: 'Snippet Template' })
    .click();
  const box = picker(lab).getByRole('combobox');
  await expect(box).toBeFocused();
  await lab.type('zzlate');
  await expect(picker(lab).getByRole('option')).toHaveCount(0);
  // No real key can be timed to come right after the row.
  await box.evaluate(input => {
    const enter = new KeyboardEvent('keydown', { key: 'Enter', bubbles: true });
    Object.defineProperty(enter, 'keyCode', { value: 13 });
    new MutationObserver((_, observer) => {
      observer.disconnect();
      input.dispatchEvent(enter);
    }).observe(input, { attributeFilter: ['aria-expanded'] });
  });
  const template = notebookOf([tagged('who = "name"')], {});
  lab.server.write(`${TEMPLATES}/zzlate.ipynb`, JSON.stringify(template));
  await expectLive(lab);
  await lab.expectText('who = "«name»"');
});

test('the palette offers snippets that are templates, and a name needs no picker', async ({
  lab
}) => {
  const flags = { cells: true, isFileTemplate: true };
  await define(lab, {
    zzboth: {
      ...flags,
      body: '# %%\n${1:a} = 1\n# %%\n$1',
      imports: ['import os']
    },
    zzlong: { ...flags, body: '# %%\n'.repeat(1001) },
    zzcells: { cells: true, body: '# %%' },
    zzfile: { isFileTemplate: true, body: 'x' }
  });
  await lab.palette('New Notebook from Template');
  await expect(picker(lab).locator('.jp-Tabstops-rowName')).toHaveText([
    'zzboth',
    'zzlong'
  ]);
  await lab.press('Escape');

  const toast = lab.bare.locator('.jp-toast-message');
  for (const [args, message] of [
    [{ name: 'zzcells' }, 'no template named “zzcells”'],
    [{ name: 'zzlong' }, 'limit of 1,000 cells'],
    [{ name: 'zzboth', cwd: 'zznowhere' }, 'could not be made']
  ] as const) {
    lab.allowErrors(/zznowhere|status of (404|500)/);
    await lab.command('tabstops:new-notebook', { cwd: FOLDER, ...args });
    await expect(toast.filter({ hasText: message }).first()).toBeVisible();
  }
  expect(files(lab)).toEqual([]);

  await lab.command('tabstops:new-notebook', { name: 'zzboth', cwd: FOLDER });
  await expectLive(lab);
  await lab.type('b');
  expect(await sources(lab)).toEqual(['import os\nb = 1', 'b']);
});

test('a template with a field far down keeps its text and pictures, and shows the field', async ({
  lab
}) => {
  lab.allowErrors(/ERR_UNKNOWN_URL_SCHEME \(attachment:/);
  const attachments = { 'a.png': { 'image/png': 'AAAA' } };
  const template = notebookOf([
    { ...md('![](attachment:a.png)'), attachments },
    '%%writefile Makefile\nall:\n\techo\n',
    ...Array.from({ length: 30 }, (_, at) => md(`## Part ${at}\n\nText`)),
    `${'pass\n'.repeat(80)}who = "name" #@param`,
    'last'
  ]);
  lab.server.write(`${TEMPLATES}/zzfar.ipynb`, JSON.stringify(template));
  await lab.command('tabstops:reload');
  await lab.command('tabstops:new-notebook', { name: 'zzfar', cwd: FOLDER });
  await expectLive(lab);
  await expect
    .poll(() => sources(lab))
    .toEqual(template.cells.map(cell => cell['source']));
  await kernel(lab);
  await expect(
    lab.bare.locator('.cm-line:visible', { hasText: 'who =' })
  ).toBeInViewport();
  await lab.press('Escape');
  await lab.command('notebook:enter-command-mode');
  await lab.bare.evaluate(() =>
    window.jupyterapp.shell.currentWidget.content.scrollToItem(0)
  );
  await expect(
    lab.bare.locator('.jp-MarkdownOutput img:visible')
  ).toHaveAttribute('src', 'data:image/png;base64,AAAA');
});

test('the default template fills a new notebook of its language, and one undo empties it', async ({
  lab
}) => {
  const cells = [md('# Notes'), tagged('who = "name"'), 'who'];
  for (const [folder, language] of [
    ['a', 'julia'],
    ['b', 'python']
  ]) {
    const own = language === 'python' ? cells : ['other'];
    lab.server.write(
      `${TEMPLATES}/${folder}/zzstart.ipynb`,
      JSON.stringify(notebookOf(own, { kernelspec: { language }, course: 1 }))
    );
  }
  await lab.settings({ defaultTemplate: 'zzstart' });
  await lab.command('tabstops:reload');
  await lab.command('launcher:create', { cwd: FOLDER });
  await lab.bare
    .locator('.jp-LauncherCard[data-category="Notebook"]:visible', {
      hasText: 'Python 3'
    })
    .first()
    .click();
  await expectLive(lab);
  await lab.expectText('who = "«name»"');
  expect(await sources(lab)).toEqual(['# Notes', 'who = "name"', 'who']);
  expect((await shown(lab)).metadata.course).toBe(1);
  await lab.press('ControlOrMeta+z');
  await expect.poll(() => sources(lab)).toEqual(['']);
});
