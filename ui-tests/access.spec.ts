// axe checks each of our views in each theme, and what a screen reader is told.
import type { AxeResults } from 'axe-core';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { insertCells, SALES as CELLS } from './cells-page';
import { define } from './completing';
import { chooseFile, Form, SETTINGS_FILE } from './form-page';
import { expect, expectLive, type Lab, test } from './harness';
import { closePanel, openPanel } from './panel-page';
import { hintOf, setUses } from './welcome-page';

const BROKEN = 'work/zzbroken.snippets.ipynb';
const BODY =
  '# A comment\n@cache\nfor ${1:row} in ${2|rows,"text"|}:\n\tprint($1.size + 10, "a")';

/** The rules that our nodes inside these elements break. */
async function violations(lab: Lab, include: string): Promise<string[]> {
  if (!(await lab.bare.evaluate(() => 'axe' in window))) {
    await lab.bare.addScriptTag({
      path: require.resolve('axe-core/axe.min.js')
    });
  }
  const { violations, passes }: AxeResults = await lab.bare.evaluate(
    async include => {
      // A colour that is still fading in would be measured halfway.
      document
        .getAnimations()
        .forEach(
          each => each.effect.getTiming().iterations === 1 && each.finish()
        );
      // JupyterLab's body has no height, so axe would take all text to be cut off.
      document.body.style.height = '100vh';
      try {
        return await window.axe.run(include, { resultTypes: ['violations'] });
      } finally {
        document.body.style.height = '';
      }
    },
    include
  );
  expect([...passes, ...violations].map(({ id }) => id)).toContain(
    'color-contrast'
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(
      ({ html, any, all, none }) =>
        `${id}: ${html.slice(0, 110)} ${[...any, ...all, ...none][0].message}`
    )
  );
}

/** Follows what a screen reader is told from inside an element. */
async function listen(lab: Lab, within: string) {
  // A text counts if it appears in a live region that was on the page before it.
  await lab.bare.locator(within).evaluate(root => {
    window.announced = [];
    const observer = new MutationObserver(records => {
      const regions = new Set(records.map(({ target }) => target as Element));
      for (const region of regions) {
        if (
          region.matches?.('[aria-live]') &&
          region.checkVisibility() &&
          /^Snippet/.test(region.textContent)
        ) {
          window.announced.push(region.textContent);
          window.lastRegion = region;
        }
      }
    });
    observer.observe(root, { childList: true, subtree: true });
    window.stopListening = () => observer.disconnect();
  });
  const heard: string[] = [];
  const expectHeard = async (text: string) => {
    heard.push(text);
    await expect
      .poll(() => lab.bare.evaluate(() => window.announced))
      .toEqual(heard);
    // A screen reader learns of a change only when the page is next drawn.
    const isStillShown = await lab.bare.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      return window.lastRegion.checkVisibility();
    });
    expect(isStillShown, text).toBe(true);
  };
  return {
    expect: expectHeard,
    stop: () => lab.bare.evaluate(() => window.stopListening())
  };
}

test.afterEach(async ({ lab }) => {
  rmSync(join(lab.server.home, BROKEN), { force: true });
  await lab.command('tabstops:reload');
});

