import {
  DefaultSchemaValidator,
  SettingRegistry
} from '@jupyterlab/settingregistry';
import JSON5 from 'json5';
import schema from '../../../schema/plugin.json';
import { Library } from '../../library/library';
import { SettingsFiles } from '../files';
import { Store } from '../../authoring/store/store';

export const ID = 'jupyterlab-tabstops:plugin';

let servers = 0;

/** A settings file, which tabs reach through JupyterLab's real registry. */
export class SettingsFile {
  /** While it is set, saving fails with it. */
  fault: Error | null = null;
  /** How many characters the disk has room for. A longer write is cut there. */
  room = Infinity;
  /** Each file is on a server of its own, so that none has another's copy. */
  private readonly server = { baseUrl: `/${servers++}/` };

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
    // Like Jupyter's server, it hands out `{}` for a file that fails its schema.
    const serve = (id: string) => {
      const plugin = { id, schema: own, data: {}, created: 'today' };
      const raw = this.raw || '{}';
      const [error] = validator.validateData({ ...plugin, raw }) ?? [];
      if (error?.keyword === 'syntax') {
        throw { message: 'Failed loading settings', response: { status: 500 } };
      }
      return error
        ? { ...plugin, raw: '{}' }
        : { ...plugin, raw, warning: null };
    };
    const validator = new DefaultSchemaValidator();
    const registry = new SettingRegistry({
      connector: {
        fetch: async id => serve(id),
        list: async () => ({
          values: [serve(ID), { id: 'other', warning: null }]
        }),
        save: async (_, raw) => {
          if (this.fault) {
            throw this.fault;
          }
          this.raw = raw.slice(0, this.room);
          if (this.raw !== raw) {
            throw new Error('500');
          }
        }
      }
    });
    const settings = await registry.load(ID);
    const library = new Library();
    const { server } = this;
    const files = new SettingsFiles({
      registry,
      server,
      widgets: () => []
    });
    return { settings, library, files, store: new Store(settings, files) };
  }
}
