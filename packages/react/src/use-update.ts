import {
  type Atom,
  effect,
  type Getter,
  isSource,
  type Readable,
  runWithOwner,
  type Setter,
} from '@annette/core';
import { isTracked } from '@annette/core/internal';
import { useEffect } from 'react';
import { readImmutable } from './immutable.ts';
import { type StoreOptions, useStore } from './provider.ts';
import { type Actionable, useAction } from './use-action.ts';

type Values<Deps> = {
  -readonly [K in keyof Deps]: Deps[K] extends Atom<infer Value> | Readable<infer Value> ? Value : Deps[K];
};

/**
 * Runs an action after mounting and whenever a dependency changes, with their values as arguments. An atom, signal,
 * agent or tracked value among them is read and watched, with no render. Returns null, for a component to return.
 */
export function useUpdate<Deps extends readonly unknown[] | []>(
  target: (get: Getter, set: Setter, ...values: Values<Deps> & unknown[]) => unknown,
  deps: Deps,
  options?: StoreOptions,
): null;
export function useUpdate<Deps extends readonly unknown[] | []>(
  target: Atom<unknown> & {
    write: (get: Getter, set: Setter, ...values: NoInfer<Values<Deps>> & unknown[]) => unknown;
  },
  deps: Deps,
  options?: StoreOptions,
): null;
export function useUpdate(target: unknown, deps: readonly unknown[], options?: StoreOptions): null {
  const ctx = useStore(options);
  const run = useAction(target as Actionable<unknown[], unknown>, options);
  useEffect(
    () =>
      // React may flush effects inside one of ours, which must not become the owner.
      runWithOwner(undefined, () =>
        effect(() => {
          const values = deps.map((dep) =>
            isTracked(dep) || (typeof dep === 'object' && isSource(dep)) ? readImmutable(dep, ctx) : dep,
          );
          run(...values);
        }),
      ),
    [ctx, ...deps],
  );
  return null;
}
