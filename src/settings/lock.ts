// Jupyter writes a whole file, whatever it holds by then. So of two pages that read,
// change and write one at the same time, the later would undo the work of the earlier.
import { PageConfig } from '@jupyterlab/coreutils';
import type { ServerConnection } from '@jupyterlab/services';
import { UUID } from '@lumino/coreutils';
import { askServer } from '../library/files/server';
import { trans } from '../base/translation';

/**
 * The kinds of data that have a lock each: settings files, library notebooks,
 * and the list of recently deleted snippets.
 */
type Subject = 'settings' | 'notebooks' | 'deleted';

const PAGE = UUID.uuid4();
/**
 * The HTTP statuses of a server that has no locks, or gives none to this user.
 */
const NO_LOCKS = [403, 404, 405];

const queues = new Map<Subject, Promise<unknown>>();

function statusOf(error: unknown): number {
  return (error as { response?: Response }).response?.status ?? 0;
}

/**
 * Runs the jobs on one subject one after the other. If the browser has Web
 * Locks, this covers the jobs of all its tabs.
 */
export function withLock<T>(
  job: () => Promise<T>,
  subject: Subject = 'settings'
): Promise<T> {
  const locks = globalThis.navigator?.locks as LockManager | undefined;
  const done = Promise.resolve(queues.get(subject)).then(
    async (): Promise<T> =>
      locks ? locks.request(`jupyterlab-tabstops:${subject}`, job) : job()
  );
  queues.set(
    subject,
    done.catch(() => undefined)
  );
  return done;
}

/**
 * Like `withLock`, but with our server extension the lock covers all browsers.
 *
 * @param job - It must call `confirm` just before it writes. That rejects if
 * the job was so slow that another page has taken the lock over.
 */
export function withWriteLock<T>(
  server: ServerConnection.ISettings,
  subject: Subject,
  job: (confirm: () => Promise<void>) => Promise<T>
): Promise<T> {
  // `turn` is the name of the server extension's route for locks.
  const ask = (method: 'POST' | 'PUT' | 'DELETE') =>
    askServer(server, 'turn', Object.entries({ subject, page: PAGE }), method);
  const acquire = () =>
    ask('POST').then(
      () => true,
      error =>
        NO_LOCKS.includes(statusOf(error)) ? false : Promise.reject(error)
    );
  const confirm = async () => {
    try {
      await ask('PUT');
    } catch (error) {
      throw statusOf(error) === 409
        ? new Error(
            trans.__('Another window was saving at the same time. Save again.')
          )
        : error;
    }
  };
  return withLock(async () => {
    if (
      PageConfig.getOption('tabstopsServer') !== 'true' ||
      !(await acquire())
    ) {
      return job(async () => undefined);
    }
    try {
      return await job(confirm);
    } finally {
      // If this request fails, the server lets the lock expire.
      await ask('DELETE').catch(() => undefined);
    }
  }, subject);
}
