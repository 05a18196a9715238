import type { Getter, PrimitiveAtom, RESET, Setter, WritableAtom } from '@annette/core';
import { useCallback } from 'react';
import { useAtom } from '../react.ts';
import { hooks, type StoreOptions } from './provider.ts';
import type { ValueOptions } from './use-atom.ts';

/** A stable function that writes `RESET` to an atom. */
export const useResetAtom: <Result>(
  target: WritableAtom<unknown, [typeof RESET], Result>,
  options?: StoreOptions,
) => () => Result = hooks.useResetAtom;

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
export const useAtomCallback: <Result, Args extends unknown[]>(
  callback: (get: Getter, set: Setter, ...args: Args) => Result,
  options?: StoreOptions,
) => (...args: Args) => Result = hooks.useAtomCallback;
