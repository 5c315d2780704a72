import { Notification } from '@jupyterlab/apputils';
import type { CommandRegistry } from '@lumino/commands';
import { Debouncer } from '@lumino/polling';
import type { Library } from '../library/library';
import { CommandIDs } from '../tokens';
import { trans } from '../base/translation';

/** The notice waits this long, so that it counts the files of one load together. */
const DELAY_MS = 500;

/** Keeps one notification up to date with the number of problems in the library. */
export function announceProblems(
  library: Library,
  commands: CommandRegistry
): void {
  let id = '';
  /** A file is announced once, however often it is saved while still broken. */
  let announced = new Set<string>();
  let shown = 0;

  const show = () => {
    // A warning loses no snippet, so it is only listed in the panel.
    const problems = library.problems.filter(each => !each.isWarning);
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
        void commands.execute(CommandIDs.openPanel, { problems: true })
    };
    id = Notification.warning(
      trans._n(
        'Your snippets have %1 problem.',
        'Your snippets have %1 problems.',
        shown
      ),
      {
        // With 0, the notice appears only in the notification centre.
        autoClose: isNews ? 6000 : 0,
        actions: commands.hasCommand(CommandIDs.openPanel) ? [action] : []
      }
    );
  };

  const debouncer = new Debouncer(show, DELAY_MS);
  const schedule = () => void debouncer.invoke();
  library.changed.connect(schedule);
  schedule();
}
