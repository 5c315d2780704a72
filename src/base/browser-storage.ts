// Values that all the tabs of this browser share, and that outlast them. IndexedDB has
// room for a large library, which localStorage has not.
const DATABASE = 'jupyterlab-tabstops:settings';
const TABLE = 'copies';

/**
 * The values that the browser refused to store, as it does in some private windows.
 * They last until this tab is closed.
 */
const unstored = new Map<string, unknown>();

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

export async function readKept<T>(key: string): Promise<T | undefined> {
  return unstored.has(key)
    ? (unstored.get(key) as T | undefined)
    : transact<T | undefined>('readonly', table => table.get(key)).catch(
        () => undefined
      );
}

/** Replaces a value, or with none given, deletes it. */
export async function keep(key: string, value?: unknown): Promise<void> {
  try {
    await (value
      ? transact('readwrite', table => table.put(value, key))
      : transact('readwrite', table => table.delete(key)));
    unstored.delete(key);
  } catch {
    unstored.set(key, value);
  }
}

/** Whether a value will still be there after this tab is closed. */
export function isLasting(key: string): boolean {
  return !unstored.has(key);
}

export async function keptKeys(): Promise<string[]> {
  const keys = await transact('readonly', table => table.getAllKeys()).catch(
    () => []
  );
  return [...keys.map(String), ...unstored.keys()];
}
