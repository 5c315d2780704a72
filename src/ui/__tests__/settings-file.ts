import { SettingRegistry } from '@jupyterlab/settingregistry';
import JSON5 from 'json5';
import schema from '../../../schema/plugin.json';
import { Library } from '../../library/library';
import { Store } from '../store';

const ID = 'jupyterlab-tabstops:plugin';

const fill = (text: string, ...values: unknown[]) =>
  text.replace(/%(\d)/g, (_, number) => String(values[number - 1]));

export const trans = {
  __: fill,
  _n: (one, many, count, ...rest) =>
    fill(count === 1 ? one : many, count, ...rest)
};

/** A settings file, which tabs reach through JupyterLab's real registry. */
export class SettingsFile {
  /** While it is set, saving fails with it. */
  fault: Error | null = null;

  constructor(
    public raw = '{}',
    private readonly defaults = {}
  ) {}

  get values() {
    return JSON5.parse(this.raw);
  }

  async openTab() {
    const own = JSON.parse(JSON.stringify(schema));
    for (const [key, value] of Object.entries(this.defaults)) {
      own.properties[key].default = value;
    }
    const registry = new SettingRegistry({
      connector: {
        fetch: async id => ({ id, raw: this.raw, schema: own, data: {} }),
        save: async (_, raw) => {
          if (this.fault) {
            throw this.fault;
          }
          this.raw = raw;
        }
      }
    });
    const settings = await registry.load(ID);
    const library = new Library();
    return { settings, library, store: new Store(settings, trans, library) };
  }
}
