/** Storage can bring an agent back before the application makes its own under the same id. These let the two meet. */
import { type AgentNode, asAgent, idStart } from '../net/agent-node.ts';
import type { Agent } from '../net/agent.ts';
import { slotOf } from '../net/layout.ts';
import { State, Wire } from '../net/wire.ts';
import { addAgent, attach, classify, removeAgent, successions, wiresOf } from '../net/wiring.ts';

/** Lets `succeed` deal with an agent that is added under the id of `standIn`. It returns whether it did. */
export function onSuccessor(standIn: Agent, succeed: (successor: Agent) => boolean): void {
  successions.set(standIn, succeed);
}

/** Gives `successor` the place and the wires of `standIn`, less those on ports that it lacks. Needs a transaction. */
export function replaceAgent(standIn: Agent, successor: Agent): void {
  const [old, next] = [asAgent(standIn), asAgent(successor)];
  const { order } = old;
  const net = old.net!;
  const wires = wiresOf([old]).map((wire) => [wire, wire.status] as const);
  const end = (agent: AgentNode, slot: number): [AgentNode, number] =>
    agent === old ? [next, slotOf(next.specs, old.specs[slot]!.name)] : [agent, slot];
  removeAgent(net, old);
  addAgent(net, next, order);
  for (const [{ source, sourceSlot, destination, destinationSlot, label, order }, status] of wires) {
    const wire = new Wire(...end(source, sourceSlot), ...end(destination, destinationSlot), label);
    if (wire.sourceSlot >= 0 && wire.destinationSlot >= 0)
      attach(net, wire, order, status === State.Spent ? status : classify(net, wire));
  }
}

/** Has the watcher of an agent's kind look at it afresh, once its value has been restored in place. */
export function rewatch(agent: Agent): void {
  const { net } = asAgent(agent);
  const watch = net?.kinds?.get(agent.name)?.watch;
  watch?.(agent, false);
  watch?.(agent, true);
}

/** Whether this process made up the agent's id, so that the next run will give it another. */
export function hasMadeId(agent: Agent): boolean {
  const [id, start] = [agent._agentId, idStart(agent.name)];
  return id === asAgent(agent).madeId || (id.startsWith(start) && /^\d+$/.test(id.slice(start.length)));
}

/** Whether a library added the agent with `declareAgent`. */
export function isDeclared(agent: Agent): boolean {
  return !!asAgent(agent).node?.declared;
}
