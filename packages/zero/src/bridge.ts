/** Between zero ports and the agents of a core network. */
import {
  type Agent,
  type BoundPort,
  type Ctx,
  effect,
  isAgent,
  read,
  snapshot,
  type Source,
  untrack,
} from '@annette/core';
import { fail, isEqual, thaw, transact, Wiring } from '@annette/core/internal';
import { checkHandler, type Handler } from './port.ts';

/** A handler that makes each message the agent's value, or passes it to `update`, as one change. */
export function intoAgent<V>(agent: Agent<string, V>): Handler<V>;
export function intoAgent<A extends Agent, T>(agent: A, update: (agent: A, message: T) => void): Handler<T>;
export function intoAgent(agent: Agent, update?: (agent: Agent, message: unknown) => void): Handler<unknown> {
  if (!isAgent(agent)) fail('invalid-agent', 'intoAgent() needs an agent of a core network.');
  const write = (message: unknown): void => {
    // A copy, since an agent takes over what it is given and the sender may go on using it.
    if (update) update(agent, thaw(snapshot(message)));
    else if (!isEqual(agent.peek(), message)) agent.value = snapshot(message);
  };
  return (message) => transact(() => untrack(() => write(message)), 'zero');
}

/** A handler that makes an agent of each message, wires it to `port` and reduces, as one change. The agent does not stay. */
export function intoRule<T>(port: BoundPort, factory: (value: T) => Agent<string, T, 'main'>): Handler<T> {
  if (!isAgent(port?.agent))
    fail('invalid-port', 'intoRule() needs one of agent.ports, from a core network.');
  const deliver = (message: T): void => {
    const network =
      Wiring.networkOfAgent(port.agent) ??
      fail('foreign-agent', `${port.agentName} is in no network. Add it to one.`);
    const carrier = factory(snapshot(message));
    const wire = network.connectPorts(port, carrier.ports.main);
    if (wire.state !== 'waiting') fail('invalid-rule', `No rule matches ${wire.name}. Add one.`);
    network.reduce();
    network.removeAgent(carrier);
  };
  return (message) => transact(() => untrack(() => deliver(message)), 'zero');
}

/** Options of `fromAgent`. */
export interface FromAgentOptions {
  /** Sends the present value too. */
  immediate?: boolean;
  /** The context in which an atom is read. */
  ctx?: Ctx;
}

/**
 * Sends a snapshot of an agent's value, or of any other source, after each commit that changes it. It stops with
 * the current scope, or when the returned function is called.
 */
export function fromAgent<T>(
  source: Source<T>,
  target: Handler<T>,
  options: FromAgentOptions = {},
): () => void {
  checkHandler(target, 'fromAgent()');
  let isDue = !!options.immediate;
  return effect(() => {
    const value = snapshot(read(source, options.ctx));
    if (isDue) untrack(() => target(value));
    isDue = true;
  });
}
