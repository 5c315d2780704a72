import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import type { CommandRegistry } from '@lumino/commands';
import type { Context } from '../browse/context';

export interface PanelContext extends Context {
  readonly settings: ISettingRegistry.ISettings | null;
  readonly commands: CommandRegistry;
  readonly hooks: {
    /** Opens the form, unless its plugin is disabled. */
    readonly edit?: (request: { readonly name?: string }) => Promise<void>;
  };
  hiddenNames(): readonly string[];
}
