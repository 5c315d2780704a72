import { expect, test } from '@playwright/test';
import { md, notebookOf } from '../../src/library/__tests__/notebooks';
import { SETTINGS_ID } from '../harness';
import { watchErrors } from '../harness/errors';
import { installProbe } from '../harness/in-page';
import { serveSite } from './site';

const FILES = {
  'jupyter-lite.json': { 'jupyter-config-data': { exposeAppInBrowser: true } },
  'overrides.json': {
    [SETTINGS_ID]: {
      snippets: {
        Square: { prefix: 'zsquare', body: '${1:x} * $1 + ${2:y}' }
      },
      paths: ['team.code-snippets', 'library.ipynb']
    }
  },
  'files/team.code-snippets': {
    Negate: { prefix: 'znegate', body: '-(${1:value})' }
  },
  'files/library.ipynb': notebookOf([md('# zsection'), '1 + 1'], {}),
  'files/lite.ipynb': {
    nbformat: 4,
    nbformat_minor: 4,
    metadata: {
      kernelspec: {
        name: 'javascript',
        display_name: 'JavaScript',
        language: 'javascript'
      }
    },
    cells: [
      {
        cell_type: 'code',
        source: '',
        metadata: {},
        outputs: [],
        execution_count: null
      }
    ]
  }
};

test('serves the settings and `paths` with no Jupyter server', async ({
  page
}) => {
  const errors: string[] = [];
  watchErrors(page, error => errors.push(error));
  const text = () => page.evaluate(() => window.probe.marked());
  const site = await serveSite(FILES);
  try {
    await page.addInitScript(installProbe);
    await page.goto(`${site.url}lab/index.html?path=lite.ipynb`);
    await page.waitForFunction(
      () =>
        window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel
          ?.status === 'idle'
    );
    await page.locator('.jp-Cell .cm-content').click();
    await page.keyboard.type('z');
    await page.keyboard.press('Tab');
    const rows = page.locator('.jp-Completer:visible .jp-Completer-item');
    await expect(rows.filter({ hasText: 'znegate' })).toBeVisible();
    await expect(rows.filter({ hasText: 'zsection' })).toBeVisible();
    await rows.filter({ hasText: 'zsquare' }).click();
    await expect.poll(text).toBe('«x» * x + y');
    await page.keyboard.type('6');
    await page.keyboard.press('Tab');
    await page.keyboard.type('1');
    await expect.poll(text).toBe('6 * 6 + 1‸');
    await page.keyboard.press('Shift+Enter');
    await expect(page.locator('.jp-OutputArea-output')).toHaveText('37');
    expect(errors).toEqual([]);
  } finally {
    await site.stop();
  }
});
