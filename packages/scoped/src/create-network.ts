import {
  ActionRule,
  type Agent,
  batch,
  type BoundPort,
  Connection,
  isAgent,
  markRaw,
  Network,
  type NetworkLike,
  networkOf,
  Port,
  RewriteRule,
  type Rule,
  untrack,
} from '@annette/core';
import { bindDerived, type Derive } from './derived.ts';
import { bindAgent, portOf, type ScopedAgentConstructor } from './factory.ts';
import { type FnAgent, fnAgent } from './fn-agent.ts';
import { homeOf } from './home.ts';
import { type WithConnections, withConnections } from './methods.ts';
import { bindRules, type ScopedRules } from './rules.ts';
import { bindScopes, type CallScopes } from './scope.ts';
import { bindStoryline, type StorylineConstructor } from './storyline/storyline.ts';

/** A network and helpers bound to it. Every member can be destructured. */
export interface ScopedNetwork {
  readonly network: Network;
  readonly Agent: ScopedAgentConstructor;
  readonly Port: typeof Port;
  /** Core's `ActionRule`, and as `Rule.rewrite` its `RewriteRule`. The rule joins the network. */
  readonly Rule: typeof ActionRule & { readonly rewrite: typeof RewriteRule };
  /** Core's `Connection`, except that the wire is attached. */
  readonly Connection: typeof Connection;
  readonly rules: ScopedRules;
  readonly withConnections: WithConnections;
  readonly fnAgent: FnAgent;
  /** Wires two ports. An agent stands for its `main` port. */
  readonly connect: (a: Agent | BoundPort, b: Agent | BoundPort, name?: string) => Connection;
  readonly step: Network['step'];
  readonly reduce: Network['reduce'];
  readonly scope: CallScopes;
  /** `batch` is `scope.step`, and `batch.reduce` is `scope.reduce`. */
  readonly batch: CallScopes['step'] & Pick<CallScopes, 'reduce'>;
  /** Calls `fn` without adding the agents, wires and rules that it makes, or depending on what it reads. */
  readonly untrack: <T>(fn: () => T) => T;
  readonly derived: Derive;
  readonly storyline: StorylineConstructor;
}

function endOf(end: Agent | BoundPort): BoundPort {
  return isAgent(end) ? portOf(end.ports, end.name, 'main') : (end as BoundPort);
}

/** Makes a network with this name, or takes an existing one, and returns helpers that are bound to it. */
export function createNetwork(source: string | NetworkLike): ScopedNetwork {
  const network = typeof source === 'string' ? Network(source) : networkOf(source);
  const home = homeOf(network);
  const scope = bindScopes(home);

  const adding = <C>(create: C): C =>
    ((...args: unknown[]) => {
      const rule = (create as (...args: unknown[]) => Rule)(...args);
      return home.registering ? network.addRule(rule) : rule;
    }) as C;

  const wire: typeof Connection = (from, to, name) => {
    const connection = Connection(from, to, name);
    if (!home.registering) return connection;
    if (!home.heldWires) return network.addConnection(connection);
    home.heldWires.push(connection);
    return connection;
  };

  // Raw, so that an agent can hold it.
  return markRaw<ScopedNetwork>({
    network,
    Agent: bindAgent(home),
    Port,
    Rule: Object.assign(adding(ActionRule), { rewrite: adding(RewriteRule) }),
    Connection: wire,
    rules: bindRules(home),
    withConnections: withConnections.bind(undefined, home) as WithConnections,
    fnAgent: fnAgent.bind(undefined, home) as unknown as FnAgent,
    connect: (a, b, name) => wire(endOf(a), endOf(b), name),
    step: (options) => network.step(options),
    reduce: (limit) => network.reduce(limit),
    scope,
    batch: Object.assign(<T>(fn: () => T) => scope.step(fn), { reduce: scope.reduce }),
    // Effects wait, or what they make would be left out too.
    untrack: (fn) => batch(() => home.with('registering', false, () => untrack(fn))),
    derived: bindDerived(network),
    storyline: bindStoryline(home),
  });
}
