import { md, notebookOf } from '../src/library/__tests__/notebooks';
import { Form, SETTINGS_FILE } from './form-page';
import { expect, test } from './harness';
import { expand, home, names, problems } from './sources-page';

test.use({
  server: {
    files: home(),
    config: {
      ServerApp: { jpserver_extensions: { jupyterlab_tabstops: false } }
    }
  }
});

test('without the server extension, settings and paths work', async ({
  lab
}) => {
  await expect.poll(() => names(lab)).toContain("The team's");
  expect(await names(lab)).not.toContain("In the user's folder");
  expect(await problems(lab)).toEqual([]);
  for (const source of ['settings', 'paths']) {
    await lab.cells('');
    await expand(lab, `zz${source}`, `${source}(é)`);
  }
});

test('without it, paths may name packs and files, and say what is not read', async ({
  lab
}) => {
  const files = home('.local/share/jupyter/tabstops');
  for (const [name, content] of Object.entries(files)) {
    lab.server.write(`work/packs/${name}`, content);
  }
  const wide = Buffer.from('\ufeff{"Größe": {"body": "x"}}', 'utf16le');
  lab.server.write('work/a b/r.json', wide);
  lab.server.write('work/a b/pack.zip', '');
  await lab.settings({
    paths: ['packs/', '.\\a b\\r.json', 'a b/pack.zip', 'no/where']
  });
  await lab.command('tabstops:reload');
  const all = await names(lab);
  expect(all).toEqual(expect.arrayContaining(['In a pack', 'Größe']));
  expect(all.length, 'with the built-in set').toBeGreaterThan(10);
  expect(await problems(lab)).toEqual([
    expect.stringMatching(/^a b\/pack.zip: .*server extension/),
    expect.stringMatching(/^no\/where: .*not found/)
  ]);
});

test('without it, notebooks in paths are libraries and templates', async ({
  lab
}) => {
  const outputs = [{ output_type: 'stream', name: 'stdout', text: 'old' }];
  const cell = { source: 'é = 1  #@param', outputs };
  const text = JSON.stringify(notebookOf([md('# zzsection'), cell]));
  lab.server.write('work/books/library.ipynb', `\ufeff${text}`);
  lab.server.write('work/books/templates/zzreport.ipynb', text);
  lab.server.write('work/books/cut.ipynb', text.slice(0, 80));
  await lab.settings({ paths: ['books'] });
  await lab.command('tabstops:reload');
  expect(await names(lab)).toContain('zzreport');
  expect(await problems(lab)).toEqual([
    expect.stringMatching(/^books\/cut.ipynb:1: .*half-written/)
  ]);
  await lab.cells('');
  await expand(lab, 'zzsection', 'é = «1»  #@param');
});

test('without it, a save tells a file that Jupyter ignores from an empty one', async ({
  lab
}) => {
  const form = new Form(lab);
  const faulty = '{ "autoExit": "false", "Mine": { "body": "x" } }';
  await lab.cells('x = 1');
  const creating = lab.command('tabstops:create');
  await form.more();
  await form.control('Name').fill('zznew');
  lab.server.write(SETTINGS_FILE, faulty);
  await lab.press('ControlOrMeta+s');
  await expect(form.node.getByRole('alert')).toContainText('has a fault');
  expect(form.raw).toBe(faulty);
  lab.server.write(SETTINGS_FILE, '{}');
  await form.save();
  await creating;
  expect(Object.keys(form.saved.snippets)).toEqual(['zznew']);
});
