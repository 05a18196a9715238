/** A storage as the log needs it. Any `getItem`, `setItem` and `removeItem` will do, and the built-in ones do better. */
import { isThenable } from '@annette/core/internal';
import { type MaybeAsync, type StringStorage, watchKey } from '../backend.ts';
import { later, run, type Steps, wait } from '../steps.ts';

/** A key and its text, or `null` for none. */
export type Item = readonly [key: string, text: string | null];

/** Where unsaved entries can be left with no read before the write. */
export interface Tray {
  put(key: string, text: string | null): MaybeAsync<unknown>;
  get(key: string): MaybeAsync<string | null>;
  keys(prefix: string): MaybeAsync<string[]>;
}

export interface Shelf {
  get(key: string): MaybeAsync<string | null>;
  put(key: string, text: string | null): MaybeAsync<unknown>;
  /** Makes `write` if each of `guards` is as given, with no other writer in between. Returns whether it did. */
  swap(guards: readonly Item[], write: Item): MaybeAsync<boolean>;
  copy(from: string, to: string): MaybeAsync<unknown>;
  /** Tells of others' writes to `key` and to the key that `next` names, and maybe to others that start with `key`. */
  watch(key: string, next: () => string | undefined, heard: (key: string) => void): Watch;
  /** Whether it has answered with a promise. Such a storage may also limit the size of an item. */
  readonly slow: boolean;
  keys?(prefix: string): MaybeAsync<string[]>;
  /** One that is written at once, where the storage itself is not. */
  readonly tray?: Tray | undefined;
  /** Whether a swap can be overwritten by one that another tab made at the same moment. */
  readonly racy?: boolean;
  /** Whether people edit what is stored. */
  readonly editable?: boolean;
  readonly blobs?: {
    get(key: string): PromiseLike<Blob | undefined>;
    put(key: string, blob: Blob): PromiseLike<unknown>;
  };
}

export interface Watch {
  /** Says that `next` may name another key. Returns whether it has begun to watch one that it did not. */
  move(): boolean | void;
  stop(): void;
}

/** What each built-in storage can do beyond the three methods. */
export const extras = /* @__PURE__ */ new WeakMap<object, (plain: Shelf) => Partial<Shelf>>();

/** A holder that never answers must not stop all saving. */
const LOCK_LIMIT = 2000;
const locks = /* @__PURE__ */ new Map<string, Promise<unknown>>();

/** Web Locks keep tabs apart. Without them there are no tabs, only other users of the storage in this process. */
function locked<T>(key: string, work: () => MaybeAsync<T>): PromiseLike<T> {
  const shared = typeof navigator === 'undefined' ? undefined : (navigator.locks as LockManager | undefined);
  if (shared) return shared.request(`annette:${key}`, async () => work()) as Promise<T>;
  const previous = locks.get(key);
  const result = previous ? previous.then(work) : Promise.resolve(work());
  const free: Promise<unknown> = new Promise<void>((resolve) => {
    void Promise.resolve(previous).then(() => {
      const cancel = later(resolve, LOCK_LIMIT);
      const done = (): void => (cancel(), resolve());
      result.then(done, done);
    });
  }).then(() => locks.get(key) === free && locks.delete(key));
  locks.set(key, free);
  return result;
}

export function* swapOn(shelf: Shelf, guards: readonly Item[], [key, text]: Item): Steps<boolean> {
  for (const [guarded, expected] of guards) if ((yield* wait(shelf.get(guarded))) !== expected) return false;
  yield* wait(shelf.put(key, text));
  return true;
}

export function shelfOf(storage: StringStorage): Shelf {
  const noting = <T>(result: MaybeAsync<T>): MaybeAsync<T> => ((shelf.slow ||= isThenable(result)), result);
  const shelf: Shelf & { slow: boolean } = {
    slow: false,
    get(key) {
      const text = noting<string | null | undefined>(storage.getItem(key));
      return isThenable(text) ? text.then((found) => found ?? null) : (text ?? null);
    },
    put: (key, text) => noting<unknown>(text === null ? storage.removeItem(key) : storage.setItem(key, text)),
    swap(guards, write) {
      const swap = (): MaybeAsync<boolean> => run(swapOn(shelf, guards, write));
      return shelf.slow ? locked(guards[0]![0], swap) : swap();
    },
    copy: (from, to) =>
      run(
        (function* () {
          yield* wait(shelf.put(to, yield* wait(shelf.get(from))));
        })(),
      ),
    watch(key, next, heard) {
      const listen = (name: string | undefined): (() => void) => {
        const stop = name && watchKey(storage, name, () => heard(name));
        return typeof stop === 'function' ? stop : () => {};
      };
      const stopHead = listen(key);
      let tail: string | undefined;
      let stopTail = listen(tail);
      return {
        move() {
          if (tail === next() || !storage.subscribe) return false;
          stopTail();
          stopTail = listen((tail = next()));
          return !!tail;
        },
        stop: () => (stopHead(), stopTail()),
      };
    },
  };
  return Object.assign(shelf, extras.get(storage)?.({ ...shelf }));
}
