/** Waits for a promise, but gives `null` after this time or once the signal is aborted. */
export function within<T>(
  milliseconds: number,
  promise: Promise<T> | T,
  signal?: AbortSignal
): Promise<T | null> {
  return new Promise((resolve, reject) => {
    const release = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', giveUp);
    };
    const giveUp = (): void => {
      release();
      resolve(null);
    };
    const timer = setTimeout(giveUp, milliseconds);
    signal?.addEventListener('abort', giveUp);
    Promise.resolve(promise).then(resolve, reject).finally(release);
    if (signal?.aborted) {
      giveUp();
    }
  });
}

/** One time limit for several waits. */
export interface Deadline {
  readonly isOver: boolean;
  wait<T>(promise: Promise<T> | T): Promise<T | null>;
}

export function deadlineIn(
  milliseconds: number,
  signal?: AbortSignal
): Deadline {
  const end = performance.now() + milliseconds;
  return {
    get isOver() {
      return !!signal?.aborted || performance.now() >= end;
    },
    wait: promise => within(end - performance.now(), promise, signal)
  };
}
