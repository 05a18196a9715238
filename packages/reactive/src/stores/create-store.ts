import { Agent, type AnnetteError, type Network, type NetworkLike, networkOf, untrack } from '@annette/core';
import { fail, isTracked, shapeOf, transact, Transactions } from '@annette/core/internal';
import { reconcile } from './reconcile.ts';
import { setPath } from './set-path.ts';
import type { StoreSetter } from './store-setter.ts';

/** Where a store lives. */
export interface StoreOptions {
  /** The network whose journal records it. Its undo, persistence and sync then cover the store. */
  network?: NetworkLike;
  /** The id of its agent. Needed to store or replicate it. If the network has that agent, the store is its value. */
  id?: string;
}

const STORE = 'Store';

/** Whoever restores a whole value assigns `agent.value`, which must not part the agent from the object that users hold. */
function pinValue(agent: Agent, state: object): void {
  if (Object.hasOwn(agent, 'value')) return;
  Object.defineProperty(agent, 'value', {
    get: () => state,
    set(next: object) {
      if (shapeOf(next) !== shapeOf(state))
        fail(
          'invalid-store',
          `Store "${agent._agentId}" is of kind ${shapeOf(state)}, and cannot become another.`,
        );
      reconcile(next)(state);
    },
  });
}

/** Adds a store's agent, and returns the agent that holds its id: that one, or one that came before it. */
function place(network: Network, agent: Agent): Agent {
  try {
    // Tried even if the id is taken, since storage hands a stored value over to the agent that it was waiting for.
    return Transactions.declareAgent(network, agent, 'createStore');
  } catch (error) {
    const holder = untrack(() => network.getAgent(agent._agentId));
    if ((error as AnnetteError).code !== 'duplicate-id' || holder?.name !== STORE) throw error;
    return holder;
  }
}

function stateOf(agent: Agent): object {
  const state = agent.peek();
  return isTracked(state)
    ? (state as object)
    : fail(
        'invalid-store',
        'A store needs a plain object, an array, a Map or a Set that is not frozen. Use a signal for other values.',
      );
}

/** The tracked value of a store's agent. */
export function storeValue<T extends object>(initial: T, { network, id }: StoreOptions = {}): T {
  const made = Agent(STORE, initial, {}, { id });
  const state = stateOf(made);
  if (!network) return state as T;
  const agent = place(networkOf(network), made);
  pinValue(agent, stateOf(agent));
  return agent.peek() as T;
}

/**
 * Makes deeply reactive state, and a setter that takes a path. The store takes `initial` over. The state can also
 * be assigned to directly.
 */
export function createStore<T extends object>(initial: T, options?: StoreOptions): [T, StoreSetter<T>] {
  const state = storeValue(initial, options);
  const name = options?.id ?? 'setStore';
  return [state, (...args: unknown[]) => untrack(() => transact(() => setPath(state, args), name))];
}
