import { Signal } from '@lumino/signaling';
import { Conflict, type Opened } from './store/conflict';
import type { Deleted } from './store/deleted';
import { guardWrite } from '../base/guard-write';
import { isOutage } from '../settings/outage';
import { messageOf } from '../base/failures';
import type { Store } from './store/store';
import type { Stored } from './store/stored';
import { trans } from '../base/translation';
import type { Edit } from './edit';

/** A message about the last action, with a way to undo it if there is one. */
export interface FormNotice {
  readonly message: string;
  readonly failed?: boolean;
  readonly undo?: () => void;
}

/** Says that a deleted snippet has been restored, and under which name. */
export function isBack(oldName: string, name: string): FormNotice {
  return {
    message:
      name === oldName
        ? trans.__('“%1” is back.', name)
        : trans.__(
            '“%1” is back as “%2”, since its name is in use.',
            oldName,
            name
          )
  };
}

/**
 * The state of our page in the settings editor: the list, or the open snippet. It
 * lives outside the view, which the settings editor discards on a search or a
 * click.
 */
export class SettingsPage {
  readonly stateChanged = new Signal<this, void>(this);
  stored: readonly Stored[];
  open: Edit | null = null;
  notice: FormNotice | null = null;

  constructor(private readonly store: Store) {
    this.stored = store.list();
  }

  /** Takes in the settings as they are now. Unsaved text stays. */
  refresh(): void {
    this.stored = this.store.list();
    this.open?.follow(this.stored);
    this.stateChanged.emit();
  }

  /** Shows a snippet, or with `null` the list. */
  show(edit: Edit | null, notice: FormNotice | null = null): void {
    this.open = edit;
    this.notice = notice;
    this.refresh();
  }

  /** Leaves the form. A duplicate leads back to the unsaved text that it was made from. */
  cancel(edit: Edit): void {
    const source = edit.source?.edit;
    const undo = () => this.show(edit);
    if (source?.changed) {
      const message = trans.__(
        'The duplicate was not saved. Your changes to “%1” are still here.',
        source.name
      );
      this.show(source, { message, undo });
    } else {
      const message = trans.__('Your changes were not saved.');
      this.show(null, edit.changed ? { message, undo } : null);
    }
  }

  /**
   * Leaves a form that has been saved.
   *
   * @param source - The edit's source before the save. It comes back if it has unsaved
   * text that the duplicate did not take.
   */
  saved(edit: Edit, message: string, source?: Edit['source']): void {
    const isLeft = source?.edit.changed && source.edit.draft !== source.draft;
    this.leave(edit, isLeft ? source.edit : null, { message });
  }

  delete(edit: Edit, stored: Opened): Promise<void> {
    return this.write(edit, async () => {
      edit.setConflict(null);
      let restore: () => Promise<string>;
      try {
        restore = await this.store.delete(stored);
      } catch (error) {
        if (!(error instanceof Conflict)) {
          throw error;
        } else if (error.present) {
          return edit.setConflict({ of: 'delete', found: error });
        }
        await edit.keepUnsaved();
        return this.leave(edit, null, {
          message: trans.__('“%1” had been deleted already.', stored.name)
        });
      }
      const unsaved = await edit.keepUnsaved();
      const putBack = async () => {
        const name = await restore();
        const resumes = edit.changed && name === stored.name && !this.open;
        this.leave(null, resumes ? edit : null, isBack(stored.name, name));
        await this.store.deleted.forget(resumes ? unsaved : []);
      };
      const undo = (): void => void this.write(restore, putBack, undo);
      this.leave(edit, null, {
        message: trans.__('Deleted “%1”.', stored.name),
        undo
      });
    });
  }

  restore(deleted: Deleted): Promise<void> {
    return this.write(deleted.id, async () => {
      const name = await this.store.restore(deleted);
      this.show(this.open, isBack(deleted.name, name));
    });
  }

  forget(deleted: Deleted): Promise<void> {
    return this.write(deleted.id, async () => {
      await this.store.deleted.forget([deleted]);
      const undo = () =>
        void this.write(deleted.id, async () => {
          await this.store.deleted.add([deleted]);
          this.show(this.open);
        });
      const message = trans.__('“%1” is forgotten.', deleted.name);
      this.show(this.open, { message, undo });
    });
  }

  /** Ends a write. A form that the user has opened while it ran stays open. */
  private leave(from: Edit | null, to: Edit | null, notice: FormNotice): void {
    this.show(this.open && this.open !== from ? this.open : to, notice);
  }

  /** @param undo - The Undo button to keep if the write fails. */
  private write(
    key: unknown,
    action: () => Promise<void>,
    undo?: () => void
  ): Promise<void> {
    return guardWrite(key, async () => {
      // The old failure is cleared first, so that a screen reader announces a repeat of it.
      if (this.notice?.failed) {
        this.show(this.open);
      }
      try {
        await action();
      } catch (error) {
        // The server may have done the write, and only its answer been lost.
        const message = isOutage(error)
          ? trans.__('The server does not answer. Try again when it is back.')
          : trans.__('Nothing was changed: %1', messageOf(error));
        this.show(this.open, { message, failed: true, undo });
      }
    });
  }
}
