import { BasePlugin, createCtx, type Network, read, type Source } from '@annette/core';
import { fail } from '@annette/core/internal';
import { createStore } from './create-store.ts';
import { Scope } from './scope.ts';
import type { StoreSetter } from './store-setter.ts';
import { type ValueListener, watcher } from './watch.ts';

/** Gives a network stores, and effects that end when the plugin or the network does. Agents are reactive without it. */
export class ReactivityPlugin extends BasePlugin {
  #scope: Scope | undefined;

  constructor() {
    super({
      id: 'reactivity',
      name: 'Reactivity',
      description: 'Stores and effects that belong to a network',
    });
  }

  override initialize(network: Network): void {
    if (this.#scope)
      fail('plugin-in-use', 'This ReactivityPlugin serves another network. Make one for each.');
    super.initialize(network);
    this.#scope = new Scope('plugin');
  }

  override shutdown(): void {
    const scope = this.#scope;
    this.#scope = undefined;
    super.shutdown();
    scope?.dispose();
  }

  /** Makes a store in the network. */
  createStore<T extends object>(initial: T, options?: { id?: string }): [T, StoreSetter<T>] {
    return createStore(initial, { network: this.network, id: options?.id });
  }

  /** Runs `fn` now and after each change to what it read. Returns a function that stops it sooner. */
  createEffect(fn: (network: Network) => unknown): () => void {
    const { network } = this;
    return this.#scope!.effect(() => fn(network));
  }

  /** Calls `listener` when a source, or anything inside its value, changes. An atom is read in the network's context. */
  watch<T>(source: Source<T>, listener: ValueListener<T>): () => void {
    const ctx = createCtx(this.network);
    return this.createEffect(watcher(() => read(source, ctx), listener));
  }
}
