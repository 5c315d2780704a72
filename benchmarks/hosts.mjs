// Two Jupyter servers that differ only in whether they have our extension.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BUILT } from '../scripts/setup.mjs';

export const PLAIN = 'Without us';

export class Hosts {
  #servers = new Map();
  #tabs = [];
  #opened = 0;
  #extensions = mkdtempSync(join(tmpdir(), 'tabstops-bench-'));

  constructor(harness) {
    this.harness = harness;
    cpSync(BUILT, join(this.#extensions, 'jupyterlab-tabstops'), {
      recursive: true
    });
  }

  /** A new tab on the server `'ours'` or `'plain'`, with a CDP session as `cdp`. */
  async tab(kind) {
    const { Lab, browser, startServer } = this.harness;
    if (!this.#servers.has(kind)) {
      const labextensions_path = kind === 'ours' ? [this.#extensions] : [];
      const config = { LabApp: { labextensions_path } };
      this.#servers.set(kind, await startServer({ config }));
    }
    const server = this.#servers.get(kind);
    const lab = await Lab.launch(browser, server, `tab-${this.#opened++}`);
    this.#tabs.push(lab);
    const hasUs = await lab.bare.evaluate(() =>
      window.jupyterapp.commands.hasCommand('tabstops:insert')
    );
    if (hasUs !== (kind === 'ours')) {
      throw new Error(`The server "${kind}" has the wrong extensions.`);
    }
    lab.cdp = await lab.bare.context().newCDPSession(lab.bare);
    await lab.cdp.send('Performance.enable');
    return lab;
  }

  /**
   * Joins the samples that `measure(ours, plain)` takes in several pairs of tabs.
   * Two tabs differ by some percent in how their code happened to be compiled.
   */
  async inPairs(count, measure) {
    const all = {};
    for (let pair = 0; pair < count; pair++) {
      const tabs = {};
      for (const kind of pair % 2 ? ['plain', 'ours'] : ['ours', 'plain']) {
        tabs[kind] = await this.tab(kind);
      }
      const samples = await measure(tabs.ours, tabs.plain);
      for (const [name, values] of Object.entries(samples)) {
        (all[name] ??= []).push(...values);
      }
      await this.closeTabs();
    }
    return all;
  }

  async closeTabs() {
    for (const lab of this.#tabs.splice(0)) {
      await lab.close();
    }
  }

  async stop() {
    await Promise.all([...this.#servers.values()].map(server => server.stop()));
    rmSync(this.#extensions, { recursive: true });
  }
}
