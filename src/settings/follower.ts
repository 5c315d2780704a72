// JupyterLab reads a settings file only once, and silently ignores one that it
// cannot use. This file makes up for both.
import type { Library } from '../library/library';
import { PLUGIN_ID } from '../tokens';
import { trans } from '../base/translation';
import { copiedIds, copyOf, noteGood, setCopy } from './copies';
import type { SettingsFiles } from './files';
import { hasUnsavedText, reload } from './json-editor';
import {
  NO_SETTINGS,
  PLACEHOLDER,
  type SettingsReading,
  readFile
} from './read';
import { withLock } from './lock';

const COLLECTION = 'settings-file';

function textOf(reading: SettingsReading): string | undefined {
  return reading.state === 'good' ? reading.text : undefined;
}

/** A damaged file whose last good text can be put back. */
export interface Rescue {
  /**
   * True if the file holds a faulty text, and false if it has lost its text.
   */
  readonly isFaulty: boolean;
  /** When the file was last seen whole. */
  readonly time: number;
  restore(): Promise<void>;
  /** Forgets the last good text. */
  discard(): Promise<void>;
}

/**
 * Follows our own settings file: loads it when it changes or says why not, and
 * keeps its last good text. It also finds the files that a write has damaged.
 */
export class Follower {
  /**
   * The file's stamp at the last check. `null` forces the next check to read
   * the file.
   */
  private stamp: string | undefined | null = null;
  private readonly damaged = new Set<string>();

  /**
   * @param tell - Gets the rescue for a plugin's damaged file, or `null` if none is
   * needed.
   */
  constructor(
    private readonly files: SettingsFiles,
    private readonly library: Pick<Library, 'set' | 'delete'>,
    private readonly tell: (id: string, rescue: Rescue | null) => void
  ) {}

  /** Checks the files of other plugins in which a write of ours never finished. */
  async checkOthers(): Promise<void> {
    for (const id of await copiedIds(this.files.access)) {
      if (id !== PLUGIN_ID) {
        await this.check(id);
      }
    }
  }

  /**
   * Checks our file if its stamp has changed. The stamp is `undefined` if the server
   * did not list the file.
   */
  async checkIfChanged(stamp: string | undefined): Promise<void> {
    if (stamp !== this.stamp) {
      this.stamp = stamp;
      await this.check(PLUGIN_ID);
    }
  }

  /**
   * Keeps a copy of the text that the registry has just loaded. It reads the file from
   * the server only if it is damaged, since a read could overtake a save that the host
   * is making.
   */
  async onLoaded(id: string): Promise<void> {
    const { access } = this.files;
    const text = access.registry.plugins[id]?.raw ?? NO_SETTINGS;
    if (this.damaged.has(id)) {
      await this.check(id);
    } else if (id === PLUGIN_ID && ![NO_SETTINGS, PLACEHOLDER].includes(text)) {
      await withLock(async () => {
        if ((await copyOf(access, id))?.attempt === undefined) {
          await noteGood(access, id, text);
        }
      });
    }
  }

  async check(id: string): Promise<void> {
    try {
      await withLock(() => this.follow(id));
    } catch (error) {
      this.stamp = null;
      throw error;
    }
  }

  /**
   * The host shares one request among all who fetch a file at the same time. So a save
   * of its own that ends while we load gets our older text, and the registry keeps that.
   * To notice it, the file is read again after each load.
   *
   * @param loaded - The reading that has just been loaded.
   */
  private async follow(id: string, loaded?: SettingsReading): Promise<void> {
    const { access } = this.files;
    const reading = await readFile(access, id);
    if (loaded && textOf(reading) === textOf(loaded)) {
      return;
    }
    if (reading.state === 'good') {
      await noteGood(access, id, reading.text);
    }
    const rescue = this.rescueOf(id, reading);
    this.damaged[rescue ? 'add' : 'delete'](id);
    this.tell(id, rescue);
    if (id === PLUGIN_ID && this.needsLoading(reading)) {
      await reload(access, id);
      await this.follow(id, reading);
    }
  }

  private rescueOf(id: string, reading: SettingsReading): Rescue | null {
    const { access } = this.files;
    const isFaulty = reading.state === 'faulty' && reading.text !== undefined;
    const copy = (isFaulty || reading.state === 'lost') && reading.copy;
    if (!copy) {
      return null;
    }
    return {
      isFaulty,
      time: copy.time,
      restore: () => this.files.restore(id).then(() => this.check(id)),
      discard: () => setCopy(access, id).then(() => this.check(id))
    };
  }

  /**
   * Tells whether the file has changed and can be loaded, and lists its problem if it
   * has one. While the file is damaged, the snippets that were loaded from it stay.
   */
  private needsLoading(reading: SettingsReading): boolean {
    const { access } = this.files;
    const { registry } = access;
    const report = (message: string, line?: number) => {
      this.library.set(COLLECTION, {
        snippets: [],
        problems: [{ source: reading.name, line, message }]
      });
      return false;
    };
    if (reading.state === 'faulty') {
      return report(
        trans.__(
          'These settings, and their snippets, are not read: %1.',
          reading.cause.replace(/\.$/, '')
        ),
        reading.line
      );
    } else if (reading.state === 'lost') {
      return report(
        trans.__(
          'This file has lost its text, as happens when a disk is full. This browser has a copy: press Restore in the notification, or save any snippet.'
        )
      );
    }
    const loaded = registry.plugins[PLUGIN_ID];
    const isNew =
      !!loaded &&
      (reading.state === 'good'
        ? reading.text !== loaded.raw
        : Object.keys(loaded.data.user).length > 0);
    if (isNew && hasUnsavedText(access, PLUGIN_ID)) {
      this.stamp = null;
      return report(
        trans.__(
          'This file has changed, and the JSON settings editor has unsaved changes to its older text. Saving there replaces the file; reverting there loads it.'
        )
      );
    }
    this.library.delete(COLLECTION);
    return isNew;
  }
}
