/** Waits for a promise, but no longer than this. */
export function within<T>(
  milliseconds: number,
  promise: Promise<T>
): Promise<T | null> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(null), milliseconds);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
