import { asPort } from './agent-node.ts';
import type { Agent } from './agent.ts';
import type { BoundPort } from './port.ts';
import { Wire } from './wire.ts';

/**
 * A wire is `waiting` while a rule matches it and it has not fired, `spent` after firing, `structural` if no rule
 * matches it, and `detached` outside a network.
 */
export type ConnectionState = 'detached' | 'structural' | 'waiting' | 'spent';

/** A wire between two ports. */
export interface Connection<A extends Agent = Agent, B extends Agent = Agent> {
  readonly name: string;
  readonly state: ConnectionState;
  readonly source: A;
  readonly sourcePort: BoundPort<A>;
  readonly destination: B;
  readonly destinationPort: BoundPort<B>;
}

/** Describes a wire, for `addConnection`, for a handler to return, or for a rule to take its two ports from. */
export function Connection<A extends Agent, B extends Agent>(
  source: BoundPort<A>,
  destination: BoundPort<B>,
  name?: string,
): Connection<A, B> {
  const from = asPort(source);
  const to = asPort(destination);
  return new Wire(from.agent, from.slot, to.agent, to.slot, name) as Connection as Connection<A, B>;
}
