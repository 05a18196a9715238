import type {
  Atom,
  ExtractAtomArgs,
  ExtractAtomResult,
  ExtractAtomValue,
  PrimitiveAtom,
  SetStateAction,
  WritableAtom,
} from '@annette/core';
import { isThenable, Outsiders } from '@annette/core/internal';
import { useDebugValue, useEffect, useReducer } from 'react';
import { hooks, type Store, type StoreOptions, useStore } from './provider.ts';

export interface ValueOptions extends StoreOptions {
  /** Milliseconds to wait before rendering a change. */
  delay?: number;
  /** Accepted, and needless: a promise that has settled is always rendered at once. */
  unstable_promiseStatus?: boolean;
}

type SetAtom<Args extends unknown[], Result> = (...args: Args) => Result;
/** A mapped type, since `this` in `pipe` keeps a generic look-up of atoms from extending `Atom` itself. */
type AnyAtom = Omit<Atom<unknown>, 'name'>;
type AnyWritable = AnyAtom & { write: (...args: never) => unknown };

interface Shown {
  readonly store: Store;
  readonly atom: Atom<unknown>;
  readonly value: unknown;
}

function settle(store: Store, atom: Atom<unknown>, value: unknown): unknown {
  return Outsiders.suspend(value, store, atom, () => store.get(atom));
}

/** Has a new promise followed before it is rendered, so that one which settles meanwhile shows no fallback. */
function preload(store: Store, atom: Atom<unknown>): void {
  try {
    settle(store, atom, store.get(atom));
  } catch {
    // The render meets it again.
  }
}

function isCurrent(store: Store, atom: Atom<unknown>, value: unknown): boolean {
  try {
    return Object.is(store.get(atom), value);
  } catch {
    // The render must meet the error.
    return false;
  }
}

/** Reads an atom, and renders again when it changes. A promise suspends. */
export function useAtomValue<Value>(atom: Atom<Value>, options?: ValueOptions): Awaited<Value>;
export function useAtomValue<A extends AnyAtom>(
  atom: A,
  options?: ValueOptions,
): Awaited<ExtractAtomValue<A>>;
export function useAtomValue(atom: Atom<unknown>, options?: ValueOptions): unknown {
  const store = useStore(options);
  const delay = options?.delay;
  const read = (last?: Shown): Shown => {
    const value = store.get(atom);
    return last?.store === store && last.atom === atom && Object.is(last.value, value)
      ? last
      : { store, atom, value };
  };
  // React's own state, and not useSyncExternalStore, which renders at once even inside a transition.
  const [shown, update] = useReducer(read, undefined, read);
  const moved = shown.store !== store || shown.atom !== atom;
  if (moved) update();
  const { value } = moved ? read() : shown;
  useEffect(() => {
    const stop = store.sub(atom, () => {
      preload(store, atom);
      if (delay === undefined) update();
      else setTimeout(update, delay);
    });
    // It may have changed since the render, or as it mounted. Asking spares every other row a second render.
    if (!isCurrent(store, atom, value)) update();
    return stop;
  }, [store, atom, delay]);
  useDebugValue(value);
  if (!isThenable(value)) return value;
  try {
    return settle(store, atom, value);
  } catch {
    // The atom may have moved on, and then this promise is aborted or will never settle.
    return settle(store, atom, store.get(atom));
  }
}

/** A stable function that writes an atom. The component does not subscribe. */
export function useSetAtom<Value, Args extends unknown[], Result>(
  atom: WritableAtom<Value, Args, Result>,
  options?: StoreOptions,
): SetAtom<Args, Result>;
export function useSetAtom<A extends AnyWritable>(
  atom: A,
  options?: StoreOptions,
): SetAtom<ExtractAtomArgs<A>, ExtractAtomResult<A>>;
export function useSetAtom(atom: AnyWritable, options?: StoreOptions): unknown {
  return hooks.useSetAtom(atom as WritableAtom<unknown, unknown[], unknown>, options);
}

/** Returns `[value, set]`. */
export function useAtom<Value, Args extends unknown[], Result>(
  atom: WritableAtom<Value, Args, Result>,
  options?: ValueOptions,
): [Awaited<Value>, SetAtom<Args, Result>];
export function useAtom<Value>(
  atom: PrimitiveAtom<Value>,
  options?: ValueOptions,
): [Awaited<Value>, SetAtom<[SetStateAction<Value>], void>];
export function useAtom<Value>(atom: Atom<Value>, options?: ValueOptions): [Awaited<Value>, never];
export function useAtom<A extends AnyWritable>(
  atom: A,
  options?: ValueOptions,
): [Awaited<ExtractAtomValue<A>>, SetAtom<ExtractAtomArgs<A>, ExtractAtomResult<A>>];
export function useAtom<A extends AnyAtom>(
  atom: A,
  options?: ValueOptions,
): [Awaited<ExtractAtomValue<A>>, never];
export function useAtom(atom: Atom<unknown>, options?: ValueOptions): [unknown, unknown] {
  return [useAtomValue(atom, options), useSetAtom(atom as AnyWritable, options)];
}
