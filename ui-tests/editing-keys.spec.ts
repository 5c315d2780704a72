import { expect, expectLive, test } from './harness';

const CALL = 'f(${1:a}, ${2:b}, $1)';
const SHORTCUTS = '@jupyterlab/shortcuts-extension:shortcuts';

test('marks each kind of field, and tells the position', async ({ lab }) => {
  await lab.cells('‸');
  // The live region comes with the code that the first key loads.
  await lab.press('End');
  await lab.bare.locator('.jp-tabstops-announced').evaluate(region => {
    window.announced = [];
    new MutationObserver(
      () =>
        region.textContent.trim() && window.announced.push(region.textContent)
    ).observe(region, { childList: true });
  });
  await lab.insert(
    'for ${2:row} in ${1:rows}:\n\tprint($2, ${3:end}, $4)\n\t$0'
  );
  await lab.press('Tab');
  const marks = (role: string) => lab.bare.locator(`.jp-tabstops-${role}`);
  await expect(marks('active')).toHaveText(['row']);
  await expect(marks('mirror')).toHaveText(['row']);
  await expect(marks('behind')).toHaveText(['rows']);
  await expect(marks('ahead')).toHaveText(['end', '']);
  await expect(marks('final')).toHaveCount(1);
  const styles = await Promise.all(
    ['active', 'mirror', 'ahead'].map(role =>
      marks(role)
        .first()
        .evaluate(node => getComputedStyle(node).outlineStyle)
    )
  );
  expect(styles).toEqual(['solid', 'dashed', 'dotted']);
  expect(await lab.bare.evaluate(() => window.announced)).toEqual([
    'Snippet field 1 of 4',
    'Snippet field 2 of 4'
  ]);
  if (lab.server.app === 'lab') {
    await expect(marks('status')).toHaveText(
      'Snippet field 2 of 4 · Tab: next · Shift+Tab: back · Esc: leave'
    );
  }
});

test('Escape leaves the snippet in edit mode, and then the cell', async ({
  lab
}) => {
  await lab.cells('‸');
  await lab.insert(CALL);
  await lab.press('Escape');
  await lab.type('x');
  await lab.expectText('f(a, b, a)x‸');
  await expectLive(lab, false);
  await lab.press('Escape');
  await expect(
    lab.bare.locator('.jp-Notebook.jp-mod-commandMode')
  ).toBeVisible();
});

test('with no live snippet, Tab and Shift+Tab indent as ever', async ({
  lab
}) => {
  await lab.cells('«a\nb»');
  await lab.press('Tab');
  await lab.expectText('    a\n    b');
  await lab.press('Shift+Tab');
  await lab.expectText('a\nb');
});

test('the commands move, wrap round and exit', async ({ lab }) => {
  await lab.cells('‸');
  await lab.command('tabstops:insert', { body: CALL, values: { 2: '$9' } });
  for (const [command, text] of [
    ['previous', 'f(a, «$9», a)'],
    ['next', 'f(«a», $9, a)']
  ]) {
    await lab.command(`tabstops:${command}`);
    await lab.expectText(text);
  }
  await lab.type('xy');
  await lab.command('tabstops:select-current');
  await lab.expectText('f(«xy», $9, xy)');
  await lab.insert('g($1)');
  await lab.command('tabstops:exit-all');
  await lab.expectText('f(g(), $9, g())‸');
  await expectLive(lab, false);
});

test('a rebound key works, and the old one is free', async ({ lab }) => {
  const command = 'tabstops:next-or-exit';
  const selector = await lab.bare.evaluate(
    id =>
      window.jupyterapp.commands.keyBindings.find(each => each.command === id)
        .selector,
    command
  );
  await lab.settings(
    {
      shortcuts: [
        { command, selector, keys: ['Tab'], disabled: true },
        { command, selector, keys: ['Enter'] }
      ]
    },
    SHORTCUTS
  );
  await lab.cells('‸');
  await lab.insert(CALL);
  await lab.press('Enter');
  await lab.expectText('f(a, «b», a)');
  await lab.press('Tab');
  await lab.expectText('    f(a, b, a)');
});

test('a shortcut wraps the selection in a named snippet', async ({ lab }) => {
  await lab.settings({
    snippets: {
      Guard: { body: 'try:\n\t$TM_SELECTED_TEXT\nexcept ${1:E}:\n\t$0' }
    }
  });
  await lab.settings(
    {
      shortcuts: [
        {
          command: 'tabstops:insert',
          args: { name: 'Guard' },
          keys: ['Alt T'],
          selector: '.jp-Editor'
        }
      ]
    },
    SHORTCUTS
  );
  await lab.cells('if a:\n«    b\n    c»');
  await lab.press('Alt+t');
  await lab.expectText(
    'if a:\n    try:\n        b\n        c\n    except «E»:\n        '
  );
});

