/** What a replica offers to storage. */
import { Network } from '@annette/core';
import { AtomValues, type NetworkState, reconcile, type SharedDocument } from '@annette/core/internal';
import * as Y from 'yjs';
import { encode } from '../document/encoding.ts';
import { LAYOUT, Tag } from '../document/entries.ts';
import { digest } from '../document/hash.ts';
import { restructure } from './restate.ts';

/** Joins a network to a document, as this replica is joined. */
type Replicate = (network: Network, doc: Y.Doc, writer: string) => void;

const SEEDS = /* @__PURE__ */ new RegExp(`^(\\d+\\|)?[${Tag.Seed}${Tag.Kept}${Tag.Standing}]`);

function applyAll(doc: Y.Doc, updates: readonly Uint8Array[], origin?: unknown): void {
  Y.transact(doc, () => updates.forEach((update) => Y.applyUpdate(doc, update, origin)), origin, false);
}

/** Tabs and devices that make the same revision of the same document write the same keys, and so it counts once. */
function writerOf(doc: Y.Doc, { agents, atoms }: NetworkState): string {
  // Each run adds a seed of its own, which says nothing new.
  const entries = [...doc.getMap(LAYOUT)].filter(([key]) => !SEEDS.test(key));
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
        network.transaction(() => {
          restructure(network, state, (agent, value) => {
            [agent.value] = reconcile([[agent.peek(), value]], { key: 'id', restoring: true });
          });
          for (const [name, value] of state.atoms) AtomValues.setNamedValue(network, name, value);
        });
        return Y.encodeStateAsUpdate(copy, known);
      } finally {
        network.dispose();
      }
    },
  };
  return shared;
}
