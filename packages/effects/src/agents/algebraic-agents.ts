import { Agent, type AgentFactory, type AgentOptions } from '@annette/core';
import { fail } from '@annette/core/internal';
import type { HandlerContext } from './jobs.ts';

/** What is to be done: a type, which picks the handler, and whatever that needs. */
export interface EffectDescription {
  readonly type: string;
  readonly [field: string]: unknown;
}

/** The value of a `Result` agent. On a failure it has `error`, and `result` is undefined. */
export interface EffectResult<T = unknown> {
  result: T;
  effectType: string;
  error?: unknown;
}

/** A function for each type of effect. Annotate its first parameter to say what that type holds. */
export type EffectHandlers<Effects> = {
  [Type in keyof Effects]: (
    effect: unknown extends Effects[Type] ? EffectDescription : Effects[Type],
    context: HandlerContext,
  ) => unknown;
};

type Handle = (effect: EffectDescription, context: HandlerContext) => unknown;

export const Effect: AgentFactory<'Effect', EffectDescription, 'main' | 'wait' | 'hold'> =
  /* @__PURE__ */ Agent.factory('Effect', { ports: { main: 'main', wait: 'wait', hold: 'hold' } });

export const Handler: AgentFactory<'Handler', { types: string[] }, 'main' | 'hold'> =
  /* @__PURE__ */ Agent.factory('Handler', { ports: { main: 'main', hold: 'hold' } });

/** The kind of agent that answers an effect. Write rules against `ResultAgent.ports.main`. */
export const ResultAgent: AgentFactory<'Result', EffectResult, 'main'> =
  /* @__PURE__ */ Agent.factory('Result');

/** Functions are kept beside an agent and not in its value, so that the network can still be stored and replicated. */
export const handles = /* @__PURE__ */ new WeakMap<Agent, Map<string, Handle>>();

/** Makes a request. Its `hold` port goes to a handler, and its `wait` port to whoever wants the result. */
export function EffectAgent<E extends EffectDescription | { readonly type: string }>(
  effect: E,
  options?: AgentOptions,
): Agent<'Effect', E, 'main' | 'wait' | 'hold'> {
  if (typeof effect?.type !== 'string')
    fail('invalid-argument', 'EffectAgent needs an object with a type, such as { type: "fetch" }.');
  return Effect(effect, options) as Agent<'Effect', E, 'main' | 'wait' | 'hold'>;
}

/** Makes an agent that carries out the effects wired to its `hold` port. A function may be async. */
export function HandlerAgent<Effects>(
  handlers: EffectHandlers<Effects>,
  options?: AgentOptions,
): Agent<'Handler', { types: string[] }, 'main' | 'hold'> {
  const table = new Map(Object.entries<Handle>((handlers ?? {}) as Record<string, Handle>));
  for (const [type, handle] of table) {
    if (typeof handle !== 'function')
      fail('invalid-argument', `The handler of "${type}" must be a function.`);
  }
  const agent = Handler({ types: [...table.keys()] }, options);
  handles.set(agent, table);
  return agent;
}

/** Makes an agent that can wait for any number of effects on its `wait` port. */
export function Constructor<Value>(
  value: Value,
  options?: AgentOptions,
): Agent<'Constructor', Value, 'main' | 'wait'> {
  return Agent('Constructor', value, { main: 'main', wait: 'wait' }, options);
}

/** How many results a network has had since a scanner joined it. */
export interface ResultCounts {
  completed: number;
  failed: number;
}

/** Makes an agent that counts its network's results. Results are delivered with or without one. */
export function ResultScanner(options?: AgentOptions): Agent<'ResultScanner', ResultCounts, 'main'> {
  return Agent('ResultScanner', { completed: 0, failed: 0 }, undefined, options);
}
