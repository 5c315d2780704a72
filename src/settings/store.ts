import type { ISettingRegistry } from '@jupyterlab/settingregistry';
import { JSONExt, type ReadonlyPartialJSONObject } from '@lumino/coreutils';
import { isGroup, isObject } from '../library/entries';
import { trans } from '../translation';
import type { SettingsFiles, TextEdit } from './files';
import { type Path, removeValue, renameKey, setValue } from './text';
import { type SettingValue, valueAt } from './values';

/** A snippet as VS Code writes it, with any keys and any faults. */
export type Entry = ReadonlyPartialJSONObject;

/** An entry in our settings. */
export interface Stored {
  readonly name: string;
  readonly entry: Entry;
  /** Where it is in the user's file; `null` for an administrator's entry. */
  readonly path: Path | null;
}

export function same(a: SettingValue, b: SettingValue): boolean {
  return a === undefined || b === undefined ? a === b : JSONExt.deepEqual(a, b);
}

/** The entries of a VS Code object, and those in its groups. */
export function entriesIn(object: SettingValue, path: Path | null): Stored[] {
  const members = (parent: SettingValue, at: Path | null): Stored[] =>
    Object.entries(isObject(parent) ? parent : {}).flatMap(([name, entry]) =>
      isObject(entry) ? [{ name, entry, path: at && [...at, name] }] : []
    );
  return members(object, path).flatMap(member =>
    isGroup(member.entry) ? members(member.entry, member.path) : [member]
  );
}

/** `name`, or else the first of `name 2`, `name 3`… that is free. */
export function freeName(name: string, taken: readonly Stored[]): string {
  const names = new Set(taken.map(stored => stored.name));
  let free = name;
  for (let number = 2; names.has(free); number++) {
    free = `${name} ${number}`;
  }
  return free;
}

/** The snippets and options in our settings file, and the changes made to them. */
export class Store {
  constructor(
    private readonly settings: ISettingRegistry.ISettings | null,
    private readonly files: SettingsFiles
  ) {}

  /** The user's entries, and the administrator's that those do not replace. */
  list(): Stored[] {
    const own = this.own(this.settings?.user ?? {});
    const names = new Set(own.map(stored => stored.name));
    const given = entriesIn(this.settings?.default('snippets'), null);
    return [...own, ...given.filter(stored => !names.has(stored.name))];
  }

  /** Adds entries, each under a free name, and gives those names. */
  async add(
    ...entries: readonly { readonly name: string; readonly entry: Entry }[]
  ): Promise<string[]> {
    const names: string[] = [];
    await this.change((text, user) => {
      const taken = [...this.list(), ...this.keysBeside(user, ['snippets'])];
      for (const { name, entry } of entries) {
        const free = freeName(name, taken);
        taken.push({ name: free, entry, path: null });
        names.push(free);
        text = setValue(text, ['snippets', free], entry);
      }
      return text;
    });
    return names;
  }

  /**
   * Saves an entry, new or in place of the one from which it was made. Only the
   * keys that differ from that one are written. It refuses a name that
   * another entry has.
   */
  async save(name: string, entry: Entry, original?: Stored): Promise<Stored> {
    let path: Path = [];
    await this.change((text, user) => {
      const present = original && this.find(user, original);
      const parent = present?.path?.slice(0, -1) ?? ['snippets'];
      path = [...parent, name];
      if (!present?.path && same(valueAt(user, path), entry)) {
        // An earlier attempt reached the file, and only the server's answer was lost.
        return text;
      }
      if (
        name !== present?.name &&
        (this.keysBeside(user, parent).some(other => other.name === name) ||
          (!parent.length && this.isSetting(name)))
      ) {
        throw new Error(
          trans.__('You already have a snippet named “%1”.', name)
        );
      }
      if (!original || !present?.path) {
        return setValue(text, path, entry);
      }
      if (name !== present.name) {
        text = renameKey(text, present.path, name);
        text = this.renameHidden(text, user, present.name, name);
      }
      for (const key of Object.keys({ ...original.entry, ...entry })) {
        if (!same(entry[key], original.entry[key])) {
          text =
            entry[key] === undefined
              ? removeValue(text, [...path, key])
              : setValue(text, [...path, key], entry[key]);
        }
      }
      return text;
    });
    const saved = { name, entry, path };
    return this.find(this.settings?.user ?? {}, saved) ?? saved;
  }

  /** Deletes one of the user's entries, and gives a function that undoes it. */
  async delete(stored: Stored): Promise<() => Promise<void>> {
    let deleted = stored;
    let before = '';
    let after = '';
    await this.change((text, user) => {
      const present = this.find(user, stored);
      deleted = present ?? stored;
      before = text;
      after = present?.path ? removeValue(text, present.path) : text;
      return after;
    });
    return () =>
      this.change((text, user) => {
        if (text === after) {
          return before;
        }
        const parent = deleted.path?.slice(0, -1) ?? ['snippets'];
        const name = freeName(deleted.name, this.keysBeside(user, parent));
        return setValue(text, [...parent, name], deleted.entry);
      });
  }

  /** Hides or shows every snippet of this name, from any source. */
  setDisabled(name: string, disabled: boolean): Promise<void> {
    return this.change((text, user) => {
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
  configure(values: Entry): Promise<void> {
    const { settings } = this;
    return this.change(text => {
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

  private find(user: Entry, { path }: Stored): Stored | undefined {
    return this.own(user).find(other => same(other.path, path));
  }

  /**
   * Lists what a new name at a path could clash with: the user's entries, and every key
   * of the object there.
   */
  private keysBeside(user: Entry, path: Path): Stored[] {
    const parent = valueAt(user, path);
    const keys = Object.keys(isObject(parent) ? parent : {});
    return [
      ...this.own(user),
      ...keys.map(name => ({ name, entry: {}, path: null }))
    ];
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

  private async change(edit: TextEdit): Promise<void> {
    if (!this.settings) {
      throw new Error(
        trans.__(
          'The settings for snippets could not be loaded. Mend their file, and reload the page.'
        )
      );
    }
    await this.files.change(this.settings.id, edit);
  }
}
