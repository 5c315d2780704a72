import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import type { SettingsFiles } from '../../settings/files';
import { reportFailure } from '../../base/failures';
import { trans } from '../../base/translation';
import { PROVIDER_ID, PROVIDER_RANK } from './registered';

const COMPLETER_SETTINGS_ID = '@jupyterlab/completer-extension:manager';
const RANKS = 'availableProviders';

type Ranks = Readonly<Record<string, number>>;

/** The settings of JupyterLab's completer, with its defaults until they are loaded. */
export class CompleterSettings {
  settings: ISettingRegistry.ISettings | null = null;

  /** `keys` are those that open our list. */
  async load(registry: ISettingRegistry, keys: string[]): Promise<void> {
    try {
      this.settings = await registry.load(COMPLETER_SETTINGS_ID);
    } catch (error) {
      reportFailure(
        trans.__(
          'The Code Completion settings could not be read, so %1 lists only snippets.',
          keys.join(trans.__(' or ')) ||
            trans.__('Show Completions and Snippets')
        ),
        error
      );
    }
  }

  get timeout(): number {
    return Number(this.settings?.composite.providerTimeout ?? 1000);
  }

  get showsDocumentation(): boolean {
    return this.settings?.composite.showDocumentationPanel === true;
  }

  /** The ids of the providers that are on, from the top rank down. */
  get providers(): string[] {
    return Object.entries(this.inForce(this.saved))
      .filter(([, rank]) => rank >= 0)
      .sort(([, a], [, b]) => b - a)
      .map(([id]) => id);
  }

  /** Whether the ranks were saved before we were installed. A negative rank is the user's choice. */
  get leaveUsOut(): boolean {
    return !!this.saved && !(PROVIDER_ID in this.saved);
  }

  /** Adds our provider to the ranks that the file has now, below all that are on. */
  takeUsIn(files: SettingsFiles): Promise<void> {
    return files.assign(COMPLETER_SETTINGS_ID, values => {
      const saved = values[RANKS] as Ranks | undefined;
      if (!saved || PROVIDER_ID in saved) {
        return [];
      }
      const ranks = this.inForce(saved);
      const others = Object.entries(ranks).filter(
        ([id, rank]) => id !== PROVIDER_ID && rank >= 0
      );
      const below = Math.min(PROVIDER_RANK, ...others.map(([, n]) => n - 1));
      return Object.entries({ ...ranks, [PROVIDER_ID]: Math.max(0, below) })
        .filter(([id, rank]) => rank !== saved[id])
        .map(([id, value]) => ({ path: [RANKS, id], value }));
    });
  }

  private get saved(): Ranks | undefined {
    return this.settings?.get(RANKS).user as Ranks | undefined;
  }

  /** With none turned on, JupyterLab falls back on its own providers. */
  private inForce(saved: Ranks | undefined): Ranks {
    return saved && Object.values(saved).some(rank => rank >= 0)
      ? saved
      : ((this.settings?.default(RANKS) ?? {}) as Ranks);
  }
}
