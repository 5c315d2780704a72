let queue: Promise<unknown> = Promise.resolve();

/**
 * Runs one job on the settings at a time. Where the browser has Web Locks, that holds
 * across all its tabs.
 */
export function inTurn(job: () => Promise<void>): Promise<void> {
  const locks = globalThis.navigator?.locks as LockManager | undefined;
  const done = queue.then(async () => {
    await (locks ? locks.request('jupyterlab-tabstops:settings', job) : job());
  });
  queue = done.catch(() => undefined);
  return done;
}
