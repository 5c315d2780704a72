import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import type { CommandRegistry } from '@lumino/commands';
import type { SettingsFiles } from '../../settings/files';
import type { BrowseContext } from '../browse/context';

export interface PanelContext extends BrowseContext {
  readonly settings: ISettingRegistry.ISettings | null;
  readonly settingsFiles: SettingsFiles;
  readonly commands: CommandRegistry;
  readonly hooks: {
    /** Opens the form, unless its plugin is disabled. */
    readonly edit?: (request: { readonly name?: string }) => Promise<void>;
  };
  hiddenNames(): readonly string[];
}
