import { expect, test as base } from '@playwright/test';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { isHostError, OUR_PREFIX } from '../harness/errors';
import { installProbe } from '../harness/in-page';
import { EMPTY_NOTEBOOK, SETTINGS_ID } from '../harness/lab';
import { type Server, startServer } from '../harness/server';
import { Driver } from './driver';

/** WebDriver has no console, so the page keeps what would go there. */
function keepErrors(ourPrefix: string) {
  window.errors = [];
  const keep = (...parts: unknown[]) =>
    window.errors.push(
      parts.map(part => `${part} ${part?.['stack'] ?? ''}`).join('')
    );
  console.error = keep;
  console.warn = (...parts) =>
    String(parts[0]).startsWith(ourPrefix) && keep(...parts);
  addEventListener('error', event => keep(event.error ?? event.message));
  addEventListener('unhandledrejection', event => keep(event.reason));
}

/** JupyterLab in WebKit, with as much of `Lab` as its tests need. */
export class Tab {
  constructor(
    readonly driver: Driver,
    readonly server: Server
  ) {}

  async open() {
    const { driver, server } = this;
    server.write('work/scratch.ipynb', EMPTY_NOTEBOOK);
    await driver.goto(`${server.url}/lab?token=${server.token}`);
    await driver.evaluate(keepErrors, OUR_PREFIX);
    await driver.evaluate(installProbe);
    await this.until(() => !!window.jupyterapp);
    await driver.evaluate(async () => void (await window.jupyterapp.restored));
    await driver.evaluate(() => window.probe.codeLoaded());
    await this.until(() => !document.querySelector('#jupyterlab-splash'));
    // A kernel's first completion takes seconds, which no list of the tests should wait for.
    await this.cell('');
    await driver.evaluate(async () => {
      const { session } = window.jupyterapp.shell.currentWidget.sessionContext;
      await session.kernel.requestComplete({ code: 'fo', cursor_pos: 2 });
    });
  }

  until(holds: () => boolean) {
    return expect
      .poll(() => this.driver.evaluate(holds), { timeout: 60_000 })
      .toBe(true);
  }

  command(id: string, args: object = {}) {
    return this.driver.evaluate(
      async (id, args) =>
        void (await window.jupyterapp.commands.execute(id, args)),
      id,
      args
    );
  }

  insert(body: string) {
    return this.command('tabstops:insert', { body });
  }

  press(...keys: string[]) {
    return this.driver.press(...keys);
  }

  type(text: string) {
    return this.driver.type(text);
  }

  settings(values: object) {
    return this.driver.evaluate(
      async (id, raw) => (await window.probe.settings(id)).save(raw),
      SETTINGS_ID,
      JSON.stringify(values)
    );
  }

  /** Leaves the scratch notebook one cell with this marked text, and edits it. */
  async cell(marked: string, type = 'code') {
    await this.command('docmanager:open', { path: 'scratch.ipynb' });
    await this.until(
      () =>
        window.jupyterapp.shell.currentWidget.sessionContext?.session?.kernel
          ?.status === 'idle'
    );
    await this.driver.evaluate(
      async (marked, cell_type) => {
        const notebook = window.jupyterapp.shell.currentWidget.content;
        const shared = notebook.model.sharedModel;
        const old = shared.cells.length;
        shared.insertCell(old, {
          cell_type,
          source: window.probe.plain(marked)
        });
        shared.deleteCellRange(0, old);
        notebook.activeCellIndex = 0;
        await notebook.activeCell.ready;
        notebook.mode = 'edit';
        notebook.activeCell.editor.focus();
      },
      marked,
      type
    );
    await this.until(
      () => !!document.activeElement?.matches('.jp-mod-active .cm-content')
    );
    await this.driver.evaluate(text => window.probe.place(text), marked);
  }

  /** Runs code in the current kernel. */
  async run(code: string) {
    const status = await this.driver.evaluate(async code => {
      const { kernel } =
        window.jupyterapp.shell.currentWidget.sessionContext.session;
      return (await kernel.requestExecute({ code }).done).content.status;
    }, code);
    expect(status).toBe('ok');
  }

  /** Waits until the current editor holds this text; with marks, also these cursors. */
  async expectText(text: string) {
    const read = (isMarked: boolean) =>
      isMarked
        ? window.probe.marked()
        : window.probe.editor().model.sharedModel.source;
    await expect
      .poll(() => this.driver.evaluate(read, /[‸«]/.test(text)))
      .toBe(text);
  }

  async expectCells(...sources: string[]) {
    const read = () =>
      window.jupyterapp.shell.currentWidget.model.sharedModel.cells.map(
        cell => cell.source
      );
    await expect.poll(() => this.driver.evaluate(read)).toEqual(sources);
  }

  /** The texts of the visible elements that a selector finds. */
  texts(selector: string) {
    return this.driver.evaluate(
      selector =>
        [...document.querySelectorAll(selector)]
          .filter(node => node.getClientRects().length)
          .map(node => node.textContent),
      selector
    );
  }

  /** Waits for a list with these labels. */
  expectRows(...labels: string[]) {
    return expect.poll(() => this.texts('.jp-Completer-match')).toEqual(labels);
  }

  /** Saves a picture of a failure. */
  async screenshot(path: string) {
    await this.driver.evaluate(
      () =>
        new Promise(done =>
          requestAnimationFrame(() => requestAnimationFrame(done))
        )
    );
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, await this.driver.screenshot());
  }
}

export const test = base.extend<{ tab: Tab }, { sharedTab: Tab }>({
  sharedTab: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await startServer({ app: 'lab' });
      let driver: Driver | undefined;
      try {
        driver = await Driver.launch(server.home);
        const tab = new Tab(driver, server);
        await tab.open();
        await use(tab);
      } finally {
        await Promise.resolve(driver?.close()).finally(() => server.stop());
      }
    },
    { scope: 'worker', timeout: 300_000 }
  ],
  tab: async ({ sharedTab: tab }, use, info) => {
    await use(tab);
    if (info.status !== info.expectedStatus) {
      await tab.screenshot(info.outputPath('failure.png'));
    }
    const errors = await tab.driver.evaluate(() => window.errors.splice(0));
    expect(
      errors.filter(error => !isHostError(error)),
      'errors in the browser console'
    ).toEqual([]);
  }
});
