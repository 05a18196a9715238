import { createStore, get, promisifyRequest, type UseStore } from 'idb-keyval';
import type { AsyncStringStorage } from './backend.ts';

/** A storage in the IndexedDB database with this name, which it must have to itself. It keeps nothing on a server. */
export function indexedDBStorage(database = 'annette'): Required<AsyncStringStorage> {
  const name = `annette:${database}`;
  let store: UseStore | undefined;
  const open = (): UseStore | undefined =>
    typeof indexedDB === 'undefined' ? undefined : (store ??= createStore(database, 'items'));
  const getItem = async (key: string): Promise<string | null> =>
    (open() && (await get<string>(key, store))) ?? null;
  const change = async (key: string, request: (items: IDBObjectStore) => void): Promise<void> => {
    if (!open()) return;
    await store!('readwrite', (items) => {
      request(items);
      // Left to commit by itself, it would wait for a page that may be closing.
      items.transaction.commit?.();
      return promisifyRequest(items.transaction);
    });
    const channel = new BroadcastChannel(name);
    channel.postMessage(key);
    channel.close();
  };
  return {
    getItem,
    setItem: (key, value) => change(key, (items) => items.put(value, key)),
    removeItem: (key) => change(key, (items) => items.delete(key)),
    subscribe(key, callback) {
      if (typeof indexedDB === 'undefined') return;
      const channel = new BroadcastChannel(name);
      // If this read fails, so will the subscriber's next, which reports it.
      channel.onmessage = ({ data }) => data === key && getItem(key).then(callback, () => {});
      return () => channel.close();
    },
  };
}
