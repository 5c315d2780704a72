import {
  COMPLETER,
  configure,
  define,
  labels,
  listed,
  snippetRows
} from './completing';
import { expect, type Lab, SETTINGS_ID, test } from './harness';

async function pick(lab: Lab, typed: string, result: string) {
  await lab.cells(`${typed}‸`);
  await lab.press('Tab');
  await snippetRows(lab).click();
  await lab.expectText(result);
}

test.beforeEach(({ lab }) => configure(lab));

test.describe('accepting a row', () => {
  test('no marker and no raw body ever reaches the document', async ({
    lab
  }) => {
    await define(lab, { zzq: 'a(${1:b})' });
    await lab.cells('zz‸');
    await lab.bare.evaluate(() => {
      const text = window.probe.editor().model.sharedModel;
      window.seen = [];
      text.changed.connect(() => window.seen.push(text.source));
    });
    await listed(lab, 'Tab', ['zzq']);
    await lab.press('Tab');
    await lab.expectText('a(«b»)');
    expect(await lab.bare.evaluate(() => window.seen)).toEqual(['a(b)']);
  });

  test('a Tab in the same frame as Enter goes to the next field', async ({
    lab
  }) => {
    await define(lab, { zzq: '${1:a} ${2:b}' });
    await lab.cells('zz‸');
    await listed(lab, 'Tab', ['zzq']);
    await lab.bare.evaluate(async () => {
      await window.jupyterapp.commands.execute('completer:select-notebook');
      const tab = { key: 'Tab', keyCode: 9, bubbles: true, cancelable: true };
      document.activeElement.dispatchEvent(new KeyboardEvent('keydown', tab));
    });
    await lab.expectText('a «b»');
  });

  test('Tab inserts the common start of two snippets with one prefix', async ({
    lab
  }) => {
    await define(lab, {
      one: { prefix: 'zz qxy', body: 'first' },
      two: { prefix: 'zz qxy', body: 'second' }
    });
    await lab.cells('x = zz qx‸');
    await listed(lab, 'Tab', ['zz qxy', 'zz qxy']);
    await lab.press('Tab');
    await lab.expectText('x = zz qxy‸');
    await lab.press('Enter');
    await lab.expectText('x = second‸');
  });

  test('typing on narrows the list, and is replaced too', async ({ lab }) => {
    await define(lab, { zzab: 'AB', zzcd: 'CD' });
    await lab.cells('f(z‸)');
    await lab.press('Tab');
    await expect(snippetRows(lab)).toHaveCount(2);
    await lab.type('zc');
    await expect(labels(lab)).toHaveText(['zzcd']);
    await lab.press('Enter');
    await lab.expectText('f(CD‸)');
  });

  test('a prefix that is typed over a selection wraps it, once', async ({
    lab
  }) => {
    await define(lab, { zzq: 'try:\n\t${TM_SELECTED_TEXT:pass}' });
    await lab.cells('if x:\n    «a\n    b»');
    await lab.type('zz');
    await listed(lab, 'Tab', ['zzq']);
    await lab.press('Enter');
    await lab.expectText('if x:\n    try:\n        a\n        b‸');
    await lab.cells('«a»');
    await lab.type('x');
    await lab.press('Backspace');
    await lab.type('zz');
    await listed(lab, 'Tab', ['zzq']);
    await lab.press('Enter');
    await lab.expectText('try:\n    pass‸');
  });

  test('every cursor gets the snippet', async ({ lab }) => {
    await define(lab, { zzq: '<${1:a}>' });
    await lab.cells('zz‸\nzz‸');
    await listed(lab, 'Tab', ['zzq']);
    await lab.press('Enter');
    await lab.expectText('<«a»>\n<«a»>');
  });

  test('continuous hinting offers snippets', async ({ lab }) => {
    await configure(lab, { autoCompletion: true });
    await define(lab, { zzq: 'done' });
    await lab.cells('');
    await lab.type('zz');
    await expect(labels(lab)).toHaveText(['zzq']);
    await lab.press('Tab');
    await lab.expectText('done‸');
  });

  test('the console offers snippets', async ({ lab }) => {
    await define(lab, { zzq: '${1:a} + $1' });
    await lab.cells('');
    await lab.command('notebook:create-console', { activate: true });
    await lab.bare.locator('.jp-CodeConsole-promptCell .cm-content').click();
    await lab.type('zz');
    await listed(lab, 'Tab', ['zzq']);
    await lab.press('Enter', 'b');
    await lab.expectText('b‸ + b');
  });
});

test.describe('ranges', () => {
  test('prefixes wider than the word, also after emoji', async ({ lab }) => {
    await define(lab, {
      '%%time': 'TIME',
      '\\alpha': 'ALPHA',
      '#env': 'ENV',
      'read csv': 'CSV'
    });
    await pick(lab, '%%ti', 'TIME‸');
    await pick(lab, '#en', 'ENV‸');
    await pick(lab, '"😀😀"; \\alp', '"😀😀"; ALPHA‸');
    await pick(lab, '"😀"\n"😀"; read c', '"😀"\n"😀"; CSV‸');
  });

  test("the kernel's rows keep their own range", async ({ lab }) => {
    await define(lab, { '\\alpha': 'ALPHA', 'os.pathy': 'PATH' });
    await lab.cells('\\alpha‸');
    await listed(lab, 'Tab', ['α', '\\alpha']);
    await lab.press('Enter');
    await lab.expectText('α‸');

    await lab.run('import os');
    await lab.fill('os.paths‸');
    await lab.press('Backspace', 'Tab');
    await expect(labels(lab).last()).toHaveText('os.pathy');
    await lab.rows.filter({ hasText: 'pathsep' }).click();
    await lab.expectText('os.pathsep‸');
  });
});

