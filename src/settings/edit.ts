import { Signal } from '@lumino/signaling';
import { type Entry, freeName, same, type Store, type Stored } from './store';
import type { Destination } from './destination';
import { saveFailure } from './outage';
import type { Suggestions } from './suggestions/suggestions';
import { type Draft, draftOf, entryOf, nameOf } from './draft';
import { respelt } from './stored';

/** One snippet while it is being written. It outlives the view that shows it. */
export class Edit {
  readonly stateChanged = new Signal<this, void>(this);
  draft: Draft;
  /** Why the last save failed. */
  failure: string | null = null;
  saving = false;
  /** Only a snippet that is made from a document's code has these. */
  suggestions: Suggestions | null = null;
  destinations: readonly Destination[] = [];
  /** The notebook that the snippet is for. Without one, it goes into the settings. */
  destination?: Destination;

  static of(store: Store, stored: Stored): Edit {
    return new Edit(store, stored, stored);
  }

  /** A snippet that is not in the settings yet. */
  static create(store: Store, name = '', entry: Entry = {}): Edit {
    return new Edit(store, {
      name: name && freeName(name, store.list()),
      entry
    });
  }

  /** `original` is the entry in the settings; a new snippet has none. */
  private constructor(
    private readonly store: Store,
    private start: { readonly name: string; readonly entry: Entry },
    public original?: Stored
  ) {
    this.draft = draftOf(start.name, start.entry);
  }

  get name(): string {
    const untouched = this.original && this.draft.name === this.original.name;
    return untouched ? this.draft.name : nameOf(this.draft);
  }

  get entry(): Entry {
    return entryOf(this.draft, this.start.entry);
  }

  /** Whether the user has typed anything that is not saved. */
  get changed(): boolean {
    return (
      !same(this.entry, respelt(this.start.entry)) ||
      (this.draft.name !== this.start.name && this.name !== this.start.name)
    );
  }

  update(change: Partial<Draft>): void {
    this.draft = { ...this.draft, ...change };
    this.stateChanged.emit();
  }

  saveIn(destination?: Destination): void {
    this.destination = destination;
    this.failure = null;
    this.stateChanged.emit();
  }

  /** Takes in a change from elsewhere, unless there is unsaved text. */
  follow(entries: readonly Stored[]): void {
    const { original } = this;
    const now = entries.find(
      ({ name, path }) => name === original?.name && same(path, original.path)
    );
    if (now && !this.changed && !same(now.entry, original?.entry)) {
      this.reset(now);
    }
  }

  private reset(stored: Stored): void {
    this.start = this.original = stored;
    this.failure = null;
    this.update(draftOf(stored.name, stored.entry));
  }

  /** Saves, and returns whether no unsaved change is left. */
  async save(): Promise<boolean> {
    const { name, entry, draft } = this;
    await this.attempt(async () => {
      const stored = await this.store.save(name, entry, this.original);
      if (this.draft === draft) {
        this.reset(stored);
      } else {
        // Text typed during the save is kept, and counts as an unsaved change.
        this.start = this.original = { ...stored, entry };
      }
    });
    return !this.failure && !this.changed;
  }

  /** Adds other entries to the settings, and gives whether that worked. */
  async addAll(entries: readonly Stored[]): Promise<boolean> {
    await this.attempt(() => this.store.add(...entries));
    return !this.failure;
  }

  private async attempt(write: () => Promise<unknown>): Promise<void> {
    this.saving = true;
    this.failure = null;
    this.stateChanged.emit();
    try {
      await write();
    } catch (error) {
      this.failure = saveFailure(error);
    }
    this.saving = false;
    this.stateChanged.emit();
  }
}
