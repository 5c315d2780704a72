import {
  activeRow,
  configure,
  define,
  labels,
  listed,
  loadBuiltIns
} from './completing';
import { expect, type Lab, test } from './harness';
import { closePanel } from './panel-page';

const SNIPPETS = {
  zzread_zsv: {
    body: 'for ${1:row} in ${2:rows}:\n\tprint($1)',
    description: 'Load a <b>zzspreadsheet</b>'
  },
  'Draw a zzhistogram': { prefix: [], body: 'HIST' },
  zzfill: { body: 'FILL', tags: ['zzmissing'] }
};

const aside = (lab: Lab) => lab.bare.locator('.jp-tabstops-Aside');
const cut = (lab: Lab) => lab.bare.locator('.jp-tabstops-Note');

test.beforeEach(({ lab }) => configure(lab));

test('Ctrl+Space matches loosely, marks why, and goes on as the user types', async ({
  lab
}) => {
  await define(lab, SNIPPETS);
  await lab.cells('');
  for (const [word, row, marks] of [
    ['zsv', 'zzread_zsv', ['zsv']],
    ['zzmissing', 'zzfill zzmissing', ['zzmissing']],
    ['zzspread', 'zzread_zsv Load a <b>zzspreadsheet</b>', ['zzspread']],
    ['zzhist', 'Draw a zzhistogram', ['zzhist']]
  ] as const) {
    await lab.fill(`${word}‸`);
    await listed(lab, 'Control+Space', [row]);
    await expect(lab.rows.locator('mark')).toHaveText([...marks]);
  }
  await lab.type('orgam');
  await expect(lab.rows.locator('mark')).toHaveText(['zzhistogram']);
  await lab.press('Enter');
  await lab.expectText('HIST‸');
});

test('Tab lists loose matches where there is nothing else, and takes none', async ({
  lab
}) => {
  await define(lab, SNIPPETS, { expandOnTab: true });
  await lab.cells('zzhistogram‸');
  await lab.command('tabstops:expand');
  await listed(lab, 'Tab', ['Draw a zzhistogram']);
  await lab.press('Tab', 'Tab', 'Shift+Tab');
  await lab.expectText('zzhistogram‸');
  await lab.press('Enter');
  await lab.expectText('HIST‸');
});

test('Enter starts a new line unless the user has aimed at the guess', async ({
  lab
}) => {
  const active = lab.rows.and(lab.bare.locator('.jp-mod-active'));
  await define(lab, { ...SNIPPETS, zzhix: 'X' });
  await lab.cells('zzhistogram‸');
  await listed(lab, 'Tab', ['Draw a zzhistogram']);
  await expect(cut(lab)).toHaveText('Press Down to choose a row.');
  await expect(active).toHaveCount(0);
  await listed(lab, 'Enter', []);
  await lab.expectText('zzhistogram\n‸');

  // Typing on takes the real row away, and leaves the guess on top.
  await lab.fill('zzhi‸');
  await listed(lab, 'Control+Space', ['zzhix', 'Draw a zzhistogram']);
  await lab.type('st');
  await expect(labels(lab)).toHaveText(['Draw a zzhistogram']);
  await lab.press('Enter');
  await lab.expectText('zzhist\n‸');

  await lab.fill('zzhistogram‸');
  await listed(lab, 'Tab', ['Draw a zzhistogram']);
  await lab.press('ArrowDown');
  await expect(aside(lab)).toContainText('HIST');
  await expect(cut(lab)).toHaveCount(0);
  await lab.press('Enter');
  await lab.expectText('HIST‸');
});

test('guesses give way to real rows that come late', async ({ lab }) => {
  await define(lab, SNIPPETS);
  await configure(lab, { providerTimeout: 1000 });
  await lab.cells('zzhist‸');
  await lab.bare.evaluate(() => {
    const late = new Promise(resolve => (window.answer = resolve));
    window.asked = 0;
    window.added = window.probe
      .service('jupyterlab-tabstops:api')
      .addSource('Late', () => {
        window.asked++;
        return late;
      });
  });
  await listed(lab, 'Tab', ['Draw a zzhistogram']);
  expect(await lab.bare.evaluate(() => window.asked)).toBe(1);
  await lab.bare.evaluate(() =>
    window.answer({ late: { prefix: 'zzhistx', body: 'LATE' } })
  );
  await expect(labels(lab)).toHaveText(['zzhistx']);
  await lab.press('Enter');
  await lab.expectText('LATE‸');
  await lab.bare.evaluate(() => window.added.dispose());
});

