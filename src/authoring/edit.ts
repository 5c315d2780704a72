import { Signal } from '@lumino/signaling';
import { Conflict, merged, type Opened } from './store/conflict';
import type { Deleted } from './store/deleted';
import type { Store } from './store/store';
import type { Destination } from './destination';
import { saveFailure } from '../settings/outage';
import type { Suggestions } from './suggestions/suggestions';
import {
  type Draft,
  type DraftHolder,
  draftOf,
  entryOf,
  finished
} from './draft';
import {
  type Entry,
  freeName,
  type NamedEntry,
  namesOf,
  respelt,
  same,
  type Stored
} from './store/stored';

function opened(store: Store, stored: Stored): Opened {
  return { ...stored, others: namesOf(store.list()) };
}

/** One snippet while it is being written. It outlives the view that shows it. */
export class Edit implements DraftHolder {
  readonly stateChanged = new Signal<this, void>(this);
  draft: Draft;
  /** Why the last save failed. */
  failure: string | null = null;
  /** What stopped the last save or delete, until the user has chosen a version. */
  conflict: {
    readonly of: 'save' | 'delete';
    readonly found: Conflict;
  } | null = null;
  /** For a duplicate: the edit that it was made from, and the draft that it took. */
  source?: { readonly edit: Edit; readonly draft: Draft };
  saving = false;
  /** Only a snippet that is made from a document's code has these. */
  suggestions: Suggestions | null = null;
  destinations: readonly Destination[] = [];
  /** The notebook that the snippet is for. Without one, it goes into the settings. */
  destination?: Destination;

  static of(store: Store, stored: Stored): Edit {
    return new Edit(store, stored, opened(store, stored));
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
    private start: NamedEntry,
    public original?: Opened
  ) {
    this.draft = draftOf(start.name, start.entry);
  }

  get name(): string {
    const { name } = this.draft;
    return name === this.original?.name
      ? name
      : name.trim() || this.defaultName;
  }

  /**
   * The name of a snippet that is given none: its first prefix, with a number if
   * that name is in use. In a notebook the name is the prefix, so it gets no number.
   */
  get defaultName(): string {
    const [prefix = ''] = finished(this.draft.prefix);
    return prefix && !this.destination ? freeName(prefix, this.others) : prefix;
  }

  /** The stored snippets apart from this one. */
  get others(): Stored[] {
    // A save that failed may have reached the file, with only the server's answer lost.
    const sent = this.failure || this.saving ? this.entry : undefined;
    return this.store
      .list()
      .filter(
        ({ name, entry }) => name !== this.original?.name && !same(entry, sent)
      );
  }

  get entry(): Entry {
    return entryOf(this.draft, this.start.entry);
  }

  /** Whether the user has typed anything that is not saved. */
  get changed(): boolean {
    return (
      !!this.source?.edit.changed ||
      !same(this.entry, respelt(this.start.entry)) ||
      (this.draft.name !== this.start.name && this.name !== this.start.name)
    );
  }

  update(change: Partial<Draft>): void {
    this.draft = { ...this.draft, ...change };
    this.stateChanged.emit();
  }

  /** Starts a new snippet from what the form holds, saved or not. */
  duplicate(): Edit {
    const copy = Edit.create(this.store, this.name, this.entry);
    copy.source = { edit: this, draft: this.draft };
    return copy;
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
    this.start = this.original = opened(this.store, stored);
    this.failure = this.conflict = null;
    this.update(draftOf(stored.name, stored.entry));
  }

  /** Saves, and returns whether no unsaved change is left. */
  async save(): Promise<boolean> {
    const { name, entry, draft } = this;
    await this.attempt(async () => {
      const stored = await this.store.save(name, entry, this.original, {
        mayNumber: !this.original && !draft.name.trim()
      });
      this.source = undefined;
      if (this.draft === draft) {
        this.reset(stored);
      } else {
        // Text typed during the save is kept, and counts as an unsaved change.
        this.start = this.original = opened(this.store, { ...stored, entry });
      }
    });
    return !this.failure && !this.conflict && !this.changed;
  }

  /** What saving over another version would store: that, with this form's changes. */
  over({ original, present }: Conflict): Stored {
    const { name, entry } = this;
    return {
      name: present && name === original.name ? present.name : name,
      entry: present ? merged(original, entry, present) : entry,
      path: null
    };
  }

  /**
   * Makes the next save replace the version that a conflict showed, and no later one.
   * If the snippet was deleted, the next save adds it again.
   */
  preferMine(conflict: Conflict): void {
    const { present } = conflict;
    if (!present) {
      return this.keepBoth();
    }
    const { name, entry } = this.over(conflict);
    this.reset(present);
    this.update(draftOf(name, entry));
  }

  /** Makes the next save add a new snippet, and leave the stored one alone. */
  keepBoth(): void {
    const name = freeName(
      this.name,
      this.store.list().filter(each => each.path)
    );
    this.original = undefined;
    this.conflict = null;
    // Starting from no name makes the snippet count as unsaved.
    this.start = { ...this.start, name: '' };
    this.update({ name });
  }

  /** Shows the stored version. What the form held goes to the recently deleted. */
  async preferStored(present: Stored): Promise<void> {
    const kept = this.keepUnsaved();
    this.reset(present);
    await kept;
  }

  /** Adds the form's text to the recently deleted, if it is not saved. */
  keepUnsaved(): Promise<Deleted[]> {
    const { name, entry, changed } = this;
    return this.store.deleted.add(
      changed ? [{ name, entry, path: null, cause: 'discarded' }] : []
    );
  }

  setConflict(conflict: Edit['conflict']): void {
    this.conflict = conflict;
    this.stateChanged.emit();
  }

  /**
   * Runs the import of a file that was pasted as the body, and gives whether that
   * worked. The file and its languages are then no unsaved change.
   */
  async importBody(write: () => Promise<void>): Promise<boolean> {
    const pasted = this.draft.body;
    await this.attempt(write);
    if (!this.failure && this.draft.body === pasted) {
      const { body, scope } = draftOf('', this.start.entry);
      this.update({ body, scope });
    }
    return !this.failure;
  }

  private async attempt(write: () => Promise<unknown>): Promise<void> {
    this.saving = true;
    this.failure = this.conflict = null;
    this.stateChanged.emit();
    try {
      await write();
    } catch (error) {
      if (error instanceof Conflict) {
        this.conflict = { of: 'save', found: error };
      } else {
        this.failure = saveFailure(error);
      }
    }
    this.saving = false;
    this.stateChanged.emit();
  }
}
