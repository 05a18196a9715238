import { type Agent, type BoundPort, isAgent } from '@annette/core';
import { Wiring } from '@annette/core/internal';
import { type AgentOf, type AnyFactory, checkFactory, make, portOf } from './factory.ts';
import type { Home, Method } from './home.ts';
import type { WrappedHandler } from './outcome.ts';

/** A method that is a rule between its agent and another kind. */
export interface PairMethod<A extends Agent, F extends AnyFactory> {
  readonly partner: F;
  readonly handler: ((agent: A, other: AgentOf<F>) => unknown) | WrappedHandler<[A, AgentOf<F>]>;
}

/** For `withConnections`: a rule for the two main ports, and a method that takes the other agent or its value. */
export function pair<A extends Agent, F extends AnyFactory>(
  partner: F,
  handler: NoInfer<PairMethod<A, F>['handler']>,
): PairMethod<A, F> {
  checkFactory(partner, 'pair()');
  return { partner, handler };
}

/** The method of a `pair`: it wires the two main ports and fires that wire. */
export function meet({ network }: Home, partner: AnyFactory, autoDisconnectMain: boolean): Method['run'] {
  return (agent, [given]) => {
    const lent = isAgent(given) && given.name === partner.agentName;
    const other: Agent = lent ? given : make(partner, given);
    const ports = [agent, other].map((each) => portOf<BoundPort>(each.ports, each.name, 'main'));
    for (const port of autoDisconnectMain ? ports : []) {
      for (const { sourcePort, destinationPort } of network.findConnections({ port, state: 'structural' })) {
        network.disconnectPorts(sourcePort, destinationPort);
      }
    }
    const wire = network.connectPorts(ports[0]!, ports[1]!);
    while (wire.state === 'waiting') {
      const isNext = ports.every((port) => network.findConnections({ port, state: 'waiting' })[0] === wire);
      if (isNext) Wiring.fireConnection(network, wire);
      else network.step();
    }
    if (!lent) network.removeAgent(other);
  };
}
