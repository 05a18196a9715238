import { atom, type Getter, type PrimitiveAtom, RESET, type Setter, type WritableAtom } from '@annette/core';
import { useCallback, useMemo } from 'react';
import { useAtom, useSetAtom } from '../react.ts';
import type { StoreOptions } from './provider.ts';
import type { ValueOptions } from './use-atom.ts';

/** A stable function that writes `RESET` to an atom. */
export function useResetAtom<Result>(
  target: WritableAtom<unknown, [typeof RESET], Result>,
  options?: StoreOptions,
): () => Result {
  const set = useSetAtom(target, options);
  return useCallback(() => set(RESET), [set]);
}

/** `useReducer` over an atom. */
export function useReducerAtom<Value, Action>(
  target: PrimitiveAtom<Value>,
  reducer: (value: Value, action?: Action) => Value,
  options?: ValueOptions,
): [Value, (action?: Action) => void];
export function useReducerAtom<Value, Action>(
  target: PrimitiveAtom<Value>,
  reducer: (value: Value, action: Action) => Value,
  options?: ValueOptions,
): [Value, (action: Action) => void];
export function useReducerAtom(
  target: PrimitiveAtom<unknown>,
  reducer: (value: unknown, action: unknown) => unknown,
  options?: ValueOptions,
): [unknown, (action: unknown) => void] {
  const [value, set] = useAtom(target, options);
  return [value, useCallback((action) => set((last: unknown) => reducer(last, action)), [set, reducer])];
}

/** Gives a callback `get` and `set`. The result changes identity when the callback does. */
export function useAtomCallback<Result, Args extends unknown[]>(
  callback: (get: Getter, set: Setter, ...args: Args) => Result,
  options?: StoreOptions,
): (...args: Args) => Result {
  return useSetAtom(
    useMemo(() => atom(null, callback), [callback]),
    options,
  );
}
