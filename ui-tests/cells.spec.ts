import {
  cell,
  define,
  editRemotely,
  expectCells,
  expectSources,
  insertCells,
  REDO,
  SALES,
  UNDO
} from './cells-page';
import { expect, expectLive, type Lab, test } from './harness';

const TRACKER = '@jupyterlab/notebook-extension:tracker';

/** Opens a new notebook, for settings that only a new one takes. */
async function openWith(lab: Lab, name: string, settings: object) {
  await lab.settings(settings, TRACKER);
  const metadata = { kernelspec: { name: 'python3', display_name: 'Python' } };
  const notebook = { nbformat: 4, nbformat_minor: 5, metadata, cells: [] };
  lab.server.write(`work/${name}.ipynb`, JSON.stringify(notebook));
  // Notebook would open it in another browser tab.
  if (lab.server.app === 'lab') {
    await lab.command('docmanager:open', {
      path: `${name}.ipynb`,
      kernelPreference: { shouldStart: false, canStart: false }
    });
  }
  await lab.show(`${name}.ipynb`);
}

for (const windowingMode of [undefined, 'full']) {
  test(`reaches cells off the screen, and loses no key on the way (${windowingMode ?? 'default'} windowing)`, async ({
    lab
  }) => {
    await openWith(lab, `far-${windowingMode}`, { windowingMode });
    await lab.fill('‸');
    const between = Array(40).fill('x = $1\n1\n2\n3');
    await insertCells(
      lab,
      ['${1:a}', ...between, '${2:b} ${3:c} $1']
        .map(each => `# %%\n${each}`)
        .join('\n')
    );
    await lab.type('k');
    await lab.press('Tab');
    await lab.type('dd');
    await lab.press('Tab');
    await lab.type('e');
    const filled = between.map(each => each.replace('$1', 'k'));
    await expectCells(lab, 'k', ...filled, 'dd e‸ k');
    const active = lab.bare.locator('.jp-tabstops-active');
    await expect(active).toBeInViewport();
    await lab.press('Shift+Tab', 'Shift+Tab');
    await expectCells(lab, '«k»', ...filled, 'dd e k');
    await expect(active).toBeInViewport();
    const order = await lab.bare
      .locator('.jp-Notebook:visible .jp-Cell')
      .evaluateAll(nodes => nodes.map(node => +node.dataset.windowedListIndex));
    expect(order).toEqual(order.toSorted((a, b) => a - b));

    // The far cell has the focus at once, so whatever comes next needs no help to reach it.
    const focused = await lab.bare.evaluate(() => {
      void window.jupyterapp.commands.execute('tabstops:next');
      return document.activeElement.closest('.cm-content')?.textContent;
    });
    expect(focused).toBe('dd e k');
    await lab.bare.keyboard.insertText('é');
    await expectCells(lab, 'k', ...filled, 'é‸ e k');
    await expect(active).toBeInViewport();
  });
}

for (const documentWideUndoRedo of [false, true]) {
  const kind = documentWideUndoRedo ? 'document-wide' : 'per cell';

  test(`undo and redo keep the cells in step (${kind})`, async ({ lab }) => {
    await define(lab, {}, { expandOnTab: true });
    await openWith(lab, `undo-${documentWideUndoRedo}`, {
      documentWideUndoRedo
    });
    await lab.fill('top', '‸');
    await lab.type('zzsales');
    await lab.press('Tab');
    const fresh = [
      'top',
      'markdown: ## «sales»',
      'path = "sales.csv"',
      'SALES = len(path) + 0'
    ];
    await expectCells(lab, ...fresh);
    await lab.press(UNDO);
    await expectCells(lab, 'top', 'zzsales‸');
    await lab.press(REDO);
    await expectCells(lab, ...fresh);

    await lab.type('q');
    await lab.press('Tab');
    await lab.type('t');
    await lab.press('Escape', UNDO);
    await expectCells(
      lab,
      'top',
      'markdown: ## q',
      'path = "q.«csv»"',
      'Q = len(path) + 0'
    );
    await lab.press(UNDO);
    await expectCells(lab, ...fresh);
    await lab.press(UNDO);
    await expectCells(lab, 'top', 'zzsales‸');
    await lab.press(REDO, REDO, REDO);
    await expectCells(
      lab,
      'top',
      'markdown: ## q',
      'path = "q.t‸"',
      'Q = len(path) + 0'
    );
    await expectLive(lab);
  });

  for (const cells of [false, true]) {
    test(`nests in a field of ${cells ? 'cells' : 'one cell'} (${kind})`, async ({
      lab
    }) => {
      await define(lab, {}, { expandOnTab: true });
      await openWith(lab, `nest-${cells}-${documentWideUndoRedo}`, {
        documentWideUndoRedo
      });
      await lab.fill('‸');
      const joint = cells ? '\n# %%\n' : ', ';
      await lab.command('tabstops:insert', {
        body: `f(\${1:a})${joint}$1 \${2:b}`,
        cells
      });
      const around = (field: string, last: string, ...inner: string[]) => {
        const rest = `${field.replace('‸', '')} ${last}`;
        return cells
          ? [`f(${field})`, ...inner, rest]
          : [`f(${field}), ${rest}`, ...inner];
      };
      await lab.type('zzsales');
      await lab.command('tabstops:expand');
      await lab.type('q');
      const inner = ['path = "q.csv"', 'Q = len(path) + 0'];
      await expectCells(lab, ...around('', 'b', 'markdown: ## q‸', ...inner));
      await lab.press('Tab', 'Tab', 'Tab', 'Tab');
      await lab.type('c');
      await expectCells(lab, ...around('', 'c‸', 'markdown: ## q', ...inner));
      await lab.press(UNDO, UNDO, UNDO);
      await expectCells(lab, ...around('zzsales‸', 'b'));
      await lab.press('Backspace', 'Tab');
      await expectCells(lab, ...around('zzsale', '«b»'));
    });
  }

  test(`no undo deletes a cell that holds later work (${kind})`, async ({
    lab
  }) => {
    await openWith(lab, `later-${documentWideUndoRedo}`, {
      documentWideUndoRedo
    });
    await lab.fill('‸');
    await insertCells(lab, '# %%\n${1:a}\n# %%\n$1 b');
    await expectCells(lab, '«a»', 'a b');
    await editRemotely(lab, 1, 3, ' theirs');
    await lab.type('x');
    await expectCells(lab, 'x‸', 'x b theirs');
    await lab.press(UNDO);
    await expectCells(lab, '«a»', 'a b theirs');
    await lab.press(
      ...(documentWideUndoRedo ? [UNDO] : [UNDO, 'Escape', 'Escape', 'z'])
    );
    await expect(
      lab.bare.getByText('because they hold later work')
    ).toBeVisible();
    await lab.command('notebook:enter-command-mode');
    await expectCells(lab, 'a', 'a b theirs');
  });
}

