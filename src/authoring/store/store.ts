import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import { isObject } from '../../library/entries';
import { trans } from '../../base/translation';
import { clashes, Conflict, locate, merged, type Opened } from './conflict';
import { type Deleted, type Loss, RecentlyDeleted } from './deleted';
import type { SettingsFiles } from '../../settings/files';
import {
  entriesIn,
  type Entry,
  freeName,
  isAmong,
  type NamedEntry,
  nameInUse,
  namesOf,
  respelt,
  same,
  type Stored
} from './stored';
import {
  type Path,
  removeMembers,
  removeValue,
  renameKey,
  setMembers,
  setValue
} from '../../settings/text';
import { type SettingValue, valueAt } from './values';

const SNIPPETS = ['snippets'];

/** An entry to add, under its name or the first free one like it. */
export interface NewEntry extends NamedEntry {
  /** The user's entry that it overwrites instead, as the user was shown it. */
  readonly replaces?: Stored;
}

/** What one write has added. */
export interface Added {
  /** The name that each addition got. */
  readonly names: string[];
  /** Takes the write back. Entries that have changed since stay, and it gives their names. */
  undo(): Promise<string[]>;
}

/** Gives the file's new text, and adds to `losses` the entries that this removes. */
type StoreEdit = (text: string, user: Entry, losses: Loss[]) => string;

/** Puts entries at their paths, with one pass over each object that holds some. */
function setEntries(text: string, entries: readonly Stored[]): string {
  const parents = new Map<string, [string, Entry][]>();
  for (const { name, entry, path } of entries) {
    const parent = JSON.stringify(path!.slice(0, -1));
    const members = parents.get(parent) ?? [];
    members.push([name, entry]);
    parents.set(parent, members);
  }
  for (const [parent, members] of parents) {
    text = setMembers(text, JSON.parse(parent) as Path, members);
  }
  return text;
}

/** The snippets and options in our settings file, and the changes made to them. */
export class Store {
  readonly deleted: RecentlyDeleted;

  constructor(
    private readonly settings: ISettingRegistry.ISettings | null,
    private readonly files: SettingsFiles
  ) {
    this.deleted = new RecentlyDeleted(files.access, () =>
      this.own(settings?.user ?? {})
    );
  }

  /** The user's entries, and the administrator's that those do not replace. */
  list(): Stored[] {
    const own = this.own(this.settings?.user ?? {});
    const names = new Set(own.map(stored => stored.name));
    const given = entriesIn(this.settings?.default('snippets'), null);
    return [...own, ...given.filter(stored => !names.has(stored.name))];
  }

  /** Adds entries, each under a free name, and gives those names. */
  async add(...entries: readonly NewEntry[]): Promise<string[]> {
    return (await this.addAll(() => entries)).names;
  }

  /**
   * Adds any number of entries in one write. If one that is to be replaced has changed,
   * it writes nothing and rejects with a `Conflict`.
   *
   * @param choose - Gives the additions, from the user's entries as the file has them now.
   */
  async addAll(
    choose: (own: readonly Stored[]) => readonly NewEntry[]
  ): Promise<Added> {
    const written: (Stored & NewEntry)[] = [];
    let before = '';
    let after = '';
    const lost = await this.change((text, user, losses) => {
      const taken = this.namesBeside(user, SNIPPETS);
      this.list().forEach(({ name }) => taken.add(name));
      for (const { name, entry, replaces } of choose(this.own(user))) {
        if (!replaces?.path) {
          const free = freeName(name, taken);
          taken.add(free);
          written.push({ name: free, entry, path: [...SNIPPETS, free] });
        } else if (same(valueAt(user, replaces.path), replaces.entry)) {
          losses.push({ ...replaces, cause: 'overwritten' });
          written.push({ ...replaces, entry, replaces });
        } else {
          throw new Conflict(replaces, locate(replaces, this.own(user)));
        }
      }
      before = text;
      return (after = setEntries(text, written));
    });
    const undo = async () => {
      const stay = new Set<string>();
      await this.change((text, user) => {
        if (text === after) {
          return before;
        }
        const added = new Set<string>();
        const replaced: Stored[] = [];
        for (const { name, entry, path, replaces } of written) {
          const now = valueAt(user, path!);
          if (same(now, entry) && replaces) {
            replaced.push(replaces);
          } else if (same(now, entry)) {
            added.add(name);
          } else if (!same(now, replaces?.entry)) {
            stay.add(name);
          }
        }
        return removeMembers(setEntries(text, replaced), SNIPPETS, added);
      });
      await this.deleted.forget(lost.filter(({ name }) => !stay.has(name)));
      return [...stay];
    };
    return { names: written.map(({ name }) => name), undo };
  }

