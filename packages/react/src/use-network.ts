import { createCtx, type Ctx, type Network, type NetworkLike, networkOf, runWithOwner } from '@annette/core';
import { useEffect, useInsertionEffect, useRef } from 'react';
import { useStore } from './provider.ts';

/** Makes something once, and disposes of its network when the component is gone for good. */
function useOwned<T extends NetworkLike>(create: (() => T) | undefined): T | undefined {
  const state = useRef<{ made?: T; effects: number }>({ effects: 0 }).current;
  if (create) state.made ??= runWithOwner(undefined, create);
  const hold = (): (() => void) => {
    state.effects++;
    return () => {
      state.effects--;
      // Later, since children clean up after their parents, and Fast Refresh runs every effect again.
      queueMicrotask(() => {
        if (state.effects || !state.made) return;
        networkOf(state.made).dispose();
        state.made = undefined;
      });
    };
  };
  // StrictMode and a hidden Activity end passive effects, but only a real unmount ends this one too.
  useInsertionEffect(hold, []);
  useEffect(hold, []);
  return state.made;
}

/**
 * The network of the nearest `Provider`. Given a function, it is instead the network (or the model with a
 * `network`) that the function makes for this component, which is disposed of on unmount.
 */
export function useNetwork(): Network;
export function useNetwork<T extends NetworkLike>(create: () => T): T;
export function useNetwork(create?: () => NetworkLike): NetworkLike {
  const { network } = useStore();
  return useOwned(create) ?? network;
}

/** Makes a context for this component, calls `setup` with it once, and disposes of its network on unmount. */
export function useCreateCtx(setup?: (ctx: Ctx) => void): Ctx {
  return useOwned(() => {
    const ctx = createCtx();
    setup?.(ctx);
    return ctx;
  })!;
}
