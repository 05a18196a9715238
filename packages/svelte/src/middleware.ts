import { type Agent, type Network, type Plugin, snapshot } from '@annette/core';
import { currentChange, Wiring } from '@annette/core/internal';

/** Hooks around a reactor's changes. The states are snapshots. */
export interface Middleware<T> {
  name?: string;
  /** Called before a local change commits. Throwing takes it back. */
  onBeforeUpdate?(previous: T, next: T, action: string): void;
  /** Called after any change: undo, storage and replication too. */
  onAfterUpdate?(previous: T, next: T, action: string): void;
  /** Called when `update`, `set` or `batch` throws. The caller still gets the error. */
  onError?(error: unknown): void;
}

/** A plugin that brings middleware. */
export interface MiddlewarePlugin<T> {
  install(context: { network: Network }): { middlewares?: readonly Middleware<T>[] } | void;
}

/** Runs middleware from the journal, so that `bind:` and plain assignments pass through it too. */
export function middlewarePlugin<T>(agent: Agent<string, T>, middlewares: readonly Middleware<T>[]): Plugin {
  return {
    initialize(network) {
      let committed = snapshot(agent.peek());
      Wiring.defineKind(network, agent.name, {
        validate(changed) {
          if (changed !== agent) return;
          const next = snapshot(agent.peek());
          for (const each of middlewares) each.onBeforeUpdate?.(committed, next, currentChange()!.name);
        },
      });
      network.subscribe(({ name }) => {
        const previous = committed;
        const next = (committed = snapshot(agent.peek()));
        if (next !== previous) for (const each of middlewares) each.onAfterUpdate?.(previous, next, name);
      });
    },
  };
}