test('a real name is completed as if there were no loose match', async ({
  lab
}) => {
  await define(lab, SNIPPETS);
  await lab.cells('zzhist‸');
  await lab.run('zzhistory = 1');
  await listed(lab, 'Control+Space', ['zzhistory', 'Draw a zzhistogram']);
  await lab.press('Tab');
  await lab.expectText('zzhistory‸');
  await lab.fill('zzhist‸');
  await listed(lab, 'Tab', ['zzhistory']);
  await lab.press('Tab');
  await lab.expectText('zzhistory‸');
  // Only the provider that reads the editor knows this name.
  await lab.fill('zzmissing_rows = (\n"" zzmissing‸');
  await listed(lab, 'Tab', ['zzmissing_rows']);
});

test('a list that opens by itself has no loose match', async ({ lab }) => {
  await configure(lab, { autoCompletion: true });
  await define(lab, { ...SNIPPETS, zzhistx: 'X' });
  await lab.cells('zzhis‸');
  await lab.type('t');
  await expect(labels(lab)).toHaveText(['zzhistx']);
  await lab.type('ogram');
  await listed(lab, 'Enter', []);
  await lab.expectText('zzhistogram\n‸');
});

test('what was used comes first, until the history is cleared', async ({
  lab
}) => {
  await define(lab, { zza: 'A', zzab: 'B' });
  await lab.cells('');
  await lab.command('tabstops:insert', { name: 'zzab' });
  await expect
    .poll(() =>
      lab.bare.evaluate(async () => {
        const key = 'jupyterlab-tabstops:usage';
        const { shell, serviceManager } = window.jupyterapp;
        return shell.mode
          ? JSON.stringify(
              (await serviceManager.workspaces.fetch('default')).data[key]
            )
          : localStorage.getItem(key);
      })
    )
    .toContain('zzab');
  await lab.fill('zz‸');
  await listed(lab, 'Tab', ['zzab', 'zza']);
  await lab.type('a');
  await expect(labels(lab)).toHaveText(['zza', 'zzab']);
  await listed(lab, 'Escape', []);
  await lab.palette('Clear Snippet History');
  await lab.fill('zz‸');
  await listed(lab, 'Tab', ['zza', 'zzab']);
});

for (const key of ['Tab', 'Control+Space']) {
  test(`${key} previews the active snippet, and no other row`, async ({
    lab
  }) => {
    await define(lab, SNIPPETS);
    await lab.cells('zzre‸');
    await lab.run('zzresult = 1');
    await listed(lab, key, ['zzresult', 'zzread_zsv']);
    const list = lab.bare.locator('.jp-Completer:visible');
    await lab.press('ArrowDown');
    await expect(aside(lab)).toContainText('Load a <b>zzspreadsheet</b>');
    await expect(aside(lab).locator('mark')).toHaveText(['row', 'rows', 'row']);
    const keyword = aside(lab).getByText('for', { exact: true });
    await expect(keyword).toHaveCSS('font-weight', '700');
    const [rows, box] = [
      await list.boundingBox(),
      await aside(lab).boundingBox()
    ];
    expect(box.x).toBeCloseTo(rows.x + rows.width, 0);
    await keyword.click();
    await lab.press('ArrowUp');
    await expect(aside(lab)).toHaveCount(0);
    await lab.press('ArrowDown');
    await expect(aside(lab)).toBeVisible();
    await lab.press('Enter');
    await lab.expectText('for «row» in rows:\n    print(row)');
    await expect(aside(lab)).toHaveCount(0);
  });

  test(`${key} says that a list is cut short, and typing finds the rest`, async ({
    lab
  }) => {
    const prefixes = Array.from({ length: 80 }, (_, at) => `zz${10 + at}`);
    await define(lab, Object.fromEntries(prefixes.map(each => [each, each])));
    await lab.cells('zz‸');
    await listed(lab, key, prefixes.slice(0, 50));
    await expect(cut(lab)).toContainText('More snippets match');
    await lab.type('8');
    await expect(labels(lab)).toHaveText(prefixes.slice(70));
    await expect(cut(lab)).toHaveCount(0);
  });
}

