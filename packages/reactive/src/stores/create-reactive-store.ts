import { batch, type NetworkLike } from '@annette/core';
import { type Accessor, createComputed } from '../signals/create-signal.ts';
import { storeValue } from './create-store.ts';
import { Scope } from './scope.ts';

/** Reactive objects, computeds and effects that are disposed of together. */
export interface ReactiveStore {
  /** Takes `initial` over, and returns it tracked at every depth. `id` names its agent. */
  readonly createReactive: <T extends object>(initial: T, options?: { id?: string }) => T;
  readonly createComputed: <T>(fn: () => T) => Accessor<T>;
  /** Runs `fn` now and after each change to what it read. Returns a function that stops it. */
  readonly createEffect: (fn: () => unknown) => () => void;
  readonly batch: <T>(fn: () => T) => T;
  /** Stops every effect made here. */
  readonly dispose: () => void;
}

/** Makes a `ReactiveStore`. Given a network, it places its objects there. */
export function createReactiveStore({ network }: { network?: NetworkLike } = {}): ReactiveStore {
  const scope = new Scope('reactive store');
  return {
    createReactive: (initial, options) => storeValue(initial, { network, id: options?.id }),
    createComputed,
    createEffect: (fn) => scope.effect(fn),
    batch,
    dispose: () => scope.dispose(),
  };
}
