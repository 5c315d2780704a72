// Records the README's animation by real keys, in a real JupyterLab. Each frame is taken
// once its state is there and has a set duration, so the machine's speed does not show.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { openHarness } from './harness.mjs';
import { main, REPOSITORY, run } from './processes.mjs';
import { build, installForTests, PYTHON } from './setup.mjs';

const FRAMES = join(REPOSITORY, 'build/animation');
const GIF = join(REPOSITORY, 'docs/images/tabstops.gif');
const SIZE = { width: 900, height: 380 };

const SALES = `region,product,units,revenue
north,pears,3,7.5
north,plums,8,12.0
south,pears,5,12.5
north,apples,2,3.0
west,apples,9,13.5
south,plums,4,6.0
`;
const LOAD = 'import pandas as pd\nsales = pd.read_csv("sales.csv")';
const EARLIER = JSON.stringify({
  nbformat: 4,
  nbformat_minor: 4,
  metadata: {
    kernelspec: {
      name: 'python3',
      display_name: 'Python 3',
      language: 'python'
    }
  },
  cells: [
    {
      cell_type: 'code',
      metadata: {},
      outputs: [],
      execution_count: null,
      source: `# Share of the total
totals = orders.groupby("city")["price"].sum()
(totals / totals.sum()).round(2)`
    }
  ]
});

/** Leaves only the notebook, in large type, with a bar for the caption. A list's preview has no room. */
const STYLE = `
  :root { --jp-code-font-size: 15px !important; --jp-ui-font-size1: 14px !important; }
  .jp-cell-toolbar, .jp-Notebook-footer, .jp-tabstops-Aside { display: none !important; }
  #caption { position: fixed; z-index: 100000; box-sizing: border-box; height: 48px; padding: 0 16px; display: flex;
    align-items: center; justify-content: space-between; background: #263238; color: white; font: 18px sans-serif; }
  #caption kbd { padding: 4px 12px; border: 0; border-radius: 5px; background: #ffd54f; color: black; font: bold 17px monospace; }
  #caption kbd:empty { display: none; }`;

const patient = expect.configure({ timeout: 60_000 });

class Film {
  frames = [];
  caption = '';

  constructor(lab, clip) {
    this.lab = lab;
    this.clip = clip;
  }

  static async start(lab) {
    const { bare } = lab;
    await lab.command('application:toggle-left-area');
    for (const side of ['left', 'right']) {
      await lab.command('application:toggle-side-tabbar', { side });
    }
    await bare.setViewportSize({ width: SIZE.width, height: 800 });
    await bare.addStyleTag({ content: STYLE });
    await lab.cells(`${LOAD}‸`, '');
    await lab.press('Control+Enter');
    await patient(bare.locator('.jp-InputPrompt').first()).toHaveText('[1]:');
    await bare.locator('.jp-Cell .cm-content').last().click();
    const { y } = await bare.locator('.jp-Notebook').boundingBox();
    await bare.evaluate(
      style =>
        document.body.insertAdjacentHTML(
          'beforeend',
          `<div id="caption" style="${style}"><span></span><kbd></kbd></div>`
        ),
      `left: 0; top: ${y + SIZE.height - 48}px; width: ${SIZE.width}px`
    );
    return new Film(lab, { x: 0, y, ...SIZE });
  }

  /** Empties the cell, for a scene with this caption. */
  async scene(caption) {
    this.caption = caption;
    await this.lab.press('ControlOrMeta+a', 'Backspace');
    await patient.poll(() => this.lab.text()).toBe('');
  }

  async frame(keys, duration) {
    const { bare } = this.lab;
    await bare
      .locator('#caption')
      .evaluate(
        ({ children: [caption, key] }, texts) =>
          void ([caption.textContent, key.textContent] = texts),
        [this.caption, keys]
      );
    const path = join(FRAMES, `${this.frames.length}.png`);
    await bare.screenshot({ path, clip: this.clip, caret: 'initial' });
    this.frames.push({ path, duration });
  }

