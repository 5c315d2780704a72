// Notebook 7 opens a document in a new browser tab, and gives us no widget. So
// the action to run there is left in the browser's storage, where that tab
// finds it.
import { PageConfig } from '@jupyterlab/coreutils';

/** Tabs of earlier releases use the same key, so its wording must not change. */
function keyOf(path: string): string {
  return `jupyterlab-tabstops:errand:${PageConfig.getBaseUrl()}${path}`;
}

export function handOver(path: string, action: object): void {
  localStorage.setItem(keyOf(path), JSON.stringify(action));
}

/**
 * Returns the action that was left for this notebook, and removes it, so that
 * it runs only once.
 */
export function takeOver(path: string): unknown {
  try {
    const text = localStorage.getItem(keyOf(path));
    localStorage.removeItem(keyOf(path));
    return JSON.parse(text ?? 'null');
  } catch {
    // The browser allows no storage, so nothing was handed over.
    return null;
  }
}
