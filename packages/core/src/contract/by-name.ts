/** Wiring by port name, which spares a short-lived agent its port objects. */
import { fail } from '../errors.ts';
import { isTracking } from '../signals/cells.ts';
import { type AgentNode, asAgent } from '../net/agent-node.ts';
import type { Agent } from '../net/agent.ts';
import { slotOf } from '../net/layout.ts';
import { live, netOf } from '../net/structure.ts';
import type { Network } from '../net/network.ts';
import { Wire, wiresAt } from '../net/wire.ts';
import { connect } from '../net/wiring.ts';

function slotNamed(agent: AgentNode, port: string): number {
  const slot = slotOf(agent.specs, port);
  return slot >= 0 ? slot : fail('invalid-port', `${agent.name} has no port "${port}". Declare it.`);
}

/** The agents at the far ends of a port's wires, oldest first, and none if there is no such port. Reactive. */
export function peersAt(network: Network, agent: Agent, port: string): Agent[] {
  const node = asAgent(agent);
  const slot = slotOf(node.specs, port);
  if (slot < 0) return [];
  if (isTracking()) network.isPortConnected(node.ports[port]!);
  const held = node.wires[slot];
  if (held === undefined) return [];
  return held.status === undefined ? farEnds(node, slot) : [farEnd(held, node, slot)];
}

function farEnd(wire: Wire, node: AgentNode, slot: number): Agent {
  return wire.startsAt(node, slot) ? wire.destination : wire.source;
}

function farEnds(node: AgentNode, slot: number): Agent[] {
  return wiresAt(node, slot).map((wire) => farEnd(wire, node, slot));
}

/** `connectPorts` for use inside an open transaction. */
export function connectByName(network: Network, a: Agent, portA: string, b: Agent, portB: string): void {
  const from = asAgent(a);
  const to = asAgent(b);
  connect(live(netOf(network)), new Wire(from, slotNamed(from, portA), to, slotNamed(to, portB)));
}
