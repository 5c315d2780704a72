import { expect, test } from './harness';
import { openPanel } from './panel-page';

test.use({ server: { app: 'notebook' } });

test('the side panel works in Notebook 7', async ({ lab }) => {
  await lab.settings({
    builtIn: false,
    snippets: { Sum: { body: '${1:a} + ${2:b}', scope: 'python' } }
  });
  await lab.cells('‸');
  const panel = await openPanel(lab);
  await expect(panel.row('Sum')).toBeInViewport();
  await expect(panel.button('Insert')).toBeInViewport();
  await panel.row('Sum').click();
  await lab.press('Tab');
  await lab.expectText('a + «b»');
});
