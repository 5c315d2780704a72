import { rmSync } from 'node:fs';
import { join } from 'node:path';
import {
  type CellSpec,
  md,
  notebookOf,
  tagged
} from '../src/library/__tests__/notebooks';
import { define, listed } from './completing';
import { expect, type Lab, test } from './harness';
import { closePanel, openPanel } from './panel-page';
import { expand, library, names, problems } from './sources-page';

const MINE = '.jupyter/snippets/zzmine.ipynb';
const TEAM = 'zzteam/team.snippets.ipynb';

function write(lab: Lab, path: string, cells: CellSpec[]) {
  const text = JSON.stringify(notebookOf(cells), null, 1);
  lab.server.write(path, text);
  return text;
}

test.beforeEach(({ lab }) => define(lab, {}));

test.afterEach(async ({ lab }) => {
  await closePanel(lab);
  for (const path of [MINE, 'work/zzteam']) {
    rmSync(join(lab.server.home, path), { recursive: true, force: true });
  }
  await lab.command('tabstops:reload');
});

test('a section is a snippet, with its parameters as fields', async ({
  lab
}) => {
  // JupyterLab puts every such picture on the page before it has resolved its address.
  lab.allowErrors(/ERR_UNKNOWN_URL_SCHEME \(attachment:/);
  const picture = {
    ...md('Then *read* it. ![](attachment:a.png)'),
    attachments: { 'a.png': { 'image/png': 'AAAA' } }
  };
  write(lab, MINE, [
    md('## zzplot a column'),
    'kind = "bar"  #@param ["line", "bar"]\nbins = 10  # @param\nf("$1")',
    md('## zzload'),
    tagged('path = "a.csv"'),
    picture,
    'read(path)'
  ]);
  await lab.command('tabstops:reload');
  await lab.cells('');
  await lab.type('zzplot');
  await listed(lab, 'Tab', ['zzplot a column']);
  await listed(lab, 'Enter', ['bar', 'line']);
  await lab.press('ArrowDown', 'Enter', 'Tab');
  await lab.expectText(
    'kind = "line"  #@param ["line", "bar"]\nbins = «10»  # @param\nf("$1")'
  );
  await lab.cells('');
  await expand(lab, 'zzload', 'path = "«a.csv»"');
  const cells = await lab.bare.evaluate(
    () => window.jupyterapp.shell.currentWidget.model.toJSON().cells
  );
  expect(cells).toMatchObject([
    { metadata: { tags: ['parameters'] } },
    picture,
    { source: 'read(path)' }
  ]);
  await expect(lab.bare.locator('.jp-MarkdownOutput img')).toHaveAttribute(
    'src',
    'data:image/png;base64,AAAA'
  );
  await lab.press('ControlOrMeta+z');
  await lab.expectText('zzload');
});

test('its text stays text, and it outlasts a merge conflict in the outputs', async ({
  lab
}) => {
  const html = '<img src="zz.png" onerror="window.zzRan = true">';
  const outputs = [{ output_type: 'stream', name: 'stdout', text: 'ours' }];
  const text = write(lab, MINE, [
    md(`# zzpic ${html}\n${html}`),
    { source: 'show()', outputs },
    md(html)
  ]);
  await lab.command('tabstops:reload');
  await lab.cells('');
  const panel = await openPanel(lab);
  await panel.search.fill('zzpic');
  await expect(panel.details.locator('.jp-Tabstops-description')).toHaveText(
    html
  );
  await panel.act();
  await expect(panel.menuRows.getByText('Hide')).toBeVisible();
  await expect(panel.menuRows.getByText('Open the Source')).toHaveCount(0);
  await lab.press('Escape');
  await expect(lab.bare.locator('img[src*="zz.png"]')).toHaveCount(0);

  const lines = text.split('\n');
  const at = lines.findIndex(line => line.includes('"ours"'));
  lines.splice(at, 1, '<<<<<<< HEAD', lines[at], '=======', '>>>>>>> theirs');
  lab.server.write(MINE, lines.join('\n'));
  await lab.command('tabstops:reload');
  expect(await problems(lab)).toEqual([
    expect.stringContaining(`zzmine.ipynb:${at + 1}: The notebook has a merge`)
  ]);
  await expect(panel.row(`zzpic ${html}`)).toBeVisible();
});

test('a project’s notebook opens at a section, and a save updates its snippets', async ({
  lab
}) => {
  test.skip(
    lab.server.app !== 'lab',
    'Notebook opens another tab, as notebook7.spec.ts tests.'
  );
  const filler = Array.from({ length: 9 }, (_, at) => [md(`# ${at}`), 'x']);
  write(lab, `work/${TEAM}`, [...filler.flat(), md('# zzteam'), 'old()']);
  write(lab, 'work/zzteam/analysis.ipynb', [md('# zzprivate'), 'x']);
  await lab.file('zzteam/below/a.py', '');
  await expect.poll(() => names(lab)).toContain('zzteam');
  expect(await names(lab)).not.toContain('zzprivate');
  await expand(lab, 'zzteam', 'old()');

  const panel = await openPanel(lab);
  await panel.search.fill('zzteam');
  await panel.act('Open the Source');
  const heading = lab.bare.locator('.jp-Cell.jp-mod-active h1:visible');
  await expect(heading).toContainText('zzteam', { timeout: 60_000 });
  await expect(heading).toBeInViewport();

  await lab.bare.evaluate(() => {
    // A hidden tab does not poll, so only the save can bring the change.
    Object.defineProperty(document, 'hidden', {
      value: true,
      configurable: true
    });
    const { cells } = window.jupyterapp.shell.currentWidget.model.sharedModel;
    cells.at(-1).setSource('new()');
  });
  await lab.press('ControlOrMeta+s');
  await expect
    .poll(() => library(lab, all => all.all().map(snippet => snippet.body)))
    .toContain('new()');
  await lab.bare.evaluate(async () => {
    Reflect.deleteProperty(document, 'hidden');
    await window.jupyterapp.shell.currentWidget.sessionContext.shutdown();
  });
  await lab.cells('');
  await expect(panel.row('zzteam')).toHaveCount(0);
});

test('a numbered heading is called up by its words, or with its number', async ({
  lab
}) => {
  write(lab, MINE, [md('## 1. Load survey data'), 'survey = load()']);
  await lab.command('tabstops:reload');
  for (const [typed, row] of [
    ['Load survey data', 'Load survey data'],
    ['1. Load sur', '1. Load survey data']
  ]) {
    await lab.cells('');
    await lab.type(typed);
    await lab.press('Tab');
    await expect(lab.rows).toHaveCount(1);
    await expect(lab.rows).toContainText(row);
    await lab.press('Enter');
    await lab.expectText('survey = load()‸');
  }
});
