import { UUID } from '@lumino/coreutils';
import { Signal } from '@lumino/signaling';
import { isLasting, keep, readKept } from '../../base/browser-storage';
import type { SettingsAccess } from '../../settings/access';
import { isAmong, type Stored } from './stored';
import { withLock } from '../../settings/lock';

export const MOST_DELETED = 50;

/** An entry that is about to go. A `discarded` one was only ever in the form. */
export interface Loss extends Stored {
  readonly cause: 'deleted' | 'overwritten' | 'discarded';
}

export interface Deleted extends Loss {
  readonly id: string;
  /** In milliseconds. */
  readonly time: number;
}

/**
 * The snippets that were last deleted or overwritten. The browser keeps them: the host's
 * state database belongs to one workspace, and in Notebook 7 to one page.
 */
export class RecentlyDeleted {
  /** Every instance in a page has the same list. */
  static readonly changed = new Signal<unknown, void>(this);

  /** @param own - Gives the user's entries. One that is among them is not listed. */
  constructor(
    private readonly access: SettingsAccess,
    private readonly own: () => readonly Stored[]
  ) {}

  /** It is false if the browser refuses to store the list, which then ends with this tab. */
  get isLasting(): boolean {
    return isLasting(this.key);
  }

  /** The newest comes first. A single write that replaced more than the limit is listed whole. */
  async list(): Promise<Deleted[]> {
    const kept = await this.read();
    const own = this.own();
    const all = kept.filter(each => !isAmong(each, own));
    return all.filter(
      ({ time }, index) => index < MOST_DELETED || time === all[0].time
    );
  }

  /** @param present - What the file holds now. Those entries were not lost after all. */
  async add(
    losses: readonly Loss[],
    present: readonly Stored[] = []
  ): Promise<Deleted[]> {
    const added: Deleted[] = [];
    if (losses.length) {
      await this.update(all => {
        // Each write gets a different time, by which `list` groups the entries of one write.
        const time = Math.max(Date.now(), (all[0]?.time ?? 0) + 1);
        for (const { name, entry, path, cause } of losses) {
          added.push({ id: UUID.uuid4(), time, name, entry, path, cause });
        }
        // The write may yet fail, so its entries must not push older ones out of the list.
        const older = all.filter(
          each => !isAmong(each, added) && !isAmong(each, present)
        );
        return [...added, ...older.slice(0, MOST_DELETED)];
      });
    }
    return added;
  }

  async forget(some: readonly Deleted[]): Promise<void> {
    const ids = new Set(some.map(({ id }) => id));
    if (ids.size) {
      await this.update(all => all.filter(({ id }) => !ids.has(id)));
    }
  }

  /** The users of a JupyterHub share an origin, and differ in their base URL. */
  private get key(): string {
    return `deleted ${this.access.server.baseUrl}`;
  }

  private async read(): Promise<Deleted[]> {
    return (await readKept<Deleted[]>(this.key)) ?? [];
  }

  private async update(change: (all: Deleted[]) => Deleted[]): Promise<void> {
    await withLock(
      async () => keep(this.key, change(await this.read())),
      'deleted'
    );
    RecentlyDeleted.changed.emit();
  }
}
