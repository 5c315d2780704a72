// The package's index also loads a library of statistics, which takes a second in each worker.
import { galata } from '@jupyterlab/galata/lib/galata';
import {
  type Browser,
  expect,
  type Locator,
  type Page
} from '@playwright/test';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { IS_FIREFOX } from './browser';
import { watchErrors } from './errors';
import { installProbe } from './in-page';
import type { Server } from './server';
import { clearNotices, closeDocuments } from './tidy';

export const SETTINGS_ID = 'jupyterlab-tabstops:plugin';
const SCRATCH = 'scratch.ipynb';
/** The ids of the kernels that have answered a completion. */
const warmKernels = new Set<string>();

export const EMPTY_NOTEBOOK = JSON.stringify({
  nbformat: 4,
  nbformat_minor: 5,
  metadata: {
    kernelspec: {
      name: 'python3',
      display_name: 'Python 3',
      language: 'python'
    }
  },
  cells: []
});

/** A code cell's marked text, or another kind of cell. */
export type Cell = string | { markdown: string } | { raw: string };

/** One browser tab on a server. In marked texts, `‸` is a cursor and `«…»` a selection. */
export class Lab {
  /** The console errors, uncaught exceptions and warnings of ours since the test began. */
  errors: string[] = [];
  private dataFiles: string[] = [];
  private allowed: RegExp[] = [];
  private hasRun = false;
  /** Whether an earlier test has left names in the kernel. */
  private isKernelUsed = false;
  private savedSettings = new Map<string, string>();

  private constructor(
    readonly page: ReturnType<typeof galata.addHelpersToPage>,
    readonly server: Server,
    /** The page without Galata's wrapper, for `expect(page)` and CDP. */
    readonly bare: Page
  ) {}

  /**
   * A second tab needs a workspace name of its own. Close it when done.
   * `prepare` runs in the page before the application does.
   */
  static async launch(
    browser: Browser,
    server: Server,
    workspace = 'default',
    prepare?: () => void
  ) {
    const context = await browser.newContext({
      baseURL: server.url,
      viewport: { width: 1280, height: 800 },
      permissions: IS_FIREFOX ? [] : ['clipboard-read', 'clipboard-write']
    });
    context.setDefaultTimeout(30_000);
    await context.addInitScript(installProbe);
    if (prepare) {
      await context.addInitScript(prepare);
    }
    const bare = await context.newPage();
    const page = galata.addHelpersToPage(
      bare,
      server.url,
      async () => undefined
    );
    const lab = new Lab(page, server, bare);
    watchErrors(bare, error => lab.errors.push(error));
    bare.on('dialog', dialog => dialog.accept());
    if (!existsSync(join(server.root, SCRATCH))) {
      server.write(`work/${SCRATCH}`, EMPTY_NOTEBOOK);
    }
    await lab.visit(
      server.app === 'lab'
        ? `lab/workspaces/${workspace}`
        : `notebooks/${SCRATCH}`
    );
    return lab;
  }

  async close() {
    await this.bare.context().close();
  }

  /** Loads an address below the server's, and waits for the application. */
  async visit(path: string) {
    await this.bare.goto(
      `${this.server.url}/${path}?token=${this.server.token}`
    );
    await this.started();
  }

  /** Without `waitsForCode`, the code that keys need may still be on its way on return. */
  async reload({ waitsForCode = true } = {}) {
    await this.bare.reload();
    await this.started(waitsForCode);
  }

  private async started(waitsForCode = true) {
    await this.bare.waitForFunction(() => window.jupyterapp, null, {
      timeout: 80_000
    });
    await this.bare.evaluate(() => window.jupyterapp.restored);
    if (waitsForCode) {
      await this.bare.evaluate(() => window.probe.codeLoaded());
    }
    await expect(this.bare.locator('#jupyterlab-splash')).toHaveCount(0);
  }

  /**
   * Gives the scratch notebook these cells, and edits the one with a mark, or
   * else the last. Its kernel is shared by the tests, and idle on return.
   */
  async cells(...cells: Cell[]) {
    await this.show(SCRATCH);
    await this.kernelReady();
    if (this.isKernelUsed) {
      await this.run('%reset -f');
      this.isKernelUsed = this.hasRun = false;
    }
    await this.fill(...cells);
  }

  /** Waits for the current notebook's kernel, and for its first completion, which takes seconds. */
  async kernelReady() {
    const id = await this.bare.waitForFunction(
      () => {
        const { session } =
          window.jupyterapp.shell.currentWidget.sessionContext;
        return session?.kernel?.status === 'idle' && session.kernel.id;
      },
      null,
      { timeout: 60_000 }
    );
    const kernel = await id.jsonValue();
    if (!warmKernels.has(kernel)) {
      warmKernels.add(kernel);
      await this.bare.evaluate(async () => {
        const { session } =
          window.jupyterapp.shell.currentWidget.sessionContext;
        await session.kernel.requestComplete({ code: 'fo', cursor_pos: 2 });
      });
      await this.kernelReady();
    }
  }

