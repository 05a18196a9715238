/**
 * Jotai's timing and errors, which Annette's own `atomWithStorage` does not have: that one queues reads and writes,
 * and reports a failure where this one throws it.
 */
import {
  AnnetteError,
  atom,
  type Ctx,
  type Getter,
  RESET,
  runWithOwner,
  signal,
  type Signal,
} from '@annette/core';
import {
  afterCommit,
  Atoms,
  AtomValues,
  Capabilities,
  isEqual,
  isThenable,
  onRollback,
  transact,
} from '@annette/core/internal';
import * as own from '@annette/serialize/storage';
import type { WritableAtom } from './atom.ts';

type Update<Value> = Value | typeof RESET | ((previous: Value) => Value | typeof RESET);
type JsonOptions = Omit<own.JsonStorageOptions, 'codec'>;

/** One atom in one store. */
interface Link {
  /** How many of the atom's own writes, which save for themselves, have yet to commit. */
  writes: number;
  /** Whether the storage has been read or written. */
  known: boolean;
  /** Whether the initial value last came by `RESET`, so that undo and redo bring back an empty key with it. */
  wasReset: boolean;
  /** The latest asynchronous read. It shows in place of `value`, and stays out of what undo, `persist` and replicas read. */
  readonly reading: Signal<{ promise: PromiseLike<unknown>; value: unknown } | undefined>;
}

const LOAD = 'load';
const ctxAtom = /* @__PURE__ */ atom((_get, { ctx }) => ctx);

/** For each store, what saves each atom that undo or a replica may write. Weak, so that it keeps no atom alive. */
const savers = /* @__PURE__ */ atom((_get, { ctx }) => {
  const all = new WeakMap<object, () => void>();
  runWithOwner(undefined, () =>
    ctx.network.subscribe(({ patches, origin, name }) => {
      if (origin !== 'storage' || name !== LOAD)
        for (const target of new Set(patches.map((patch) => patch.target))) all.get(target)?.();
    }),
  );
  return all;
});

function localStorageIfAny(): Storage | undefined {
  try {
    return window.localStorage;
  } catch {
    // A server, or a browser that blocks it.
    return undefined;
  }
}

/** Keeps values as JSON in a storage of text, which is `localStorage` unless given. */
export function createJSONStorage<Value>(): own.SyncStorage<Value>;
export function createJSONStorage<Value>(
  getStorage: () => own.AsyncStringStorage,
  options?: JsonOptions,
): own.AsyncStorage<Value>;
export function createJSONStorage<Value>(
  getStorage: () => own.SyncStringStorage,
  options?: JsonOptions,
): own.SyncStorage<Value>;
export function createJSONStorage(
  getStorage: () => unknown = localStorageIfAny,
  options?: JsonOptions,
): unknown {
  return own.createJSONStorage(getStorage as typeof localStorageIfAny, options);
}

