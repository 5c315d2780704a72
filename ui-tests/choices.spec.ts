import { configure, define, labels, listed } from './completing';
import { expect, SETTINGS_ID, test } from './harness';

const COLOURS = '${1|red,green,grey|} ${2:x} $1';

test.beforeEach(async ({ lab }) => {
  await define(lab, {});
  await lab.cells('');
});

test('Enter and the mouse accept a choice, and stay in the field', async ({
  lab
}) => {
  await lab.insert(COLOURS);
  await expect(labels(lab)).toHaveText(['red', 'green', 'grey']);
  await lab.press('ArrowUp', 'Enter');
  await lab.expectText('grey‸ x grey');
  await expect(lab.rows).toHaveCount(0);
  await lab.press('Control+Space');
  await lab.rows.filter({ hasText: 'green' }).click();
  await lab.expectText('green‸ x green');
  await lab.press('Tab');
  await lab.expectText('green «x» green');
});

test('typing filters the choices, and free text survives Tab, also later', async ({
  lab
}) => {
  await lab.insert(COLOURS);
  await lab.type('gr');
  await expect(labels(lab)).toHaveText(['green', 'grey']);
  await listed(lab, 'u', []);
  await listed(lab, 'Backspace', ['green', 'grey']);
  await lab.press('u', 'Tab');
  await lab.expectText('gru «x» gru');
  await listed(lab, 'Shift+Tab', ['gru', 'red', 'green', 'grey']);
  await lab.press('Tab');
  await lab.expectText('gru «x» gru');
});

test('a text inside a choice is not taken for it', async ({ lab }) => {
  await lab.insert(COLOURS);
  await lab.type('een');
  await lab.press('Tab');
  await lab.expectText('een «x» een');
});

test('a long list scrolls to its end, and shows markup as text', async ({
  lab
}) => {
  const names = Array.from({ length: 40 }, (_, at) => `<b>&amp;${at}`);
  await lab.cells('‸');
  await lab.insert(`\${1|${names.join(',')}|}`);
  await expect(lab.rows.locator('code')).toHaveText(names);
  await expect(lab.rows.nth(9)).toBeInViewport();
  await expect(lab.rows.last()).toBeVisible();
  await expect(lab.rows.last()).not.toBeInViewport();
  await lab.press('ArrowUp');
  await expect(lab.rows.last()).toBeInViewport();
  await lab.type('<b>&amp;3');
  await expect(lab.rows).toHaveCount(11);
  await expect(lab.rows.last().locator('mark')).toHaveText('<b>&amp;3');
});

test('Escape closes the list first, and Shift+Tab goes back', async ({
  lab
}) => {
  await lab.insert('${1|a,b|} ${2|<b>c</b>,d|}.');
  await listed(lab, 'Tab', ['<b>c</b>', 'd']);
  await listed(lab, 'Shift+Tab', ['a', 'b']);
  await listed(lab, 'Escape', []);
  await lab.expectText('«a» <b>c</b>.');
  await lab.press('Escape');
  await lab.expectText('a <b>c</b>.‸');
});

test("the list follows JupyterLab's own, and hinting does not cover it", async ({
  lab
}) => {
  await configure(lab, { autoCompletion: true });
  await define(lab, { zzq: '${1|pa,pr|} ${2:x}' });
  await lab.type('zz');
  await expect(labels(lab)).toHaveText(['zzq']);
  await lab.press('ArrowDown');
  await listed(lab, 'Enter', ['pa', 'pr']);
  await lab.press('p');
  // The kernel answers in order, so the hint has come by now.
  await lab.run('pass');
  await expect(labels(lab)).toHaveText(['pa', 'pr']);
  await lab.press('ArrowDown', 'Tab');
  await lab.expectText('pr «x»');
});

test('late choices are shown, unless the user has typed', async ({ lab }) => {
  const insert = () =>
    lab.bare.evaluate(id => {
      const { editors } = window.probe.service(id);
      const choices = () => new Promise(resolve => (window.answer = resolve));
      const children = [{ kind: 'text', value: 'name' }];
      const nodes = [{ kind: 'stop', index: 1, children, choices }];
      return editors.insert(editors.active(), {
        template: { nodes },
        target: { kind: 'cursors' }
      });
    }, SETTINGS_ID);
  const answer = () => lab.bare.evaluate(() => window.answer(['age', 'city']));
  await insert();
  await answer();
  await expect(labels(lab)).toHaveText(['age', 'city']);
  await lab.press('Tab');
  await lab.expectText('age‸');

  await lab.fill('');
  await insert();
  await lab.type('a');
  await answer();
  await lab.press('Tab');
  await lab.expectText('a‸');
});

test('a screen reader can follow the list', async ({ lab }) => {
  const editor = lab.bare.locator('.cm-content:focus');
  await lab.insert(COLOURS);
  await lab.press('ArrowDown');
  const list = lab.bare.getByRole('listbox', { name: 'Choices' });
  const row = list.getByRole('option', { selected: true });
  await expect(row).toHaveAccessibleName('green');
  await expect(editor).toHaveAttribute(
    'aria-controls',
    await list.getAttribute('id')
  );
  await expect(editor).toHaveAttribute(
    'aria-activedescendant',
    await row.getAttribute('id')
  );
  await lab.press('Escape');
  await expect(editor).not.toHaveAttribute('aria-activedescendant');
});

test('running the cell leaves no list behind', async ({ lab }) => {
  await lab.insert('${1|1,2|}');
  await expect(lab.rows).toHaveCount(2);
  await lab.press('Shift+Enter');
  await expect(lab.bare.locator('.jp-OutputArea-output')).toHaveText('1');
  await expect(lab.bare.locator('.jp-tabstops-List')).toHaveCount(0);
});

for (const key of ['Shift+Enter', 'ControlOrMeta+Enter', 'Alt+Enter']) {
  test(`${key} runs the cell with the row that the user moved to`, async ({
    lab
  }) => {
    await lab.cells('');
    await lab.insert('print("${1|mean,sum|}")');
    await expect(lab.rows).toHaveText(['mean', 'sum']);
    await lab.press('ArrowDown', key);
    await expect(lab.bare.locator('.jp-OutputArea-output:visible')).toHaveText(
      'sum'
    );
  });
}

test('the Enter that ends a composition in Safari picks no row', async ({
  lab
}) => {
  await lab.cells('');
  await lab.insert('${1|mean,sum|}');
  await lab.press('ArrowDown');
  await lab.bare.evaluate(() => {
    const enter = { key: 'Enter', code: 'Enter', keyCode: 229, bubbles: true };
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', enter));
  });
  expect(await lab.text()).not.toContain('sum');
});
