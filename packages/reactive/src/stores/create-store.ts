import { Agent, type NetworkLike, networkOf, untrack } from '@annette/core';
import { fail, isTracked, outsideUndo, shapeOf, transact } from '@annette/core/internal';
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

/** The tracked value of a store's agent. */
export function storeValue<T extends object>(initial: T, { network: target, id }: StoreOptions = {}): T {
  const network = target && networkOf(target);
  const found = id === undefined ? undefined : untrack(() => network?.getAgent(id));
  if (found && found.name !== STORE)
    fail('duplicate-id', `The id "${id}" belongs to a ${found.name}. Give the store another.`);
  const agent: Agent = found ?? Agent(STORE, initial, {}, { id });
  const state = agent.peek() as T;
  if (!isTracked(state))
    fail(
      'invalid-store',
      'A store needs a plain object, an array, a Map or a Set that is not frozen. Use a signal for other values.',
    );
  if (!network) return state;
  pinValue(agent, state);
  if (!found) outsideUndo(() => network.addAgent(agent), 'createStore');
  return state;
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
