import { labels } from './completing';
import { expect, type Lab, test } from './harness';
import { expand, goToRow } from './notebook-page';

const PANDAS = 'import pandas as pd';

const snippets = {
  Column: {
    prefix: 'qcol',
    body: "${1:data}['${2:column}'].${3:mean}()",
    choices: { 2: { complete: "$1['" }, 3: ['mean', 'sum'] }
  },
  Frame: { prefix: 'qframe', body: 'pd.DataFrame(${1:a})', imports: PANDAS },
  Ones: {
    prefix: 'qones',
    match: '(\\d+)x(\\d+)',
    body: 'ones($MATCH_1, $MATCH_2)'
  },
  Slow: { prefix: 'qslow', match: '(a+)+\\1b ', body: 'slow' },
  Plain: { prefix: 'qslow', body: 'plain' }
};

test.beforeEach(({ lab }) => lab.settings({ snippets }));

const problems = (lab: Lab) =>
  lab.bare.evaluate(
    () => window.probe.service('jupyterlab-tabstops:plugin').library.problems
  );

test.describe('choices', () => {
  test.beforeEach(async ({ lab }) => {
    await lab.cells('qcol');
    await lab.run(
      `import pandas\nsales = pandas.DataFrame({"region": [1], "unit price": [2]})`
    );
  });

  /** Notes the type of each request, and of each reply, from now on. */
  async function listen(lab: Lab) {
    await lab.bare.evaluate(() => {
      const { kernel } =
        window.jupyterapp.shell.currentWidget.sessionContext.session;
      const heard = (window.heard = []);
      kernel.anyMessage.connect((_, { msg }) => {
        if (msg.channel === 'shell') {
          heard.push(msg.header.msg_type);
        }
      });
    });
    return () => lab.bare.evaluate(() => window.heard);
  }

  test('list the real columns, by a completion request alone', async ({
    lab
  }) => {
    await expand(lab, 'qcol');
    const heard = await listen(lab);
    await lab.type('sales');
    await lab.press('Tab');
    await expect(labels(lab)).toHaveText(['region', 'unit price']);
    await lab.press('ArrowDown', 'Tab');
    await expect(labels(lab)).toHaveText(['mean', 'sum']);
    await lab.press('ArrowDown', 'Tab');
    await lab.expectText("sales['unit price'].sum()‸");
    expect(await heard()).toEqual(['complete_request', 'complete_reply']);
  });

  test('are none for an unknown name, and are asked for anew', async ({
    lab
  }) => {
    await expand(lab, 'qcol');
    const heard = await listen(lab);
    await lab.type('unknown');
    await lab.press('Tab');
    await expect.poll(heard).toContain('complete_reply');
    await expect(lab.rows).toHaveCount(0);
    await lab.press('Shift+Tab');
    await lab.type('sales');
    await lab.press('Tab');
    await expect(labels(lab)).toHaveText(['region', 'unit price']);
  });

  test('of a busy kernel hold nothing up, and are dropped', async ({ lab }) => {
    await expand(lab, 'qcol');
    const heard = await listen(lab);
    const gate = `${lab.server.home}/gate`;
    const running = lab.run(
      `import os, time\nwhile not os.path.exists(${JSON.stringify(gate)}): time.sleep(0.02)`
    );
    await expect.poll(heard).toContain('execute_request');
    await lab.type('sales');
    await lab.press('Tab');
    await lab.type('re');
    await lab.press('Tab');
    await lab.expectText("sales['re'].«mean»()");
    lab.server.write('gate', '');
    await running;
    await expect.poll(heard).toContain('complete_reply');
    await expect(labels(lab)).toHaveText(['mean', 'sum']);
  });

  test('leave an ordinary field where there is no kernel', async ({ lab }) => {
    await lab.file('choices.py', '');
    await lab.command('tabstops:insert', { name: 'Column' });
    await lab.press('Tab');
    await lab.type('x');
    await lab.expectText("data['x‸'].mean()");
    await expect(lab.rows).toHaveCount(0);
  });
});

