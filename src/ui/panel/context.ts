import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import type { CommandRegistry } from '@lumino/commands';
import type { Snippet } from '../../library/snippet';
import type { Survey } from '../../library/files/survey';
import type { SettingsFiles } from '../../settings/files';
import type { State } from '../../library/state';
import type { BrowseContext } from '../browse/context';

export interface PanelContext extends BrowseContext {
  readonly settings: ISettingRegistry.ISettings | null;
  readonly settingsFiles: SettingsFiles;
  readonly state: State;
  readonly commands: CommandRegistry;
  readonly hooks: {
    readonly survey?: () => Promise<Survey>;
    readonly importFiles?: (files: readonly File[]) => Promise<void>;
    /** Opens the form, unless its plugin is disabled. */
    readonly edit?: (request: { readonly name?: string }) => Promise<void>;
    /** Opens the notebook that a snippet comes from, at its section. */
    readonly openNotebook?: (snippet: Snippet) => Promise<void>;
  };
  hiddenNames(): readonly string[];
}