test('plain words find the built-ins', async ({ lab }) => {
  await lab.cells('import pandas, matplotlib', '‸');
  for (const [word, name] of [
    ['histogram', 'Histogram'],
    ['csv', 'Read a CSV file'],
    ['missing', 'missing values']
  ]) {
    await lab.fill('import pandas, matplotlib', `${word}‸`);
    await lab.press('Control+Space');
    await expect(lab.rows.first()).toBeVisible();
    // Only a guess that is there at once is highlighted.
    await lab.press('Control+Space');
    await expect(aside(lab)).toContainText(name);
    const overflows = await lab.rows.evaluateAll(rows =>
      rows.map(row => row.scrollWidth - row.clientWidth)
    );
    expect(Math.max(...overflows)).toBe(0);
  }
});

test("a question is replaced as a whole, in the notebook's library", async ({
  lab
}) => {
  const imports = 'import pandas as pd';
  await loadBuiltIns(lab);
  await lab.cells(imports, 'convert to int‸');
  // The kernel's `int` completes only the last word.
  await lab.press('Control+Space');
  await expect(labels(lab).getByText('int', { exact: true })).not.toHaveCount(
    0
  );
  await expect(activeRow(lab)).toHaveText(/^astype.*pandas$/);
  await lab.press('Enter');
  await expect(lab.bare.locator('.jp-mod-active .cm-line')).toHaveText(
    /^df\[.*astype/
  );
});

test('Tab replaces all the words, also where the last one starts a prefix', async ({
  lab
}) => {
  await define(lab, {
    'Load zzsurvey zzdata': { prefix: 'zzl', body: 'L' },
    zzdata_old: 'OLD'
  });
  await lab.cells('load zzsurvey zzdata‸');
  await listed(lab, 'Tab', ['zzdata_old', 'zzl']);
  await lab.press('ArrowDown', 'Enter');
  await lab.expectText('L‸');
  await lab.fill('load zzsurvey zzl‸');
  await listed(lab, 'Tab', ['zzl']);
  await lab.press('Enter');
  await lab.expectText('L‸');
});

test('in a narrow window, the preview goes under the list', async ({ lab }) => {
  await define(lab, SNIPPETS);
  const size = lab.bare.viewportSize()!;
  await lab.cells('zzre‸');
  await closePanel(lab);
  await lab.bare.setViewportSize({ ...size, width: 480 });
  try {
    await listed(lab, 'Control+Space', ['zzread_zsv']);
    await expect(aside(lab)).toContainText('zzspreadsheet');
    const rows = await lab.bare.locator('.jp-Completer:visible').boundingBox();
    const box = await aside(lab).boundingBox();
    expect(box.y).toBeGreaterThanOrEqual(Math.floor(rows.y + rows.height));
    expect([box.x, box.width]).toEqual([rows.x, rows.width]);
  } finally {
    await lab.bare.setViewportSize(size);
  }
});

test('rows with one prefix show their names and libraries in full', async ({
  lab
}) => {
  await loadBuiltIns(lab);
  await lab.cells('import pandas, polars', 'groupby‸');
  for (const key of ['Tab', 'Control+Space']) {
    await lab.press(key);
    await expect(lab.rows).toContainText([
      /^groupbyGroup and summarizepandas$/,
      /^groupbyGroup and summarizePolars$/
    ]);
    const name = lab.rows.locator('.jp-tabstops-Row-name').first();
    expect(await name.evaluate(n => n.scrollWidth - n.clientWidth)).toBe(0);
    await expect(aside(lab).locator('pre')).toHaveCSS('word-break', 'normal');
    await listed(lab, 'Escape', []);
  }
});
