import { Agent, type AgentFactory, type AgentOptions } from '@annette/core';
import { OBJECT, shapeOf } from '../shape.ts';
import { expect } from './path.ts';

/** An agent that holds an object, which merges field by field. */
export type SharedMap<Value extends object = Record<string, unknown>> = Agent<'SharedMap', Value, 'main'>;
/** An agent that holds an array, which merges as a list. */
export type SharedList<Item = unknown> = Agent<'SharedList', Item[], 'main'>;
/** An agent that holds a string, which merges as text. */
export type SharedText = Agent<'SharedText', string, 'main'>;
/** An agent that holds a number, to which concurrent changes add up. */
export type SharedCounter = Agent<'SharedCounter', number, 'main'>;

const factories = /* @__PURE__ */ new Map<string, AgentFactory<string, unknown, 'main'>>();

/** The agents of one factory share their layout, which makes each cheaper. */
export function factoryOf(name: string): AgentFactory<string, unknown, 'main'> {
  if (!factories.has(name)) factories.set(name, Agent.factory<unknown>(name));
  return factories.get(name)!;
}

/** Give it an `id` in `options` if several replicas make it. */
export function createSharedMap<Value extends object = Record<string, unknown>>(
  initial: Value = {} as Value,
  options?: AgentOptions,
): SharedMap<Value> {
  expect(initial, shapeOf(initial) === OBJECT, 'a plain object', 'createSharedMap');
  return factoryOf('SharedMap')(initial, options) as SharedMap<Value>;
}

/** Give it an `id` in `options` if several replicas make it. */
export function createSharedList<Item = unknown>(
  initial: Item[] = [],
  options?: AgentOptions,
): SharedList<Item> {
  expect(initial, Array.isArray(initial), 'an array', 'createSharedList');
  return factoryOf('SharedList')(initial, options) as SharedList<Item>;
}

/** Give it an `id` in `options` if several replicas make it. `replica.getText` reaches its `Y.Text`. */
export function createSharedText(initial = '', options?: AgentOptions): SharedText {
  expect(initial, typeof initial === 'string', 'a string', 'createSharedText');
  return factoryOf('SharedText')(initial, options) as SharedText;
}

/** Give it an `id` in `options` if several replicas make it. */
export function createSharedCounter(initial = 0, options?: AgentOptions): SharedCounter {
  expect(initial, Number.isFinite(initial), 'a finite number', 'createSharedCounter');
  return factoryOf('SharedCounter')(initial, options) as SharedCounter;
}
