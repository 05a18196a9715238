/**
 * Jotai's timing and errors, which Annette's own `atomWithStorage` does not have: that one queues reads and writes,
 * and reports a failure where this one throws it.
 */
import { atom, type Ctx, RESET, runWithOwner } from '@annette/core';
import { afterCommit, Atoms, AtomValues, isThenable, onRollback, transact } from '@annette/core/internal';
import * as own from '@annette/serialize/storage';
import type { WritableAtom } from './atom.ts';

type Update<Value> = Value | typeof RESET | ((previous: Value) => Value | typeof RESET);
type JsonOptions = Omit<own.JsonStorageOptions, 'codec'>;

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

  /** For each store: how many of this atom's own writes, which save for themselves, have yet to commit. */
  const link = atom((get, { ctx }) => {
    const state = { writes: 0 };
    get(savers).set(held, () => state.writes || follow(ctx));
    return state;
  });

  function follow(ctx: Ctx): void {
    const value = AtomValues.storedValue(ctx, held);
    if (!isThenable(value)) return storage.setItem(key, value);
    value.then(
      (result) => AtomValues.storedValue(ctx, held) === value && storage.setItem(key, result),
      () => {},
    );
  }

  function write(ctx: Ctx, next: unknown): unknown {
    const save = (): unknown => (next === RESET ? storage.removeItem(key) : storage.setItem(key, next));
    const state = ctx.get(link);
    transact(() => {
      state.writes++;
      onRollback(() => state.writes--);
      afterCommit(() => state.writes--);
      AtomValues.setStoredValue(ctx, held, next === RESET ? initialValue : next);
    }, key);
    // An action or a transaction may yet be taken back.
    return Atoms.isPlainWrite() ? save() : afterCommit(save);
  }

  Atoms.addMountHook(held, (ctx) => {
    const load = (value: unknown): void =>
      transact(() => AtomValues.setStoredValue(ctx, held, value), LOAD, 'storage');
    load(storage.getItem(key, initialValue));
    return storage.subscribe?.(key, load, initialValue);
  });

  const self = atom(
    (get) => (get(link), get(held)),
    (get, _set, update: unknown) => {
      const ctx = get(ctxAtom);
      const next: unknown = typeof update === 'function' ? update(get(held)) : update;
      return isThenable(next) ? next.then((value) => write(ctx, value)) : write(ctx, next);
    },
  );
  return Atoms.backedBy(self, held);
}
