import { fail } from '@annette/core/internal';
import type { SyncStringStorage } from '../backend.ts';
import { memoryStorage } from '../memory.ts';
import { lazyStorage } from '../web.ts';
import { extras, type Tray } from './shelf.ts';

export function keysIn(storage: Storage, prefix: string): string[] {
  return Array.from({ length: storage.length }, (_, at) => storage.key(at)!).filter((key) =>
    key?.startsWith(prefix),
  );
}

/** Gives a storage that is, or stands for, one of the browser's two what those can do. */
export function asWebStorage<S extends object>(storage: S, find: () => Storage): S {
  const isSession = (): boolean => {
    try {
      return find() === window.sessionStorage;
    } catch {
      // The browser blocks it, which the first read reports.
      return false;
    }
  };
  extras.set(storage, () => ({
    // Each process of a browser has its own copy of localStorage, and they catch up a moment later.
    racy: !isSession(),
    keys: (prefix) => keysIn(find(), prefix),
    watch(key, _next, heard) {
      const listener = (event: StorageEvent): void => {
        // A null key means that all was cleared.
        const changed = event.key ?? key;
        if (event.storageArea === find() && (changed === key || changed.startsWith(`${key}.`)))
          heard(changed);
      };
      window.addEventListener?.('storage', listener);
      return { move() {}, stop: () => window.removeEventListener?.('storage', listener) };
    },
  }));
  return storage;
}

/** Whether this is a server, where requests must share nothing, and not a place that lacks the storage by surprise. */
export function isServer(): boolean {
  return typeof window === 'undefined' && !('WorkerGlobalScope' in globalThis);
}

export function namedWebStorage(name: 'localStorage' | 'sessionStorage'): SyncStringStorage {
  if (isServer()) return memoryStorage();
  const find = (): Storage =>
    (typeof window === 'undefined' ? undefined : window[name]) ??
    fail('storage-failed', `There is no ${name} here. Pass another storage, such as 'indexedDB'.`);
  return typeof window === 'undefined' ? lazyStorage(find) : asWebStorage(lazyStorage(find), find);
}

/** A tray in localStorage, which unlike IndexedDB has finished writing when a page that is closing returns. */
export function localTray(name: string): Tray | undefined {
  try {
    const storage = window.localStorage;
    return (
      storage && {
        get: (key) => storage.getItem(name + key),
        put: (key, text) =>
          text === null ? storage.removeItem(name + key) : storage.setItem(name + key, text),
        keys: (prefix) => keysIn(storage, name + prefix).map((key) => key.slice(name.length)),
      }
    );
  } catch {
    // A worker has none, and a browser may block it.
    return undefined;
  }
}
