/** The part of a network that is drawn, as data that stays true after the network has moved on. */
import {
  type Agent,
  type AnyAgent,
  type Atom,
  atom,
  type Connection,
  type ConnectionState,
  isAgent,
  type Patch,
  snapshot,
  withName,
} from '@annette/core';
import { AtomValues, type Moment, Wiring } from '@annette/core/internal';
import { patchesOf, type Recording } from '../history/recording.ts';
import { labelOf } from '../text/show.ts';
import type { InspectorOptions } from './options.ts';

export type Subject = Patch['target'];

export interface SceneNode {
  readonly key: string;
  readonly subject: Subject;
  readonly name: string;
  readonly value: unknown;
  readonly ports: readonly { name: string; principal: boolean }[];
  /** How many of its wires are not drawn. */
  hidden: number;
  /** Whether the latest change wrote it. */
  readonly changed: boolean;
}

export interface SceneWire {
  readonly wire: Connection;
  readonly ends: readonly [SceneNode, SceneNode];
  readonly ports: readonly [string, string];
  readonly state: ConnectionState;
  /** Whether it fires at the next step. */
  readonly next: boolean;
}

export interface Scene {
  readonly nodes: SceneNode[];
  readonly wires: SceneWire[];
  /** Where to look, if not all fits. */
  readonly focus: SceneNode | undefined;
  readonly agents: number;
  readonly atoms: number;
  readonly pending: number;
}

const WIRES_PER_NODE = 2;

export function keyOf(subject: Subject): string {
  if (isAgent(subject)) return `agent ${subject._agentId}`;
  const { name } = subject;
  return name === undefined ? String(subject) : `name ${name}`;
}

/** The atoms that have been written, with their values. A named value may have arrived with no atom, so it gets a stand-in. */
export function atomsOf(recording: Recording): [Atom<unknown>, unknown][] {
  const { network } = recording;
  return [
    ...[...AtomValues.namedValues(network)].map(([name, value]): [Atom<unknown>, unknown] => [
      atom().pipe(withName(name)),
      value,
    ]),
    ...recording
      .unnamedAtoms()
      .map((each): [Atom<unknown>, unknown] => [each, AtomValues.storedValue(network, each)]),
  ];
}

/** Spreads along wires from each seed in turn, until it has `room` agents. */
function gather(seeds: Agent[], room: number, wiresAt: (agent: Agent) => Connection[]): Set<Agent> {
  const chosen = new Set<Agent>();
  for (const seed of seeds) {
    if (chosen.size >= room) break;
    const found = new Set(chosen.has(seed) ? [] : [seed]);
    for (const agent of found) {
      if (chosen.add(agent).size >= room) break;
      for (const { source, destination } of wiresAt(agent)) found.add(source).add(destination);
    }
  }
  return chosen;
}

/** Reads the network as it is now. `moment` is the change that led here. */
export function sceneOf(
  recording: Recording,
  moment: Moment,
  selected: Subject | undefined,
  options: InspectorOptions,
): Scene {
  const { maxNodes: room = 60, filter = () => true } = options;
  const { network } = recording;
  const agents: Agent[] = network.getAllAgents().filter((agent) => filter(agent));
  const atoms = atomsOf(recording);
  const next = Wiring.nextConnection(network);
  const written = [...new Set(patchesOf(moment).map(({ target }) => target))].slice(-room);
  const changed = new Set(written.map(keyOf));
  const held = new Map<Agent, Connection[]>();
  const wiresAt = (agent: Agent): Connection[] =>
    held.get(agent) ??
    held
      .set(
        agent,
        network
          .findConnections({ agent })
          .filter(({ source, destination }) => filter(source) && filter(destination)),
      )
      .get(agent)!;
  const wanted = [selected, next?.source, ...written].filter(
    (subject): subject is AnyAgent =>
      isAgent(subject) && network.getAgent(subject._agentId) === subject && filter(subject),
  );
  const shownAtoms = Math.min(atoms.length, Math.max(room - agents.length, room >> 2));
  const chosen = gather([...wanted, ...agents], room - shownAtoms, wiresAt);

  const nodeOf = (subject: Subject, value: unknown): SceneNode => ({
    key: keyOf(subject),
    subject,
    name: labelOf(subject),
    value,
    ports: Object.values(isAgent(subject) ? subject.ports : {}).map(({ name, type }) => ({
      name,
      principal: type === 'main',
    })),
    hidden: 0,
    changed: changed.has(keyOf(subject)),
  });
  // In the order of adding, so that the drawing keeps its shape while the focus moves.
  const nodes = new Map<Subject, SceneNode>();
  for (const agent of agents) if (chosen.has(agent)) nodes.set(agent, nodeOf(agent, snapshot(agent.value)));
  const isWanted = (each: Subject): number =>
    2 * Number(!!selected && keyOf(each) === keyOf(selected)) + Number(changed.has(keyOf(each)));
  if (shownAtoms < atoms.length) atoms.sort(([a], [b]) => isWanted(b) - isWanted(a));
  for (const [each, value] of atoms.slice(0, shownAtoms)) nodes.set(each, nodeOf(each, value));

  const wires: SceneWire[] = [];
  for (const wire of new Set([...chosen].flatMap(wiresAt))) {
    const [from, to] = [nodes.get(wire.source), nodes.get(wire.destination)];
    if (from && to && wires.length < room * WIRES_PER_NODE) {
      const ports = [wire.sourcePort.name, wire.destinationPort.name] as const;
      wires.push({ wire, ends: [from, to], ports, state: wire.state, next: wire === next });
    } else for (const node of [from, to]) if (node) node.hidden++;
  }
  return {
    nodes: [...nodes.values()],
    wires,
    focus: wanted[0] && nodes.get(wanted[0]),
    agents: agents.length,
    atoms: atoms.length,
    pending: network.pending,
  };
}
