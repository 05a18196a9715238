import { fail } from '@annette/core/internal';
import type { AsyncStringStorage } from './backend.ts';
import { memoryStorage } from './memory.ts';
import { extras, type Item, shelfOf } from './shelves/shelf.ts';
import { isServer, localTray } from './shelves/web.ts';

const STORE = 'items';

function answerOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error as Error);
  });
}

/** Returns a function that runs `use` in a transaction, and gives its result once that has committed. */
function connect(
  database: string,
): <T>(mode: IDBTransactionMode, use: (items: IDBObjectStore) => T) => Promise<Awaited<T>> {
  let open: IDBDatabase | undefined;
  let opening: Promise<IDBDatabase> | undefined;
  const start = async (): Promise<IDBDatabase> => {
    const request = indexedDB.open(database);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    const db = await answerOf(request).finally(() => (opening = undefined));
    // Left open, it would block whoever is deleting the database, and all who come after them.
    db.onversionchange = db.onclose = () => {
      db.close();
      open = undefined;
    };
    return (open = db);
  };
  return async <T>(mode: IDBTransactionMode, use: (items: IDBObjectStore) => T): Promise<Awaited<T>> => {
    // With no await when it is open, since the page may be closing.
    const transaction = (open ?? (await (opening ??= start()))).transaction(STORE, mode);
    const committed = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error ?? new Error('The transaction was aborted.'));
    });
    committed.catch(() => {});
    return (await Promise.all([use(transaction.objectStore(STORE)), committed]))[0];
  };
}

/** A storage in the IndexedDB database with this name, which it must have to itself. It keeps nothing on a server. */
export function indexedDBStorage(database = 'annette'): Required<AsyncStringStorage> {
  const name = `annette:${database}`;
  const transact = connect(database);
  const exists = (): boolean => typeof indexedDB !== 'undefined';
  const get = async <T>(key: string): Promise<T | undefined> =>
    exists() ? transact('readonly', (items) => answerOf(items.get(key) as IDBRequest<T>)) : undefined;
  const getItem = async (key: string): Promise<string | null> => (await get<string>(key)) ?? null;
  const write = (items: IDBObjectStore, key: string, value: unknown): true => {
    if (value === null) items.delete(key);
    else items.put(value, key);
    // Left to commit by itself, it would wait for a page that may be closing.
    items.transaction.commit?.();
    return true;
  };
  const announce = (key: string): void => {
    const channel = new BroadcastChannel(name);
    channel.postMessage(key);
    channel.close();
  };
  const put = async (key: string, value: unknown): Promise<void> => {
    if (!exists()) return;
    await transact('readwrite', (items) => write(items, key, value));
    announce(key);
  };
  const swap = async (guards: readonly Item[], [key, text]: Item): Promise<boolean> => {
    const done = await transact('readwrite', async (items) => {
      const found = await Promise.all(guards.map(([guarded]) => answerOf<unknown>(items.get(guarded))));
      return guards.every(([, expected], at) => (found[at] ?? null) === expected) && write(items, key, text);
    });
    if (done) announce(key);
    return done;
  };
  const listen = (heard: (key: string) => void): (() => void) => {
    const channel = new BroadcastChannel(name);
    channel.onmessage = ({ data }) => heard(String(data));
    return () => channel.close();
  };
  const storage: Required<AsyncStringStorage> = {
    getItem,
    setItem: put,
    removeItem: (key) => put(key, null),
    subscribe(key, callback) {
      // If this read fails, so will the subscriber's next, which reports it.
      return exists()
        ? listen((changed) => changed === key && getItem(key).then(callback, () => {}))
        : undefined;
    },
  };
  extras.set(storage, () => ({
    swap,
    slow: true,
    blobs: { get, put },
    tray: localTray(`${name}:`),
    keys: (prefix) =>
      transact('readonly', (items) =>
        answerOf(items.getAllKeys(IDBKeyRange.bound(prefix, `${prefix}\uffff`))),
      ) as Promise<string[]>,
    watch: (key, _next, heard) => ({
      move() {},
      stop: listen((changed) => (changed === key || changed.startsWith(`${key}.`)) && heard(changed)),
    }),
  }));
  if (!exists()) {
    const missing = (): never => fail('storage-failed', 'There is no IndexedDB here. Pass another storage.');
    extras.set(storage, () => (isServer() ? shelfOf(memoryStorage()) : { swap: missing }));
  }
  return storage;
}
