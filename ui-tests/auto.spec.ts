import { closePanel, openPanel } from './panel-page';
import { define, listed } from './completing';
import { Form } from './form-page';
import { expect, expectLive, type Lab, test } from './harness';
import { mathsEntries, mathsLoaded, switchMathsOn } from './maths-page';

const preview = (lab: Lab) => lab.bare.locator('.jp-Tabstops-formula');
/** The preview's characters, which MathJax also writes as MathML. */
const picture = (lab: Lab) => preview(lab).locator('math');

// Notebook loads a new page for the notebook, which must come before a test's settings.
test.beforeEach(({ lab }) => lab.cells(''));

test('`when` and a fence decide what is offered', async ({ lab }) => {
  await define(lab, {
    zzmath: { body: 'm', when: 'math' },
    zztext: { body: 't', when: 'text' },
    zzcode: { body: 'c', when: 'code', scope: 'python' },
    zznote: { body: 'n', when: 'comment' }
  });
  for (const [cell, label] of [
    [{ markdown: 'a $b + zz‸' }, 'zzmath'],
    [{ markdown: '$b$ zz‸' }, 'zztext'],
    [{ markdown: '```{python}\nzz‸\n```' }, 'zzcode'],
    ['f"{zz‸}"', 'zzcode'],
    ['%%R\n# zz‸', 'zznote']
  ] as const) {
    await lab.cells(cell);
    await listed(lab, 'Control+Space', [label]);
    await lab.press('Escape');
  }
});

test('a snippet expands as it is typed, and one undo gives the text back', async ({
  lab
}) => {
  await switchMathsOn(lab, {
    zz: { prefix: 'zz', body: 'f(${1:a})', auto: true }
  });
  await lab.cells('‸');
  await lab.type('x = zz');
  await lab.expectText('x = f(«a»)');
  await lab.press('ControlOrMeta+z');
  await lab.expectText('x = zz‸');
  await lab.press('Backspace');
  await lab.type('z + zzzzb');
  await lab.expectText('x = zz + f(f(b‸))');

  await lab.fill({ markdown: '$‸$' });
  await lab.type('x@a');
  await lab.expectText('$x\\alpha‸$');
  await lab.press('ControlOrMeta+z');
  await lab.expectText('$x@a‸$');
});

test('it expands at every cursor, and not on a paste', async ({ lab }) => {
  await switchMathsOn(lab);
  await lab.cells({ markdown: '$a‸$ b‸ $(c+d)‸$' });
  await lab.type('/2');
  await lab.expectText('$\\frac{a}{2‸}$ b/2‸ $\\frac{c+d}{2‸}$');
  await lab.fill({ markdown: '$‸$' });
  await lab.bare.evaluate(() => navigator.clipboard.writeText('@a'));
  await lab.press('ControlOrMeta+v');
  await lab.expectText('$@a‸$');
  await lab.type('+');
  await lab.expectText('$@a+‸$');
});

test('it makes cells, and nests in a field that is linked across them', async ({
  lab
}) => {
  await switchMathsOn(lab, {
    cells: {
      prefix: 'zzc',
      cells: true,
      auto: true,
      body: ['# %%', 'a = $1', '# %%', 'b = $1']
    },
    call: { prefix: 'zzf', auto: true, body: 'f($1)' }
  });
  await lab.cells('‸');
  await lab.type('zzc');
  await lab.expectText('a = ‸');
  await lab.type('zzfx');
  await expect(lab.bare.locator('.jp-Cell .cm-content')).toHaveText([
    'a = f(x)',
    'b = f(x)'
  ]);
});

test('it waits for an input method, and works with dead keys', async ({
  lab
}) => {
  await switchMathsOn(lab);
  await lab.cells({ markdown: '$x‸$' });
  const session = await lab.bare.context().newCDPSession(lab.bare);
  const compose = (text: string) =>
    session.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length
    });
  const commit = (text: string) => session.send('Input.insertText', { text });
  await compose('^');
  await commit('^');
  await compose('^');
  await lab.expectText('$x^^‸$');
  await commit('^');
  await lab.expectText('$x^{‸}$');

  await lab.type('@');
  await compose('a');
  await lab.expectText('$x^{@a‸}$');
  await compose('ai');
  await commit('爱');
  await lab.type('@');
  await compose('b');
  await commit('b');
  await lab.expectText('$x^{@爱\\beta‸}$');
  await expectLive(lab);
  await session.detach();
});

test("a project's file cannot switch it on", async ({ lab }) => {
  await switchMathsOn(lab);
  const snippets = 'work/cloned/.vscode/a.code-snippets';
  lab.server.write(
    snippets,
    JSON.stringify({ a: { prefix: 'zzp', body: 'project', auto: true } })
  );
  await lab.file('cloned/a.py', '‸');
  await mathsLoaded(lab);
  await lab.command('tabstops:reload');
  await lab.type('zzp');
  await listed(lab, 'Control+Space', ['zzp']);
  await lab.press('Enter');
  await lab.expectText('project‸');
  lab.server.write(snippets, '{}');
  await lab.command('tabstops:reload');
});