  /** Types a text, with a frame for every second letter. */
  async type(text) {
    for (const letters of text.match(/..?/g)) {
      await this.lab.type(letters);
      await this.frame('', 110);
    }
  }

  /** Presses a key, and takes a frame once the editor has `text`, `row` is highlighted or else no list is open, and the page `shows` a text. */
  async press(key, { text, row, shows }, duration = 800) {
    const { lab } = this;
    await lab.press(key);
    if (text) {
      await patient.poll(() => lab.text(true)).toContain(text);
    }
    await (row
      ? patient(lab.rows.and(lab.bare.locator('.jp-mod-active'))).toContainText(
          row
        )
      : patient(lab.rows).toHaveCount(0));
    if (shows) {
      await patient(lab.bare.getByText(shows).last()).toBeVisible();
    }
    await this.frame(
      key.replace('Control', 'Ctrl').replace('ArrowDown', '↓'),
      duration
    );
  }
}

async function columns(film) {
  await film.scene('Fields list your own columns and values');
  await film.type('filter rows');
  await film.press('Control+Space', { row: 'Filter rows' });
  await film.press('Enter', { row: 'sales' }, 600);
  await film.press('Tab', { row: 'region' }, 1100);
  await film.press('Tab', { row: '==' }, 400);
  await film.press('Tab', { row: 'north' }, 1100);
  await film.press('Tab', { text: 'sales[sales["region"] == "north"]‸' }, 900);
}

async function call(film) {
  await film.scene('Any function is a snippet');
  await film.type('sales.sort_v');
  await film.press('Tab', { row: 'sort_values', shows: 'sort_values(…)' }, 400);
  await film.press('ArrowDown', { row: 'Sort rows' }, 200);
  await film.press('ArrowDown', { row: 'sort_values(…)' });
  await film.press('Enter', { row: 'region' });
  await film.press('Tab', { text: 'sales.sort_values("region"‸)' }, 400);
  await film.press(',', { row: '=' }, 1100);
  await film.press('k', { row: 'kind=' }, 300);
  await film.press('Enter', { row: 'quicksort' }, 1000);
  await film.press('Tab', { text: `kind='quicksort'‸)` }, 300);
  await film.press('Tab', { text: ')‸' }, 500);
}

async function recall(film) {
  await film.scene('Your own past cells, fitted to the data at hand');
  await film.type('share of total');
  await film.press('Control+Space', { row: 'Share of the total' }, 1500);
  await film.press('Enter', { row: 'sales' });
  await film.press('Tab', { row: 'region' });
  await film.press('Tab', { row: 'units' });
  await film.press('Tab', { text: '["units"]' }, 400);
  await film.press('Control+Enter', { shows: 'dtype: float64' }, 1800);
}

await main(async () => {
  await installForTests();
  await build();
  rmSync(FRAMES, { recursive: true, force: true });
  mkdirSync(FRAMES, { recursive: true });
  const { Lab, browser, startServer } = await openHarness();
  const server = await startServer({
    files: { 'work/sales.csv': SALES, 'work/last-year.ipynb': EARLIER }
  });
  try {
    const lab = await Lab.launch(browser, server);
    const film = await Film.start(lab);
    // The first completion of a kernel takes long.
    await lab.bare.evaluate(() =>
      window.jupyterapp.shell.currentWidget.sessionContext.session.kernel.requestComplete(
        { code: 'sales.s', cursor_pos: 7 }
      )
    );
    for (const scene of [columns, call, recall]) {
      await scene(film);
    }
    const list = join(FRAMES, 'frames.json');
    writeFileSync(list, JSON.stringify(film.frames));
    await run([PYTHON, 'scripts/write_gif.py', list, GIF]);
  } finally {
    await browser.close();
    await server.stop();
  }
});
