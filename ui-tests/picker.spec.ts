import { expect, type Lab, test } from './harness';

const SETTINGS = {
  builtIn: false,
  snippets: {
    Loop: {
      prefix: 'for',
      body: 'for ${1:item} in ${2:items}:\n\tprint($1)',
      description: 'Visit each element',
      scope: 'python'
    },
    Sum: { prefix: 'plus', body: '${1:a} + ${2:b}', scope: 'python' },
    Guard: {
      body: 'try:\n\t$TM_SELECTED_TEXT\nexcept ${1:Exception}:\n\traise',
      description: 'Catch an error',
      scope: 'python'
    },
    Bold: { body: '**${1:$TM_SELECTED_TEXT}**', scope: 'markdown' }
  }
};

const picker = (lab: Lab) =>
  lab.bare.getByRole('dialog', { name: 'Insert Snippet' });
const names = (lab: Lab) => picker(lab).locator('.jp-Tabstops-rowName');

async function open(lab: Lab) {
  await lab.bare.evaluate(
    () => void window.jupyterapp.commands.execute('tabstops:insert')
  );
  await expect(picker(lab).getByRole('combobox')).toBeFocused();
}

test.beforeEach(({ lab }) => lab.settings(SETTINGS));

test('searches names, prefixes and descriptions, with a preview', async ({
  lab
}) => {
  await lab.cells('‸');
  await open(lab);
  await expect(names(lab)).toHaveText(['Loop', 'Sum', 'Guard']);
  for (const [query, name] of [
    ['guard', 'Guard'],
    ['plus', 'Sum'],
    ['element', 'Loop']
  ]) {
    await picker(lab).getByRole('combobox').fill(query);
    await expect(names(lab)).toHaveText([name]);
  }
  const preview = picker(lab).getByRole('group', { name: 'Preview' });
  await expect(preview).toHaveText('for item in items:\n\tprint(item)');
  await expect(preview.locator('mark')).toHaveText(['item', 'items', 'item']);
  await lab.press('Enter');
  await lab.expectText('for «item» in items:\n    print(item)');
  await lab.type('x');
  await lab.expectText('for x‸ in items:\n    print(x)');
});

test('has one row for a built-in and its postfix form, which takes the selection', async ({
  lab
}) => {
  await lab.settings({});
  await lab.cells('import pandas', '«sales»');
  await open(lab);
  await picker(lab).getByRole('combobox').fill('drop duplicate rows');
  await expect(names(lab)).toHaveText([
    'Drop duplicate rows',
    'Drop identical rows',
    'Drop duplicate rows (Polars)'
  ]);
  await lab.press('Enter');
  await expect.poll(() => lab.text()).toContain('sales.drop_duplicates(');
});

test('wraps the selection, from the command palette', async ({ lab }) => {
  await lab.cells('if a:\n    «b()\n    c()»');
  await lab.palette('Insert Snippet');
  await expect(names(lab)).toHaveText(['Guard', 'Loop', 'Sum']);
  await expect(picker(lab).getByRole('combobox')).toBeFocused();
  await lab.press('Enter');
  await lab.expectText(
    'if a:\n    try:\n        b()\n        c()\n    except «Exception»:\n        raise'
  );
});

test('inserts by a click, in the language of a Markdown cell', async ({
  lab
}) => {
  await lab.cells({ markdown: 'a «word»' });
  await open(lab);
  await expect(names(lab)).toHaveText(['Bold']);
  await names(lab).click();
  await lab.expectText('a **«word»**');
});

test('keeps a live snippet, cancelled or not', async ({ lab }) => {
  await lab.cells('‸');
  await lab.insert('f(${1:x}, ${2:y})');
  await open(lab);
  await lab.type('zzz');
  await expect(picker(lab)).toContainText('No snippet matches');
  await lab.press('Enter');
  await expect(picker(lab)).toBeVisible();
  await lab.press('Escape');
  await expect(picker(lab)).toBeHidden();
  await lab.expectText('f(«x», y)');

  await open(lab);
  await lab.press('End', 'ArrowDown', 'ArrowDown', 'Enter');
  await lab.expectText('f(«a» + b, y)');
  await lab.press('Tab', 'Tab', 'Tab');
  await lab.type('2');
  await lab.expectText('f(a + b, 2‸)');
});
