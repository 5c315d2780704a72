import { define } from './completing';
import { expect, test } from './harness';
import { closePanel } from './panel-page';

const levels = Array.from({ length: 60 }, (_, at) => at + 1);

for (const [name, body, limit] of [
  ['deep nesting', '${a:'.repeat(1e5) + '}'.repeat(1e5), '100 levels'],
  [
    'doubling mirrors',
    '${1:a}' + levels.map(n => `\${${n + 1}:$${n}$${n}}`).join(''),
    '1 MB'
  ]
]) {
  test(`refuses ${name}, and leaves the cell and its selection`, async ({
    lab
  }) => {
    await lab.cells('a«b»c');
    await lab.insert(body);
    await expect(
      lab.bare.locator('.jp-toast-message', { hasText: limit })
    ).toBeVisible();
    await lab.expectText('a«b»c');
  });
}

test('goes on typing through a backtracking regex, and lists it', async ({
  lab
}) => {
  await define(lab, { slow: '$1 ${1/(a+)+b/x/}' });
  await lab.cells('slow');
  await lab.command('tabstops:expand');
  const typed = 'a'.repeat(50);
  await lab.type(typed);
  await lab.expectText(`${typed}‸ ${typed}`);
  await lab.command('tabstops:open-panel', { problems: true });
  await expect(
    lab.bare.getByText(/“slow”.*stopped at the limit/)
  ).toBeVisible();
  await closePanel(lab);
});

test('reads regex flags that are set for one group', async ({ lab }) => {
  await lab.cells('«aB AB ab»');
  await lab.insert('${TM_SELECTED_TEXT/(?-i:a)b/x/gi}');
  await lab.expectText('x AB x‸');
});