  /** Like `cells`, in the current notebook and whatever its kernel is doing. */
  async fill(...cells: Cell[]) {
    const specs = cells.map(cell =>
      typeof cell === 'string' ? ['code', cell] : Object.entries(cell)[0]
    );
    const marked = specs.findIndex(([, text]) => /[‸«]/.test(text));
    const index = marked < 0 ? specs.length - 1 : marked;
    await this.bare.evaluate(
      async ({ specs, index }) => {
        const notebook = window.jupyterapp.shell.currentWidget.content;
        const shared = notebook.model.sharedModel;
        const old = shared.cells.length;
        shared.insertCells(
          old,
          specs.map(([type, text]) => ({
            cell_type: type,
            source: window.probe.plain(text)
          }))
        );
        shared.deleteCellRange(0, old);
        notebook.activeCellIndex = index;
        notebook.deselectAll();
        await notebook.scrollToItem(index);
        await notebook.activeCell.ready;
        notebook.mode = 'edit';
        notebook.activeCell.editor.focus();
      },
      { specs, index }
    );
    await expect(
      this.bare.locator('.jp-Cell.jp-mod-active .cm-content:focus')
    ).toBeVisible();
    await this.place(specs[index][1]);
  }

  /** Writes a text file below the Jupyter root, and edits it. */
  async file(path: string, marked: string) {
    this.server.write(`work/${path}`, marked.replace(/[‸«»]/g, ''));
    await this.show(path, 'Editor');
    await this.place(marked);
  }

  /** Writes a file below the Jupyter root. It and its folder go when the test ends, since lists would show them. */
  dataFile(path: string, text = '') {
    this.server.write(`work/${path}`, text);
    this.dataFiles.push(join(this.server.root, path.split('/')[0]));
  }

  /** Opens a document below the Jupyter root, or brings it to the front. */
  async show(path: string, factory?: string) {
    const isCurrent = (path: string) => {
      const context = window.jupyterapp.shell.currentWidget?.context;
      return context?.path === path && context.isReady;
    };
    if (!(await this.bare.evaluate(isCurrent, path))) {
      await (this.server.app === 'lab'
        ? this.command('docmanager:open', { path, factory })
        : this.visit(`${factory ? 'edit' : 'notebooks'}/${path}`));
      await this.bare.waitForFunction(isCurrent, path);
    }
    await this.bare.evaluate(
      () => window.jupyterapp.shell.currentWidget.revealed
    );
    // The host shows a document, asks the server for a checkpoint, and only then clears
    // its undo history. It starts the document's session at that same moment.
    await this.bare.waitForFunction(
      () =>
        window.jupyterapp.shell.currentWidget.context.sessionContext
          ._initializing
    );
  }

  /** Focuses the current editor, whose text is already this, with these cursors. */
  async place(marked: string) {
    await this.bare.evaluate(text => window.probe.place(text), marked);
  }

  async type(text: string) {
    await this.bare.keyboard.type(text);
  }

  async press(...keys: string[]) {
    for (const key of keys) {
      await this.bare.keyboard.press(key);
    }
  }

  /** Selects a word with the mouse. Playwright cannot double-click in Firefox, so it drags there. */
  async selectWord(word: Locator) {
    if (!IS_FIREFOX) {
      return word.dblclick();
    }
    const { width, height } = (await word.boundingBox())!;
    await word.hover({ position: { x: 1, y: height / 2 } });
    const { x, y } = (await word.boundingBox())!;
    await this.bare.mouse.down();
    await this.bare.mouse.move(x + width - 1, y + height / 2);
    await this.bare.mouse.up();
  }

  /** Runs a command, and waits until it is done. */
  async command(id: string, args: object = {}) {
    await this.bare.evaluate(
      async ({ id, args }) =>
        void (await window.jupyterapp.commands.execute(id, args)),
      { id, args }
    );
  }

