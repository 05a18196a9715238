import {
  ActionRule,
  Agent,
  type AgentFactory,
  type AgentOptions,
  type BoundPort,
  type Network,
  type NetworkLike,
  networkOf,
  snapshot,
  untrack,
} from '@annette/core';
import { fail, Wiring } from '@annette/core/internal';
import { connectResult, farPorts, type HandlerContext, jobsOf, unhandled } from './jobs.ts';

type Perform = (payload: unknown, context: HandlerContext) => unknown;

/** A request as data. `replyTo` is the id of an agent and the name of its port. */
export interface ReifiedRequest {
  topic: string;
  payload: unknown;
  replyTo: [string, string];
}

/** An agent that carries out the requests of one topic. Any number of clients may be wired to `capability`. */
export type ReifiedHandler = Agent<'Handler', { topic: string }, 'main' | 'capability'>;

/** Async work as agents: a request meets a handler, and a result later meets the requester. */
export interface ReifiedEffectSystem {
  /** The kind of a request on its way to a handler. */
  readonly Effect: AgentFactory<'Effect', ReifiedRequest, 'main'>;
  readonly Result: AgentFactory<'Result', { topic: string; data: unknown }, 'main'>;
  readonly ErrorResult: AgentFactory<'ErrorResult', { topic: string; error: unknown }, 'main'>;
  /** Makes a handler, and adds it to the network. */
  readonly Handler: <Payload>(
    definition: { topic: string; fn: (payload: Payload, context: HandlerContext) => unknown },
    options?: AgentOptions,
  ) => ReifiedHandler;
  /** Sends a request to a handler. Returns the `Pending` agent that stands for it: removing that aborts it. */
  readonly request: (handler: ReifiedHandler, replyTo: BoundPort, topic: string, payload?: unknown) => Agent;
  /** Like `request`, to the handler of the topic that is wired to a port. */
  readonly requestFrom: (port: BoundPort, replyTo: BoundPort, topic: string, payload?: unknown) => Agent;
}

const Effect: ReifiedEffectSystem['Effect'] = /* @__PURE__ */ Agent.factory('Effect');
const Result: ReifiedEffectSystem['Result'] = /* @__PURE__ */ Agent.factory('Result');
const ErrorResult: ReifiedEffectSystem['ErrorResult'] = /* @__PURE__ */ Agent.factory('ErrorResult');
const Handler: AgentFactory<'Handler', { topic: string }, 'main' | 'capability'> =
  /* @__PURE__ */ Agent.factory('Handler', { ports: { main: 'main', capability: 'hold' } });

const RULE = 'perform-request';
/** Kept beside the agents and not in their values, so that the network can still be stored and replicated. */
const functions = /* @__PURE__ */ new WeakMap<Agent, Perform>();
/** The agent that took the place of each request, for the caller that sent it. */
const successors = /* @__PURE__ */ new WeakMap<Agent, Agent>();

function handlerOf(candidate: Agent | undefined, topic: string): Perform | undefined {
  const perform = candidate && functions.get(candidate);
  return perform && (candidate as ReifiedHandler).value.topic === topic ? perform : undefined;
}

function begin(network: Network, request: ReifiedRequest, perform: Perform | undefined): Agent {
  const { topic, payload, replyTo } = request;
  const port =
    network.getAgent(replyTo[0])?.ports[replyTo[1]] ??
    fail(
      'invalid-port',
      `The request "${topic}" is to be answered at ${replyTo.join('.')}, which is not in the network.`,
    );
  const agent = network.addAgent(Agent('Pending', request, {}));
  jobsOf(network).add({
    name: `${topic} result`,
    agent,
    watches: [port.agent],
    run: (context) => (perform ?? unhandled(topic))(payload, context),
    stands: () => true,
    wanted: () => Wiring.networkOfAgent(port.agent) === network,
    deliver(outcome) {
      network.removeAgent(agent);
      const result: Agent<string, unknown, 'main'> =
        'error' in outcome
          ? ErrorResult({ topic, error: outcome.error })
          : Result({ topic, data: snapshot(outcome.value) });
      connectResult(network, port, result.ports.main);
    },
  });
  return agent;
}

function meet(effect: Agent<'Effect', ReifiedRequest>, handler: ReifiedHandler, network: Network): Agent[] {
  const request = snapshot(effect.value);
  successors.set(effect, begin(network, request, handlerOf(handler, request.topic)));
  return [handler];
}

/** Adds reified effects to a network, or to a scope or a context built on one. */
export function createReifiedEffectSystem(target: NetworkLike): ReifiedEffectSystem {
  const network = networkOf(target);
  if (!network.getAllRules().some((rule) => rule.name === RULE))
    network.addRule(ActionRule(Effect.ports.main, Handler.ports.capability, meet, RULE));

  const send = (handler: Agent | undefined, replyTo: BoundPort, topic: string, payload: unknown): Agent => {
    if (typeof topic !== 'string' || !replyTo?.agent)
      fail(
        'invalid-argument',
        "A request needs one of an agent's ports to be answered at, and then a topic.",
      );
    const make = (): Agent => {
      const requester = network.addAgent(replyTo.agent);
      const request = snapshot<ReifiedRequest>({
        topic,
        payload,
        replyTo: [requester._agentId, replyTo.name],
      });
      if (!handler) return begin(network, request, undefined);
      const effect = Effect(request);
      // Out of turn, so that a request fires none of the caller's waiting wires.
      Wiring.fireConnection(
        network,
        network.connectPorts(effect.ports.main, (handler as ReifiedHandler).ports.capability),
      );
      return successors.get(effect)!;
    };
    return network.transaction(make, topic);
  };

  return {
    Effect,
    Result,
    ErrorResult,
    Handler(definition, options) {
      if (typeof definition?.topic !== 'string' || typeof definition.fn !== 'function')
        fail('invalid-argument', 'A Handler needs { topic, fn }.');
      const agent = Handler({ topic: definition.topic }, options);
      functions.set(agent, definition.fn as Perform);
      return network.addAgent(agent);
    },
    request: (handler, replyTo, topic, payload) => untrack(() => send(handler, replyTo, topic, payload)),
    requestFrom: (port, replyTo, topic, payload) =>
      untrack(() => {
        const handler = farPorts(network, port).find(({ agent }) => handlerOf(agent, topic))?.agent;
        return send(handler, replyTo, topic, payload);
      }),
  };
}
