import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import { PROVIDER_ID, PROVIDER_RANK } from './provider';

export const COMPLETER_SETTINGS_ID = '@jupyterlab/completer-extension:manager';
const RANKS = 'availableProviders';

type Ranks = Readonly<Record<string, number>>;

/** The settings of JupyterLab's completer, with its defaults until they are loaded. */
export class CompleterSettings {
  settings: ISettingRegistry.ISettings | null = null;

  get timeout(): number {
    return Number(this.settings?.composite.providerTimeout ?? 1000);
  }

  get showsDocumentation(): boolean {
    return this.settings?.composite.showDocumentationPanel === true;
  }

  /** The ids of the providers that are on, from the top rank down. */
  get providers(): string[] {
    return Object.entries(this.ranks)
      .filter(([, rank]) => rank >= 0)
      .sort(([, a], [, b]) => b - a)
      .map(([id]) => id);
  }

  /** Ranks that were saved before we were installed. A negative one is a choice. */
  get leaveUsOut(): boolean {
    return !!this.saved && !(PROVIDER_ID in this.saved);
  }

  /** Adds our provider to the saved ranks, below all that are on. */
  async takeUsIn(): Promise<void> {
    const others = Object.entries(this.ranks).filter(
      ([id, rank]) => id !== PROVIDER_ID && rank >= 0
    );
    const below = Math.min(PROVIDER_RANK, ...others.map(([, n]) => n - 1));
    await this.settings?.set(RANKS, {
      ...this.ranks,
      [PROVIDER_ID]: Math.max(0, below)
    });
  }

  private get saved(): Ranks | undefined {
    return this.settings?.get(RANKS).user as Ranks | undefined;
  }

  /** With none turned on, JupyterLab falls back on its own providers. */
  private get ranks(): Ranks {
    return this.saved && Object.values(this.saved).some(rank => rank >= 0)
      ? this.saved
      : ((this.settings?.default(RANKS) ?? {}) as Ranks);
  }
}
