import { within } from './deadline';

/**
 * Waits for a promise, but only this long, or until the next key or click. A snippet must
 * be in the editor before that key is handled.
 */
export function briefly(
  milliseconds: number,
  promise: Promise<unknown>
): Promise<unknown> {
  const waiting = new AbortController();
  const stop = () => waiting.abort();
  const options = { capture: true, signal: waiting.signal };
  window.addEventListener('keydown', stop, options);
  window.addEventListener('pointerdown', stop, options);
  return within(milliseconds, promise, waiting.signal).finally(stop);
}
