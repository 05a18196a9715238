import { fail } from '../errors.ts';
import type { Signal } from '../signals/signal.ts';
import { clone } from '../values/clone.ts';
import { AgentNode, asAgent } from './agent-node.ts';
import { layOut, type PortSpec } from './layout.ts';
import type { BoundPort, PortDefinitions, PortRef } from './port.ts';
import { installStructure } from './structure.ts';

/** A node of a network. `P` is the union of its port names. */
export interface Agent<
  Name extends string = string,
  Value = unknown,
  P extends string = never,
> extends Signal<Value> {
  /** Its kind. Rules match on this. */
  readonly name: Name;
  /** Deeply tracked: a write anywhere inside is journalled and reactive. */
  value: Value;
  readonly ports: { readonly [K in P]: BoundPort<Agent<Name, Value, P>, K> };
  /** Unique across processes, unless you chose it. */
  readonly _agentId: string;
}

/** An agent whose ports are not known to the compiler. */
export type AnyAgent<Value = unknown> = Agent<string, Value, string>;

/** Options for one agent. */
export interface AgentOptions {
  /** A stable identity, for storage and replication. */
  id?: string;
  /** Gives the agent a copy of the value, so that one object can be the default of many. It is otherwise taken over. */
  copy?: boolean;
}

/** Makes agents of one kind. */
export interface AgentFactory<Name extends string = string, Value = unknown, P extends string = never> {
  (
    ...args: undefined extends Value
      ? [value?: Value, options?: AgentOptions]
      : [value: Value, options?: AgentOptions]
  ): Agent<Name, Value, P>;
  readonly agentName: Name;
  /** For writing rules before any agent exists. */
  readonly ports: { readonly [K in P]: PortRef<Agent<Name, Value, P>, K> };
}

/** The `Agent` function and its factories. */
export interface AgentConstructor {
  <Name extends string, Value>(
    name: Name,
    value: Value,
    ports?: undefined,
    options?: AgentOptions,
  ): Agent<Name, Value, 'main'>;
  <Name extends string, Value, P extends string = string>(
    name: Name,
    value: Value,
    ports: PortDefinitions<P>,
    options?: AgentOptions,
  ): Agent<Name, Value, P>;

  /** Type arguments may be left out, or be the value alone, the name and the value, or those and the port names. */
  factory<Name extends string, Value>(
    name: Name,
    options?: { ports?: undefined },
  ): AgentFactory<Name, Value, 'main'>;
  factory<Name extends string, Value, P extends string = string>(
    name: Name,
    options: { ports: PortDefinitions<P> },
  ): AgentFactory<Name, Value, P>;
  factory<Value>(name: string, options?: { ports?: undefined }): AgentFactory<string, Value, 'main'>;
  factory<Value>(name: string, options: { ports: PortDefinitions }): AgentFactory<string, Value, string>;

  /** A factory of agents with the name and the ports of `agent`. */
  factoryFrom<Name extends string, Value, P extends string>(
    agent: Agent<Name, Value, P>,
  ): AgentFactory<Name, Value, P>;
}

function checkName(name: unknown): string {
  return typeof name === 'string' && name
    ? name
    : fail('invalid-agent', `An agent's name and id must be text, and not empty. Got "${String(name)}".`);
}

function create(name: string, specs: readonly PortSpec[], value: unknown, options?: AgentOptions): AgentNode {
  const id = options?.id === undefined ? undefined : checkName(options.id);
  installStructure();
  const agent = new AgentNode(
    name,
    specs,
    options?.copy ? clone(value, (part) => (Object.isFrozen(part) ? part : undefined)) : value,
  );
  if (id !== undefined) agent.id = id;
  return agent;
}

function factory(agentName: string, specs: readonly PortSpec[]): AgentFactory {
  return Object.assign(
    (value?: unknown, options?: AgentOptions) => create(agentName, specs, value, options),
    {
      agentName,
      ports: Object.fromEntries(specs.map((spec) => [spec.name, spec])),
    },
  );
}

/** Makes an agent. It has one port, `main`, unless `ports` lists its ports. */
export const Agent = /* @__PURE__ */ Object.assign(
  (name: string, value: unknown, ports?: PortDefinitions, options?: AgentOptions) =>
    create(checkName(name), layOut(name, ports), value, options),
  {
    factory: (name: string, options?: { ports?: PortDefinitions }) =>
      factory(checkName(name), layOut(name, options?.ports)),
    factoryFrom: (agent: Agent) => factory(agent.name, asAgent(agent).specs),
  },
) as unknown as AgentConstructor;
