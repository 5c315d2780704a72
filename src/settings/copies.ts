// The last good text of a settings file is kept in the browser: the server's disk
// may be full, and a tab may be closed. IndexedDB has room for a large library,
// which localStorage has not.
import { PLUGIN_ID } from '../tokens';
import type { SettingsAccess } from './files';

export interface Copy {
  readonly text: string;
  /** When the file was last seen to hold `text`, in milliseconds. */
  readonly time: number;
  /** The text of a write that began after that, and is not known to have ended. */
  readonly attempt?: string;
}

const DATABASE = 'jupyterlab-tabstops:settings';
const TABLE = 'copies';

/**
 * The copies that the browser refused to store, as it does in some private windows.
 * They last until this tab is closed.
 */
const unstored = new Map<string, Copy | undefined>();

async function transact<T>(
  mode: IDBTransactionMode,
  ask: (table: IDBObjectStore) => IDBRequest<T>
): Promise<T> {
  const database = await new Promise<IDBDatabase>((resolve, reject) => {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(TABLE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
  return new Promise<T>((resolve, reject) => {
    const transaction = database.transaction(TABLE, mode);
    const request = ask(transaction.objectStore(TABLE));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  }).finally(() => database.close());
}

/** The users of a JupyterHub share an origin, and differ in their base URL. */
function keyOf(access: SettingsAccess, id: string): string {
  return `${access.server.baseUrl} ${id}`;
}

export async function copyOf(
  access: SettingsAccess,
  id: string
): Promise<Copy | undefined> {
  const key = keyOf(access, id);
  return unstored.has(key)
    ? unstored.get(key)
    : transact<Copy | undefined>('readonly', table => table.get(key)).catch(
        () => undefined
      );
}

/** Replaces a file's copy, or with none given, deletes it. */
export async function setCopy(
  access: SettingsAccess,
  id: string,
  copy?: Copy
): Promise<void> {
  const key = keyOf(access, id);
  try {
    await (copy
      ? transact('readwrite', table => table.put(copy, key))
      : transact('readwrite', table => table.delete(key)));
    unstored.delete(key);
  } catch {
    unstored.set(key, copy);
  }
}

/** The ids of the plugins whose files have a copy. */
export async function copiedIds(access: SettingsAccess): Promise<string[]> {
  const start = keyOf(access, '');
  const keys = await transact('readonly', table => table.getAllKeys()).catch(
    () => []
  );
  return [...keys.map(String), ...unstored.keys()]
    .filter(key => key.startsWith(start))
    .map(key => key.slice(start.length));
}

/**
 * Keeps a copy of our file's good text. For another plugin's file it deletes the copy,
 * which would go stale because we do not watch that file.
 */
export function noteGood(
  access: SettingsAccess,
  id: string,
  text: string
): Promise<void> {
  const copy = id === PLUGIN_ID ? { text, time: Date.now() } : undefined;
  return setCopy(access, id, copy);
}
