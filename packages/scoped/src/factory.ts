import type { StandardSchemaV1 } from '@standard-schema/spec';
import {
  Agent,
  type AgentFactory,
  type AgentOptions,
  type PortDefinitions,
  type PortRef,
} from '@annette/core';
import { fail, Transactions } from '@annette/core/internal';
import { equip } from './calls.ts';
import type { Home } from './home.ts';
import { defineSchema, validate } from './validation.ts';

/** Any factory of agents, from core or from a scoped network. */
export interface AnyFactory {
  (...args: never[]): Agent;
  readonly agentName: string;
  readonly ports: { readonly [name: string]: PortRef };
}

/** The agents that a factory makes. */
export type AgentOf<F extends AnyFactory> = ReturnType<F>;

export type ValueOf<F extends AnyFactory> = AgentOf<F>['value'];

/** The value as a last argument, which may be left out if there is nothing to give. */
export type ValueArgument<V> = undefined extends V ? [value?: V] : [value: V];

type Schema<Value> = StandardSchemaV1<Value, unknown>;

type CoreAgent = typeof Agent;

/** Core's `Agent`, except that what it makes joins the network, and a factory can take a schema. */
export interface ScopedAgentConstructor extends CoreAgent {
  /** Type arguments may be left out, or be the value alone, the name and the value, or those and the port names. */
  factory<Name extends string, Value>(
    name: Name,
    options?: { ports?: undefined; schema?: Schema<Value> },
  ): AgentFactory<Name, Value, 'main'>;
  factory<Name extends string, Value, P extends string = string>(
    name: Name,
    options: { ports: PortDefinitions<P>; schema?: Schema<Value> },
  ): AgentFactory<Name, Value, P>;
  factory<Value>(
    name: string,
    options?: { ports?: undefined; schema?: Schema<Value> },
  ): AgentFactory<string, Value, 'main'>;
  factory<Value>(
    name: string,
    options: { ports: PortDefinitions; schema?: Schema<Value> },
  ): AgentFactory<string, Value, string>;
}

export function checkFactory(factory: AnyFactory, user: string): AnyFactory {
  return typeof factory === 'function' && typeof factory.agentName === 'string'
    ? factory
    : fail('invalid-argument', `${user} needs a factory. Make one with Agent.factory().`);
}

export function make(factory: AnyFactory, value: unknown): Agent {
  return (factory as AgentFactory)(value);
}

export function portOf<P>(ports: object, owner: string, name: string): P {
  return Object.hasOwn(ports, name)
    ? (ports as Record<string, P>)[name]!
    : fail(
        'invalid-port',
        `${owner} has no port "${name}". Its ports are: ${Object.keys(ports).join(', ')}.`,
      );
}

function register(home: Home, agent: Agent): Agent {
  const kind = home.kinds.get(agent.name);
  if (home.registering && !kind?.isEvent) {
    if (home.madeAlone && !Transactions.isOpen()) home.madeAlone.add(agent);
    return home.network.addAgent(agent);
  }
  // The network would do both on adding it.
  if (kind?.schema) validate(agent, kind.schema);
  if (kind?.methods) equip(home, agent);
  return agent;
}

/** A factory of the same kind of agent, whose agents join the network. */
export function bindFactory(home: Home, { agentName, ports }: AnyFactory): AnyFactory {
  const create = Agent.factory(agentName, { ports });
  return (home.kind(agentName).factory = Object.assign(
    (value?: unknown, options?: AgentOptions) => register(home, create(value, options)),
    { agentName, ports: create.ports },
  ));
}

export function bindAgent(home: Home): ScopedAgentConstructor {
  return Object.assign(
    (name: string, value: unknown, ports: PortDefinitions, options?: AgentOptions) =>
      register(home, Agent(name, value, ports, options)),
    {
      factory(name: string, options: { ports: PortDefinitions; schema?: StandardSchemaV1 }) {
        const factory = bindFactory(home, Agent.factory(name, options));
        if (options?.schema !== undefined) defineSchema(home, name, options.schema);
        return factory;
      },
      factoryFrom: (agent: Agent) => bindFactory(home, Agent.factoryFrom(agent)),
    },
  ) as unknown as ScopedAgentConstructor;
}
