/** A network's stored state as plain data, which entries are replayed on. */
import type { PortType } from '@annette/core';
import type { NetworkState, PortableHistory, WireState } from '@annette/core/internal';
import { hashOf, Identities } from './identities.ts';

export interface StoredAgent {
  name: string;
  ports: Record<string, PortType>;
  value: unknown;
}

export interface StoredWire extends WireState {
  /** Whether it had a rule, and had yet to fire, when it was stored. */
  waiting?: boolean;
}

/** `['agents', id]`, `['agents', id, ...fields]`, `['wires', key]` or `['atoms', name]`. */
export type Removed = string[];

export interface Image {
  /** The application's version that wrote it. */
  version: number;
  /** In the order of adding. */
  agents: Map<string, StoredAgent>;
  /** By id, oldest first. */
  wires: Map<number, StoredWire>;
  atoms: Map<string, unknown>;
  identities: Identities;
  /** For each id or slot that has joined another in this reading, that other. */
  joined: Map<number, number>;
  /** The last entry of each writer that this includes. */
  writers: Map<string, number>;
  /** The defaults that it lacks because the user removed them. */
  removed: Removed[];
  /** Whether migrations see the value of its one agent, and not each value by its id. Unset in older data. */
  bare?: boolean | undefined;
  /** Values that a migration put under names which neither an agent nor an atom had. They are among the atoms. */
  unclaimed: string[];
  /** The paths at which it holds what a schema made of the stored value. */
  transformed: string[];
  history?: PortableHistory | undefined;
  /** The updates of the replica's document, if it had one. */
  updates: Uint8Array[];
  /** The id in the document of each start-up agent that has none of its own. */
  sharedIds: [stored: string, shared: string][];
  /** Whether its values have changes that the document lacks. */
  ahead: boolean;
  /** Its values from before the entries that made it so, if those were replayed here or that was stored. */
  base?: NetworkState | undefined;
  /** Whether its values are an older version's, and so may lack what newer ones have put in the document. */
  lags?: boolean | undefined;
  /** Its values from just after those entries, and the updates that they go with. The document has what later entries did. */
  wanted?: { state: NetworkState; updates: Uint8Array[] };
  /** Without this tab's entries: its updates, and whether it is ahead. */
  stored?: Pick<Image, 'updates' | 'ahead'>;
  /** The revisions in those entries. */
  revisions?: Uint8Array[];
  /** Whether its values may be a copy of a document that was not stored with them. */
  copy?: boolean | undefined;
  /** Its checkpoint goes on with the same log, so writers that do not read it must not be forgotten. */
  continues?: boolean;
}

export function emptyImage(version: number): Image {
  return {
    version,
    agents: new Map(),
    wires: new Map(),
    atoms: new Map(),
    identities: new Identities(),
    joined: new Map(),
    writers: new Map(),
    removed: [],
    unclaimed: [],
    transformed: [],
    updates: [],
    sharedIds: [],
    ahead: false,
  };
}

/** A name for each wire that is the same in any run which makes the same wires. */
export function wireKeys(wires: Iterable<WireState>): string[] {
  const twins = new Map<string, number>();
  return Array.from(wires, ({ source, destination, name }) => {
    const ends = JSON.stringify([...source, ...destination, name ?? null]);
    twins.set(ends, (twins.get(ends) ?? 0) + 1);
    return ends + twins.get(ends)!;
  });
}

export function stateOf({ agents, wires, atoms }: Image): NetworkState {
  return {
    agents: [...agents].map(([id, agent]) => ({ id, ...agent })),
    wires: [...wires.values()],
    atoms: [...atoms],
  };
}

/** Gives an image a state. A wire that it had keeps its id. */
export function setState(image: Image, { agents, wires, atoms }: NetworkState): Image {
  const ids = new Map<WireState, number>([...image.wires].map(([id, wire]) => [wire, id]));
  image.agents = new Map(agents.map(({ id, name, ports, value }) => [id, { name, ports, value }]));
  image.wires = new Map(wireKeys(wires).map((key, at) => [ids.get(wires[at]!) ?? hashOf(key), wires[at]!]));
  image.atoms = new Map(atoms);
  return image;
}

/** Gives ids to the containers that have none. */
export function nameAll(image: Image, salt: string): Image {
  for (const [id, { value }] of image.agents) image.identities.name(value, id, salt);
  return image;
}

/** Drops each wire whose port another tab has taken since, or whose agent has gone. Returns whether there was any. */
export function settleWires({ agents, wires }: Image): boolean {
  const { size } = wires;
  const taken = new Set<string>();
  for (const [id, wire] of [...wires].reverse()) {
    const ends = [wire.source, wire.destination];
    const types = ends.map(([agent, port]) => agents.get(agent)?.ports[port]);
    const single = ends
      .filter((_, at) => types[at] !== 'wait' && types[at] !== 'hold')
      .map((end) => JSON.stringify(end));
    // Older data does not say which wires wait, and has no conflicts.
    const yields = wire.spent || wire.waiting === false;
    if (ends.some(([agent]) => !agents.has(agent)) || (yields && single.some((end) => taken.has(end))))
      wires.delete(id);
    else for (const end of single) taken.add(end);
  }
  return wires.size < size;
}
