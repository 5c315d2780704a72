import { Signal } from '@lumino/signaling';
import { messageOf } from '../failures';
import type { Store, Stored } from './store';
import { trans } from '../translation';
import type { Edit } from './edit';

/** A message about the last action, with a way to undo it if there is one. */
export interface FormNotice {
  readonly message: string;
  readonly failed?: boolean;
  readonly undo?: () => void;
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

  cancel(edit: Edit): void {
    const message = trans.__('Your changes were not saved.');
    const undo = () => this.show(edit);
    this.show(null, edit.changed ? { message, undo } : null);
  }

  async delete(edit: Edit, stored: Stored): Promise<void> {
    const failure = (error: unknown, undo?: () => void): FormNotice => ({
      message: trans.__('Nothing was changed: %1', messageOf(error)),
      failed: true,
      undo
    });
    try {
      const restore = await this.store.delete(stored);
      const undo = () =>
        void restore().then(
          () =>
            this.show(edit.changed ? edit : null, {
              message: trans.__('“%1” is back.', stored.name)
            }),
          error => this.show(null, failure(error, undo))
        );
      this.show(null, {
        message: trans.__('Deleted “%1”.', stored.name),
        undo
      });
    } catch (error) {
      this.show(edit, failure(error));
    }
  }
}