test.describe('beside the kernel', () => {
  test('a keyword keeps its row, and Tab still completes it', async ({
    lab
  }) => {
    await define(lab, { while: 'while ${1:True}:' });
    await lab.cells('whi‸');
    await listed(lab, 'Tab', ['while', 'while']);
    await expect(lab.rows.first()).toHaveAttribute('title', 'keyword');
    await lab.press('Tab');
    await lab.expectText('while‸');
    await lab.press('Enter');
    await lab.expectText('while «True»:');
  });

  test('real names stay first when the completer sorts its rows', async ({
    lab
  }) => {
    await define(lab, { qqaa: 'A' });
    await lab.cells('qq‸');
    await lab.run('qqaz = qqz = 1');
    await listed(lab, 'Tab', ['qqaz', 'qqz', 'qqaa']);
    await listed(lab, 'a', ['qqaz', 'qqaa']);
  });

  test('no snippets after a dot, in a string or in a comment', async ({
    lab
  }) => {
    await define(lab, { upx: 'U' });
    for (const text of ['"".up‸', '"a up‸"', '# up‸']) {
      await lab.cells(text);
      const rows = await lab.bare.evaluate(async () => {
        const editor = window.probe.editor();
        const reply = await window.probe
          .service('@jupyterlab/completer-extension:manager')
          .getProviders()
          .get('CompletionProvider:tabstops')
          .fetch(
            { text: editor.model.sharedModel.source, offset: 0 },
            { editor }
          );
        return reply.items.length;
      });
      expect(rows, text).toBe(0);
    }
    await lab.cells('"".up‸');
    await lab.press('Tab');
    await expect(labels(lab)).toHaveText([/upper/]);
    await pick(lab, 'f"{up', 'f"{U‸');
  });

  test('a source that throws or hangs costs nothing, and a slow one joins the list', async ({
    lab
  }) => {
    lab.allowErrors(/SyntaxError.*JSON/);
    await define(lab, { isinsta: 'stored' });
    await lab.cells('isinst‸');
    await lab.bare.evaluate(id => {
      const late = new Promise(resolve => (window.answer = resolve));
      const template = { nodes: [{ kind: 'text', value: 'late' }] };
      const offer = {
        label: 'isinstz',
        from: 0,
        documentation: () => '',
        insertion: range => ({ template, target: { kind: 'cursors', range } })
      };
      window.added = [
        { offers: () => JSON.parse('') },
        { offers: () => new Promise(() => undefined) },
        { offers: () => late.then(() => [offer]) }
      ];
      window.added.forEach(each => window.probe.service(id).sources.add(each));
    }, SETTINGS_ID);
    await listed(lab, 'Tab', ['isinstance', 'isinsta']);
    await lab.bare.evaluate(() => window.answer());
    await expect(labels(lab)).toHaveText(['isinstance', 'isinsta', 'isinstz']);
    await lab.press('ArrowUp', 'Enter');
    await lab.expectText('late‸');
    await lab.bare.evaluate(
      id => window.added.map(s => window.probe.service(id).sources.delete(s)),
      SETTINGS_ID
    );
  });
});

test.describe('settings', () => {
  test('a row has an icon, and its description and preview as text', async ({
    lab
  }) => {
    await configure(lab, { showDocumentationPanel: true });
    await define(lab, {
      'zz<b>': { body: '<i>${1:a}</i>', description: '<img src=x> **bold**' }
    });
    await lab.cells('zz‸');
    await listed(lab, 'Tab', ['zz<b>']);
    await expect(
      lab.rows.locator('[data-icon="tabstops:snippet"]')
    ).toBeVisible();
    await expect(lab.bare.locator('.jp-tabstops-Aside > *')).toContainText([
      '<img src=x> **bold**',
      '<i>a</i>'
    ]);
  });

  test('scope, several prefixes, a bad entry and a change', async ({ lab }) => {
    await define(lab, {
      both: { prefix: ['zza', 'zzb'], body: 'x', scope: 'python' },
      zzr: { body: 'x', scope: 'r' },
      zzbad: { body: 3 }
    });
    await lab.cells('zz‸');
    await listed(lab, 'Tab', ['zza', 'zzb']);
    await listed(lab, 'Escape', []);
    await define(lab, { zznew: 'x' });
    await listed(lab, 'Tab', ['zznew']);
  });

  test('saved ranks that leave us out are told of once, and mended by a click', async ({
    lab
  }) => {
    const availableProviders = { 'CompletionProvider:kernel': 20 };
    const notices = () =>
      lab.bare.locator('.Toastify__toast', { hasText: 'Code Completion' });
    await define(lab, { isinsta: 'x' });
    await configure(lab, { availableProviders });
    await configure(lab, { availableProviders, autoCompletion: true });
    await expect(notices()).toHaveCount(1);
    await notices().getByRole('button', { name: 'Turn on snippets' }).click();
    await expect
      .poll(() =>
        lab.bare.evaluate(
          async id => (await window.probe.settings(id)).user.availableProviders,
          COMPLETER
        )
      )
      .toEqual({ ...availableProviders, 'CompletionProvider:tabstops': 19 });
    await lab.cells('isinst‸');
    await listed(lab, 'Tab', ['isinstance', 'isinsta']);
  });
});
