import { Agent, type AgentFactory } from '@annette/core';
import { type AgentOf, type AnyFactory, bindFactory, type ValueOf } from './factory.ts';
import type { Home } from './home.ts';
import { type AnyHandler, asWrapped, type WrappedHandler } from './outcome.ts';
import { addPairRule, draftRule } from './rule-builder.ts';

type Handler<A, B> = ((target: A, fn: B) => unknown) | WrappedHandler<[A, B]>;

/**
 * Defines a kind of agent together with the rule for when it meets `target`. Its value has the type of the
 * target's, unless the handler's second parameter says otherwise.
 */
export interface FnAgent {
  <F extends AnyFactory, Name extends string>(
    target: F,
    name: Name,
    handler: NoInfer<Handler<AgentOf<F>, Agent<Name, ValueOf<F>, 'main'>>>,
  ): AgentFactory<Name, ValueOf<F>, 'main'>;
  <F extends AnyFactory, Name extends string, Value>(
    target: F,
    name: Name,
    handler: Handler<AgentOf<F>, Agent<string, Value>>,
  ): AgentFactory<Name, Value, 'main'>;
}

export function fnAgent(home: Home, target: AnyFactory, name: string, handler: AnyHandler): AnyFactory {
  const factory = Agent.factory(name);
  addPairRule(home, draftRule(target, factory), asWrapped(handler, 'fnAgent()'));
  return bindFactory(home, factory);
}
