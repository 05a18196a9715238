import { Agent, Network, snapshot } from '@annette/core';
import { persist } from '@annette/serialize/storage';

/** Enough that a state is kept as a log, and not written whole. */
export const PADDING = 'x'.repeat(20_000);

/** A reactor's network: one agent, with the id `state`. */
export function launch(storage, initial, options = {}) {
  const agent = Agent('State', initial, undefined, { id: 'state' });
  const network = Network('app', [agent]);
  const errors = [];
  const saved = network.registerPlugin(
    persist({ key: 'k', storage, onError: ({ code }) => errors.push(code), ...options }),
  );
  return { agent, state: initial && agent.value, network, errors, ...saved };
}

/** What a new tab would show. */
export async function reopened(storage, initial = null, options = {}) {
  const { agent, network, ready } = launch({ ...storage, subscribe: undefined }, initial, options);
  await ready;
  network.dispose();
  return snapshot(agent.value);
}

/** A storage whose items a test can see, with a note of each write. */
export function openStorage(initial = {}) {
  const items = new Map(Object.entries(initial));
  const writes = [];
  return {
    items,
    writes,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void (items.set(key, text), writes.push([key, text])),
    removeItem: (key) => void (items.delete(key), writes.push([key, null])),
  };
}