test('the set works in .md and .tex files, with brackets that close by themselves', async ({
  lab
}) => {
  await switchMathsOn(lab);
  await lab.settings(
    { editorConfig: { autoClosingBrackets: true } },
    '@jupyterlab/fileeditor-extension:plugin'
  );
  for (const [path, opener] of [
    ['maths.md', '$$'],
    ['maths.tex', '\\begin{equation}']
  ]) {
    await lab.file(path, `a/ ${opener}‸`);
    await mathsLoaded(lab);
    await lab.type('(a+b)/#(@ax');
    await lab.expectText(
      `a/ ${opener}\\frac{a+b}{\\left( \\alpha x‸ \\right)}`
    );
    await expect(picture(lab)).toHaveText('a+b(αx)');
  }
});

test('closers and a blank line leave the fields of a formula', async ({
  lab
}) => {
  await switchMathsOn(lab);
  for (const autoClosingBrackets of [true, false]) {
    await lab.cells({ markdown: '‸' });
    await lab.bare.evaluate(
      isOn => window.probe.editor().setOption('autoClosingBrackets', isOn),
      autoClosingBrackets
    );
    await lab.type('$$g(t/3) + \\sqrt{1/2} e^{-x/2} + a/b - c$$ or $$x^^2');
    await lab.press('Enter');
    await lab.press('Enter');
    await lab.type('So');
    await lab.expectText(
      '$$g(\\frac{t}{3}) + \\sqrt{\\frac{1}{2}} e^{-x/2} + \\frac{a}{b} - c$$ or $$x^{2}\n\nSo‸'
    );
  }
  await lab.cells({ markdown: '‸' });
  await lab.type('$$a/(b+c)');
  await lab.press('Tab');
  await lab.type(' = 1x1#matx^^2 + 1');
  await lab.press('Enter');
  await lab.type('$$ for $$$ and/or so');
  await lab.expectText(
    '$$\\frac{a}{b+c} = \\begin{pmatrix}\n    x^{2} + 1\n\\end{pmatrix}\n$$ for $$$ and/or so‸'
  );
});

test('a closer leaves a formula in a snippet of several cells', async ({
  lab
}) => {
  const body = ['# %% [markdown]', '# $1 and $2', '# %%', 'b = 1'];
  await switchMathsOn(lab, {
    cells: { prefix: 'zzc', cells: true, auto: true, body }
  });
  await lab.cells('‸');
  await lab.type('zzc$$a/b - #sqx$$ so');
  await lab.press('Tab');
  await lab.expectText('$$\\frac{a}{b} - \\sqrt{x}$$ so and ‸');
});

test('a matrix takes a size, and stays in its list item or quote', async ({
  lab
}) => {
  await switchMathsOn(lab, { zz: { prefix: 'zz', body: 'a\nb', auto: true } });
  // JupyterLab 4.3 fails to parse an empty formula, and drops the cell's language.
  await lab.cells({ markdown: '1. $$A = ‸$$' });
  await lab.type('2x1#bma');
  await lab.expectText(
    '1. $$A = \\begin{bmatrix}\n       a‸ \\\\\n       \n   \\end{bmatrix}$$'
  );
  await lab.fill({ markdown: '> - ‸' });
  await lab.type('zz $$21x1#bm');
  await expect(lab.bare.getByText('the limit is 20 by 20')).toBeVisible();
  await lab.expectText('> - a\n>   b $$21x1#bm‸');
  // The first formula shows why the second is written on one line.
  await lab.fill({ markdown: '> $$x\n> y$$ $$A = ‸$$' });
  await lab.type('1x2#bma');
  await lab.press('Tab');
  await lab.type('b');
  await lab.press('ControlOrMeta+Enter');
  await expect(
    lab.bare.locator('.jp-RenderedMarkdown blockquote math')
  ).toHaveText(['x>y', 'A=[ab]']);
});

test('prices stay as typed, and a formula after one is typeset', async ({
  lab
}) => {
  await switchMathsOn(lab);
  await lab.cells({ markdown: '‸' });
  const prose = 'Tea is $3/cup and/or **free**.';
  await lab.type(prose);
  await lab.press('Enter', 'Enter');
  await lab.type('Pay \\\\$5 for $@a -> x$ or $1/2$ now.');
  await lab.expectText(
    `${prose}\n\nPay \\\\$5 for $\\alpha \\to x$ or $\\frac{1}{2}$ now.‸`
  );
  await lab.press('ControlOrMeta+Enter');
  const paragraphs = lab.bare.locator('.jp-RenderedMarkdown p');
  await expect(paragraphs.locator('math')).toHaveText(['α→x', '12']);
  await expect(paragraphs).toHaveText([
    'Tea is $3/cup and/or free.',
    /^Pay \$5 for .* now\.$/
  ]);
});

