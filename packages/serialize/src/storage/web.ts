import { type SyncStringStorage, watchKey } from './backend.ts';

/** Reaches for the storage on each use, since a browser that blocks it throws. */
export function lazyStorage(find: () => SyncStringStorage | undefined): SyncStringStorage {
  return {
    getItem: (key) => find()?.getItem(key) ?? null,
    setItem: (key, value) => find()?.setItem(key, value),
    removeItem: (key) => find()?.removeItem(key),
    subscribe(key, callback) {
      const storage = find();
      return storage && watchKey(storage, key, callback);
    },
  };
}

/** Keeps nothing on a server. Newer versions of Node have these globals, but all requests would share them. */
export function webStorage(name: 'localStorage' | 'sessionStorage'): SyncStringStorage {
  return lazyStorage(() => (typeof window === 'undefined' ? undefined : (window[name] ?? undefined)));
}