test('a click in another of its cells goes on, and one outside ends it', async ({
  lab
}) => {
  await lab.cells('‸', 'after');
  await insertCells(lab, SALES);
  await lab.selectWord(cell(lab, 1).locator('.jp-tabstops-mirror'));
  await lab.type('n');
  await expectCells(
    lab,
    'markdown: ## n',
    'path = "n‸.csv"',
    'N = len(path) + 0',
    'after'
  );
  await cell(lab, 3).locator('.cm-content').click();
  await expectLive(lab, false);
  await expect(cell(lab, 0).locator('h2')).toBeVisible();
});

for (const [command, ...cells] of [
  ['delete-cell', 'a', 'a 3'],
  ['move-cell-down', 'a', 'a 3', 'a b'],
  ['split-cell-at-cursor', 'a', 'a ', 'b', 'a 3'],
  ['merge-cell-above', 'a\n\na b', 'a 3'],
  ['change-cell-to-raw', 'a', 'raw: a b', 'a 3']
]) {
  test(`${command} ends it, and corrupts no text`, async ({ lab }) => {
    await lab.cells('‸');
    await insertCells(lab, '# %%\n${1:a}\n# %%\n$1 ${2:b}\n# %%\n$1 3');
    await lab.press('Tab', 'ArrowLeft');
    await expectCells(lab, 'a', 'a ‸b', 'a 3');
    await lab.command(`notebook:${command}`);
    await expectLive(lab, false);
    await expectSources(lab, ...cells);
  });
}

test('a file gets the body as written', async ({ lab }) => {
  await lab.file('cells.py', '‸');
  await insertCells(lab, SALES);
  await lab.type('q');
  await lab.expectText(
    '# %% [markdown]\n# ## q‸\n# %% tags=["parameters"]\npath = "q.csv"\n# %%\nQ = len(path) + 0'
  );
});

test('a console gets the code of the body', async ({ lab }) => {
  test.skip(
    lab.server.app !== 'lab',
    'In Notebook, a console is no document of this page.'
  );
  await lab.command('console:create', {
    kernelPreference: { shouldStart: false, canStart: false }
  });
  await lab.bare.locator('.jp-CodeConsole-promptCell .cm-content').click();
  await insertCells(lab, SALES);
  await lab.expectText('path = "«sales».csv"\nSALES = len(path) + 0');
});

test('takes cells from the API, and refuses more than 1,000', async ({
  lab
}) => {
  await lab.cells('mine‸');
  const insert = (body: string) =>
    lab.bare.evaluate(
      body =>
        window.probe
          .service('jupyterlab-tabstops:api')
          .insert(window.probe.editor(), body, {
            cells: true,
            fields: { 1: { default: 'd' } }
          }),
      body
    );
  expect(await insert('# %%\n1\n'.repeat(1001))).toBe(false);
  await expect(lab.bare.getByText('limit of 1,000 cells')).toBeVisible();
  await expectCells(lab, 'mine‸');
  expect(await insert('# %%\n$1\n# %%\n$1')).toBe(true);
  await expectCells(lab, 'mine', '«d»', 'd');
});

test('a key that takes the linked cells a long time is one step of undo', async ({
  lab
}) => {
  await lab.cells('');
  await insertCells(lab, '# %%\n${1:a}\n# %%\n$1 b');
  await expectCells(lab, '«a»', 'a b');
  await lab.bare.evaluate(() => {
    const { cells } = window.jupyterapp.shell.currentWidget.model.sharedModel;
    // Yjs starts a new step after half a second.
    cells[1].ysource.observe(() => {
      const end = Date.now() + 600;
      while (Date.now() < end) {
        // The page is kept busy.
      }
    });
  });
  await lab.type('x');
  await expectCells(lab, 'x‸', 'x b');
  await lab.press(UNDO);
  await expectCells(lab, '«a»', 'a b');
});
