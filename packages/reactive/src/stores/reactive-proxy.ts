import { effect, runWithOwner } from '@annette/core';
import { fail, owned } from '@annette/core/internal';
import { type StoreOptions, storeValue } from './create-store.ts';
import { childOf } from './paths.ts';
import { type ValueListener, watcher } from './watch.ts';

interface Subscription {
  readonly path: readonly unknown[];
  readonly listener: ValueListener<unknown>;
  readonly stops: (() => void)[];
}

/** Makes reactive objects, and reports changes to them by path. */
export class ReactiveProxy {
  readonly #objects = new Set<object>();
  readonly #subscriptions = new Set<Subscription>();

  /** Takes `initial` over, and returns it tracked at every depth. */
  createProxy<T extends object>(initial: T, options?: StoreOptions): T {
    const state = storeValue(initial, options);
    if (this.#objects.has(state)) return state;
    this.#objects.add(state);
    for (const subscription of this.#subscriptions) start(subscription, state);
    return state;
  }

  /**
   * Calls `listener` when the value at a path, or anything inside it, changes in any object made here, earlier or
   * later. A path is keys joined by dots, or a list of keys. Returns a function that stops it.
   */
  subscribe<T = unknown>(path: string | readonly unknown[], listener: ValueListener<T>): () => void {
    if ((typeof path !== 'string' && !Array.isArray(path)) || typeof listener !== 'function')
      fail('invalid-argument', 'subscribe needs a path, such as "address.city", and a function.');
    const keys = typeof path !== 'string' ? [...path] : path ? path.split('.') : [];
    const subscription: Subscription = {
      path: keys,
      listener: listener as ValueListener<unknown>,
      stops: [],
    };
    this.#subscriptions.add(subscription);
    for (const state of this.#objects) start(subscription, state);
    return owned(() => this.#end(subscription));
  }

  /** Ends every subscription, and lets go of the objects, which stay reactive. */
  dispose(): void {
    for (const subscription of this.#subscriptions) this.#end(subscription);
    this.#objects.clear();
  }

  #end(subscription: Subscription): void {
    this.#subscriptions.delete(subscription);
    for (const stop of subscription.stops.splice(0)) stop();
  }
}

function start({ path, listener, stops }: Subscription, state: object): void {
  const body = watcher(() => path.reduce(childOf, state), listener);
  stops.push(runWithOwner(undefined, () => effect(body)));
}
