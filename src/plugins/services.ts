import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import { type ReadonlyPartialJSONObject, Token } from '@lumino/coreutils';
import type { OfferSource } from '../completion/source';
import type { Editors } from '../editors/editors';
import type { Place } from '../editors/place';
import type { Library } from '../library/library';
import type { SettingsFiles } from '../settings/files';

/** The settings but for `snippets`, with their defaults filled in. */
export interface Config {
  readonly paths: readonly string[];
  readonly builtIn: boolean;
  readonly importFrom: readonly string[];
  readonly disabled: readonly string[];
  readonly languages: Readonly<Record<string, readonly string[]>>;
  readonly variables: Readonly<Record<string, string>>;
  readonly autoExit: boolean;
  readonly expandOnTab: boolean;
  readonly lsp: boolean;
}

/** What our plugins share. It is no part of the public API. */
export interface IServices {
  /** `null` if the settings could not be loaded; `config` then has defaults. */
  readonly settings: ISettingRegistry.ISettings | null;
  /** The one way to change a settings file, ours or the host's. */
  readonly settingsFiles: SettingsFiles;
  readonly config: Config;
  readonly library: Library;
  readonly editors: Editors;
  /** Every source of rows. A plugin adds its own. */
  readonly sources: Set<OfferSource>;
  /** Views that one plugin opens and another supplies, unless it is disabled. */
  readonly hooks: {
    /** Lets the user search for a snippet, and inserts it. */
    pick?: (place: Place) => Promise<void>;
    /** Opens the form on the user's snippet, or on a new one from an entry. */
    edit?: (request: {
      readonly name?: string;
      readonly entry?: ReadonlyPartialJSONObject;
    }) => Promise<void>;
  };
}

export const IServices = new Token<IServices>(
  'jupyterlab-tabstops:IServices',
  'Private to jupyterlab-tabstops.'
);
