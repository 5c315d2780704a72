import { configure, define, labels, listed, snippetRows } from './completing';
import { expect, test } from './harness';

test.beforeEach(({ lab }) => configure(lab));

test.describe('inside a field', () => {
  test('a snippet nests, and the mirrors follow', async ({ lab }) => {
    await define(lab, { zzq: 'g(${1:y})' });
    await lab.cells('');
    await lab.insert('$1 = ${1:a} + ${2:b}');
    await lab.type('z');
    await lab.press('Control+Space');
    await expect(labels(lab)).toHaveText(['zip', 'zzq']);
    await listed(lab, 'z', ['zzq']);
    await lab.press('Enter', 'k');
    await lab.expectText('g(k‸) = g(k) + b');
    await lab.press('Tab', 'Tab');
    await lab.expectText('g(k) = g(k) + «b»');
  });

  test('a name replaces the selected default, after a dot too', async ({
    lab
  }) => {
    await define(lab, { zzq: 'no' });
    await lab.cells('');
    await lab.insert('"".${1:method}(${2:x}) # $1');
    await lab.press('Control+Space');
    await expect(labels(lab).first()).toHaveText(/capitalize/);
    await expect(snippetRows(lab)).toHaveCount(0);
    await lab.press('Tab', 'Enter', 'Tab');
    await lab.expectText('"".casefold(«x») # casefold');
  });

  test("a row of JupyterLab's own list keeps the snippet", async ({ lab }) => {
    await lab.cells('');
    await lab.insert('"".${1:method}(${2:x})');
    await lab.type('zf');
    await lab.command('completer:invoke-notebook');
    await expect(labels(lab)).toHaveText([/zfill/]);
    await listed(lab, 'Enter', []);
    await lab.press('Tab');
    await lab.expectText('"".zfill(«x»)');
  });

  test('continuous hinting does not take Tab', async ({ lab }) => {
    await configure(lab, { autoCompletion: true });
    await lab.cells('');
    await lab.insert('${1:f}(${2:x})');
    await lab.type('pr');
    // The kernel answers in order, so the hint has come by now.
    await lab.run('pass');
    await expect(lab.rows).toHaveCount(0);
    await lab.press('Tab');
    await lab.expectText('pr(«x»)');
  });

  test("JupyterLab's own list closes when a mirror changes", async ({
    lab
  }) => {
    await define(lab, {});
    await lab.cells('');
    await lab.insert('${1:a} + $1');
    await lab.type('isi');
    await lab.command('completer:invoke-notebook');
    await expect(labels(lab)).toHaveText(['isinstance']);
    await listed(lab, 'n', []);
    await lab.expectText('isin‸ + isin');
  });
});

test.describe('Markdown and raw cells', () => {
  test('Tab opens the list after the start of a prefix', async ({ lab }) => {
    await define(lab, { table: { body: '| ${1:a} |', scope: 'markdown' } });
    await lab.cells({ markdown: 'A ta‸' });
    await listed(lab, 'Tab', ['table']);
    await lab.press('Tab');
    await lab.expectText('A | «a» |');
  });

  test('otherwise Tab does what it did', async ({ lab }) => {
    await define(lab, { table: 'x' });
    await lab.cells({ markdown: '‸table' });
    await listed(lab, 'Tab', []);
    await lab.expectText('    ‸table');
    await lab.fill({ markdown: '«table»' });
    await listed(lab, 'Tab', []);
    await lab.expectText('    «table»');
  });

  test('Ctrl+Space lists every snippet, with its preview', async ({ lab }) => {
    await define(lab, { one: '1', two: '${1:second}' });
    await lab.cells({ raw: '' });
    await listed(lab, 'Control+Space', ['one', 'two']);
    await listed(lab, 't', ['two']);
    await expect(lab.bare.locator('.jp-tabstops-Aside > *')).toContainText([
      'two',
      'second'
    ]);
    await lab.press('Enter');
    await lab.expectText('«second»');
  });
});

test.describe('expanding with no list', () => {
  test('the command takes the longest whole prefix', async ({ lab }) => {
    await define(lab, { csv: 'short', 'read csv': 'long', csvs: 'other' });
    await lab.cells('read csv‸');
    await lab.command('tabstops:expand');
    await lab.expectText('long‸');
    await lab.fill('cs‸');
    await lab.command('tabstops:expand');
    await lab.expectText('cs‸');
  });

  test('expandOnTab takes an exact, unique prefix only', async ({ lab }) => {
    await define(
      lab,
      { zza: 'A', zzab: 'B', zzc: 'C', again: { prefix: 'zzc', body: 'D' } },
      { expandOnTab: true }
    );
    await lab.cells('zza‸');
    await lab.press('Tab');
    await lab.expectText('A‸');
    await lab.fill('zzc‸');
    await listed(lab, 'Tab', ['zzc', 'zzc']);
  });
});

test('an empty file is offered the file templates', async ({ lab }) => {
  await define(lab, {
    a: 'x',
    Script: { prefix: [], body: 'main()', isFileTemplate: true }
  });
  await lab.file('empty.py', '');
  await listed(lab, 'Control+Space', ['Script', 'a']);
  await lab.press('Enter');
  await lab.expectText('main()‸');
});

test('a read-only cell is left alone', async ({ lab }) => {
  await define(lab, { isinst: 'x' }, { expandOnTab: true });
  await lab.cells('isinst‸');
  await lab.bare.evaluate(() =>
    window.jupyterapp.shell.currentWidget.content.activeCell.model.setMetadata(
      'editable',
      false
    )
  );
  await lab.bare.waitForFunction(() => window.probe.view().state.readOnly);
  await lab.command('tabstops:expand');
  await listed(lab, 'Control+Space', []);
  await listed(lab, 'Tab', ['isinstance']);
  await lab.expectText('isinst');
});

test('snippets work with a busy kernel, and with none', async ({ lab }) => {
  await configure(lab, { providerTimeout: 300 });
  await define(lab, { zzq: 'done' });
  await lab.cells('');
  const expand = async (key: string) => {
    await lab.fill('zz‸');
    await listed(lab, key, ['zzq']);
    await lab.press('Enter');
    await lab.expectText('done‸');
  };
  await lab.bare.evaluate(() => {
    window.session = window.jupyterapp.shell.currentWidget.sessionContext;
    const code = 'import time; time.sleep(600)';
    window.session.session.kernel.requestExecute({ code });
  });
  await lab.bare.waitForFunction(
    () => window.session.session.kernel.status === 'busy'
  );
  await expand('Control+Space');
  await expand('Tab');
  await lab.bare.evaluate(async () => {
    await window.session.session.kernel.interrupt();
    await window.session.shutdown();
  });
  await expand('Control+Space');
  await expand('Tab');
  await lab.bare.evaluate(
    async () => void (await window.session.changeKernel({ name: 'python3' }))
  );
});
