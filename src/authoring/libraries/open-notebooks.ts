// Lets the other browser tabs find the notebooks that this tab has open. Of this
// folder, only this file loads at the start.
import type { IWidgetTracker } from '@jupyterlab/apputils';
import type {
  DocumentRegistry,
  IDocumentWidget
} from '@jupyterlab/docregistry';
import type { ServiceManager } from '@jupyterlab/services';
import { UUID } from '@lumino/coreutils';
import { logFault } from '../../base/failures';
import type { TabRequest, ThisTab } from './tabs';

const FAULT = 'Other browser tabs cannot add a section to a notebook here.';

export class OpenNotebooks implements ThisTab {
  readonly tab = UUID.uuid4();
  readonly channel: string;
  /** For each open notebook, the function that releases its lock. */
  private readonly locks = new Map<string, () => void>();

  /**
   * @param trackers - The trackers of the notebooks and of the file editors.
   */
  constructor(
    readonly manager: ServiceManager.IManager,
    private readonly trackers: readonly IWidgetTracker<IDocumentWidget>[]
  ) {
    this.channel = `jupyterlab-tabstops:notebooks:${manager.serverSettings.baseUrl}`;
    const watch = (widget: IDocumentWidget) => {
      widget.context.pathChanged.connect(this.updateLocks, this);
      widget.disposed.connect(this.updateLocks, this);
      // Notebook 7 makes a panel and drops it at once when it opens a new browser tab.
      // Chromium may refuse a lock while it opens that tab, so we ask for none.
      queueMicrotask(() => this.updateLocks());
    };
    for (const tracker of trackers) {
      tracker.forEach(watch);
      tracker.widgetAdded.connect((_, widget) => watch(widget));
    }
    try {
      const channel = new BroadcastChannel(this.channel);
      channel.onmessage = ({ data }: MessageEvent<TabRequest>) => {
        if (data.from !== this.tab && this.locks.has(data.path)) {
          import('./other-tabs')
            .then(({ answer }) => answer(this, channel, data))
            .catch(error => logFault(FAULT, error));
        }
      };
    } catch (error) {
      logFault(FAULT, error);
    }
  }

  contexts(): DocumentRegistry.Context[] {
    const contexts = this.trackers
      .flatMap(tracker => tracker.filter(widget => !widget.isDisposed))
      .map(({ context }) => context);
    return [...new Set(contexts)].filter(({ path }) => /\.ipynb$/i.test(path));
  }

  lockPrefix(path: string): string {
    return JSON.stringify([this.channel, path]);
  }

  /**
   * Holds a Web Lock for each open notebook. Other tabs can see a lock even
   * while this tab is too busy to answer them.
   */
  private updateLocks(): void {
    const paths = new Set(this.contexts().map(({ path }) => path));
    for (const [path, release] of this.locks) {
      if (!paths.delete(path)) {
        release();
        this.locks.delete(path);
      }
    }
    for (const path of paths) {
      const released = new Promise<void>(done => this.locks.set(path, done));
      (navigator.locks as LockManager | undefined)
        ?.request(this.lockPrefix(path) + this.tab, () => released)
        .catch(error => logFault(FAULT, error));
    }
  }
}
