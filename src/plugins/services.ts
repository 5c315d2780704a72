import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import type { CommandRegistry } from '@lumino/commands';
import { type ReadonlyPartialJSONObject, Token } from '@lumino/coreutils';
import type { Lists } from '../completion/list/lists';
import type { OfferSource } from '../completion/source';
import type { Editors } from '../editors/editors';
import type { Place } from '../editors/place';
import type { Survey } from '../library/files/survey';
import type { Library } from '../library/library';
import type { Snippet } from '../library/snippet';
import type { LoadedRecall } from '../recall';
import type { Config } from '../settings/config';
import type { State } from '../library/state';
import type { SettingsFiles } from '../settings/files';

/** What our plugins share. It is not part of the public API. */
export interface IServices {
  /** This is `null` if the settings could not be loaded. `config` then has defaults. */
  readonly settings: ISettingRegistry.ISettings | null;
  /** The one way to change a settings file, ours or the host's. */
  readonly settingsFiles: SettingsFiles;
  readonly config: Config;
  readonly state: State;
  readonly library: Library;
  readonly editors: Editors;
  /** A plugin that offers completion rows adds its source to this set. */
  readonly sources: Set<OfferSource>;
  /** Adds a command, and lists it in the palette. Without `describedBy`, it takes no arguments. */
  addCommand(id: string, options: CommandRegistry.ICommandOptions): void;
  /** One plugin sets each of these, and others call it. It is absent if that plugin is disabled. */
  readonly hooks: {
    /** Gives our own list, once its code has loaded. */
    lists?: () => Lists | undefined;
    /** Lets the user search for a snippet, and inserts it. */
    pick?: (place: Place) => Promise<void>;
    /** Reads the snippet files now, with those of this document's projects. */
    loadFor?: (path: string) => Promise<void>;
    /** Opens the notebook that a snippet comes from, at its section. */
    openNotebook?: (snippet: Snippet) => Promise<void>;
    /** Loads the search of the user's notebooks. It gives nothing while that is turned off. */
    recall?: () => Promise<LoadedRecall> | undefined;
    /** Tells where snippet files are looked for, and what each place gives. */
    survey?: () => Promise<Survey>;
    /** Adds the snippets of files to the user's own, and tells how that went. */
    importFiles?: (files: readonly File[]) => Promise<void>;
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