/** An atom whose value is kept under `key`. It loads when it mounts, or where it is defined, given `getOnInit`. */
export function atomWithStorage<Value>(
  key: string,
  initialValue: Value,
  storage: own.AsyncStorage<Value>,
  options?: { getOnInit?: boolean },
): WritableAtom<Value | Promise<Value>, [Update<Value | Promise<Value>>], Promise<void>>;
export function atomWithStorage<Value>(
  key: string,
  initialValue: Value,
  storage?: own.SyncStorage<Value>,
  options?: { getOnInit?: boolean },
): WritableAtom<Value, [Update<Value>], void>;
export function atomWithStorage(
  key: string,
  initialValue: unknown,
  storage: own.SyncStorage<unknown> = createJSONStorage(),
  options?: { getOnInit?: boolean },
): unknown {
  const held = atom<unknown>(undefined);
  held.init = options?.getOnInit ? storage.getItem(key, initialValue) : initialValue;
  held.debugLabel = key;

  const link = atom((get, { ctx }) => {
    const state: Link = { writes: 0, known: false, wasReset: false, reading: signal(undefined) };
    get(savers).set(held, () => state.writes || follow(ctx).catch(report));
    return state;
  });

  /** A save that undo or a replica causes has no caller to reject. */
  function report(cause: unknown): void {
    const message = `Could not save "${key}". ${(cause as Error)?.message ?? cause}`;
    console.error(new AnnetteError('storage-failed', message, { cause }));
  }

  async function follow(ctx: Ctx): Promise<void> {
    const state = ctx.get(link);
    state.reading.value = undefined;
    const shown = AtomValues.storedValue(ctx, held);
    // A promise that fails has nothing to save, and whoever reads the atom gets its error.
    const values = isThenable(shown)
      ? await shown.then(
          (value) => [value],
          () => [],
        )
      : [shown];
    if (!values.length || !Object.is(AtomValues.storedValue(ctx, held), shown)) return;
    const [value] = values;
    await (state.wasReset && Object.is(value, initialValue)
      ? storage.removeItem(key)
      : storage.setItem(key, value));
  }

  /** What undo must bring back, if a write comes before the stored value is known. */
  function unread(ctx: Ctx): [unknown] | undefined {
    const { known, reading } = ctx.get(link);
    if (known || !Capabilities.historyOf(ctx.network)) return undefined;
    try {
      const stored = reading.peek()?.promise ?? storage.getItem(key, initialValue);
      if (isThenable(stored)) stored.then(undefined, () => {});
      return [stored];
    } catch {
      // The write does not depend on it.
      return undefined;
    }
  }

  function write(ctx: Ctx, next: unknown): unknown {
    const save = (): unknown => (next === RESET ? storage.removeItem(key) : storage.setItem(key, next));
    const state = ctx.get(link);
    const stored = unread(ctx);
    transact(() => {
      state.writes++;
      onRollback(() => state.writes--);
      afterCommit(() => {
        state.writes--;
        state.known = true;
        if (next === RESET || Object.is(next, initialValue)) state.wasReset = next === RESET;
        if (stored) AtomValues.seed(ctx, held, stored[0]);
      });
      state.reading.value = undefined;
      AtomValues.setStoredValue(ctx, held, next === RESET ? initialValue : next);
    }, key);
    // An action or a transaction may yet be taken back.
    if (!Atoms.isPlainWrite()) {
      return new Promise((resolve) => {
        onRollback(() => resolve(undefined));
        afterCommit(() => resolve(save()));
      });
    }
    // A schema may yet refuse the change. The value is back only when the whole rollback has run.
    onRollback(() => queueMicrotask(() => void follow(ctx).catch(report)));
    return save();
  }

  Atoms.addMountHook(held, (ctx) => {
    const state = ctx.get(link);
    const present = (): unknown => AtomValues.storedValue(ctx, held);
    const take = (value: unknown, promise?: PromiseLike<unknown>): void => {
      // An empty storage says nothing of a value that `persist` or a replica brought.
      const empty = !state.known && Object.is(value, initialValue) && !Object.is(present(), held.init);
      state.known ||= !empty;
      transact(
        () => {
          if (!empty && !isEqual(present(), value)) AtomValues.setStoredValue(ctx, held, value);
          state.reading.value = promise && !empty ? { promise, value: present() } : undefined;
        },
        LOAD,
        'storage',
      );
    };
    const load = (read: unknown): void => {
      if (!isThenable(read)) return take(read);
      const reading = (state.reading.value = { promise: read, value: present() });
      read.then(
        (value) => state.reading.peek() === reading && take(value, read),
        () => {},
      );
    };
    load(storage.getItem(key, initialValue));
    return storage.subscribe?.(key, load, initialValue);
  });

  function current(get: Getter): unknown {
    const [reading, value] = [get(link).reading.value, get(held)];
    return reading && Object.is(reading.value, value) ? reading.promise : value;
  }

  const self = atom(current, (get, _set, update: unknown) => {
    const ctx = get(ctxAtom);
    const next: unknown = typeof update === 'function' ? update(current(get)) : update;
    return isThenable(next) ? next.then((value) => write(ctx, value)) : write(ctx, next);
  });
  return Atoms.backedBy(self, held);
}
