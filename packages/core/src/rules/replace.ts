/** Replaces a pair by a plan. */
import { AgentNode } from '../net/agent-node.ts';
import { setWire } from '../net/edits.ts';
import { slotOf } from '../net/layout.ts';
import type { Net } from '../net/net.ts';
import { State, Wire, wiresAt } from '../net/wire.ts';
import { addAgent, attach, removeAgent } from '../net/wiring.ts';
import type { End, Plan } from './plan.ts';
import type { Rewrite } from './rewrite.ts';

function spawn(net: Net, plan: Plan, rewrite: Rewrite): AgentNode[] {
  const made = new Array<AgentNode>(plan.agents.length);
  for (let index = 0; index < made.length; index++) {
    const { name, specs } = plan.agents[index]!;
    addAgent(net, (made[index] = new AgentNode(name, specs, rewrite.newAgents![index]!.initialValue)));
  }
  return made;
}

/** A port to wire up. `order` is that of the waiting wire which led there, whose place in line the new one keeps. */
interface Terminal {
  agent: AgentNode;
  slot: number;
  order: number;
}

/** Handles queues, ports with many wires, and wires from the pair to itself. */
export function replace(
  net: Net,
  plan: Plan,
  rewrite: Rewrite,
  fired: Wire,
  agent1: AgentNode,
  agent2: AgentNode,
): void {
  setWire(net, fired, State.Detached);
  const made = spawn(net, plan, rewrite);
  const { joins } = plan;
  const pair = [undefined, agent1, agent2];
  const closed: boolean[] = [];

  // Recurses once for each join of the rule at most, since a join is closed before it is followed.
  const follow = (end: End, found: Terminal[]): Terminal[] => {
    const agent = pair[end.side];
    if (!agent) found.push({ agent: made[end.index]!, slot: end.slot, order: 0 });
    const slot = agent ? slotOf(agent.specs, end.port) : -1;
    if (!agent || slot < 0) return found;
    for (const wire of wiresAt(agent, slot)) {
      const outward = wire.startsAt(agent, slot);
      const far = outward ? wire.destination : wire.source;
      const farSlot = outward ? wire.destinationSlot : wire.sourceSlot;
      if (far !== agent1 && far !== agent2) {
        found.push({ agent: far, slot: farSlot, order: wire.status === State.Waiting ? wire.order : 0 });
        continue;
      }
      const isFar = (each: End): boolean => pair[each.side] === far && each.port === far.specs[farSlot]!.name;
      const at = joins.findIndex((join, index) => !closed[index] && join.some(isFar));
      if (at < 0) continue;
      closed[at] = true;
      follow(joins[at]![isFar(joins[at]![0]) ? 1 : 0], found);
    }
    return found;
  };

  const wires: Wire[] = [];
  let inherited: Set<number> | undefined;
  joins.forEach((join, at) => {
    if (closed[at]) return;
    closed[at] = true;
    const starts = follow(join[0], []);
    for (const to of follow(join[1], [])) {
      for (const from of starts) {
        const wire = new Wire(from.agent, from.slot, to.agent, to.slot);
        const order = from.order || to.order;
        if (order && !inherited?.has(order)) (inherited ??= new Set()).add((wire.order = order));
        if (!wire.startsAt(to.agent, to.slot)) wires.push(wire);
      }
    }
  });
  removeAgent(net, agent1);
  if (agent2 !== agent1) removeAgent(net, agent2);
  for (const wire of wires) attach(net, wire, wire.order || ++net.clock);
}
