// JupyterLab reads a settings file once, and in place of one that fails its schema
// the server hands out empty settings without a word. So we look at the file too.
import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import { PLUGIN_ID } from '../../tokens';
import type { Library } from '../library';
import type { FileSource } from './source';

const ID = 'settings-file';

/** Why the settings in this text are not used, if they are not. */
function faultIn(raw: string, registry: ISettingRegistry): string | null {
  const plugin = registry.plugins[PLUGIN_ID] ?? {
    id: `${PLUGIN_ID}-syntax`,
    schema: { type: 'object' },
    data: { composite: {}, user: {} },
    version: ''
  };
  const [error] =
    registry.validator.validateData({ ...plugin, raw }, false) ?? [];
  if (!error) {
    return null;
  }
  const key = error.instancePath ? `"${error.instancePath.slice(1)}" ` : '';
  return key + (error.message ?? '').replace(/^JSON5: /, '');
}

/** Follows our own settings file: loads it when it changes, or says why not. */
export class SettingsFile {
  private stamp?: string;

  constructor(
    private readonly library: Library,
    private readonly registry: ISettingRegistry
  ) {}

  async check(source: FileSource | undefined): Promise<void> {
    if (source?.stamp === this.stamp) {
      return;
    }
    const { library, registry } = this;
    const [file] = (await source?.read())?.files ?? [];
    const text = new TextDecoder().decode(file?.bytes).replace(/\r\n?/g, '\n');
    const raw = text || '{}';
    const loaded = registry.plugins[PLUGIN_ID]?.raw;
    const fault = raw === loaded ? null : faultIn(raw, registry);
    if (source && fault) {
      const line = Number(/ at (\d+):\d+$/.exec(fault)?.[1]) || undefined;
      const message = `These settings, and their snippets, are not read: ${fault}.`;
      const problem = { source: source.path, line, message };
      library.set(ID, {
        snippets: [],
        problems: [{ ...problem, refusedSettings: true }]
      });
    } else {
      library.delete(ID);
      if (file && !file.fault && loaded !== undefined && raw !== loaded) {
        await registry.reload(PLUGIN_ID);
      }
    }
    this.stamp = source?.stamp;
  }
}
