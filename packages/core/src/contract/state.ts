/** A whole network as plain data, for the packages that save, send or inspect one. */
import { ABSENT } from '../absent.ts';
import { fail } from '../errors.ts';
import { transact } from '../journal/transaction.ts';
import type { TransactionOptions } from '../journal/types.ts';
import { isEqual } from '../values/equal.ts';
import { takeSnapshot } from '../values/snapshot.ts';
import { type AgentNode, asAgent, asPort } from '../net/agent-node.ts';
import { Agent, type AnyAgent } from '../net/agent.ts';
import { Connection } from '../net/connection.ts';
import { setWire } from '../net/edits.ts';
import { slotOf } from '../net/layout.ts';
import { live, netOf } from '../net/structure.ts';
import type { NetworkLike } from '../net/network.ts';
import type { BoundPort, PortType } from '../net/port.ts';
import { namedValues, setNamedValue } from './atom-values.ts';
import { rewatch } from './stand-in.ts';
import { byOrder, State, Wire } from '../net/wire.ts';
import { addAgent, classify, connect, removeAgent, wiresOf } from '../net/wiring.ts';

export interface AgentState {
  id: string;
  name: string;
  ports: Record<string, PortType>;
  value: unknown;
}

export interface WireState {
  /** An agent's id and a port's name. */
  source: [string, string];
  destination: [string, string];
  /** The rules decide whether a wire that is not spent is waiting or structural. */
  spent: boolean;
  /** Only a name that the user gave. */
  name?: string;
}

/** Agents are in the order of adding and wires oldest first, which is also the order of waiting. */
export interface NetworkState {
  agents: AgentState[];
  wires: WireState[];
  /** Named atoms that have been written. */
  atoms: [name: string, value: unknown][];
}

export function captureAgent(agent: Agent): AgentState {
  const { _agentId: id, name, specs, raw } = asAgent(agent);
  return {
    id,
    name,
    ports: Object.fromEntries(specs.map((spec) => [spec.name, spec.type])),
    value: takeSnapshot(raw),
  };
}

export function reviveAgent({ id, name, ports, value }: AgentState): AnyAgent {
  return Agent(name, value, ports, { id });
}

export function captureWire(connection: Connection): WireState {
  const { source, sourceSlot, destination, destinationSlot, status, label } = connection as Wire;
  return {
    source: [source._agentId, source.specs[sourceSlot]!.name],
    destination: [destination._agentId, destination.specs[destinationSlot]!.name],
    spent: status === State.Spent,
    ...(label !== undefined && { name: label }),
  };
}

export function captureNetwork(target: NetworkLike): NetworkState {
  const { agents } = netOf(target);
  return {
    agents: [...agents].sort(byOrder).map(captureAgent),
    wires: wiresOf(agents).map(captureWire),
    atoms: [...namedValues(target)],
  };
}

/** Like `connectPorts`, but the wire is spent from the start and so never fires here. */
export function connectSpent(
  target: NetworkLike,
  source: BoundPort,
  destination: BoundPort,
  name?: string,
): Connection {
  const wire = Connection(asPort(source), asPort(destination), name) as Wire;
  return transact(() => connect(live(netOf(target)), wire, State.Spent), 'connect');
}

function isSameKind(agent: AgentNode, { name, ports }: AgentState): boolean {
  return (
    agent.name === name &&
    agent.specs.length === Object.keys(ports).length &&
    agent.specs.every((spec) => ports[spec.name] === spec.type)
  );
}

/**
 * Makes a network match `state`, in one transaction. An agent with the same id, name and ports stays the same
 * object. Rules must have been added first, if a port has a queue.
 */
export function restoreNetwork(
  target: NetworkLike,
  state: NetworkState,
  options: TransactionOptions = {},
): void {
  const net = live(netOf(target));
  const end = ([id, port]: [string, string]): [AgentNode, number] => {
    const agent = net.byId.get(id);
    const slot = agent ? slotOf(agent.specs, port) : -1;
    return slot >= 0
      ? [agent!, slot]
      : fail('invalid-state', `A saved wire needs port "${port}" of agent "${id}", which is missing.`);
  };
  const restore = (): void => {
    const saved = new Map(state.agents.map((agent) => [agent.id, agent]));
    if (saved.size < state.agents.length) fail('invalid-state', 'Two saved agents have the same id.');
    const standing = wiresOf(net.agents);
    let same = 0;
    while (same < standing.length && isEqual(captureWire(standing[same]!), state.wires[same])) same++;
    for (const wire of standing.slice(same)) setWire(net, wire, State.Detached);
    for (const agent of [...net.agents]) {
      const wanted = agent.id === undefined ? undefined : saved.get(agent.id);
      if (!wanted || !isSameKind(agent, wanted)) removeAgent(net, agent);
    }
    for (const wanted of state.agents) {
      const agent = net.byId.get(wanted.id);
      if (!agent) addAgent(net, asAgent(reviveAgent(wanted)));
      else if (!isEqual(agent.raw, wanted.value)) {
        agent.value = wanted.value;
        rewatch(agent);
      }
    }
    state.wires.forEach(({ source, destination, spent, name }, at) => {
      if (at < same && standing[at]!.status) return;
      const wire = new Wire(...end(source), ...end(destination), name);
      connect(net, wire, spent ? State.Spent : classify(net, wire));
    });
    const atoms = new Map(state.atoms);
    const current = namedValues(target);
    for (const name of current.keys()) if (!atoms.has(name)) setNamedValue(target, name, ABSENT);
    for (const [name, value] of atoms) {
      if (!current.has(name) || !isEqual(current.get(name), value)) setNamedValue(target, name, value);
    }
  };
  transact(restore, options.name ?? 'restore', options.origin ?? 'storage', options.cause);
}
