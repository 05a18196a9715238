import { type Readable, signal, snapshot } from '@annette/core';
import { afterCommit, fail, owned } from '@annette/core/internal';
import type { Awareness } from 'y-protocols/awareness';

/** Who is here, and what each is doing. It is neither stored nor undone. */
export interface Presence<State> {
  /** This client's key in the `peers` of the others. */
  readonly clientId: number;
  /** This client's state. */
  readonly self: Readable<State>;
  /** The state of each other client, by its id. Fields that a client has not set yet are missing. */
  readonly peers: Readable<ReadonlyMap<number, Partial<State>>>;
  /** Sets some fields of this client's state, and leaves the rest, such as an editor's cursor. */
  update(fields: Partial<State>): void;
  /** Stops listening, and removes the fields that it set. If none is left, the others are told that this client has left. */
  stop(): void;
}

/** A provider's awareness as reactive state. The state must be JSON. It stops with the current owner. */
export function createPresence<State extends object>(
  awareness: Awareness | null,
  initial: State,
): Presence<State> {
  if (typeof awareness?.getStates !== 'function')
    return fail('invalid-argument', 'createPresence() needs a Yjs Awareness, such as provider.awareness.');
  const others = (): Map<number, Partial<State>> =>
    new Map(
      [...awareness.getStates()].filter(([id]) => id !== awareness.clientID) as [number, Partial<State>][],
    );
  const self = signal(initial);
  const peers = signal<ReadonlyMap<number, Partial<State>>>(others());
  const own = new Set<string>();
  let stopped = false;
  const onChange = (changes: Record<string, number[]>): void => {
    const ids = Object.values(changes).flat();
    if (ids.includes(awareness.clientID))
      self.value = (awareness.getLocalState() as State | null) ?? self.peek();
    if (ids.some((id) => id !== awareness.clientID)) peers.value = others();
  };
  const update = (fields: Partial<State>): void => {
    if (stopped) fail('disposed', 'This presence has been stopped. Make a new one.');
    const plain = snapshot(fields);
    for (const field of Object.keys(plain)) own.add(field);
    afterCommit(
      () => stopped || awareness.setLocalState({ ...self.peek(), ...awareness.getLocalState(), ...plain }),
    );
  };
  awareness.on('change', onChange);
  update(initial);
  const stop = owned(() => {
    if (stopped) return;
    stopped = true;
    awareness.off('change', onChange);
    // An editor may keep its cursor in the same state.
    const others = Object.entries(awareness.getLocalState() ?? {}).filter(([field]) => !own.has(field));
    // With no state at all, it could never set a field again. This one is sent as none, and is not that.
    awareness.setLocalState(
      others.length ? Object.fromEntries(others) : Object.defineProperty({}, 'toJSON', { value: () => null }),
    );
  });
  return { clientId: awareness.clientID, self, peers, update, stop };
}
