/** Ways into the reducer for the packages that extend or examine it. */
import { fail } from '../errors.ts';
import { transact } from '../journal/transaction.ts';
import { asAgent } from '../net/agent-node.ts';
import type { Agent } from '../net/agent.ts';
import type { Connection } from '../net/connection.ts';
import { setWire } from '../net/edits.ts';
import type { AgentKind } from '../net/net.ts';
import { netOf } from '../net/structure.ts';
import type { Network, NetworkLike } from '../net/network.ts';
import { fire } from '../net/reducer.ts';
import { State, type Wire } from '../net/wire.ts';
import { wiresOf } from '../net/wiring.ts';

/** Sets what a network does for every agent of a name that is added or changed from now on. */
export function defineKind(target: NetworkLike, name: string, kind: AgentKind): void {
  const kinds = (netOf(target).kinds ??= new Map<string, AgentKind>());
  kinds.set(name, { ...kinds.get(name), ...kind });
}

/** Throws if the agent's network has a check for its kind and the value fails it. */
export function validateAgent(agent: Agent): void {
  asAgent(agent).net?.kinds?.get(agent.name)?.validate?.(agent);
}

/** The network that an agent is in. */
export function networkOfAgent(agent: Agent): Network | undefined {
  return asAgent(agent).net?.network;
}

/** Whether another replica made one of an agent's wires. */
export function hasForeignWire(agent: Agent): boolean {
  return wiresOf([asAgent(agent)]).some((wire) => wire.foreign);
}

/** The waiting wires that are not queued behind another on a port, oldest first. */
export function readyConnections(target: NetworkLike): Connection[] {
  const ready: Wire[] = [];
  const taken = new Set<unknown>();
  for (let wire = netOf(target).queue.first; wire; wire = wire.next) {
    const ports = [wire.sourcePort, wire.destinationPort].filter(
      ({ agent, slot }) => !agent.specs[slot]!.many,
    );
    if (!ports.some((port) => taken.has(port))) ready.push(wire);
    for (const port of ports) taken.add(port);
  }
  return ready;
}

/** Fires one waiting wire out of turn. It must not be queued behind another on a port. */
export function fireConnection(target: NetworkLike, connection: Connection): void {
  const net = netOf(target);
  const wire = connection as Wire;
  if (wire.status !== State.Waiting || wire.source.net !== net) {
    fail('invalid-argument', `${wire.name} is not waiting in network "${net.network.name}".`);
  }
  fire(net, wire);
}

/** The waiting wire that `step` would fire. Not reactive. */
export function nextConnection(target: NetworkLike): Connection | undefined {
  return netOf(target).queue.first;
}

/** Removes one wire, where `disconnectPorts` would remove all between its ports. */
export function removeConnection(target: NetworkLike, connection: Connection): void {
  const net = netOf(target);
  const wire = connection as Wire;
  if (wire.status && wire.source.net === net)
    transact(() => setWire(net, wire, State.Detached), 'disconnect');
}
