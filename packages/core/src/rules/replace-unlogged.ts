/**
 * The reducer's inner loop for pure nets. It does what `replace` does, for the usual shape of pair and only while
 * nothing records or observes the network, so it can write straight to the ports.
 */
import { frame } from '../journal/transaction.ts';
import { AgentNode } from '../net/agent-node.ts';
import { setAgent } from '../net/edits.ts';
import { slotOf } from '../net/layout.ts';
import type { Net } from '../net/net.ts';
import { State, Wire } from '../net/wire.ts';
import type { End, Plan } from './plan.ts';
import type { Rewrite } from './rewrite.ts';

/** Removed agents and wires to use again. It lasts for one call of `reduce`. */
export interface Spares {
  /** The network's clock when user code last ran. Nobody can be holding what was made after that. */
  since: number;
  /** The head of a list, linked by `next`. */
  wire: Wire | undefined;
  /** By number of ports. */
  readonly agents: (AgentNode[] | undefined)[];
}

/** Whether each other port holds at most one wire: structural, to a third agent, and alone at its far end. */
function isPlain(agent: AgentNode, other: AgentNode, fired: Wire): boolean {
  const { wires } = agent;
  for (let slot = 0; slot < wires.length; slot++) {
    const wire = wires[slot];
    if (wire === undefined || wire === fired) continue;
    if (wire.status !== State.Structural) return false;
    const outward = wire.source === agent;
    const far = outward ? wire.destination : wire.source;
    if (far === agent || far === other) return false;
    if (far.wires[outward ? wire.destinationSlot : wire.sourceSlot] !== wire) return false;
  }
  return true;
}

function cut(wire: Wire, spares: Spares): void {
  wire.status = State.Detached;
  wire.source.wires[wire.sourceSlot] = undefined;
  wire.destination.wires[wire.destinationSlot] = undefined;
  if (wire.order > spares.since) {
    wire.next = spares.wire;
    spares.wire = wire;
  }
}

function retire(net: Net, agent: AgentNode, spares: Spares): void {
  const { wires } = agent;
  for (let slot = 0; slot < wires.length; slot++)
    if (wires[slot] !== undefined) cut(wires[slot] as Wire, spares);
  if (agent.order > spares.since && agent.node === undefined)
    (spares.agents[wires.length] ??= []).push(agent);
  setAgent(net, agent, 0);
}

type Writable<T> = { -readonly [K in keyof T]: T[K] };

function makeAgent({ name, specs }: Plan['agents'][number], value: unknown, spares: Spares): AgentNode {
  const spare: Writable<AgentNode> | undefined =
    typeof value === 'object' && value !== null ? undefined : spares.agents[specs.length]?.pop();
  if (spare === undefined) return new AgentNode(name, specs, value);
  spare.name = name;
  spare.specs = specs;
  spare.raw = value;
  spare.released = false;
  return spare as AgentNode;
}

function makeWire(from: AgentNode, fromSlot: number, to: AgentNode, toSlot: number, spares: Spares): Wire {
  const spare: Writable<Wire> | undefined = spares.wire;
  if (spare === undefined) return new Wire(from, fromSlot, to, toSlot);
  spares.wire = spare.next;
  spare.next = undefined;
  spare.source = from;
  spare.sourceSlot = fromSlot;
  spare.destination = to;
  spare.destinationSlot = toSlot;
  return spare;
}

/** The slot that goes with the agent which `take` returned: a second result with no allocation. */
let takenSlot = 0;

/** Cuts the wire on a port of the pair, and returns the agent at its far end. */
function take(agent: AgentNode, end: End, spares: Spares): AgentNode | undefined {
  const slot = slotOf(agent.specs, end.port);
  const wire = slot < 0 ? undefined : (agent.wires[slot] as Wire | undefined);
  if (wire === undefined) return undefined;
  cut(wire, spares);
  takenSlot = wire.source === agent ? wire.destinationSlot : wire.sourceSlot;
  return wire.source === agent ? wire.destination : wire.source;
}

/** Returns false, having done nothing, if the pair needs the general case. */
export function replaceUnlogged(
  net: Net,
  plan: Plan,
  rewrite: Rewrite,
  fired: Wire,
  agent1: AgentNode,
  agent2: AgentNode,
  spares: Spares,
): boolean {
  if (
    !plan.simple ||
    agent1 === agent2 ||
    !isPlain(agent1, agent2, fired) ||
    !isPlain(agent2, agent1, fired)
  ) {
    return false;
  }
  const templates = rewrite.newAgents ?? [];
  // What a function returned can still throw as it is read, so its agents are made before anything changes.
  const made =
    spares.since === Infinity
      ? plan.agents.map((kind, at) => makeAgent(kind, templates[at]!.initialValue, spares))
      : undefined;
  if (fired.status === State.Waiting) net.queue.delete(fired);
  cut(fired, spares);
  net.lastFired = undefined;

  const { agents, joins } = plan;
  // The new agents are the last in the network's array until the pair leaves it.
  const all = net.agents;
  const base = all.length;
  for (let index = 0; index < agents.length; index++) {
    const agent = made?.[index] ?? makeAgent(agents[index]!, templates[index]!.initialValue, spares);
    agent.net = net;
    agent.order = ++net.clock;
    agent.index = base + index;
    all.push(agent);
    if (agent.node?.rival) agent.node.retook(agent.node.rival);
  }
  for (let at = 0; at < joins.length; at++) {
    const start = joins[at]![0];
    const end = joins[at]![1];
    const from =
      start.side === 0 ? all[base + start.index] : take(start.side === 1 ? agent1 : agent2, start, spares);
    const fromSlot = start.side === 0 ? start.slot : takenSlot;
    const to = end.side === 0 ? all[base + end.index] : take(end.side === 1 ? agent1 : agent2, end, spares);
    const toSlot = end.side === 0 ? end.slot : takenSlot;
    if (from === undefined || to === undefined) continue;
    const wire = makeWire(from, fromSlot, to, toSlot, spares);
    wire.order = ++net.clock;
    wire.madeBy = frame?.change;
    from.wires[fromSlot] = to.wires[toSlot] = wire;
    if (net.rules.match(wire) === undefined) wire.status = State.Structural;
    else {
      wire.status = State.Waiting;
      net.queue.add(wire);
    }
  }
  retire(net, agent1, spares);
  retire(net, agent2, spares);
  return true;
}
