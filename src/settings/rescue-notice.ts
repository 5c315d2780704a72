import { Notification, showErrorMessage } from '@jupyterlab/apputils';
import { trans } from '../base/translation';
import type { Rescue } from './follower';
import { guardWrite } from '../base/guard-write';
import { causeOf } from './read';
import { PLUGIN_ID } from '../tokens';

/** Gives a function that offers to restore a plugin's settings, or withdraws that. */
export function rescueNotices(): (id: string, rescue: Rescue | null) => void {
  const shown = new Map<string, { notice: string; message: string }>();

  const describe = (id: string, { isFaulty, time }: Rescue) => {
    const date = new Date(time).toLocaleString(undefined, {
      dateStyle: 'medium',
      timeStyle: 'short'
    });
    if (id !== PLUGIN_ID) {
      return trans.__(
        'A failed save damaged %1. Restore it as of %2?',
        id,
        date
      );
    }
    return isFaulty
      ? trans.__(
          'Your snippet settings have a fault. Restore those of %1? The faulty text stays, as a comment.',
          date
        )
      : trans.__(
          'Your snippet settings file has lost its text. Restore it as of %1?',
          date
        );
  };

  const offer = (id: string, rescue: Rescue | null) => {
    const message = rescue && describe(id, rescue);
    const old = shown.get(id);
    if (old?.message === message && Notification.manager.has(old.notice)) {
      return;
    } else if (old) {
      Notification.dismiss(old.notice);
      shown.delete(id);
    }
    if (!rescue || !message) {
      return;
    }
    const action = (label: string, run: () => Promise<void>) => ({
      label,
      callback(event: MouseEvent) {
        // This keeps the notification open, so that the user can try again after a
        // failure.
        event.preventDefault();
        // The error goes in a dialog, since a notification would cut its text
        // short.
        guardWrite(`rescue ${id}`, run).catch(error =>
          showErrorMessage(
            trans.__('The settings were not restored'),
            causeOf(error)
          )
        );
      }
    });
    const actions = [action(trans.__('Restore'), rescue.restore)];
    if (!rescue.isFaulty) {
      actions.push(action(trans.__('Discard the copy'), rescue.discard));
    }
    const notice = Notification.warning(message, { autoClose: false, actions });
    shown.set(id, { notice, message });
  };
  return offer;
}