test('bad arguments and limits are named, and change nothing', async ({
  lab
}) => {
  await lab.cells('a «b» c');
  const refusals: [object, string][] = [
    [{ name: 'Nope' }, 'no snippet named "Nope"'],
    [{ body: 3 }, '"body" must be'],
    [{ body: 'x', format: 'vim' }, '"format" must be'],
    [{ body: '${1:'.repeat(200) + '}'.repeat(200) }, '100 levels']
  ];
  for (const [args, message] of refusals) {
    await lab.command('tabstops:insert', args);
    await expect(
      lab.bare.locator('.Toastify__toast', { hasText: message })
    ).toBeVisible();
  }
  await lab.expectText('a «b» c');
});

test('an expansion is one undo step, and undo and redo revive it', async ({
  lab
}) => {
  await lab.cells('‸');
  await lab.type('y = ');
  await lab.insert(CALL);
  await lab.type('p');
  await lab.press('Tab');
  await lab.type('q');
  await lab.press('Tab');
  await expectLive(lab, false);
  for (const text of ['y = f(p, «b», p)', 'y = f(«a», b, a)']) {
    await lab.press('ControlOrMeta+z');
    await lab.expectText(text);
    await expectLive(lab);
  }
  await lab.press('ControlOrMeta+z');
  await lab.expectText('y = ‸');
  await expectLive(lab, false);
  await lab.press('ControlOrMeta+Shift+z');
  await lab.expectText('y = f(«a», b, a)');
  await lab.type('z');
  await lab.expectText('y = f(z‸, b, z)');
});

test('a click picks a field, and a click outside ends the snippet', async ({
  lab
}) => {
  await lab.cells('‸\nmore');
  await lab.insert('${1:a} ${2:long} $2');
  await lab.bare.locator('.jp-tabstops-ahead').last().dblclick();
  await lab.type('x');
  await lab.expectText('a x x‸\nmore');
  await lab.bare.locator('.jp-mod-active .cm-line').last().click();
  await expectLive(lab, false);
});

test('without autoExit, an edit between fields keeps the snippet', async ({
  lab
}) => {
  for (const autoExit of [true, false]) {
    await lab.settings({ autoExit });
    await lab.cells('‸');
    await lab.insert(CALL);
    await lab.press('ArrowLeft', 'Backspace');
    await lab.expectText('f‸a, b, a)');
    await expectLive(lab, !autoExit);
  }
});

test('variables know the notebook, the kernel, the clipboard and the user', async ({
  lab
}) => {
  await lab.settings({ variables: { AUTHOR: '$1 Me' } });
  await lab.cells('a', '‸');
  await lab.bare.evaluate(() => navigator.clipboard.writeText('${1:clip}'));
  await lab.insert(
    '$TM_FILENAME $WORKSPACE_NAME $KERNEL_NAME $KERNEL_LANGUAGE $CELL_INDEX $LINE_COMMENT $AUTHOR $CLIPBOARD $NOPE'
  );
  await lab.expectText(
    'scratch.ipynb work python3 python 1 # $1 Me ${1:clip} «NOPE»'
  );
});

test('a snippet is refused if the text changes while the clipboard is read', async ({
  lab
}) => {
  await lab.settings({
    snippets: { s: { prefix: 'zzclip', body: '$CLIPBOARD' } }
  });
  await lab.cells('zzclip‸');
  await lab.bare.evaluate(
    () =>
      new Promise<void>(asked => {
        // A browser that asks the user for permission takes this long.
        navigator.clipboard.readText = () =>
          new Promise(resolve => {
            delete navigator.clipboard.readText;
            window.answer = resolve;
            asked();
          });
        void window.jupyterapp.commands.execute('tabstops:expand');
      })
  );
  await lab.type('!');
  await lab.bare.evaluate(() => window.answer('pasted'));
  await expect(lab.bare.getByText('the text changed while')).toBeVisible();
  await lab.expectText('zzclip!‸');
});

test('a refused clipboard is unset, and is not read unless named', async ({
  lab
}) => {
  lab.allowErrors(/refusal 1/);
  await lab.cells('‸');
  await lab.bare.evaluate(() => {
    window.reads = 0;
    navigator.clipboard.readText = () =>
      Promise.reject(new Error(`refusal ${++window.reads}`));
  });
  await lab.insert('a ');
  await lab.insert('${CLIPBOARD:none}');
  await lab.expectText('a none');
  expect(
    await lab.bare.evaluate(
      () => delete navigator.clipboard.readText && window.reads
    )
  ).toBe(1);
});
