/** Adding and removing agents and wires, under the rules that keep a network sound. */
import { fail } from '../errors.ts';
import { frame } from '../journal/transaction.ts';
import type { AgentNode } from './agent-node.ts';
import { setAgent, setWire } from './edits.ts';
import { firing } from './firing.ts';
import type { Net } from './net.ts';
import { Bundle, byOrder, newestAt, portName, State, Wire, wiresAt } from './wire.ts';

/** What to do when an agent is added under the id of the key. See stand-in.ts. */
export const successions = /* @__PURE__ */ new WeakMap<object, (successor: AgentNode) => boolean>();

export function addAgent(net: Net, agent: AgentNode, order?: number): void {
  if (agent.net === net) return;
  if (agent.net) {
    fail(
      'foreign-agent',
      `${agent.name} belongs to network "${agent.net.network.name}". Remove it from there first.`,
    );
  }
  if (agent.id !== undefined && net.byId.has(agent.id)) {
    if (successions.get(net.byId.get(agent.id)!)?.(agent)) return;
    fail(
      'duplicate-id',
      `The network has an agent with id "${agent.id}" already. Give ${agent.name} another.`,
    );
  }
  setAgent(net, agent, order ?? ++net.clock);
  if (net.kinds) {
    net.kinds.get(agent.name)?.adopt?.(agent);
    agent.changed();
  }
}

export function removeAgent(net: Net, agent: AgentNode): void {
  const { wires } = agent;
  for (let slot = 0; slot < wires.length; slot++) {
    const held = wires[slot];
    if (held === undefined) continue;
    if (held instanceof Bundle) for (const wire of held) setWire(net, wire, State.Detached);
    else setWire(net, held, State.Detached);
  }
  setAgent(net, agent, 0);
}

export function wiresOf(agents: readonly AgentNode[]): Wire[] {
  return [...new Set(agents.flatMap((agent) => agent.specs.flatMap((_, slot) => wiresAt(agent, slot))))].sort(
    byOrder,
  );
}

/** The state that the rules give a wire which has not fired. */
export function classify(net: Net, wire: Wire): State {
  return net.rules.match(wire) === undefined ? State.Structural : wire.foreign ? State.Spent : State.Waiting;
}

/** Makes room on a port. Only a port's newest wire can be structural, and a spent one stands alone. */
function admit(net: Net, wire: Wire, status: State, agent: AgentNode, slot: number): void {
  if (agent.wires[slot] === undefined || agent.specs[slot]!.many) return;
  const newest = newestAt(agent, slot)!;
  if (newest.status === State.Spent) {
    if (!newest.firing) setWire(net, newest, State.Detached);
  } else if ((newest.order < wire.order ? newest.status : status) === State.Structural) {
    fail(
      'port-occupied',
      `Cannot connect ${portName(wire.source, wire.sourceSlot)} to ${portName(wire.destination, wire.destinationSlot)}: ` +
        `${portName(agent, slot)} holds ${newest.name}. Disconnect that first, or add a rule for it.`,
    );
  }
}

/** Attaches a new wire whose agents are in the network. */
export function attach(net: Net, wire: Wire, order: number, status = classify(net, wire)): Wire {
  wire.order = order;
  if (frame !== undefined) wire.madeBy = frame.change;
  if (firing.name) wire.stem = firing.name(wire.name, wire.source._agentId, wire.destination._agentId);
  admit(net, wire, status, wire.source, wire.sourceSlot);
  admit(net, wire, status, wire.destination, wire.destinationSlot);
  setWire(net, wire, status);
  return wire;
}

/** Attaches a wire, or a copy if it has been used, and adds its agents if they are in no network. */
export function connect(net: Net, wire: Wire, status?: State): Wire {
  const { source, sourceSlot, destination, destinationSlot } = wire;
  if (wire.startsAt(destination, destinationSlot)) {
    fail('invalid-port', `Cannot connect ${portName(source, sourceSlot)} to itself. A wire joins two ports.`);
  }
  addAgent(net, source);
  addAgent(net, destination);
  const fresh = wire.order ? new Wire(source, sourceSlot, destination, destinationSlot, wire.label) : wire;
  return attach(net, fresh, ++net.clock, status);
}

function isOvertaken(wire: Wire, agent: AgentNode, slot: number): boolean {
  return agent.wires[slot] !== wire && !agent.specs[slot]!.many && newestAt(agent, slot) !== wire;
}

/** Removes a wire that no longer waits, if another is queued behind it. */
export function giveWay(net: Net, wire: Wire): void {
  if (
    wire.status !== State.Detached &&
    wire.status !== State.Waiting &&
    (isOvertaken(wire, wire.source, wire.sourceSlot) ||
      isOvertaken(wire, wire.destination, wire.destinationSlot))
  ) {
    setWire(net, wire, State.Detached);
  }
}

/** Brings a wire that has not fired into line with the rules as they are now. */
export function reclassify(net: Net, wire: Wire): void {
  if (wire.status !== State.Waiting && wire.status !== State.Structural) return;
  const status = classify(net, wire);
  if (status !== wire.status) setWire(net, wire, status);
  giveWay(net, wire);
}
