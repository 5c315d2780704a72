import { Notification } from '@jupyterlab/apputils';
import type { Kept } from '../../authoring/keep';
import { reportFailedAction } from '../../base/failures';
import { guardWrite } from '../../base/guard-write';
import { trans } from '../../base/translation';
import { saveFailure } from '../../settings/outage';

/** JupyterLab cuts the text of a notification, and the prefix must stay in sight. */
const LONGEST_NAME = 40;

function newsOf({ entry, undo }: Kept, name: string): string {
  const [prefix] = [entry.prefix].flat();
  return [
    undo
      ? trans.__('Kept as “%1”.', name)
      : trans.__('You have this already, as “%1”.', name),
    prefix && trans.__('Type %1 and press Tab.', prefix)
  ]
    .filter(Boolean)
    .join(' ');
}

/** Tells what was kept. Its buttons stay in the list of notifications. */
export function reportKept(kept: Kept, edit: () => Promise<void>): void {
  const { undo } = kept;
  const name =
    kept.name.length > LONGEST_NAME
      ? `${kept.name.slice(0, LONGEST_NAME)}…`
      : kept.name;
  const takeBack = async () => {
    try {
      const stayed = await undo!();
      Notification.dismiss(id);
      Notification.info(
        stayed.length
          ? trans.__('“%1” has changed since, so it stays.', name)
          : trans.__('“%1” is no longer a snippet.', name),
        { autoClose: 5000 }
      );
    } catch (error) {
      reportFailedAction(
        trans.__('The snippet was not removed.'),
        saveFailure(error)
      );
    }
  };
  const actions: Notification.IAction[] = [
    { label: trans.__('Edit'), callback: () => void guardWrite(edit, edit) }
  ];
  if (undo) {
    actions.push({
      label: trans.__('Undo'),
      callback(event) {
        // The notification stays until the write has succeeded.
        event.preventDefault();
        void guardWrite(undo, takeBack);
      }
    });
  }
  const id = Notification.emit(newsOf(kept, name), undo ? 'success' : 'info', {
    autoClose: 10000,
    actions
  });
}
