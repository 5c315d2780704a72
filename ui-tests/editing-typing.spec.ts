import { expect, expectLive, type Lab, test } from './harness';

/** Composes through Chromium's input method interface, checking each stage. */
async function compose(
  lab: Lab,
  stages: string[],
  result: string,
  expected: (text: string) => string
) {
  const session = await lab.bare.context().newCDPSession(lab.bare);
  for (const text of stages) {
    await session.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length
    });
    await lab.expectText(expected(text));
  }
  await session.send('Input.insertText', { text: result });
  await lab.expectText(expected(result));
  await session.detach();
}

for (const [body, expected] of [
  ['${1:v} = $1', text => `${text} = ${text}`],
  ['$1 = $1', text => `${text} = ${text}`],
  ['${1/(.*)/${1:/upcase}/}${1:v}$1', text => text.toUpperCase() + text + text]
] as [string, (text: string) => string][]) {
  test(`an input method and a dead key compose in ${body}`, async ({ lab }) => {
    await lab.cells('‸');
    await lab.insert(body);
    await compose(lab, ['n', 'ni'], '你', expected);
    await compose(lab, ['´'], 'é', text => expected(`你${text}`));
    await expectLive(lab);
  });
}

test('a transform follows every key', async ({ lab }) => {
  await lab.cells('‸');
  await lab.insert('$1 ${1/(.*)/${1:/upcase}/}');
  await lab.type('a');
  await lab.expectText('a‸ A');
});

test('cut and paste are mirrored', async ({ lab }) => {
  await lab.cells('‸');
  await lab.insert('${1:ab} $1; $2 $2');
  await lab.press('ControlOrMeta+x');
  await lab.expectText('‸ ;  ');
  await lab.press('Tab', 'ControlOrMeta+v');
  await lab.expectText(' ; ab‸ ab');
});

test('text dragged from one field into another is mirrored in both', async ({
  lab
}) => {
  await lab.cells('‸');
  await lab.insert('${1:word} $1 | ${2:mm} $2');
  const { x, y, width, height } = await lab.bare
    .locator('.jp-tabstops-ahead')
    .first()
    .boundingBox();
  await lab.bare.locator('.jp-tabstops-active').hover();
  await lab.bare.mouse.down();
  await lab.bare.mouse.move(x + width / 2, y + height / 2, { steps: 10 });
  await lab.bare.mouse.up();
  await lab.expectText('  | mwordm mwordm');
});

test('Enter indents inside a field', async ({ lab }) => {
  await lab.cells('‸');
  await lab.insert('${1:a} # ${2:b}');
  await lab.type('if x:\ny');
  await lab.press('Tab');
  await lab.expectText('if x:\n    y# «b»');
});

test('brackets close by themselves inside a field', async ({ lab }) => {
  await lab.settings(
    { codeCellConfig: { autoClosingBrackets: true } },
    '@jupyterlab/notebook-extension:tracker'
  );
  await lab.cells('‸');
  await lab.insert('f(${1:a} + $1, ${2:b})');
  await lab.type('g(');
  await lab.expectText('f(g(‸) + g(), b)');
  await lab.type('x).y');
  await lab.press('Tab');
  await lab.expectText('f(g(x).y + g(x).y, «b»)');
});

test("deleting across a field's edge ends the snippet, and frees Tab", async ({
  lab
}) => {
  await lab.cells('‸');
  await lab.insert('f(${1:ab}, $1)');
  await lab.press(
    'ArrowLeft',
    'ArrowRight',
    'Shift+ArrowLeft',
    'Shift+ArrowLeft',
    'Backspace'
  );
  await lab.expectText('f‸b, ab)');
  await expectLive(lab, false);
});

test('visible ghost text gets Tab first', async ({ lab }) => {
  await lab.settings(
    {
      providers: { '@jupyterlab/inline-completer:history': { enabled: true } }
    },
    '@jupyterlab/completer-extension:inline-completer'
  );
  await lab.cells('ghostly = 1‸');
  await lab.press('ControlOrMeta+Enter');
  await expect(lab.bare.locator('.jp-mod-active .jp-InputPrompt')).toHaveText(
    /\d/
  );
  await lab.cells('‸');
  await lab.insert('${1:a}\n$1\n${2:b}');
  await lab.type('ghostl');
  await expect(lab.bare.locator('.jp-GhostText')).toHaveText('y = 1');
  await lab.press('Tab');
  await lab.expectText('ghostly = 1‸\nghostly = 1\nb');
  await expect(lab.bare.locator('.jp-GhostText')).toHaveCount(0);
  await lab.press('Tab');
  await lab.expectText('ghostly = 1\nghostly = 1\n«b»');

  // Once a line is whole, the history suggests its empty rest.
  await lab.fill('‸');
  await lab.insert('${1:a}\n${2:b}');
  await lab.type('ghostl');
  await expect(lab.bare.locator('.jp-GhostText')).toHaveText('y = 1');
  await lab.press('Tab');
  await lab.expectText('ghostly = 1‸\nb');
  await expect(lab.bare.locator('.jp-mod-inline-completer-active')).toHaveCount(
    1
  );
  await lab.press('Tab');
  await lab.expectText('ghostly = 1\n«b»');
});
