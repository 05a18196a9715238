import { action, type Ctx, type Getter, isAtom, type Setter, type WritableAtom } from '@annette/core';
import { fail } from '@annette/core/internal';
import { useCallback, useInsertionEffect, useRef } from 'react';
import { hooks, type StoreOptions, useStore } from './provider.ts';

export type Write<Args extends unknown[], Result> = (get: Getter, set: Setter, ...args: Args) => Result;

/** A writable atom, or a function to run as an action. */
export type Actionable<Args extends unknown[], Result> =
  WritableAtom<unknown, Args, Result> | Write<Args, Result>;

export function perform<Args extends unknown[], Result>(
  ctx: Ctx,
  target: Actionable<Args, Result>,
  args: Args,
  name?: string,
): Result {
  if (typeof target === 'function') return ctx.set(action(target, name), ...args);
  if (!isAtom(target)) fail('invalid-argument', 'Expected an action, a writable atom or a function.');
  return ctx.set(target, ...args);
}

/**
 * Binds an action, a writable atom or an inline function to the context. The result never changes identity, and
 * calls what the latest committed render gave. A function runs as one transaction, called `name` in history.
 */
export function useAction<Args extends unknown[], Result>(
  target: Actionable<Args, Result>,
  options?: StoreOptions & { name?: string },
): (...args: Args) => Result {
  const given = { ctx: useStore(options), target, name: options?.name };
  const latest = useRef(given);
  // The earliest effect, so that a child's layout effect already calls the new function.
  useInsertionEffect(() => {
    latest.current = given;
  });
  return useCallback(
    (...args) => perform(latest.current.ctx, latest.current.target, args, latest.current.name),
    [],
  );
}

/** Gives a callback `get` and `set`. The result changes identity when the callback does. */
export function useAtomCallback<Result, Args extends unknown[]>(
  callback: (get: Getter, set: Setter, ...args: Args) => Result,
  options?: StoreOptions,
): (...args: Args) => Result {
  return hooks.useAtomCallback(callback, options);
}
