/** A state that undo brought back and that lost stays, inert, since the winner's replica may be undoing at this moment. */
import { Agent, type AgentFactory, type BoundPort, snapshot } from '@annette/core';
import { Wiring } from '@annette/core/internal';
import type { Configuration } from './configuration.ts';
import { hasStartId, reserveIds } from './ids.ts';

/** They are made outside any transition, yet not by hand. */
export const copies = /* @__PURE__ */ new WeakSet<Agent>();

export function demote(active: Configuration, state: Agent, holder: Agent, machine: Agent): void {
  if (keepInReserve(active, state, holder, machine)) active.discard(state);
}

/**
 * Copies a state, with an id that gives way to any rival, and returns false if it has such an id itself. All that hangs
 * from it is copied too, or the copy would lose its timers to the original, which another replica may bring back.
 */
export function keepInReserve(active: Configuration, state: Agent, holder: Agent, machine: Agent): boolean {
  const { network } = active;
  const isOutermost = holder === machine;
  const id = isOutermost
    ? active.spares.idFor(state.name, machine)
    : reserveIds(state._agentId)(state.name, holder)!;
  if (isOutermost ? state._agentId === id : hasStartId(state)) return false;
  const ids = reserveIds(id);

  function copy(agent: Agent, id: string | undefined): Agent {
    const create = Agent.factoryFrom(agent) as AgentFactory;
    const isFree = id !== undefined && !network.getAgent(id);
    const twin = create(snapshot(agent.peek()), isFree ? { id } : undefined);
    copies.add(twin);
    network.addAgent(twin);
    for (const below of [...active.wired(agent), ...active.parts(agent)])
      rewire(agent, below, twin, copy(below, ids(below.name, twin)));
    return twin;
  }

  /** Wires the second pair of agents as the first is wired. */
  function rewire(above: Agent, below: Agent, newAbove: Agent, newBelow: Agent): void {
    for (const { sourcePort, destinationPort } of network.findConnections({ agent: below })) {
      const ports: [BoundPort, BoundPort] = [sourcePort, destinationPort];
      const [from, to] = sourcePort.agent === below ? ports.reverse() : ports;
      if (from!.agent === above) Wiring.connectByName(network, newAbove, from!.name, newBelow, to!.name);
    }
  }

  if (!network.getAgent(id)) {
    const twin = copy(state, id);
    if (!isOutermost) rewire(holder, state, holder, twin);
  }
  return true;
}
