import type {
  ReadonlyPartialJSONObject,
  ReadonlyPartialJSONValue
} from '@lumino/coreutils';
import { Signal } from '@lumino/signaling';
import type { SettingsAccess, TextEdit } from './access';
import type { Path } from './text';

/** A value for one place in a file. */
export interface Assignment {
  readonly path: Path;
  readonly value: ReadonlyPartialJSONValue;
}

/**
 * Changes any plugin's settings file. Each change is made to the text that the file has
 * at that moment, so comments, unknown keys and the work of other tabs all stay. A
 * change that fails rejects with an error to show to the user.
 */
export class SettingsFiles {
  /** Emits a plugin's id after a change to its file has failed or been refused. */
  readonly failed = new Signal<this, string>(this);

  constructor(readonly access: SettingsAccess) {}

  async change(id: string, edit: TextEdit): Promise<void> {
    const { changeFile } = await import('./write');
    try {
      await changeFile(this.access, id, edit);
    } catch (error) {
      this.failed.emit(id);
      throw error;
    }
  }

  /** Puts a damaged file's last good text back. */
  async restore(id: string): Promise<void> {
    const { restoreFile } = await import('./write');
    await restoreFile(this.access, id);
  }

  /** Sets the values that `choose` gives for those now in the file. */
  async assign(
    id: string,
    choose: (values: ReadonlyPartialJSONObject) => readonly Assignment[]
  ): Promise<void> {
    const { setValue } = await import('./text');
    await this.change(id, (text, values) =>
      choose(values).reduce(
        (edited, { path, value }) => setValue(edited, path, value),
        text
      )
    );
  }
}
