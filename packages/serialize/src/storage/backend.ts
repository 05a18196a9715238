import { fail, isThenable } from '@annette/core/internal';

/** Listens for changes that others make to a key. Returns a function that stops it. */
export type StringSubscribe = (
  key: string,
  callback: (value: string | null) => void,
) => (() => void) | undefined | void;

/** Keeps text by key, as `localStorage` does. */
export interface SyncStringStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
  subscribe?: StringSubscribe;
}

/** Keeps text by key, as React Native's AsyncStorage does. */
export interface AsyncStringStorage {
  getItem(key: string): PromiseLike<string | null | undefined>;
  setItem(key: string, value: string): PromiseLike<unknown>;
  removeItem(key: string): PromiseLike<unknown>;
  subscribe?: StringSubscribe;
}

export type StringStorage = SyncStringStorage | AsyncStringStorage;

export type MaybeAsync<T> = T | PromiseLike<T>;

/** Goes on at once if it can, so that a synchronous storage stays synchronous. */
export function andThen<T, U>(value: MaybeAsync<T>, next: (value: T) => MaybeAsync<U>): MaybeAsync<U> {
  return isThenable(value) ? value.then(next) : next(value);
}

export function checkStorage<S>(storage: S): S {
  const methods = ['getItem', 'setItem', 'removeItem'];
  return methods.every(
    (name) => typeof (storage as Record<string, unknown> | undefined)?.[name] === 'function',
  )
    ? storage
    : fail('invalid-argument', 'A storage needs getItem, setItem and removeItem.');
}

export function checkKey(caller: string, key: unknown): void {
  if (typeof key !== 'string' || !key)
    fail('invalid-argument', `${caller} needs a key that is text, and not empty.`);
}

/** Copies text that could not be read to the first free key of `key.unreadable`, `key.unreadable.2` and so on. */
export function setAside(
  storage: StringStorage,
  key: string,
  text: string,
  attempt = 1,
): MaybeAsync<unknown> {
  const spare = `${key}.unreadable${attempt > 1 ? `.${attempt}` : ''}`;
  if (attempt > 100) fail('storage-failed', `There are 100 unreadable copies of "${key}". Remove some.`);
  return andThen<string | null | undefined, unknown>(storage.getItem(spare), (there) => {
    if (there == null) return storage.setItem(spare, text);
    return there === text || setAside(storage, key, text, attempt + 1);
  });
}

/** Uses the storage's own `subscribe`, or else the browser's `storage` event. */
export function watchKey(
  storage: StringStorage,
  key: string,
  callback: (value: string | null) => void,
): (() => void) | undefined | void {
  if (storage.subscribe) return storage.subscribe(key, callback);
  if (typeof window === 'undefined' || typeof Storage === 'undefined' || !(storage instanceof Storage))
    return;
  const listener = (event: StorageEvent): void => {
    // A null key means that all was cleared.
    if (event.storageArea === storage && (event.key ?? key) === key) callback(event.newValue);
  };
  window.addEventListener('storage', listener);
  return () => window.removeEventListener('storage', listener);
}