  /**
   * Saves an entry, new or in place of the one from which it was made. Only the keys
   * that differ from that one are written. It refuses a name that another entry has.
   * It rejects with a `Conflict` if the original is gone or renamed, or if one of
   * those keys has changed.
   *
   * @param mayNumber - Adds a number to a name that is in use, instead of refusing it.
   */
  async save(
    wanted: string,
    entry: Entry,
    original?: Opened,
    { mayNumber = false } = {}
  ): Promise<Stored> {
    let saved: Stored = { name: wanted, entry, path: null };
    await this.change((text, user, losses) => {
      const own = this.own(user);
      const present = original && locate(original, own);
      const isInPlace = !!present && present.name === original.name;
      const twin = own.find(o => o.name === wanted && same(o.entry, entry));
      if (twin && !isInPlace) {
        // An earlier attempt reached the file, and only the server's answer was lost.
        saved = twin;
        return text;
      }
      if (isInPlace ? clashes(original, entry, present) : original?.path) {
        throw new Conflict(original!, present);
      }
      const parent = present?.path?.slice(0, -1) ?? SNIPPETS;
      const name = mayNumber
        ? freeName(wanted, this.namesBeside(user, parent))
        : wanted;
      const path = [...parent, name];
      if (
        name !== present?.name &&
        (this.namesBeside(user, parent).has(name) ||
          (!parent.length && this.isSetting(name)))
      ) {
        throw new Error(nameInUse(name, this.hidden(user).includes(name)));
      }
      if (!present) {
        saved = { name, entry, path };
        return setValue(text, path, entry);
      }
      const next = merged(original, entry, present);
      saved = { name, entry: next, path };
      const old = Object.entries(respelt(present.entry));
      if (old.some(([key, value]) => !same(value, next[key]))) {
        losses.push({ ...present, cause: 'overwritten' });
      }
      if (name !== present.name) {
        text = renameKey(text, present.path!, name);
        text = this.renameHidden(text, user, present.name, name);
      }
      for (const key of Object.keys({ ...present.entry, ...next })) {
        if (!same(next[key], present.entry[key])) {
          text =
            next[key] === undefined
              ? removeValue(text, [...path, key])
              : setValue(text, [...path, key], next[key]);
        }
      }
      return text;
    });
    return saved;
  }

  /**
   * Deletes one of the user's entries. It rejects with a `Conflict` unless that is
   * still as given. It gives a function that undoes the delete, like `restore`.
   */
  async delete(original: Opened): Promise<() => Promise<string>> {
    let before = '';
    let after = '';
    const [deleted] = await this.change((text, user, losses) => {
      const present = locate(original, this.own(user));
      if (
        present?.name !== original.name ||
        !same(present.entry, original.entry)
      ) {
        throw new Conflict(original, present);
      }
      losses.push({ ...present, cause: 'deleted' });
      before = text;
      return (after = removeValue(text, present.path!));
    });
    return () => this.restore(deleted, { before, after });
  }