test.describe('imports', () => {
  test('come and go with the snippet, also at its very start', async ({
    lab
  }) => {
    await lab.cells(
      `# ${PANDAS}`,
      { markdown: PANDAS },
      `%%writefile a.py\n${PANDAS}`,
      '‸',
      PANDAS
    );
    await lab.type('qframe');
    await expand(lab, 'qframe');
    await lab.expectText(`${PANDAS}\npd.DataFrame(«a»)`);
    await lab.press('Control+z');
    await lab.expectText('qframe');
  });

  test('are left out if a cell above has them', async ({ lab }) => {
    await lab.cells('import os, pandas as pd', 'qframe');
    await expand(lab, 'qframe');
    await lab.expectText('pd.DataFrame(«a»)');
  });

  test('go below a cell magic', async ({ lab }) => {
    await lab.cells('%%time\nif x:\n    qframe');
    await expand(lab, 'qframe');
    await lab.expectText(`%%time\n${PANDAS}\nif x:\n    pd.DataFrame(«a»)`);
  });

  test("go below a cell's set-up", async ({ lab }) => {
    for (const setUp of [
      '#@title Sales\n',
      '%pip install pandas\n',
      'import os, sys\nsys.path.append("..")\nos.environ["A"] = "1"\n'
    ]) {
      await lab.cells(`${setUp}x = `);
      await lab.type('qframe');
      await expand(lab, 'qframe');
      await lab.expectText(`${setUp}${PANDAS}\nx = pd.DataFrame(«a»)`);
    }
  });

  test('go above the first of several cursors', async ({ lab }) => {
    await lab.cells('a = ‸\n%pip install b\nb = ‸');
    await lab.type('qframe');
    await lab.command('tabstops:expand');
    await lab.expectText(
      `${PANDAS}\na = pd.DataFrame(«a»)\n%pip install b\nb = pd.DataFrame(«a»)`
    );
  });

  test('stay out of the field that holds the snippet', async ({ lab }) => {
    await lab.cells('');
    await lab.insert('${1:x} + $1 + ${2:y}');
    await lab.command('tabstops:insert', { name: 'Frame' });
    await lab.type('b');
    await lab.press('Tab', 'Tab');
    await lab.expectText(`${PANDAS}\npd.DataFrame(b) + pd.DataFrame(b) + «y»`);
  });

  test("join a file's other imports", async ({ lab }) => {
    const head = '#!/usr/bin/env python\n"""Doc."""\nimport os\n';
    await lab.file('imports.py', `${head}\nx = qframe`);
    await lab.command('tabstops:expand');
    await lab.expectText(`${head}${PANDAS}\n\nx = pd.DataFrame(«a»)`);
  });

  test('are added if the snippet replaces them', async ({ lab }) => {
    await lab.cells(`«${PANDAS}»`);
    await lab.command('tabstops:insert', { name: 'Frame' });
    await lab.expectText(`${PANDAS}\npd.DataFrame(«a»)`);
  });

  test("count the console's earlier cells", async ({ lab }) => {
    await lab.cells('');
    await lab.command('notebook:create-console');
    await lab.bare.locator('.jp-CodeConsole-promptCell .cm-content').click();
    await lab.command('tabstops:insert', { name: 'Frame' });
    await lab.expectText(`${PANDAS}\npd.DataFrame(«a»)`);
    await lab.type('[]');
    await lab.command('console:run-forced');
    await lab.expectText('');
    await lab.command('tabstops:insert', { name: 'Frame' });
    await lab.expectText('pd.DataFrame(«a»)');
  });
});

test.describe('postfix', () => {
  test('wraps the expression, as one undo step', async ({ lab }) => {
    await lab.cells('n = 1 + ');
    await lab.type('df.groupby("a").size().len');
    await expand(lab, 'len');
    await lab.expectText('n = 1 + len(df.groupby("a").size())‸');
    await lab.press('Control+z');
    await lab.expectText('n = 1 + df.groupby("a").size().len');
  });

  test('keeps the shape of an expression of several lines', async ({ lab }) => {
    await lab.cells('if x:\n    f(\n        1,\n    ).for');
    await expand(lab, 'for');
    await lab.expectText(
      'if x:\n    for «item» in f(\n        1,\n    ):\n        print(item)'
    );
  });

  test('comes after the real attributes', async ({ lab }) => {
    await lab.cells('box.le');
    await lab.run('class box: left = 1; level = 2');
    await lab.press('Tab');
    await expect(labels(lab)).toHaveText(['left', 'level', 'len']);
    await lab.type('n');
    await goToRow(lab, 'len');
    await lab.press('Enter');
    await lab.expectText('len(box)‸');
  });
});

test.describe('match', () => {
  test('gives its groups, and is replaced too', async ({ lab }) => {
    await lab.cells('a = 30x4qones');
    await expand(lab, 'qones');
    await lab.expectText('a = ones(30, 4)‸');
  });

  test('that gives up is listed as a problem', async ({ lab }) => {
    const lead = `${'a'.repeat(80)} `;
    await lab.cells(`${lead}qslow`);
    await expand(lab, 'qslow');
    await lab.expectText(`${lead}plain`);
    expect(await problems(lab)).toMatchObject([
      { message: expect.stringMatching(/Slow.*limit/) }
    ]);
  });
});
