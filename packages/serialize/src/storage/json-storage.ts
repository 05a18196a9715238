import { AnnetteError, type Codec } from '@annette/core';
import { fail } from '@annette/core/internal';
import {
  andThen,
  type AsyncStringStorage,
  type MaybeAsync,
  setAside,
  type StringStorage,
  type SyncStringStorage,
  watchKey,
} from './backend.ts';
import { webStorage } from './web.ts';

/** Told why a stored value was passed over for the initial one. */
export type OnUnreadable = (error: unknown) => void;

/** Listens for changes that others make to a key. Returns a function that stops it. */
export type StorageSubscribe<Value> = (
  key: string,
  callback: (value: Value) => void,
  initialValue: Value,
  onUnreadable?: OnUnreadable,
) => (() => void) | undefined | void;

/** Keeps values by key, for `atomWithStorage`. */
export interface SyncStorage<Value> {
  getItem: (key: string, initialValue: Value, onUnreadable?: OnUnreadable) => Value;
  setItem: (key: string, value: Value) => void;
  removeItem: (key: string) => void;
  subscribe?: StorageSubscribe<Value>;
}

/** Keeps values by key, for `atomWithStorage`, and answers later. */
export interface AsyncStorage<Value> {
  getItem: (key: string, initialValue: Value, onUnreadable?: OnUnreadable) => PromiseLike<Value>;
  setItem: (key: string, value: Value) => PromiseLike<void>;
  removeItem: (key: string) => PromiseLike<void>;
  subscribe?: StorageSubscribe<Value>;
}

/** Options of `createJSONStorage`. */
export interface JsonStorageOptions {
  reviver?: (key: string, value: unknown) => unknown;
  replacer?: (key: string, value: unknown) => unknown;
  /** Used in place of plain JSON. This package's `codec` keeps Dates, Maps and the rest. */
  codec?: Codec;
}

/**
 * Keeps values as JSON in a storage of text, which is `localStorage` unless given. `getStorage` is asked on each use.
 * It reads what Jotai wrote.
 */
export function createJSONStorage<Value>(
  getStorage: () => AsyncStringStorage,
  options?: JsonStorageOptions,
): AsyncStorage<Value>;
export function createJSONStorage<Value>(
  getStorage?: () => SyncStringStorage | undefined,
  options?: JsonStorageOptions,
): SyncStorage<Value>;
export function createJSONStorage(
  getStorage: () => StringStorage | undefined = () => webStorage('localStorage'),
  { reviver, replacer, codec }: JsonStorageOptions = {},
): SyncStorage<unknown> | AsyncStorage<unknown> {
  if (typeof getStorage !== 'function')
    fail('invalid-argument', 'createJSONStorage needs a function, such as () => sessionStorage.');
  const unreadable = new Map<string, { text: string; error: unknown }>();
  // Reading the same text again gives the same object, so that nothing renders for no reason.
  const latest = new Map<string, { text: string; value: unknown }>();

  const storage = (): StringStorage | undefined => {
    try {
      return getStorage();
    } catch (error) {
      // `() => localStorage` on a server.
      if (error instanceof ReferenceError) return undefined;
      throw error;
    }
  };
  const parse = (
    key: string,
    text: string | null | undefined,
    initial: unknown,
    report?: OnUnreadable,
  ): unknown => {
    unreadable.delete(key);
    if (text == null) return initial;
    if (latest.get(key)?.text === text) return latest.get(key)!.value;
    try {
      // Jotai stores undefined as that word.
      const json = text.trim();
      const value: unknown = codec
        ? codec.decode(text)
        : json === 'undefined'
          ? undefined
          : JSON.parse(json, reviver);
      latest.set(key, { text, value });
      return value;
    } catch (cause) {
      const message = `The data is damaged: ${(cause as Error)?.message}.`;
      const error =
        cause instanceof AnnetteError ? cause : new AnnetteError('damaged-data', message, { cause });
      unreadable.set(key, { text, error });
      report?.(error);
      return initial;
    }
  };
  const setItem = (key: string, value: unknown): MaybeAsync<unknown> => {
    const target = storage();
    if (!target) return;
    const text = codec ? codec.encode(value) : String(JSON.stringify(value, replacer));
    const bad = unreadable.get(key);
    if (bad && (bad.error as AnnetteError).code === 'unsupported-version') throw bad.error;
    return andThen(bad && setAside(target, key, bad.text), () => {
      unreadable.delete(key);
      latest.set(key, { text, value });
      return target.setItem(key, text);
    });
  };
  return {
    getItem: (key, initial, report) =>
      andThen<string | null | undefined, unknown>(storage()?.getItem(key), (text) =>
        parse(key, text, initial, report),
      ),
    setItem,
    removeItem(key) {
      unreadable.delete(key);
      latest.delete(key);
      return storage()?.removeItem(key);
    },
    subscribe(key, callback, initial, report) {
      const target = storage();
      return target && watchKey(target, key, (text) => callback(parse(key, text, initial, report)));
    },
  } satisfies SyncStorage<unknown>;
}

type Validated<S, Value> = S extends { removeItem(key: string): PromiseLike<unknown> }
  ? AsyncStorage<Value>
  : SyncStorage<Value>;

/** Wraps a storage so that a value which fails `validator` is passed over, and is set aside before the next write. */
export function withStorageValidator<Value>(
  validator: (value: unknown) => value is Value,
): <S extends Pick<SyncStorage<never>, 'setItem' | 'removeItem'>>(storage: S) => Validated<S, Value> {
  return (given) => {
    const storage = given as unknown as SyncStorage<unknown>;
    const refused = new Map<string, unknown>();
    const check = (key: string, value: unknown, initial: unknown, report?: OnUnreadable): unknown => {
      refused.delete(key);
      if (Object.is(value, initial) || validator(value)) return value;
      refused.set(key, value);
      report?.(new AnnetteError('invalid-stored-value', 'The stored value fails its validator.'));
      return initial;
    };
    return {
      getItem: (key, initial, report) =>
        andThen(storage.getItem(key, initial, report), (value) => check(key, value, initial, report)),
      setItem: (key, value) =>
        andThen(refused.has(key) && storage.setItem(`${key}.refused`, refused.get(key)), () => {
          refused.delete(key);
          return storage.setItem(key, value);
        }),
      removeItem: (key) => storage.removeItem(key),
      subscribe: (key, callback, initial, report) =>
        storage.subscribe?.(key, (value) => callback(check(key, value, initial, report)), initial, report),
    } satisfies SyncStorage<unknown> as never;
  };
}
