import { createCtx, type Ctx, getDefaultCtx, type NetworkLike, networkOf } from '@annette/core';
import { fail, Outsiders } from '@annette/core/internal';
import { getContext, hasContext, onDestroy, setContext } from 'svelte';
import { trackSources } from './track.ts';

const CTX = /* @__PURE__ */ Symbol('annette');

/** Gives this component and those below it a context for atoms: that of `target`, or else a new one. */
export function provideCtx(target?: NetworkLike): Ctx {
  trackSources();
  return setContext(CTX, target ? Outsiders.ctxOf(target) : createCtx());
}

/** The context that the nearest `provideCtx` gave. With none, or outside a component, it is the default context. */
export function getCtx(): Ctx {
  trackSources();
  try {
    return getContext<Ctx | undefined>(CTX) ?? getDefaultCtx();
  } catch {
    // Svelte has no way to ask whether a component is running.
    return getDefaultCtx();
  }
}

/** State that each component tree, and so each server request, has to itself. */
export interface StateContext<State, Args extends unknown[]> {
  /** Makes the state for this component and those below it. Its network is disposed of with the component. */
  readonly provide: (...args: Args) => State;
  /** The state that the nearest `provide` made. */
  readonly get: () => State;
}

/** Defines state that a component provides to its descendants: a reactor, or any model with a `network`. */
export function createStateContext<State extends NetworkLike, Args extends unknown[]>(
  create: (...args: Args) => State,
): StateContext<State, Args> {
  const key = {};
  return {
    provide(...args) {
      trackSources();
      const state = setContext(key, create(...args));
      onDestroy(() => networkOf(state).dispose());
      return state;
    },
    get: () =>
      hasContext(key)
        ? getContext<State>(key)
        : fail('missing-provider', 'No component above this one provides this state. Call provide() in one.'),
  };
}
