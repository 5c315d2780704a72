// What browser tabs tell each other about the notebooks that they have open.
import type { DocumentRegistry } from '@jupyterlab/docregistry';
import type { ServiceManager } from '@jupyterlab/services';
import type { CopyActions } from './copy';

export interface ThisTab {
  /** The id by which the other tabs know this one. */
  readonly tab: string;
  /** The name of the channel that all tabs of one server share. */
  readonly channel: string;
  readonly manager: ServiceManager.IManager;
  /** The documents of this tab that are notebook files, also those shown as text. */
  contexts(): DocumentRegistry.Context[];
  /**
   * The start of the name of a notebook's Web Lock. The id of the tab that
   * holds the lock follows it.
   */
  lockPrefix(path: string): string;
}

export interface TabRequest {
  readonly id: string;
  readonly from: string;
  readonly path: string;
  /** Without this, every tab is asked for the states of its copies. */
  readonly call?: {
    readonly tab: string;
    readonly isText: boolean;
    readonly action: keyof CopyActions;
    readonly args: readonly unknown[];
  };
}
