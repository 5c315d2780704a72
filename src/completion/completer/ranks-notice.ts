import { Notification, showErrorMessage } from '@jupyterlab/apputils';
import { guardWrite } from '../../base/guard-write';
import { trans } from '../../base/translation';
import type { CompleterSettings } from './settings';
import type { SettingsFiles } from '../../settings/files';

/** Kept by the browser, since every page of Notebook 7 is a new application. */
const TOLD = 'jupyterlab-tabstops:told-of-completer-ranks';

/** Notes whether the user has been told, and gives what was noted before. */
function swapTold(told: boolean): boolean {
  try {
    const before = localStorage.getItem(TOLD) !== null;
    if (told) {
      localStorage.setItem(TOLD, '');
    } else {
      localStorage.removeItem(TOLD);
    }
    return before;
  } catch {
    // The browser may forbid storage.
    return false;
  }
}

/** Says once that the saved completer settings leave us out, and offers to mend them. */
export function watchRanks(
  completer: CompleterSettings,
  files: SettingsFiles
): void {
  let notice: string | null = null;
  // The offer stands until the ranks are mended, so a failed try can be repeated.
  const mend = (event: MouseEvent): void => {
    event.preventDefault();
    guardWrite(mend, () => completer.takeUsIn(files)).catch((error: Error) =>
      showErrorMessage(trans.__('Snippets were not turned on'), error.message)
    );
  };
  const check = (): void => {
    const { leaveUsOut } = completer;
    const told = swapTold(leaveUsOut);
    if (!leaveUsOut && notice) {
      Notification.dismiss(notice);
      notice = null;
    } else if (leaveUsOut && !told) {
      notice ??= Notification.warning(
        trans.__(
          'Tab will not offer snippets: your saved Code Completion settings leave them out.'
        ),
        {
          autoClose: false,
          actions: [{ label: trans.__('Turn on snippets'), callback: mend }]
        }
      );
    }
  };
  completer.settings?.changed.connect(check);
  check();
}
