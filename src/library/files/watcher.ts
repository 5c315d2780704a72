import type { ServiceManager } from '@jupyterlab/services';
import { Poll } from '@lumino/polling';
import type { Library } from '../library';
import { findSources } from './find';
import type { Loader, LoadOptions } from './loader';
import type { LanguageFacts } from './plan';
import type { FileQuery, Poll as FilePoll } from './source';
import type { Survey } from './survey';

/**
 * The time between polls. An emptied file is noticed only at the second poll,
 * which must come within ten seconds.
 */
const INTERVAL_MS = 4000;
const MOST_CHANGED = 10;

export interface WatcherOptions extends LanguageFacts {
  readonly library: Library;
  readonly manager: ServiceManager.IManager;
  /**
   * Called at each poll with the stamp of our settings file, or `undefined` if
   * the file is not listed.
   */
  readonly onSettings: (stamp: string | undefined) => Promise<void>;
  readonly query: () => FileQuery;
}

/** Loads the snippet files, and looks for changes while the tab is visible. */
export class Watcher {
  /** The code that reads files is fetched only once there is a file to read. */
  private loader?: Loader;
  private hasScanned = false;
  private last: Promise<unknown> = Promise.resolve();
  /**
   * The scan that will start after the running one. All calls of `refresh`
   * until then share it.
   */
  private next: {
    options: LoadOptions;
    poll?: FilePoll;
    done: Promise<void>;
  } | null = null;

  constructor(private readonly options: WatcherOptions) {
    const poll = new Poll({
      name: 'jupyterlab-tabstops:files',
      factory: () => this.refresh({}, { changed: [] }),
      frequency: { interval: INTERVAL_MS, backoff: true, max: 2 * INTERVAL_MS },
      standby: () => document.hidden
    });
    document.addEventListener('visibilitychange', () => void poll.refresh());
  }

  /**
   * Resolves when the library holds what the files held at this call. With `poll`, a
   * change in a large folder may show only later.
   */
  refresh(options: LoadOptions = {}, poll?: FilePoll): Promise<void> {
    if (!this.next) {
      const next = {
        options: {},
        poll: { changed: [] },
        done: this.last.then((): Promise<void> => {
          this.next = null;
          return this.scan(next.options, next.poll);
        })
      };
      this.next = next;
      this.last = next.done.catch(() => undefined);
    }
    Object.assign(this.next.options, options);
    const changed = poll && this.next.poll?.changed.concat(poll.changed);
    // The first scan takes nothing from an earlier page, and a request has room for few paths.
    this.next.poll =
      changed && changed.length <= MOST_CHANGED && this.hasScanned
        ? { changed }
        : undefined;
    return this.next.done;
  }

  /** Tells where snippets are looked for, and what each place gives now. */
  async survey(): Promise<Survey> {
    const { library, manager, query } = this.options;
    const { absentPlaces, surveyOf } = await import('./survey');
    const [absent] = await Promise.all([
      absentPlaces(manager.serverSettings, query()),
      this.refresh(),
      library.load()
    ]);
    const states = this.loader?.loaded ?? [];
    return { ...surveyOf(library, states, query().tools), absent };
  }

  private async scan(options: LoadOptions, poll?: FilePoll): Promise<void> {
    const { manager, query, library } = this.options;
    const sources = await findSources(manager, query(), poll);
    this.hasScanned = true;
    const files = sources.filter(source => source.kind !== 'settings');
    if (files.length && !this.loader) {
      const { Loader } = await import('./loader');
      this.loader = new Loader(library, this.options);
    }
    await this.loader?.load(files, options);
    await this.options.onSettings(
      sources.find(s => s.kind === 'settings')?.stamp
    );
  }
}
