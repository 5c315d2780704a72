import type {
  JupyterFrontEnd,
  JupyterFrontEndPlugin
} from '@jupyterlab/application';
import { Notification } from '@jupyterlab/apputils';
import { Debouncer } from '@lumino/polling';
import { CommandIDs } from '../tokens';
import { trans } from '../translation';
import { IServices } from './services';

/** Long enough for the files of one load to be counted together. */
const DELAY_MS = 500;

function activate(app: JupyterFrontEnd, { library }: IServices): void {
  let id = '';
  /** A source is announced once, however often it is saved while still broken. */
  let announced = new Set<string>();
  let shown = 0;

  const show = () => {
    const { problems } = library;
    const isNews = problems.some(({ source }) => !announced.has(source));
    announced = new Set(problems.map(({ source }) => source));
    const stands = Notification.manager.has(id);
    if (!isNews && (!stands || problems.length === shown)) {
      return;
    }
    Notification.dismiss(id);
    shown = problems.length;
    if (!shown) {
      return;
    }
    const action = {
      label: trans.__('Show'),
      callback: () =>
        void app.commands.execute(CommandIDs.openPanel, { problems: true })
    };
    id = Notification.warning(
      trans._n(
        'Your snippets have %1 problem.',
        'Your snippets have %1 problems.',
        shown
      ),
      {
        // With 0 there is no toast: it only stands in the notification centre.
        autoClose: isNews ? 6000 : 0,
        actions: app.commands.hasCommand(CommandIDs.openPanel) ? [action] : []
      }
    );
  };

  const debouncer = new Debouncer(show, DELAY_MS);
  const schedule = () => void debouncer.invoke();
  void app.restored.then(() => {
    library.changed.connect(schedule);
    schedule();
  });
}

export const problemsPlugin: JupyterFrontEndPlugin<void> = {
  id: 'jupyterlab-tabstops:problems',
  description: 'Tells of problems in snippets, in one notification.',
  autoStart: true,
  requires: [IServices],
  activate
};
