// JupyterLab reads a settings file once, and says nothing of one that it cannot use.
import type { Library } from '../library/library';
import { PLUGIN_ID } from '../tokens';
import { trans } from '../translation';
import { copiedIds, copyOf, setCopy } from './copies';
import type { SettingsFiles } from './files';
import { hasUnsavedText, reload } from './json-editor';
import { NO_SETTINGS, PLACEHOLDER, type Reading, readFile } from './read';
import { inTurn } from './turns';
import { noteGood, restoreFile } from './write';

const SOURCE = 'settings-file';

/** A damaged file whose last good text can be put back. */
export interface Rescue {
  /** Whether the file has a text with a fault, or else has lost its text. */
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
  /** `null` if the file must be read at the next look, changed or not. */
  private stamp: string | undefined | null = null;
  private readonly damaged = new Set<string>();

  /** @param tell - Is told of a plugin's rescue, and with `null` that none is due. */
  constructor(
    private readonly files: SettingsFiles,
    private readonly library: Pick<Library, 'set' | 'delete'>,
    private readonly tell: (id: string, rescue: Rescue | null) => void
  ) {}

  /** Checks the host's files in which a write of ours never ended. */
  async checkOthers(): Promise<void> {
    for (const id of await copiedIds(this.files.access)) {
      if (id !== PLUGIN_ID) {
        await this.check(id);
      }
    }
  }

  /** Checks our file, if its stamp is new. A file that is not listed has none. */
  async look(stamp: string | undefined): Promise<void> {
    if (stamp !== this.stamp) {
      this.stamp = stamp;
      await this.check(PLUGIN_ID);
    }
  }

  /**
   * Notes what the registry has just loaded. It asks the server only about a damaged
   * file, since a reading could overtake a save that the host is making.
   */
  async onLoaded(id: string): Promise<void> {
    const { access: host } = this.files;
    const text = host.registry.plugins[id]?.raw ?? NO_SETTINGS;
    if (this.damaged.has(id)) {
      await this.check(id);
    } else if (id === PLUGIN_ID && ![NO_SETTINGS, PLACEHOLDER].includes(text)) {
      await inTurn(async () => {
        if ((await copyOf(host, id))?.attempt === undefined) {
          await noteGood(host, id, text);
        }
      });
    }
  }

  async check(id: string): Promise<void> {
    const { access: host } = this.files;
    try {
      await inTurn(async () => {
        const reading = await readFile(host, id);
        if (reading.state === 'good') {
          await noteGood(host, id, reading.text);
        }
        const rescue = this.rescueOf(id, reading);
        this.damaged[rescue ? 'add' : 'delete'](id);
        this.tell(id, rescue);
        if (id === PLUGIN_ID) {
          await this.load(reading);
        }
      });
    } catch (error) {
      this.stamp = null;
      throw error;
    }
  }

  private rescueOf(id: string, reading: Reading): Rescue | null {
    const { access: host } = this.files;
    const isFaulty = reading.state === 'faulty' && reading.text !== undefined;
    const copy = (isFaulty || reading.state === 'lost') && reading.copy;
    if (!copy) {
      return null;
    }
    return {
      isFaulty,
      time: copy.time,
      restore: () => restoreFile(host, id).then(() => this.check(id)),
      discard: () => setCopy(host, id).then(() => this.check(id))
    };
  }

  /** The snippets that are loaded stay for as long as the file is damaged. */
  private async load(reading: Reading): Promise<void> {
    const { access: host } = this.files;
    const { registry } = host;
    const report = (message: string, line?: number) =>
      this.library.set(SOURCE, {
        snippets: [],
        problems: [{ source: reading.name, line, message }]
      });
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
    if (isNew && hasUnsavedText(host, PLUGIN_ID)) {
      this.stamp = null;
      return report(
        trans.__(
          'This file has changed, and the JSON settings editor has unsaved changes to its older text. Saving there replaces the file; reverting there loads it.'
        )
      );
    }
    this.library.delete(SOURCE);
    if (isNew) {
      await reload(host, PLUGIN_ID);
    }
  }
}
