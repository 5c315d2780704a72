// The one place where failures are reported. A problem in a snippet file is not a
// failure: it is a value that the library lists.
import { trans } from './translation';

/** The browser tests fail on a line in the console that starts with this. */
const LOG_PREFIX = '[jupyterlab-tabstops]';
/** JupyterLab cuts a notification's text at this length. */
const MAX_NOTICE = 140;

/** The id of the last notification with each text, or '' while it is on its way. */
const shown = new Map<string, string>();

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Logs a fault that costs the user nothing, for whoever debugs the page. */
export function logFault(what: string, error: unknown): void {
  console.warn(LOG_PREFIX, what, error);
}

/**
 * Tells the user what was lost, and why. A failure that repeats, perhaps at every
 * key, is shown only the first time.
 *
 * @param what - A whole, translated sentence.
 */
export function reportFailure(what: string, error: unknown): void {
  logFault(what, error);
  const message = `${what} ${messageOf(error)}`;
  if (!shown.has(message)) {
    void show('error', message);
  }
}

/**
 * Like `reportFailure`, for something that the user has just asked for. It is shown
 * every time, since silence would look like success.
 */
export function reportFailedAction(what: string, error: unknown): void {
  logFault(what, error);
  void show('error', `${what} ${messageOf(error)}`);
}

/** Tells the user why something that they have just asked for was not done. */
export function reportRefusal(message: string): void {
  void show('warning', message);
}

async function show(type: 'error' | 'warning', message: string): Promise<void> {
  const earlier = shown.get(message);
  // One key can meet the same limit a thousand times.
  if (earlier === '') {
    return;
  }
  shown.set(message, '');
  // Importing this only now lets every layer use this module without a page.
  const { Notification, showErrorMessage } =
    await import('@jupyterlab/apputils');
  if (earlier) {
    Notification.dismiss(earlier);
  }
  const details = {
    label: trans.__('Show all'),
    callback: () => void showErrorMessage(trans.__('Snippets'), message)
  };
  const actions = message.length > MAX_NOTICE ? [details] : [];
  shown.set(
    message,
    Notification.emit(message, type, { autoClose: 8000, actions })
  );
}
