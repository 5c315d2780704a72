/** Gives a value that is loaded at the first call. */
export interface Lazy<T> {
  (): Promise<T>;
  /** The value if it has loaded, for a caller that cannot wait. */
  readonly now: T | undefined;
}

/**
 * Wraps an `import()` and whatever is made from it. Callers share one load, and its
 * value is kept. A failure is not kept, so the next call tries again.
 */
export function lazy<T>(load: () => Promise<T>): Lazy<T> {
  let loading: Promise<T> | undefined;
  const get = (): Promise<T> =>
    (loading ??= load().then(
      value => (result.now = value),
      (error: unknown) => {
        loading = undefined;
        throw error;
      }
    ));
  const result = Object.assign(get, { now: undefined as T | undefined });
  return result;
}
