import { runWithOwner } from '@annette/core';
import { Capabilities, Transactions } from '@annette/core/internal';
import { initialStates, type Reactor } from './reactor.ts';

/** The calls that are pending for one loading field, which several sets of actions may share. */
interface Pending {
  count: number;
}

type Fields = Record<PropertyKey, unknown>;

const fields = /* @__PURE__ */ new WeakMap<object, Map<PropertyKey, Pending>>();

/** Undo brings back a whole state with the flag that it had then, and `set` one with any flag. Neither ends a call. */
function keepThroughReplacement<T>(reactor: Reactor<T>, key: PropertyKey, pending: Pending): void {
  reactor.network.subscribe(({ patches, origin }) => {
    const whole = patches.find(
      ({ path, op, target }) =>
        op === 'replace' && !path.length && target === Capabilities.wholeStateOf(reactor.network),
    );
    if (whole?.op !== 'replace' || (!pending.count && origin !== 'history')) return;
    const state = reactor.peek() as Fields;
    const busy = pending.count > 0 || (whole.previous as Fields)[key] === true;
    if (busy !== (state[key] === true)) Transactions.outsideUndo(() => (state[key] = busy), 'async:loading');
  });
}

/** Makes `key` a loading field. It speaks of this page's calls, so storage and replicas leave it out. */
export function loadingField<T>(reactor: Reactor<T>, key: PropertyKey): Pending {
  const known = fields.get(reactor) ?? new Map<PropertyKey, Pending>();
  fields.set(reactor, known);
  if (!known.has(key)) {
    const pending = { count: 0 };
    known.set(key, pending);
    runWithOwner(undefined, () => keepThroughReplacement(reactor, key, pending));
    const { network } = reactor;
    for (const { _agentId: id } of Capabilities.wholeStates.all(network))
      Capabilities.transients.offer(network, { id, key: String(key) });
    // Data saved by an earlier version may have been loaded already, in the middle of a call.
    const state = reactor.peek() as Fields;
    if (Capabilities.storages.all(network).length && !(initialStates.get(reactor) as Fields)?.[key])
      Transactions.outsideUndo(() => state[key] === true && (state[key] = false), 'async:loading');
  }
  return known.get(key)!;
}