test("JupyterLab's MathJax typesets every entry", async ({ lab }) => {
  await switchMathsOn(lab);
  await lab.cells({ markdown: '‸' });
  const names = await mathsEntries(lab);
  await lab.bare.evaluate(async names => {
    const { sharedModel } = window.probe.editor().model;
    const formulas = [];
    for (const name of names) {
      sharedModel.setSource('');
      await window.jupyterapp.commands.execute('tabstops:insert', { name });
      formulas.push(`$$x ${sharedModel.source.replace('MATCH_1', 'y')}$$`);
    }
    // The last one is wrong, to show that a fault would be seen.
    formulas.push('$$\\nothing$$', '$$x^^$$');
    sharedModel.setSource(formulas.join('\n\n'));
  }, names);
  await lab.press('ControlOrMeta+Enter');
  const formulas = lab.bare.locator('.jp-RenderedMarkdown mjx-container');
  await expect(formulas).toHaveCount(names.length + 2);
  const wrong = await formulas.evaluateAll(all =>
    all.flatMap((each, index) =>
      each.querySelector('merror, [mathcolor=red]') ? index : []
    )
  );
  expect(wrong).toEqual([names.length, names.length + 1]);
});

test('the preview follows the formula, and keeps its last good picture', async ({
  lab
}) => {
  await switchMathsOn(lab);
  await lab.cells('a = 1', { markdown: 'The area is $‸$, or $b$.' });
  await lab.type('@pr^2');
  await expect(picture(lab)).toHaveText('πr2');
  const box = await preview(lab).boundingBox();
  const line = await lab.bare
    .locator('.cm-content:focus .cm-line')
    .boundingBox();
  expect(box.y + box.height).toBeLessThanOrEqual(line.y);

  // Each of these is looked at and refused: an unknown command, an open brace, an error.
  for (const keys of ['+\\sq', 'rt{', '}^']) {
    await lab.bare.evaluate(() => {
      window.drafted = new Promise(done =>
        new MutationObserver((changes, observer) => {
          if (
            changes.some(each =>
              [...each.removedNodes].some(
                node => node.className === 'jp-Tabstops-formulaDraft'
              )
            )
          ) {
            done(observer.disconnect());
          }
        }).observe(document.body, { childList: true })
      );
    });
    await lab.bare.keyboard.insertText(keys);
    await lab.bare.evaluate(() => window.drafted);
    await expect(picture(lab)).toHaveText('πr2');
  }
  await lab.press('End');
  await expect(preview(lab)).toBeHidden();
  await lab.press('ArrowLeft', 'ArrowLeft');
  await expect(picture(lab)).toHaveText('b');
  await lab.press('Escape');
  await expect(preview(lab)).toBeHidden();
});

test('the preview leaves no label in the typesetter', async ({ lab }) => {
  await switchMathsOn(lab);
  await lab.cells({
    markdown: '$$\n\\begin{equation}a‸\\end{equation}\n$$'
  });
  await lab.type('\\label{zz}b');
  await expect(picture(lab)).toHaveText('ab');
  await lab.type('c');
  await expect(picture(lab)).toHaveText('abc');
  await lab.press('ControlOrMeta+Enter');
  await expect(lab.bare.locator('.jp-RenderedMarkdown math')).toHaveText('abc');
});

test('the panel switches the set on and off', async ({ lab }) => {
  await lab.cells({ markdown: '$$\n‸\n$$' });
  const panel = await openPanel(lab);
  const box = panel.root.getByLabel('Expand maths as you type');
  await box.click();
  await expect(box).toBeChecked();
  await panel.search.fill('maths hat');
  await expect(panel.row('Maths: hat')).toBeVisible();
  await panel.filter('Source', 'Maths');
  await lab.place('$$\n‸\n$$');
  await lab.type('#sum');
  await lab.press('Tab', 'Tab', 'Tab');
  await lab.type('1/i^2');
  await expect(picture(lab)).toHaveText('∑i=1n1i2');
  await panel.filter('Source', 'All Sources');
  await box.click();
  await expect(box).not.toBeChecked();
  await closePanel(lab);
  await lab.fill({ markdown: '$‸$' });
  await lab.type('@a');
  await lab.expectText('$@a‸$');
  await expect(preview(lab)).toBeHidden();
});

test('the form has controls for both keys', async ({ lab }) => {
  await define(lab, { zzform: { body: 'x', when: 'code' } });
  const form = new Form(lab);
  await form.edit('zzform');
  await form.more();
  await expect(form.control('Code')).toBeChecked();
  await form.control('At the start of a line').check();
  await form.control('Expand as it is typed').check();
  await form.save();
  expect(form.saved.snippets.zzform).toMatchObject({
    when: ['code', 'lineStart'],
    auto: true
  });
});
