import { configure } from '../completing';
import { expect, type Lab, test } from '../harness';
import {
  accept,
  closeAll,
  connected,
  type Host,
  range,
  row,
  script,
  snippet,
  useServer,
  watch
} from './setup';

const COMPLETION = 'textDocument/completion';
const ZONE = snippet('zone(a, b)', 'zone(${1:a}, ${2:b})$0');
const STORED = {
  builtIn: false,
  snippets: { Zoo: { prefix: 'zoo', body: 'zoo($1)' } }
};

const sources = (lab: Lab) =>
  lab.bare.evaluate(() =>
    window.jupyterapp.shell.currentWidget.model.sharedModel.cells.map(
      cell => cell.source
    )
  );

export function testScriptedServer(host: Host) {
  const prepare = async (lab: Lab, answers: object, ...cells) => {
    script(lab, answers);
    await useServer(lab, host, 'scripted');
    await lab.cells(...cells);
  };

  test("R's mean($0) takes one request and one row", async ({ lab }) => {
    const item = snippet('mean', 'mean($0)');
    script(lab, { completion: [item], resolve: { documentation: 'Average.' } });
    await lab.file('stats.r', 'x <- me‸');
    await connected(lab, 'scripted');
    // JupyterLab gives a new file editor its panel only when the settings change.
    await configure(lab, { showDocumentationPanel: true });
    const requests = watch(lab, COMPLETION);
    const resolved = watch(lab, 'completionItem/resolve');
    await lab.press('Tab');
    await expect(lab.rows).toHaveCount(1);
    await expect(
      lab.bare.locator('.jp-Completer-docpanel:visible')
    ).toContainText('Average.');
    await lab.rows.click();
    await lab.expectText('x <- mean(‸)');
    expect(requests()).toMatchObject([{ position: { line: 0, character: 7 } }]);
    expect(resolved()).toEqual([item]);
  });

  test('edits in this cell and in another are one undo step', async ({
    lab
  }) => {
    const before = ['# Title', 'import sys', 'x = 1\nos.pa'];
    const additionalTextEdits = [
      { range: range(0, 0), newText: 'import os\n' },
      { range: range(6, 4, 5), newText: '22' }
    ];
    const completion = {
      itemDefaults: { insertTextFormat: 2, editRange: range(7, 0, 5) },
      items: [
        { label: 'paths', filterText: 'os.paths', textEditText: 'P(${1:p})' }
      ]
    };
    await prepare(
      lab,
      { completion, resolve: { additionalTextEdits } },
      { markdown: before[0] },
      before[1],
      before[2]
    );
    await lab.press('Tab');
    await accept(lab, row(lab, 'paths'));
    await lab.expectText('x = 22\nP(«p»)');
    const after = ['# Title', 'import os\nimport sys', 'x = 22\nP(p)'];
    expect(await sources(lab)).toEqual(after);
    await lab.press('Control+z');
    await expect.poll(() => sources(lab)).toEqual(before);
    await lab.press('Control+Shift+Z');
    await expect.poll(() => sources(lab)).toEqual(after);
  });

  test('a slow server keeps no row waiting, and its own joins the list', async ({
    lab
  }) => {
    await lab.settings(STORED);
    // With this timeout, a list that waited for the server would never open.
    await lab.settings(
      { providerTimeout: 600_000 },
      '@jupyterlab/completer-extension:manager'
    );
    await prepare(lab, { completion: [ZONE], hold: 'completion' }, 'z‸');
    const requests = watch(lab, COMPLETION);
    await lab.press('Tab');
    await expect(row(lab, 'zoo')).toBeVisible();
    await expect(row(lab, 'zip').first()).toBeVisible();
    await lab.type('o');
    script(lab, {});
    await accept(lab, row(lab, 'zone'));
    await lab.expectText('zone(«a», b)');
    expect(requests()).toHaveLength(1);
  });

  test("a slow server's row replaces the loose matches, and is resolved once", async ({
    lab
  }) => {
    await lab.settings({
      builtIn: false,
      snippets: { 'Time zone': { prefix: 'tz', body: 'tz($1)', scope: 'r' } }
    });
    const resolve = { documentation: 'A region.' };
    script(lab, { completion: [ZONE], resolve, hold: 'completion' });
    await lab.file('slow.r', 'zon‸');
    await connected(lab, 'scripted');
    const requests = watch(lab, COMPLETION);
    const resolved = watch(lab, 'completionItem/resolve');
    await lab.press('Tab');
    await expect(lab.rows).toHaveText([/Time zone/]);
    script(lab, { resolve });
    await accept(lab, row(lab, 'zone(a, b)'));
    await lab.expectText('zone(«a», b)');
    expect([requests().length, resolved().length]).toEqual([1, 1]);
  });

  test('a reply for an earlier text is dropped', async ({ lab }) => {
    const stale = snippet('zoned', 'zoned($1)');
    await prepare(lab, { completion: [stale], hold: 'completion' }, 'zon‸');
    const requests = watch(lab, COMPLETION);
    await lab.press('Tab');
    await expect.poll(requests).toHaveLength(1);
    await lab.type(' + zon');
    script(lab, { completion: [ZONE] });
    await lab.press('Tab');
    await expect(lab.rows).toHaveText([/zone\(a, b\)/]);
    await lab.press('Enter');
    await lab.expectText('zon + zone(«a», b)');
  });

  test('an incomplete list is asked for again', async ({ lab }) => {
    const list = (...items) => ({ completion: { isIncomplete: true, items } });
    await prepare(lab, list(ZONE), 'zon‸');
    const requests = watch(lab, COMPLETION);
    await lab.press('Tab');
    await expect(row(lab, 'zone')).toBeVisible();
    script(lab, list(snippet('zonk', 'zonk(${1:k})')));
    await lab.type('k');
    await accept(lab, row(lab, 'zonk'));
    await lab.expectText('zonk(«k»)');
    expect(requests().map(each => each.context.triggerKind)).toEqual([1, 3]);
  });

  test('a slow resolve loses no key', async ({ lab }) => {
    await prepare(lab, { completion: [ZONE], hold: 'resolve' }, 'zon‸');
    await lab.press('Tab');
    await accept(lab, row(lab, 'zone'));
    await lab.type('12');
    await lab.expectText('zone(12‸, b)');
    script(lab, {});
  });

  test('a late edit that has to be dropped is reported', async ({ lab }) => {
    const resolve = {
      additionalTextEdits: [{ range: range(0, 0, 3), newText: 'import zone' }]
    };
    await prepare(
      lab,
      { completion: [ZONE], resolve, hold: 'resolve' },
      'abc\nzon‸'
    );
    await lab.press('Tab');
    await accept(lab, row(lab, 'zone'));
    await lab.type('12');
    await lab.press('Escape', 'Control+Home', 'Delete');
    await expect.poll(() => sources(lab)).toEqual(['bc\nzone(12, b)']);
    script(lab, {});
    await expect(
      lab.bare.locator('.jp-toast-message', { hasText: 'goes with zone' })
    ).toContainText(
      'was not made. The text has changed where an edit belongs.'
    );
    expect(await sources(lab)).toEqual(['bc\nzone(12, b)']);
  });

  for (const cells of [['zon‸'], ['# 😀', '"😀"; zon‸']]) {
    test(`an import that is resolved after the next key is added: ${cells}`, async ({
      lab
    }) => {
      const resolve = {
        additionalTextEdits: [{ range: range(0, 0), newText: 'import zone\n' }]
      };
      await prepare(
        lab,
        { completion: [ZONE], resolve, hold: 'resolve' },
        ...cells
      );
      const filled = (call: string) =>
        cells.map(cell => cell.replace('zon‸', call));
      await lab.press('Tab');
      await accept(lab, row(lab, 'zone'));
      await lab.type('12');
      await expect.poll(() => sources(lab)).toEqual(filled('zone(12, b)'));
      script(lab, {});
      await expect
        .poll(async () => (await sources(lab))[0])
        .toContain('import');
      await lab.press('Tab');
      await lab.type('3');
      const [first, ...rest] = filled('zone(12, 3)');
      expect(await sources(lab)).toEqual([`import zone\n${first}`, ...rest]);
      await lab.press(...Array(4).fill('Control+z'));
      await expect.poll(() => sources(lab)).toEqual(filled('zon'));
    });
  }

  for (const [front, back] of [
    ['', ''],
    ['# 😀😀😀\n"😀𝒳如"; ', ' + "😀"']
  ]) {
    test(`a range may be wider than its filterText: ${JSON.stringify(front)}`, async ({
      lab
    }) => {
      const lines = front.split('\n');
      const dot = lines.at(-1).length + 1;
      const wide = (name: string) =>
        snippet(name, undefined, {
          filterText: name,
          textEdit: {
            range: range(lines.length - 1, dot, dot + 4),
            newText: `->${name}(\${1:n})`
          }
        });
      await prepare(
        lab,
        { completion: [wide('zwide'), wide('zwing')] },
        `${front}a.zwi‸${back}`
      );
      const requests = watch(lab, COMPLETION);
      await lab.press('Tab');
      await accept(lab, row(lab, 'zwide'));
      await lab.expectText(`${front}a->zwide(«n»)${back}`);
      expect(requests()[0].position).toEqual({
        line: lines.length - 1,
        character: dot + 4
      });
    });
  }

  test('a Tab that comes before the server has started gets its rows', async ({
    lab
  }) => {
    await closeAll(lab);
    script(lab, { completion: [ZONE], hold: 'initialize' });
    await lab.settings({
      snippets: { Zoo: { ...STORED.snippets.Zoo, scope: 'r' } }
    });
    await lab.file('early.r', 'zo‸');
    await lab.press('Tab');
    await expect(row(lab, 'zoo')).toBeVisible();
    await expect(row(lab, 'zone')).toHaveCount(0);
    script(lab, { completion: [ZONE] });
    await accept(lab, row(lab, 'zone'));
    await lab.expectText('zone(«a», b)');
  });

  test('Ctrl+Space completes a call inside a field', async ({ lab }) => {
    await prepare(lab, { completion: [ZONE] }, '');
    await lab.insert('f(${1:x}, ${2:y})');
    await lab.type('zon');
    await lab.press('Control+Space');
    await accept(lab, row(lab, 'zone'));
    await lab.press('Tab', 'Tab', 'Tab');
    await lab.expectText('f(zone(a, b), «y»)');
  });

  test('the setting decides what servers are told', async ({ lab }) => {
    const started = watch(lab, 'initialize');
    for (const lsp of [false, true]) {
      await lab.settings({ lsp });
      await closeAll(lab);
      await lab.file(`${lsp}.r`, '');
      await connected(lab, 'scripted');
    }
    const [off, on] = started()
      .slice(-2)
      .map(each => each.capabilities.textDocument.completion?.completionItem);
    expect(off?.snippetSupport).toBeFalsy();
    expect(on.snippetSupport).toBe(true);
  });

  for (const hold of ['completion', 'resolve']) {
    test(`a server that is killed in a live snippet loses no text: ${hold}`, async ({
      lab
    }) => {
      lab.allowErrors(/^\[jupyterlab-tabstops\].*language server/i);
      await lab.settings(STORED);
      await prepare(lab, { completion: [ZONE] }, 'zon‸');
      const isListWaiting = hold === 'completion';
      script(lab, { completion: [ZONE], hold: isListWaiting ? '' : hold });
      const pids = watch(lab, COMPLETION, 'pid');
      await lab.press('Tab');
      await accept(lab, row(lab, 'zone'));
      await lab.expectText('zone(«a», b)');
      script(lab, { hold });
      await lab.type('z');
      if (isListWaiting) {
        await lab.press('Control+Space');
        await expect.poll(pids).toHaveLength(2);
        await expect(row(lab, 'zoo')).toBeVisible();
      }
      process.kill(pids()[0], 'SIGKILL');
      await lab.type('o');
      if (!isListWaiting) {
        await lab.press('Control+Space');
      }
      await accept(lab, row(lab, 'zoo'));
      await lab.type('1');
      await lab.press('Tab', 'Tab');
      await lab.type('2');
      await lab.expectText('zone(zoo(1), 2‸)');
      // The host starts a new server once no document uses the old one.
      script(lab, {});
      await closeAll(lab);
    });
  }

  for (const fail of ['completion', 'crash']) {
    test(`a failed server hides no row: ${fail}`, async ({ lab }) => {
      lab.allowErrors(/^\[jupyterlab-tabstops\].*language server/i);
      await lab.settings(STORED);
      await prepare(lab, { fail }, 'z‸');
      const requests = watch(lab, COMPLETION);
      await lab.press('Tab');
      await expect.poll(requests).toHaveLength(1);
      await expect(row(lab, 'zip').first()).toBeVisible();
      await accept(lab, row(lab, 'zoo'));
      await lab.expectText('zoo(‸)');
    });
  }
}
