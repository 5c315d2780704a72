import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import { reportFailure } from '../base/failures';
import { PLUGIN_ID } from '../tokens';
import { trans } from '../base/translation';

/** All of our settings except `snippets`, with their defaults filled in. */
export interface Config {
  readonly paths: readonly string[];
  readonly builtIn: boolean;
  readonly defaultTemplate: string;
  readonly importFrom: readonly string[];
  readonly disabled: readonly string[];
  readonly languages: Readonly<Record<string, readonly string[]>>;
  readonly variables: Readonly<Record<string, string>>;
  readonly autoMath: boolean;
  readonly autoExit: boolean;
  readonly expandOnTab: boolean;
  readonly lsp: boolean;
  readonly liveData: boolean;
  readonly calls: boolean;
  readonly hint: boolean;
  readonly recall: 'all' | 'open' | 'off';
}

/**
 * The values to use if the settings cannot be loaded. Otherwise the schema
 * gives the defaults.
 */
export const FALLBACK_CONFIG: Config = {
  paths: [],
  builtIn: true,
  defaultTemplate: '',
  importFrom: [],
  disabled: [],
  languages: {},
  variables: {},
  autoMath: false,
  autoExit: true,
  expandOnTab: false,
  liveData: true,
  calls: true,
  // Settings that cannot be read may be ones that turn these down.
  hint: false,
  recall: 'off',
  lsp: true
};

/** Loads our settings. If that fails, it tells the user and gives `null`. */
export function loadSettings(
  registry: ISettingRegistry
): Promise<ISettingRegistry.ISettings | null> {
  return registry.load(PLUGIN_ID).catch((error: unknown) => {
    reportFailure(
      trans.__(
        'The snippet settings could not be loaded. See them in the JSON Settings Editor.'
      ),
      error
    );
    return null;
  });
}
