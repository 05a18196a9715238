/** What a replica offers to storage. */
import { Network } from '@annette/core';
import {
  AtomValues,
  type NetworkState,
  reconcile,
  type SharedDocument,
  States,
  Wiring,
} from '@annette/core/internal';
import * as Y from 'yjs';
import { encode } from '../document/encoding.ts';
import { LAYOUT, Tag } from '../document/entries.ts';
import { digest } from '../document/hash.ts';

/** Joins a network to a document, as this replica is joined. */
type Replicate = (network: Network, doc: Y.Doc, writer: string) => void;

function applyAll(doc: Y.Doc, updates: readonly Uint8Array[], origin?: unknown): void {
  Y.transact(doc, () => updates.forEach((update) => Y.applyUpdate(doc, update, origin)), origin, false);
}

/** Gives a network a state by ordinary edits, and as few as it can, since each may meet another replica's. */
function edit(network: Network, state: NetworkState): void {
  const ids = new Set(state.agents.map(({ id }) => id));
  for (const agent of network.getAllAgents()) if (!ids.has(agent._agentId)) network.removeAgent(agent);
  for (const wanted of state.agents) {
    const agent = network.getAgent(wanted.id);
    if (agent?.name === wanted.name)
      [agent.value] = reconcile([[agent.peek(), wanted.value]], { key: 'id', restoring: true });
    else {
      network.removeAgent(wanted.id);
      network.addAgent(States.reviveAgent(wanted));
    }
  }
  const keyOf = ({ source, destination, name }: NetworkState['wires'][number]): string =>
    JSON.stringify([source, destination, name]);
  const missing = new Map(state.wires.map((wire) => [keyOf(wire), wire]));
  for (const connection of network.getAllConnections())
    if (!missing.delete(keyOf(States.captureWire(connection)))) Wiring.removeConnection(network, connection);
  for (const { source, destination, spent, name } of missing.values()) {
    const [from, to] = [source, destination].map(([id, port]) => network.getAgent(id)?.ports[port]);
    if (!from || !to) continue;
    // With no rules here, a port cannot hold a queue.
    if (spent || network.isPortConnected(from) || network.isPortConnected(to))
      States.connectSpent(network, from, to, name);
    else network.connectPorts(from, to, name);
  }
  for (const [name, value] of state.atoms) AtomValues.setNamedValue(network, name, value);
}

/** Tabs and devices that make the same revision of the same document write the same keys, and so it counts once. */
function writerOf(doc: Y.Doc, { agents, atoms }: NetworkState): string {
  // Each run adds a seed of its own, which says nothing new.
  const entries = [...doc.getMap(LAYOUT)].filter(([key]) => key[0] !== Tag.Seed && key[0] !== Tag.Kept);
  const values = [...agents.map(({ id, value }) => [id, value]), ...atoms].map((pair) =>
    JSON.stringify(encode(pair)),
  );
  return digest([...entries.map(String), ...values].sort().join())
    .padEnd(9, '0')
    .slice(0, 9);
}

export function sharedDocument(
  doc: Y.Doc,
  own: Pick<SharedDocument, 'shares' | 'rename' | 'inherit'>,
  replicate: Replicate,
): SharedDocument {
  const shared: SharedDocument = {
    ...own,
    encode: () => Y.encodeStateAsUpdate(doc),
    apply: (updates) => applyAll(doc, updates, shared),
    listen(listener) {
      const hear = (update: Uint8Array, origin: unknown): void => {
        if (origin !== shared) listener(update);
      };
      doc.on('update', hear);
      return () => doc.off('update', hear);
    },
    revise(updates, state) {
      // On a copy, since the real document may have moved on, and what others did must not look undone.
      const [network, copy] = [Network('revision'), new Y.Doc()];
      applyAll(copy, updates);
      const known = Y.encodeStateVector(copy);
      try {
        replicate(network, copy, writerOf(copy, state));
        network.transaction(() => edit(network, state));
        return Y.encodeStateAsUpdate(copy, known);
      } finally {
        network.dispose();
      }
    },
  };
  return shared;
}
