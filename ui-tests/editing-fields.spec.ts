import { expect, test } from './harness';

test('typing goes on at the final stop after a bracket that closed by itself', async ({
  lab
}) => {
  await lab.settings(
    { codeCellConfig: { autoClosingBrackets: true } },
    '@jupyterlab/notebook-extension:tracker'
  );
  // The cursor stands at a bracket while the marks around it go.
  for (const [typed, key] of [
    ['len(xs)', 'Tab'],
    ['len(xs)', 'Escape'],
    ['d["k"]', 'Tab']
  ]) {
    await lab.cells('‸');
    await lab.insert('py(${1:a})');
    await lab.type(typed);
    await lab.press(key);
    await lab.type(' + 1');
    await lab.expectText(`py(${typed}) + 1‸`);
  }
});

test('a choice of two lines is indented, and stays so on the way back', async ({
  lab
}) => {
  await lab.cells('if a:\n    ‸');
  await lab.insert('${1|x,y\nz|}\n\n${2:b}');
  await expect(lab.rows).toHaveCount(2);
  await lab.press('ArrowDown', 'Tab');
  await lab.expectText('if a:\n    y\n    z\n\n    «b»');
  await lab.press('Shift+Tab');
  await expect(lab.rows).toHaveCount(2);
  await lab.press('Tab');
  await lab.expectText('if a:\n    y\n    z\n\n    «b»');
});

test('a snippet whose match takes text before the field goes on to the next field', async ({
  lab
}) => {
  const body = 'ones(($MATCH_1, $MATCH_2), ${1:int})';
  await lab.settings({
    snippets: { Ones: { prefix: 'zzo', match: '(\\d+)x(\\d+)', body } }
  });
  await lab.cells('‸');
  await lab.insert('f(3x${1:a}, ${2:b})');
  await lab.type('4zzo');
  await lab.command('tabstops:expand');
  await lab.expectText('f(ones((3, 4), «int»), b)');
  await lab.press('Tab', 'Tab');
  await lab.expectText('f(ones((3, 4), int), «b»)');
});