for (const theme of ['Light', 'Dark', 'Dark High Contrast'] as const) {
  test(`no view breaks a rule of axe in the theme ${theme}`, async ({
    lab
  }) => {
    test.slow();
    const found: Record<string, string[]> = {};
    const check = async (view: string, include: string) => {
      const broken = await violations(lab, include);
      Object.assign(found, broken.length && { [view]: broken });
    };
    await lab.theme(theme);
    await define(
      lab,
      {
        zzloop: { body: BODY, description: 'A loop', tags: ['loops'] },
        zzcells: { body: CELLS, cells: true },
        zzhidden: 'x',
        zzjulia: { body: 'x', scope: 'julia' }
      },
      { builtIn: true, disabled: ['zzhidden'] }
    );
    lab.server.write(BROKEN, '{ "cells": [ zz');
    await lab.command('tabstops:reload');

    await lab.cells('');
    await setUses(lab, 0);
    await expect(hintOf(lab)).toBeVisible();
    await check('hint', '.jp-tabstops-Hint');
    await setUses(lab, 3);

    const list = '.jp-tabstops-List, .jp-tabstops-Aside, .jp-tabstops-Note';
    await lab.cells('zz‸');
    await lab.run('zzvalue = 1');
    await lab.press('Control+Space');
    await expect(lab.rows.filter({ hasText: 'zzvalue' })).toBeVisible();
    await lab.type('lo');
    await expect(lab.bare.locator('.jp-tabstops-Aside')).toContainText(
      'A loop'
    );
    await check('completions', list);
    await lab.press('Enter', 'Tab');
    await expect(lab.rows).toHaveCount(2);
    await check('choices', `${list}, .jp-tabstops-status`);
    await lab.press('Escape', 'Escape');

    await lab.fill('');
    await lab.press('Control+Space');
    await expect(lab.bare.locator('.jp-tabstops-Note')).toBeVisible();
    await check('long-list', list);
    await lab.press('Escape');

    const sidebar = '.jp-Tabstops-sidebar';
    const panel = await openPanel(lab);
    await panel.headings.first().hover();
    await check('groups', sidebar);
    await panel.search.fill('zz');
    await panel.filter(/^Show Hidden/);
    await expect(panel.details).toContainText('A loop');
    await check('details', sidebar);
    await panel.button('Clear the filters').click();
    await panel.search.fill('qqqqqq');
    await expect(panel.rows).toHaveCount(0);
    await check('empty', sidebar);
    await panel.search.fill('');
    await panel.button('Show 1 problem').click();
    await expect(panel.button('Open the file')).toBeVisible();
    await check('problems', sidebar);
    await panel.button('Back to the snippets').click();
    await panel.more('Show the Sources');
    await panel.root.getByText('1 file', { exact: true }).first().click();
    await check('sources', sidebar);
    await panel.button('A snippet is missing…').click();
    await panel.root.getByRole('textbox').fill('zz');
    await expect(panel.button('Show again')).toBeVisible();
    await check('why', sidebar);
    await panel.button('Back to the snippets').click();
    await closePanel(lab);

    const dialog = lab.bare.locator('.jp-Dialog');
    for (const [view, command, query] of [
      ['picker', 'Insert Snippet', 'zz'],
      ['templates', 'New Notebook from Template', '']
    ]) {
      await lab.fill('');
      await lab.palette(command);
      await expect(dialog.getByRole('combobox')).toBeFocused();
      await lab.type(query);
      await expect(dialog.locator('.jp-Tabstops-preview')).toBeVisible();
      await check(view, '.jp-Dialog');
      await lab.press('Escape');
      await expect(dialog).toHaveCount(0);
    }

    const form = new Form(lab);
    await lab.fill(
      'import pandas as pd\nsales = pd.DataFrame()',
      '# The first rows\npd.concat([sales]).head(n=5).to_csv("out.csv")'
    );
    await lab.palette('Save as Snippet');
    await form.control('Prefixes').fill('zzloop');
    await form.suggestion('sales').check();
    const heard = await listen(lab, '.jp-Dialog');
    await form.button('Try it').click();
    await expectLive(lab);
    await heard.expect('Snippet field 1 of 1');
    await heard.stop();
    await check('form', '.jp-Dialog');
    await form.more();
    await form.control('Field 1 offers').selectOption('columns');
    await form.control('Field 1 lists first').scrollIntoViewIfNeeded();
    await check('form-choices', '.jp-Dialog');
    await form.button('Cancel').click();
    await lab.command('apputils:dismiss-notification');

    if (lab.server.app === 'lab') {
      await form.openSettings();
      await check('settings', '.jp-TabstopsForm-settings');
      await form.rows.filter({ hasText: 'zzcells' }).click();
      await expect(form.control('Body')).toBeVisible();
      await check('settings-form', '.jp-TabstopsForm-settings');

      await form.control('Body').fill('password = "hunter2!x"');
      const theirs = form.saved;
      theirs.snippets.zzcells.body = 'theirs';
      lab.server.write(SETTINGS_FILE, JSON.stringify(theirs));
      await lab.press('ControlOrMeta+s');
      await expect(form.conflict).toBeVisible();
      await check('conflict', '.jp-TabstopsForm-settings');
      await form.button('Use the stored one').click();
      await form.button('Cancel').click();

      const clashing = '{"zzloop": {"body": "a"}, "zzjulia": {"body": "b"}}';
      for (const [view, text] of [
        ['import-review', clashing],
        ['import-faults', '{"zzloop": {"body": 5}}']
      ]) {
        await chooseFile(lab, form.button('Import snippets…'), text);
        await expect(dialog).toContainText('zzloop');
        await check(view, '.jp-Dialog');
        await lab.press('Escape');
        await expect(dialog).toHaveCount(0);
      }
    }
    expect(found).toEqual({});
  });
}

test('a screen reader is told of each field, across cells', async ({ lab }) => {
  await lab.cells('‸');
  const heard = await listen(lab, 'body');
  await insertCells(lab, CELLS);
  await heard.expect('Snippet field 1 of 3');
  for (const [key, text] of [
    ['Tab', 'Snippet field 2 of 3'],
    ['Shift+Tab', 'Snippet field 1 of 3'],
    ['Tab', 'Snippet field 2 of 3'],
    ['Tab', 'Snippet field 3 of 3'],
    ['Tab', 'Snippet finished']
  ]) {
    await lab.press(key);
    await heard.expect(text);
  }
  await expectLive(lab, false);

  // The Markdown cell is rendered as the snippet ends, which hides its editor.
  await lab.fill('');
  await insertCells(lab, '# %% [markdown]\n# ${1:title}\n# %%\nf($0)');
  await heard.expect('Snippet field 1 of 1');
  await lab.press('Tab');
  await heard.expect('Snippet finished');

  await lab.fill('');
  await insertCells(lab, '# %%\nf()\n# %% [markdown]\n# ${1:title}');
  await heard.expect('Snippet field 1 of 1');
  await lab.press('Shift+Enter');
  await heard.expect('Snippet finished');
  await heard.stop();
});
