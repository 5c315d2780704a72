import { Form } from './form-page';
import { expect, test } from './harness';

const HELLO = { prefix: 'hello', body: 'print("${1:you}")', scope: 'python' };

test('a snippet is written by keyboard, used, and used again after a reload', async ({
  lab
}) => {
  const form = new Form(lab);
  await form.openSettings();
  await form.button('New snippet').press('Enter');
  await expect(form.control('Prefixes')).toBeFocused();
  await lab.type('zgreet,zhi\n');
  await lab.press('Tab');
  await lab.type('who = "$1"\nprint(who, ${2:end})');
  await expect(
    form.control('Body').locator('.jp-TabstopsForm-mark')
  ).toHaveText(['$1', '${2:end}']);
  await lab.press('Escape');
  await expect(form.button('Make field')).toBeFocused();
  await lab.press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
  await expect(form.control('Try it')).toBeFocused();
  await lab.type('Ada');
  await lab.press('Tab');
  await lab.type('1');
  await form.expectCode('Try it', 'who = "Ada"\nprint(who, 1)');
  await lab.press('Tab', 'Tab');
  await expect(form.button('Try it')).toBeFocused();
  await lab.press('Tab', 'Enter');
  for (const text of ['Greeting', 'Says hello', 'python', 'demo']) {
    await lab.press('Tab');
    await lab.type(text);
  }
  await form.moreButton.press('Enter');
  await lab.press('Tab', 'Tab');
  await expect(form.button('Save')).toBeFocused();
  await lab.press('Enter');
  await expect(form.rows).toHaveText([/Greeting/]);
  expect(form.saved.snippets).toEqual({
    Greeting: {
      prefix: ['zgreet', 'zhi'],
      scope: 'python',
      description: 'Says hello',
      body: ['who = "$1"', 'print(who, ${2:end})'],
      tags: ['demo']
    }
  });

  const use = async () => {
    await lab.cells('');
    await lab.type('zgre');
    await lab.press('Tab');
    await expect(lab.rows).toHaveText([/zgreet/]);
    await lab.press('Enter');
    await lab.expectText('who = "‸"\nprint(who, end)');
  };
  await use();
  await lab.reload();
  await use();
});

test('a selection is saved from the context menu, with a linked field', async ({
  lab
}) => {
  const form = new Form(lab);
  await lab.cells('if x:\n    «df = df.dropna()\n    print(df, "$5")»');
  await lab.bare
    .locator('.jp-Cell')
    .getByText('dropna')
    .click({ button: 'right' });
  await lab.bare.getByRole('menuitem', { name: 'Save as Snippet…' }).click();
  await expect(form.control('Prefixes')).toBeFocused();
  await form.expectCode('Body', 'df = df.dropna()\nprint(df, "\\$5")');
  await lab.type('zclean');
  await form.control('Body').focus();
  await lab.press('ControlOrMeta+Home', 'Shift+ArrowRight', 'Shift+ArrowRight');
  await form.button('Make field').click();
  await expect(form.node).toContainText('“df” appears 2 more times.');
  await form.button('Link them').click();
  await form.expectCode('Body', '${1:df} = ${1}.dropna()\nprint(${1}, "\\$5")');
  await form.save();
  expect(form.saved.snippets.zclean.scope).toBe('python');

  await expect(lab.bare.locator('.jp-Cell .cm-content')).toBeFocused();
  await lab.type('zclean');
  await lab.command('tabstops:expand');
  await lab.type('t');
  await lab.expectText('if x:\n    t = t.dropna()\n    print(t, "$5")');
});

test('the dialog leaves Enter and Escape to its editors, and loses nothing', async ({
  lab
}) => {
  const form = new Form(lab);
  await lab.cells('a + a‸');
  await lab.palette('Save as Snippet');
  await form.control('Body').focus();
  await lab.press('ControlOrMeta+e', 'ControlOrMeta+e', 'End', 'Enter', 'b');
  await form.expectCode('Body', '${1:a} + ${1}\nb');
  await form.control('Try it').click();
  await lab.type('z');
  await form.expectCode('Try it', 'z + z\nb');
  await lab.press('Escape', 'Escape');
  await expect(form.button('Try it')).toBeFocused();
  await form.button('Save').press('Tab');
  await expect(lab.bare.locator('.jp-Dialog-close-button')).toBeFocused();
  await lab.press('Escape');
  await expect(form.node).toBeHidden();
  await lab.bare.getByRole('button', { name: 'Reopen' }).click();
  await form.expectCode('Body', '${1:a} + ${1}\nb');
  await form.button('Cancel').click();
});

