import {
  ActionRule,
  Agent,
  type AgentFactory,
  type BoundPort,
  type Network,
  type NetworkLike,
  networkOf,
  untrack,
} from '@annette/core';
import { afterCommit, fail, owned, Transactions, Wiring } from '@annette/core/internal';
import { farPorts } from './jobs.ts';

declare const payload: unique symbol;

/** The head of a chain of listeners. `T` is what is emitted. */
export interface EventAgent<T> extends Agent<'Event', { name: string }, 'next'> {
  /** For inference only. */
  readonly [payload]?: (data: T) => T;
}

/** Events as chains of agents, along which a pulse travels. */
export interface EventSystem {
  readonly createEvent: <T = void>(name: string) => EventAgent<T>;
  /** Puts a listener at the head of the chain, until the current owner ends or the returned function is called. */
  readonly listen: <T>(event: EventAgent<T>, listener: (data: T) => void) => () => void;
  /** Calls the listeners, newest first. Inside a transaction or a listener, that waits until it has ended. */
  readonly emit: <T>(
    event: EventAgent<T>,
    ...data: undefined extends T ? [data?: NoInfer<T>] : [data: NoInfer<T>]
  ) => void;
}

type Link = Agent<string, unknown, 'main' | 'previous' | 'next'>;

const Listener: AgentFactory<'EventListener', undefined, 'main' | 'previous' | 'next'> =
  /* @__PURE__ */ Agent.factory('EventListener', { ports: { main: 'main', previous: 'aux', next: 'aux' } });
const Terminator: AgentFactory<'EventTerminator', undefined, 'main' | 'previous'> =
  /* @__PURE__ */ Agent.factory('EventTerminator', { ports: { main: 'main', previous: 'aux' } });
const Pulse: AgentFactory<'EventPulse', undefined, 'main'> = /* @__PURE__ */ Agent.factory('EventPulse');

/** Listeners and what is emitted are kept beside the agents, so that neither is tracked, stored or replicated. */
const listeners = /* @__PURE__ */ new WeakMap<Agent, (data: unknown) => void>();
const payloads = /* @__PURE__ */ new WeakMap<Agent, unknown>();

function after(network: Network, port: BoundPort): Link | undefined {
  return farPorts(network, port)[0]?.agent as Link | undefined;
}

function pass(pulse: ReturnType<typeof Pulse>, listener: Link, network: Network): void {
  // A listener is outside the rule, so that it can emit, listen or throw without disturbing the chain.
  afterCommit(() => Wiring.networkOfAgent(listener) && listeners.get(listener)?.(payloads.get(pulse)));
  network.disconnectPorts(pulse.ports.main);
  const next = after(network, listener.ports.next);
  if (next) network.connectPorts(pulse.ports.main, next.ports.main);
}

/** Adds events to a network, or to a scope or a context built on one. */
export function createEventSystem(target: NetworkLike): EventSystem {
  const network = networkOf(target);
  network.addRule(ActionRule(Pulse.ports.main, Listener.ports.main, pass, 'event-pass'));
  network.addRule(ActionRule(Pulse.ports.main, Terminator.ports.main, (_pulse, end) => [end], 'event-end'));

  const edit = <T>(name: string, fn: () => T): T => untrack(() => Transactions.outsideUndo(fn, name));
  const firstOf = (event: Agent<'Event', { name: string }, 'next'>): Link =>
    (event?.name === 'Event' && after(network, event.ports.next)) ||
    fail('invalid-event', `Expected an event of network "${network.name}". Make one with createEvent().`);

  const remove = (listener: Link): void => {
    const [previous] = farPorts(network, listener.ports.previous);
    const [next] = farPorts(network, listener.ports.next);
    network.removeAgent(listener);
    if (previous && next) network.connectPorts(previous, next);
  };

  const travel = (first: Link, data: unknown): void => {
    const pulse = Pulse();
    payloads.set(pulse, data);
    network.connectPorts(pulse.ports.main, first.ports.main);
    // Out of turn, so that emitting fires none of the caller's waiting wires.
    for (let wire; (wire = network.findConnections({ agent: pulse, state: 'waiting' })[0]);)
      Wiring.fireConnection(network, wire);
    network.removeAgent(pulse);
  };

  return {
    createEvent: (name) =>
      edit('createEvent', () => {
        const event = Agent('Event', { name }, { next: 'aux' });
        network.connectPorts(event.ports.next, Terminator().ports.previous);
        return event;
      }),
    listen(event, listener) {
      if (typeof listener !== 'function') fail('invalid-argument', 'listen needs an event and a function.');
      const agent = Listener();
      listeners.set(agent, listener as (data: unknown) => void);
      edit('listen', () => {
        const first = firstOf(event);
        network.disconnectPorts(event.ports.next);
        network.connectPorts(event.ports.next, agent.ports.previous);
        network.connectPorts(agent.ports.next, first.ports.previous);
      });
      return owned(() => edit('unlisten', () => remove(agent)));
    },
    emit(event, ...[data]) {
      untrack(() => firstOf(event));
      afterCommit(() => edit(event.peek().name, () => travel(firstOf(event), data)));
    },
  };
}