  /**
   * Puts a recently deleted entry back under a free name, and gives that name.
   *
   * @param texts - The file around the delete, which brings the entry's comments back too.
   */
  async restore(
    deleted: Deleted,
    texts?: { readonly before: string; readonly after: string }
  ): Promise<string> {
    let { name } = deleted;
    await this.change((text, user) => {
      if (text === texts?.after) {
        return texts.before;
      }
      // Another tab, or an attempt whose answer was lost, may have put it back.
      if (isAmong(deleted, this.own(user))) {
        return text;
      }
      const group = deleted.path?.slice(0, -1) ?? SNIPPETS;
      const parent = isObject(valueAt(user, group)) ? group : SNIPPETS;
      name = freeName(name, this.namesBeside(user, parent));
      return setValue(text, [...parent, name], deleted.entry);
    });
    await this.deleted.forget([deleted]);
    return name;
  }

  /** Hides or shows every snippet of this name, from any source. */
  async setDisabled(name: string, disabled: boolean): Promise<void> {
    await this.change((text, user) => {
      const others = this.hidden(user).filter(other => other !== name);
      return setValue(
        text,
        ['disabled'],
        disabled ? [...others, name] : others
      );
    });
  }

  /**
   * Writes each of these settings that differs from this tab's value, except for
   * `snippets`. A setting that has its default value is removed from the file.
   */
  async configure(values: Entry): Promise<void> {
    const { settings } = this;
    await this.change(text => {
      for (const [key, value] of Object.entries(values)) {
        if (this.isOption(key) && !same(value, settings?.composite[key])) {
          text = same(value, settings?.default(key))
            ? removeValue(text, [key])
            : setValue(text, [key], value);
        }
      }
      return text;
    });
  }

  /** Removes a setting from the file, unless it holds snippets. Gives whether it did. */
  async restoreDefault(key: string): Promise<boolean> {
    if (this.isOption(key)) {
      await this.change(text => removeValue(text, [key]));
    }
    return this.isOption(key);
  }

  private isOption(key: string): boolean {
    return key !== 'snippets' && this.isSetting(key);
  }

  /** Whether a key at the top of the file is a setting, or else the user's own. */
  private isSetting(key: string): boolean {
    return Object.hasOwn(this.settings?.schema.properties ?? {}, key);
  }

  private own(user: Entry): Stored[] {
    const pasted = Object.entries(user).filter(([key]) => !this.isSetting(key));
    return [
      ...entriesIn(user.snippets, ['snippets']),
      ...entriesIn(Object.fromEntries(pasted), [])
    ];
  }

  /** The names that are taken at a path: the user's entries, and every key there. */
  private namesBeside(user: Entry, path: Path): Set<string> {
    const parent = valueAt(user, path);
    const keys = Object.keys(isObject(parent) ? parent : {});
    return new Set([...namesOf(this.own(user)), ...keys]);
  }

  private hidden(user: Entry): readonly SettingValue[] {
    const names = user.disabled ?? this.settings?.default('disabled');
    return Array.isArray(names) ? names : [];
  }

  private renameHidden(text: string, user: Entry, from: string, to: string) {
    const names = this.hidden(user);
    const renamed = names.map(name => (name === from ? to : name));
    return names.includes(from) ? setValue(text, ['disabled'], renamed) : text;
  }

  /**
   * Changes the file, and gives what that added to the recently deleted. Those entries
   * are kept before the write, since it may succeed with its answer lost.
   */
  private async change(edit: StoreEdit): Promise<Deleted[]> {
    if (!this.settings) {
      throw new Error(
        trans.__(
          'The settings for snippets could not be loaded. Mend their file, and reload the page.'
        )
      );
    }
    let lost: Deleted[] = [];
    let conflict: Conflict | undefined;
    await this.files.change(this.settings.id, async (text, user) => {
      const losses: Loss[] = [];
      try {
        text = edit(text, user, losses);
      } catch (error) {
        if (!(error instanceof Conflict)) {
          throw error;
        }
        // Returning the text unchanged still reloads the file, so this tab gets the other version.
        conflict = error;
        return text;
      }
      lost = await this.deleted.add(losses, this.own(user));
      return text;
    });
    if (conflict) {
      throw conflict;
    }
    return lost;
  }
}
