import { memoryStorage } from '@annette/serialize/storage';

export const settled = () => new Promise((resolve) => setTimeout(resolve));

/** A storage that tells nobody of changes, counts its writes, and can be made to fail. */
export function plainStorage(initial = {}) {
  const { getItem, setItem, removeItem } = memoryStorage(initial);
  const storage = {
    writes: 0,
    full: false,
    getItem,
    removeItem,
    setItem(key, text) {
      if (storage.full) throw new DOMException('The quota has been exceeded.', 'QuotaExceededError');
      storage.writes++;
      setItem(key, text);
    },
  };
  return storage;
}

/** The same storage, answering a task later. */
export function slow(storage) {
  const later =
    (name) =>
    (...args) =>
      settled().then(() => storage[name](...args));
  return {
    ...storage,
    getItem: later('getItem'),
    setItem: later('setItem'),
    removeItem: later('removeItem'),
  };
}