  /** Runs a command from the palette, by keys. */
  async palette(label: string) {
    // If no document is open a second after its start, JupyterLab opens a launcher, which takes the focus.
    await this.bare.waitForFunction(
      () => window.jupyterapp.shell.currentWidget !== null
    );
    // Any command closes the palette, and the host runs some by itself: for its URL at the
    // start, and whenever a poll finds a kernel changed. Until Enter, none is announced.
    await this.bare.evaluate(() => {
      const signal = window.jupyterapp.commands.commandExecuted;
      const onKey = ({ key }: KeyboardEvent) => {
        if (key === 'Enter') {
          delete signal.emit;
          window.removeEventListener('keydown', onKey, true);
        }
      };
      signal.emit = () => undefined;
      window.addEventListener('keydown', onKey, true);
    });
    await this.press('ControlOrMeta+Shift+c');
    await expect(this.bare.locator('.lm-CommandPalette-input')).toBeFocused();
    await this.bare.keyboard.insertText(label);
    await expect(
      this.bare.locator('.lm-CommandPalette-item.lm-mod-active')
    ).toContainText(label);
    await this.press('Enter');
  }

  async insert(body: string) {
    await this.command('tabstops:insert', { body });
  }

  /** Waits until the current editor holds this text; with marks, also these cursors. */
  async expectText(text: string) {
    await expect.poll(() => this.text(/[‸«]/.test(text))).toBe(text);
  }

  text(marked = false): Promise<string> {
    return this.bare.evaluate(
      marked =>
        marked
          ? window.probe.marked()
          : window.probe.editor().model.sharedModel.source,
      marked
    );
  }

  /** The rows of the open list, JupyterLab's completer or ours. */
  get rows() {
    return this.bare.locator(
      '.jp-Completer:not(.lm-mod-hidden) .jp-Completer-item'
    );
  }

  /** Runs code in the current kernel, leaving no history, and gives what it prints. */
  run(code: string): Promise<string> {
    this.hasRun = true;
    return this.bare.evaluate(async code => {
      const { kernel } =
        window.jupyterapp.shell.currentWidget.sessionContext.session;
      const future = kernel.requestExecute({ code, store_history: false });
      let printed = '';
      future.onIOPub = message => void (printed += message.content.text ?? '');
      const { content } = await future.done;
      if (content.status !== 'ok') {
        throw new Error(`${content.ename}: ${content.evalue}`);
      }
      return printed;
    }, code);
  }

  /** Replaces a plugin's user settings until the test ends. A string is saved as it is. */
  async settings(values: object | string, id = SETTINGS_ID) {
    const raw = typeof values === 'string' ? values : JSON.stringify(values);
    const before = await this.saveSettings(id, raw);
    if (!this.savedSettings.has(id)) {
      this.savedSettings.set(id, before);
    }
  }

  /** It takes the extension's lock, since a write that is on the disk may not be loaded yet. */
  private saveSettings(id: string, raw: string): Promise<string> {
    return this.bare.evaluate(
      ({ id, raw }) =>
        navigator.locks.request('jupyterlab-tabstops:settings', async () => {
          const settings = await window.probe.settings(id);
          const before = settings.raw;
          if (raw !== before) {
            await settings.save(raw);
          }
          return before;
        }),
      { id, raw }
    );
  }

  /** Switches the theme until the test ends. */
  async theme(name: 'Light' | 'Dark' | 'Dark High Contrast') {
    const theme = `JupyterLab ${name}`;
    await this.settings({ theme }, '@jupyterlab/apputils-extension:themes');
    await expect(this.bare.locator('body')).toHaveAttribute(
      'data-jp-theme-name',
      theme
    );
    await expect(this.bare.locator('#jupyterlab-splash')).toHaveCount(0);
  }

  /** Lets this test pass with errors, or warnings of ours, that it causes on purpose. */
  allowErrors(pattern: RegExp) {
    this.allowed.push(pattern);
  }

  /** Remembers our settings, so that `endTest` can also undo what a test saves in the form. */
  async beginTest() {
    this.isKernelUsed = this.hasRun;
    const raw = await this.bare.evaluate(
      async id =>
        window.jupyterapp.hasPlugin(id) &&
        (await window.probe.settings(id)).raw,
      SETTINGS_ID
    );
    if (raw) {
      this.savedSettings.set(SETTINGS_ID, raw);
    }
  }

  /** Checks the console, restores the settings, and closes all but the scratch notebook. */
  async endTest() {
    const errors = this.errors
      .splice(0)
      .filter(error => !this.allowed.some(each => each.test(error)));
    expect(errors, 'errors in the browser console').toEqual([]);
    await closeDocuments(this.bare, SCRATCH);
    for (const [id, raw] of this.savedSettings) {
      await this.saveSettings(id, raw);
    }
    await clearNotices(this.bare);
    for (const path of this.dataFiles.splice(0)) {
      rmSync(path, { recursive: true, force: true });
    }
    // The hosts log errors of their own when a widget that is still starting is disposed of.
    const ours = this.errors
      .splice(0)
      .filter(each => /extensions\/jupyterlab-tabstops/.test(each));
    expect(ours, 'errors of ours as documents close').toEqual([]);
    this.savedSettings.clear();
    this.allowed = [];
  }
}
