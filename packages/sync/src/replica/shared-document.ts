/** What a replica offers to storage. */
import { Network } from '@annette/core';
import {
  AtomValues,
  type NetworkState,
  Reversals,
  type SharedDocument,
  States,
  thaw,
} from '@annette/core/internal';
import * as Y from 'yjs';
import { encode } from '../document/encoding.ts';
import { LAYOUT, Tag } from '../document/entries.ts';
import { digest } from '../document/hash.ts';
import { Label, unlabelled } from './labels.ts';
import { restructure } from './restate.ts';

/** Joins a network to a document, as this replica is joined. */
type Replicate = (network: Network, doc: Y.Doc, writer: string) => void;

const SEEDS = /* @__PURE__ */ new RegExp(`^(\\d+\\|)?[${Tag.Seed}${Tag.Kept}${Tag.Standing}]`);
const WIRES = /* @__PURE__ */ new RegExp(`^(\\d+\\|)?${Tag.Wire}/`);

function applyAll(doc: Y.Doc, updates: readonly Uint8Array[], origin?: unknown): void {
  Y.transact(
    doc,
    () => updates.forEach((update) => Y.applyUpdate(doc, unlabelled(update), origin)),
    origin,
    false,
  );
}

/** Tabs and devices that make the same revision of the same document write the same keys, and so it counts once. */
function writerOf(doc: Y.Doc, { agents, atoms }: NetworkState): string {
  // Each run adds a seed of its own, which says nothing new.
  const entries = [...doc.getMap(LAYOUT)]
    .filter(([key]) => !SEEDS.test(key))
    // A wire's entry names the run that made it.
    .map((entry) => (WIRES.test(entry[0]) ? entry[0] : entry));
  const values = [...agents.map(({ id, value }) => [id, value]), ...atoms].map((pair) =>
    JSON.stringify(encode(pair)),
  );
  return digest([...entries.map(String), ...values].sort().join())
    .padEnd(9, '0')
    .slice(0, 9);
}

/** `onto`, with the changes from `base` to `state`. */
function rebased(base: NetworkState, state: NetworkState, onto: NetworkState): NetworkState {
  const [before, after, current] = [base, state, onto].map(({ agents, wires, atoms }) => ({
    agents: new Map(agents.map((agent) => [agent.id, agent])),
    wires: new Map(wires.map((wire) => [JSON.stringify([wire.source, wire.destination, wire.name]), wire])),
    atoms: new Map(atoms),
  }));
  const { agents, wires, atoms } = Reversals.Guess.overlay(before, after, current) as NonNullable<
    typeof current
  >;
  return { agents: [...agents.values()], wires: [...wires.values()], atoms: [...atoms] };
}

export function sharedDocument(
  doc: Y.Doc,
  own: Pick<SharedDocument, 'shares' | 'rename' | 'inherit' | 'bequeath' | 'recheck'>,
  replicate: Replicate,
  name: string | undefined,
): SharedDocument {
  const label = new Label(name);
  const shared: SharedDocument = {
    ...own,
    owns: (update) => label.fits(update),
    encode: () => label.put(Y.encodeStateAsUpdate(doc)),
    apply: (updates) => applyAll(doc, updates, shared),
    listen(listener) {
      const hear = (update: Uint8Array, origin: unknown): void => {
        if (origin !== shared) listener(label.put(update));
      };
      doc.on('update', hear);
      return () => doc.off('update', hear);
    },
    revise(updates, state, base, surplus = []) {
      /** On a copy, since the real document may have moved on, and what others did must not look undone. */
      const onCopy = (all: readonly Uint8Array[], work: (network: Network) => void): Uint8Array => {
        const [network, copy] = [Network('revision'), new Y.Doc()];
        applyAll(copy, all);
        const known = Y.encodeStateVector(copy);
        try {
          replicate(network, copy, writerOf(copy, state));
          work(network);
          return label.put(Y.encodeStateAsUpdate(copy, known));
        } finally {
          network.dispose();
        }
      };
      let wanted = state;
      const rebase = (network: Network): void => {
        if (base) wanted = rebased(base, state, States.captureNetwork(network));
      };
      if (surplus.length) onCopy(updates, rebase);
      return onCopy(updates.concat(surplus), (network) => {
        if (!surplus.length) rebase(network);
        network.transaction(() => {
          restructure(network, wanted, (agent, value) => (agent.value = thaw(value)));
          for (const [name, value] of wanted.atoms) AtomValues.setNamedValue(network, name, value);
        });
      });
    },
  };
  return shared;
}
