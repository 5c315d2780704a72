import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CORPUS, whyNoCorpus } from '../src/template/__tests__/corpus';
import { expect, type Lab, PYTHON, REPOSITORY, test } from './harness';
import {
  expand,
  FIXTURE,
  home,
  library,
  names,
  problems
} from './sources-page';

const PACKS = '.local/share/jupyter/tabstops';
const SETTINGS =
  '.jupyter/lab/user-settings/jupyterlab-tabstops/plugin.jupyterlab-settings';
const app = { app_settings_dir: join(FIXTURE, 'admin') };

test.use({
  server: {
    files: home(),
    config: {
      ServerApp: { base_url: '/user/a/' },
      Tabstops: { paths: [join(FIXTURE, 'server')] },
      LabApp: app,
      JupyterNotebookApp: app
    }
  }
});

const snippet = (name: string) =>
  JSON.stringify({ [name]: { prefix: name, body: `${name}()` } });

function archive(
  lab: Lab,
  tool: string,
  name: string,
  from: string,
  folder: string
) {
  const target = join(lab.server.home, PACKS, name);
  execFileSync(PYTHON, ['-m', tool, '-c', target, folder], { cwd: from });
  return target;
}

/** Removes files or folders, by their paths from the home folder. */
async function remove(lab: Lab, ...paths: string[]) {
  paths.forEach(path =>
    rmSync(join(lab.server.home, path), { recursive: true })
  );
  await lab.command('tabstops:reload');
}

test('a snippet of each source expands, with no step after the start', async ({
  lab
}) => {
  test.slow();
  await expect.poll(() => names(lab)).toContain("The team's");
  for (const source of 'admin settings group pasted user nested twice paths server pack vscode elyra manager older quantstack classic'.split(
    ' '
  )) {
    await lab.cells('');
    await expand(lab, `zz${source}`, `${source}(é)`);
  }
  await lab.file('a.R', '');
  await expand(lab, 'zzrstudio', 'rstudio(é$col)');
  expect(await problems(lab)).toEqual([]);
  const all = await names(lab);
  expect(all).toEqual(
    expect.arrayContaining(['Clever', 'After a dot', 'New file'])
  );
  expect(all).not.toContain('Hidden');
  expect(all.filter(name => name === 'Found twice')).toHaveLength(1);
});

test('a project’s snippets are for the documents below it', async ({ lab }) => {
  await lab.file('study/deep/a.py', '');
  await expect.poll(() => names(lab)).toContain("The study's");
  await expand(lab, 'zzproject', 'project(é)');
  await lab.file('elsewhere.py', '');
  await lab.type('zzp');
  await lab.press('Tab');
  await expect(lab.rows.filter({ hasText: 'zzpaths' })).toBeVisible();
  await expect(lab.rows.filter({ hasText: 'zzproject' })).toHaveCount(0);
});

test('importFrom and paths take effect when they are saved', async ({
  lab
}) => {
  await lab.settings({
    importFrom: ['elyra'],
    paths: ['/etc', 'absent/a.json']
  });
  await expect.poll(() => names(lab)).not.toContain('From VS Code');
  await expect.poll(() => names(lab)).not.toContain("The team's");
  expect(await names(lab)).toContain('zzelyra');
  expect(await problems(lab)).toEqual([
    expect.stringMatching(/^\/etc: .*c\.Tabstops\.paths/),
    expect.stringMatching(/^absent\/a.json: .*not found/)
  ]);
});

test('a .vsix works as it is', async ({ lab }) => {
  const example = join(REPOSITORY, 'examples/pack/pack');
  const build = join(lab.server.home, 'build');
  mkdirSync(build);
  cpSync(example, join(build, 'extension'), { recursive: true });
  archive(lab, 'zipfile', 'example.vsix', build, 'extension');
  await lab.command('tabstops:reload');
  await lab.cells('');
  await expand(lab, 'zscore', '(values - values.mean()) / values.std()');
  await remove(lab, `${PACKS}/example.vsix`);
});

test('a .tar.gz of friendly-snippets loads whole, with no problem', async ({
  lab
}) => {
  test.skip(Boolean(whyNoCorpus()), whyNoCorpus());
  await lab.command('tabstops:reload');
  const before = (await names(lab)).length;
  archive(lab, 'tarfile', 'friendly.tar.gz', CORPUS, 'friendly-snippets');
  await lab.command('tabstops:reload');
  expect((await names(lab)).length - before).toBe(6168);
  expect(await problems(lab)).toEqual([]);
  await remove(lab, `${PACKS}/friendly.tar.gz`);
});

test('a file that breaks keeps its snippets, and one notification leads to the cause', async ({
  lab
}) => {
  const file = '.jupyter/snippets/mine.code-snippets';
  lab.server.write(file, snippet('zzfirst'));
  await lab.command('tabstops:reload');
  lab.server.write(
    file,
    '{\n"zzfirst": {"body": "print("hi")"},\n"other": {}\n'
  );
  // No command this time: the poll finds it.
  const toast = lab.bare.locator('.Toastify__toast', {
    hasText: 'Your snippets have 1 problem.'
  });
  await expect(toast).toHaveCount(1, { timeout: 20_000 });
  await toast.getByRole('button', { name: 'Show' }).click();
  await expect(
    lab.bare.getByText(/“zzfirst” is left out: a quote/)
  ).toBeVisible();
  expect(await problems(lab)).toEqual([
    expect.stringMatching(/mine.code-snippets:2: /)
  ]);
  await lab.cells('');
  await expand(lab, 'zzfirst', 'zzfirst()');
  await remove(lab, file);
  expect(await names(lab)).not.toContain('zzfirst');
});

test('a hidden tab does not poll, and a save in JupyterLab needs no poll', async ({
  lab
}) => {
  const hide = (hidden: boolean) =>
    lab.bare.evaluate(value => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, hidden);
  await lab.file('team/saved.code-snippets', '');
  await hide(true);
  await lab.bare.keyboard.insertText(snippet('zzsaved'));
  await lab.press('ControlOrMeta+s');
  await expect.poll(() => names(lab)).toContain('zzsaved');

  await lab.command('tabstops:reload');
  const requests: string[] = [];
  lab.bare.on('request', request => requests.push(request.url()));
  lab.server.write('work/team/saved.code-snippets', snippet('zzlater'));
  // Nothing can be waited for here: this is longer than the time between polls.
  await lab.bare.waitForTimeout(5000);
  expect(requests.filter(url => url.includes('/tabstops/'))).toEqual([]);
  await hide(false);
  await expect.poll(() => names(lab)).toContain('zzlater');
});

test('settings that are edited by hand are loaded, or else reported', async ({
  lab
}) => {
  lab.server.write(SETTINGS, `{snippets: ${snippet('zzhand')}}`);
  await lab.command('tabstops:reload');
  expect(await names(lab)).toContain('zzhand');
  lab.server.write(SETTINGS, '{"builtIn": "yes"}');
  await lab.command('tabstops:reload');
  expect(await library(lab, library => library.problems)).toMatchObject([
    {
      source: expect.stringContaining('plugin.jupyterlab-settings'),
      message: expect.stringContaining('"builtIn" must be boolean')
    }
  ]);
  expect(await names(lab)).toContain('zzhand');
  lab.server.write(SETTINGS, '{\n"a" 1}');
  await lab.command('tabstops:reload');
  expect(await problems(lab)).toEqual([
    expect.stringContaining('plugin.jupyterlab-settings:2: ')
  ]);
  lab.server.write(SETTINGS, '{}');
  await lab.command('tabstops:reload');
  expect(await problems(lab)).toEqual([]);
});