test('warnings show as one types, and a click mends the body', async ({
  lab
}) => {
  const form = new Form(lab);
  await lab.settings({ snippets: { Hello: HELLO } });
  await form.openSettings();
  await form.button('New snippet').click();
  await form.button('Save').click();
  await expect(form.node).toContainText('Give the snippet a prefix or a name.');
  await form.control('Prefixes').fill('hello');
  await form.more();
  await form.control('Name').fill('Hello');
  await form.moreButton.click();
  await form.button('Save').click();
  await expect(form.control('Name')).toBeFocused();
  await expect(form.node).toContainText('already have a snippet named “Hello”');
  await form.button('Name it “Hello 2”').click();
  await expect(form.moreButton).toContainText('Named “Hello 2”');
  await expect(form.node).toContainText('also the prefix of “Hello”');
  await form.control('Body').pressSequentially('df$col ${1:');
  await expect(form.node).toContainText('Line 1: “${1:” has no closing');
  await expect(form.node.locator('.jp-TabstopsForm-fault')).toHaveText([
    '$col',
    '${1:'
  ]);
  await lab.type('x}');
  await form.button('Keep as text').click();
  await form.expectCode('Body', 'df\\$col ${1:x}');
  await form.expectCode('Try it', 'df$col x');
  await lab.type('!');
  await lab.press('ControlOrMeta+z');
  await expect(form.control('Body')).not.toContainText('!');
  await form.button('Cancel').click();
});

test('all that matters is in view at 1280×720, with a long body and many suggestions', async ({
  lab
}) => {
  const form = new Form(lab);
  const size = lab.bare.viewportSize();
  const lines = Array.from(
    { length: 24 },
    (_, n) => `frame${n}["column${n}"].head(${n}).to_csv("out/part${n}.csv")`
  );
  await lab.settings({ snippets: { Hello: HELLO } });
  await lab.cells(['password = "hunter2!x"', ...lines].join('\n'));
  await lab.bare.setViewportSize({ width: 1280, height: 720 });
  try {
    await lab.palette('Save as Snippet');
    await form.control('Prefixes').fill('hello');
    const expectInView = async () => {
      for (const part of [
        form.control('Prefixes'),
        ...(await form.node.locator('.cm-editor').all()),
        form.button('Make field'),
        form.button('Use suggestions'),
        form.control('Suggestions'),
        form.moreButton,
        form.node.getByText('Line 1 seems to hold a password'),
        form.node.getByText('also the prefix of “Hello”'),
        form.button('Save')
      ]) {
        await expect(part).toBeInViewport({ ratio: 0.99 });
      }
    };
    await expect(form.node.getByRole('textbox')).toHaveCount(3);
    await expectInView();
    await form.more();
    await expect(form.control('Name')).toBeInViewport({ ratio: 0.99 });
    await expectInView();

    // The suggestions are one stop of Tab, and the arrow keys move among them.
    await form.button('Use suggestions').press('Tab');
    await lab.press('ArrowRight');
    await expect(form.suggestion('frame0')).toBeFocused();
    await lab.press('Tab');
    await expect(form.moreButton).toBeFocused();
    await form.button('Make it an empty field').click();
    await form.save();
    expect(form.saved.snippets.hello.body[0]).toBe('password = "${1}"');
  } finally {
    await lab.bare.setViewportSize(size);
  }
});

test('the list searches, duplicates, deletes and undoes', async ({ lab }) => {
  const form = new Form(lab);
  const name = '<b>bold</b>';
  await lab.settings({ snippets: { Hello: HELLO, [name]: { prefix: 5 } } });
  await form.openSettings();
  await expect(form.rows).toContainText([name, 'Hello']);
  await form.view.getByRole('combobox').fill('hel');
  await expect(form.rows).toHaveCount(1);
  await lab.press('Enter');
  await form.button('Duplicate').press('Enter');
  await expect(form.control('Name')).toHaveValue('Hello 2');
  await form.save();
  expect(form.saved.snippets['Hello 2']).toEqual(HELLO);
  const before = form.raw;
  await form.rows.filter({ hasText: name }).click();
  await form.button('Delete').press('Enter');
  await expect(form.rows).toHaveCount(2);
  await expect(form.button('Undo')).toBeFocused();
  await lab.press('Enter');
  await expect(form.rows).toHaveCount(3);
  expect(form.raw).toBe(before);
});

test('imports, choices, postfix and match are set under More, and tried', async ({
  lab
}) => {
  const form = new Form(lab);
  await lab.cells('');
  await lab.run('zoo = {"lion": 1, "lynx": 2}');
  await lab.settings({
    snippets: {
      Pick: { prefix: 'zp', scope: 'python', body: "${1:zoo}['$2']" }
    }
  });
  await form.edit('Pick');
  await form.more();
  await form.control('Imports').fill('import os');
  await form.control('Field 2 offers').selectOption('complete');
  await form.control('Text to complete for field 2').fill("$1['");
  await form.button('Try it').click();
  await lab.press('Tab');
  await expect(lab.rows).toHaveText([/lion/, /lynx/]);
  await lab.press('Enter');
  await expect(form.control('Try it')).toHaveText(
    /^import os\s*zoo\['lion'\]$/
  );

  await form.control('Imports').fill('');
  await form.control('Body').fill('f($MATCH_1)');
  await form.control('Text before the prefix').fill('(\\d+)-');
  await form.button('Try it').click();
  await lab.type('12-zp');
  await lab.press('Tab');
  await form.expectCode('Try it', 'f(12)');

  await form.control('Text before the prefix').fill('');
  await form.control('Body').fill('f($TM_SELECTED_TEXT)');
  await form.control('Use after an expression and a dot').check();
  await form.button('Try it').click();
  await lab.press('Tab');
  await form.expectCode('Try it', 'f(values)');
  await form.save();
  expect(form.saved.snippets.Pick).toMatchObject({
    postfix: true,
    choices: { 2: { complete: "$1['" } }
  });
});
