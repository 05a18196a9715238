/** Replaces a pair by a plan. */
import { AgentNode } from '../net/agent-node.ts';
import { setWire } from '../net/edits.ts';
import { slotOf } from '../net/layout.ts';
import type { Net } from '../net/net.ts';
import { Bundle, State, Wire, wiresAt } from '../net/wire.ts';
import { addAgent, attach, removeAgent } from '../net/wiring.ts';
import type { End, Plan } from './plan.ts';

function spawn(net: Net, plan: Plan): AgentNode[] {
  const made = new Array<AgentNode>(plan.agents.length);
  for (let index = 0; index < made.length; index++) {
    const { name, specs, value } = plan.agents[index]!;
    addAgent(net, (made[index] = new AgentNode(name, specs, value)));
  }
  return made;
}

function hasPlainPorts(agent: AgentNode, other: AgentNode, fired: Wire): boolean {
  const { wires } = agent;
  for (let slot = 0; slot < wires.length; slot++) {
    const wire = wires[slot];
    if (wire === undefined || wire === fired) continue;
    if (wire instanceof Bundle || wire.status !== State.Structural) return false;
    const far = wire.source === agent ? wire.destination : wire.source;
    if (far === agent || far === other) return false;
  }
  return true;
}

/** The usual case, which cannot fail: each other port of the pair holds at most one structural wire, to a third agent. */
export function isPlain(fired: Wire, agent1: AgentNode, agent2: AgentNode): boolean {
  return agent1 !== agent2 && hasPlainPorts(agent1, agent2, fired) && hasPlainPorts(agent2, agent1, fired);
}

/** The slot that goes with the agent which `take` returned; a second result without an allocation. */
let takenSlot = 0;

/** Finds the port that an end stands for, and frees it. */
function take(
  net: Net,
  end: End,
  made: AgentNode[],
  agent1: AgentNode,
  agent2: AgentNode,
): AgentNode | undefined {
  if (end.side === 0) {
    takenSlot = end.slot;
    return made[end.index];
  }
  const agent = end.side === 1 ? agent1 : agent2;
  const slot = slotOf(agent.specs, end.port);
  const wire = slot < 0 ? undefined : (agent.wires[slot] as Wire | undefined);
  if (wire === undefined) return undefined;
  setWire(net, wire, State.Detached);
  takenSlot = wire.source === agent ? wire.destinationSlot : wire.sourceSlot;
  return wire.source === agent ? wire.destination : wire.source;
}

export function replacePlain(net: Net, plan: Plan, fired: Wire, agent1: AgentNode, agent2: AgentNode): void {
  setWire(net, fired, State.Detached);
  const made = spawn(net, plan);
  const { joins } = plan;
  for (let at = 0; at < joins.length; at++) {
    const join = joins[at]!;
    const from = take(net, join[0], made, agent1, agent2);
    const fromSlot = takenSlot;
    const to = take(net, join[1], made, agent1, agent2);
    if (from !== undefined && to !== undefined)
      attach(net, new Wire(from, fromSlot, to, takenSlot), ++net.clock);
  }
  removeAgent(net, agent1);
  removeAgent(net, agent2);
}

/** A port to wire up. `order` is that of the waiting wire which led there, whose place in line the new one keeps. */
type Terminal = [agent: AgentNode, slot: number, order?: number];

/** The general case: queues, ports with many wires, and wires from the pair to itself. */
export function replaceAny(net: Net, plan: Plan, fired: Wire, agent1: AgentNode, agent2: AgentNode): void {
  setWire(net, fired, State.Detached);
  const made = spawn(net, plan);
  const pair = [undefined, agent1, agent2];
  const open = new Set(plan.joins);

  // Recurses once for each join of the rule at most, since a join is closed before it is followed.
  const follow = (end: End): Terminal[] => {
    const agent = pair[end.side];
    if (!agent) return [[made[end.index]!, end.slot]];
    const slot = slotOf(agent.specs, end.port);
    return (slot < 0 ? [] : wiresAt(agent, slot)).flatMap((wire): Terminal[] => {
      const [far, farSlot] = wire.startsAt(agent, slot)
        ? [wire.destination, wire.destinationSlot]
        : [wire.source, wire.sourceSlot];
      if (!pair.includes(far))
        return [[far, farSlot, wire.status === State.Waiting ? wire.order : undefined]];
      for (const join of open) {
        const at = join.findIndex(
          (each) => pair[each.side] === far && each.port === far.specs[farSlot]!.name,
        );
        if (at >= 0 && open.delete(join)) return follow(join[1 - at]!);
      }
      return [];
    });
  };

  const wires: [Terminal, Terminal][] = [];
  for (const join of open) {
    open.delete(join);
    const [starts, ends] = join.map(follow);
    for (const from of starts!) for (const to of ends!) wires.push([from, to]);
  }
  removeAgent(net, agent1);
  if (agent2 !== agent1) removeAgent(net, agent2);
  const inherited = new Set<number>();
  for (const [from, to] of wires) {
    const wire = new Wire(from[0], from[1], to[0], to[1]);
    if (wire.startsAt(to[0], to[1])) continue;
    const order = from[2] ?? to[2];
    attach(net, wire, order && !inherited.has(order) ? (inherited.add(order), order) : ++net.clock);
  }
}
