import type { IStateDB } from '@jupyterlab/statedb';
import type { ReadonlyPartialJSONValue } from '@lumino/coreutils';
import { logFault } from '../base/failures';
import type { UsageHistory } from './usage';

const USAGE = 'usage';

/** Keeps small values that are no settings, such as which sections are folded. */
export class State {
  /**
   * @param database - JupyterLab's state database, or `null` where that lasts no
   * longer than the page, as in Notebook 7. The browser's storage is used then.
   */
  constructor(private readonly database: IStateDB | null) {}

  /** It never rejects: a value that cannot be read is `undefined`. */
  async fetch(name: string): Promise<unknown> {
    const id = `jupyterlab-tabstops:${name}`;
    try {
      return this.database
        ? await this.database.fetch(id)
        : JSON.parse(localStorage.getItem(id) ?? 'null');
    } catch (error) {
      logFault(`The state ${id} could not be read.`, error);
    }
  }

  async save(name: string, value: ReadonlyPartialJSONValue): Promise<void> {
    const id = `jupyterlab-tabstops:${name}`;
    try {
      await (this.database
        ? this.database.save(id, value)
        : localStorage.setItem(id, JSON.stringify(value)));
    } catch (error) {
      logFault(`The state ${id} could not be saved.`, error);
    }
  }

  /** Restores the history of use, and saves it whenever it changes. */
  async keep(usage: UsageHistory): Promise<void> {
    let isRestoring = false;
    const restore = async () => {
      const saved = await this.fetch(USAGE);
      isRestoring = true;
      usage.restore(saved);
      isRestoring = false;
    };
    await restore();
    usage.changed.connect(
      () => isRestoring || this.save(USAGE, usage.toJSON())
    );
    // Notebook 7 has a page for each notebook, and they share one history.
    window.addEventListener('storage', ({ key }) => {
      if (key === `jupyterlab-tabstops:${USAGE}`) {
        void restore();
      }
    });
  }
}
