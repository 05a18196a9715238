import { type Agent, type Connection, isAgent } from '@annette/core';
import { fail } from '@annette/core/internal';
import type { Home } from './home.ts';

/** Which agents of a pair `consume` removes. */
export type ConsumedSide = 'left' | 'right' | 'both';

/** What a `spawn` or `transform` handler adds to the network. */
export type Spawned = void | Agent | Connection | readonly (Agent | Connection)[];

/** A handler, with what becomes of its agents. */
export interface WrappedHandler<Args extends unknown[]> {
  readonly outcome: 'mutate' | 'spawn' | 'consume' | 'transform';
  readonly removes: ConsumedSide | undefined;
  readonly handler: (...args: Args) => unknown;
}

export type AnyHandler = ((...args: never[]) => unknown) | WrappedHandler<never[]>;

function wrap<Args extends unknown[]>(
  outcome: WrappedHandler<Args>['outcome'],
  removes: ConsumedSide | undefined,
  handler: (...args: Args) => unknown,
): WrappedHandler<Args> {
  if (typeof handler !== 'function') fail('invalid-rule', `${outcome}() needs a function.`);
  return { outcome, removes, handler };
}

/** Runs the handler, then removes the right agent, or the side given. */
export function consume<Args extends unknown[]>(
  handler: (...args: Args) => unknown,
  side?: ConsumedSide,
): WrappedHandler<Args>;
export function consume<Args extends unknown[]>(
  side: ConsumedSide,
  handler?: (...args: Args) => unknown,
): WrappedHandler<Args>;
export function consume(first: unknown, second?: unknown): WrappedHandler<unknown[]> {
  const [side = 'right', handler = () => {}] = typeof first === 'string' ? [first, second] : [second, first];
  if (side !== 'left' && side !== 'right' && side !== 'both') {
    fail('invalid-rule', `consume() cannot remove "${String(side)}". Use left, right or both.`);
  }
  return wrap('consume', side, handler as () => unknown);
}

/** Keeps both agents, and adds what the handler returns. */
export function spawn<Args extends unknown[]>(handler: (...args: Args) => Spawned): WrappedHandler<Args> {
  return wrap('spawn', undefined, handler);
}

/** Replaces both agents with what the handler returns. */
export function transform<Args extends unknown[]>(handler: (...args: Args) => Spawned): WrappedHandler<Args> {
  return wrap('transform', 'both', handler);
}

/** A bare function mutates. */
export function asWrapped(handler: AnyHandler, user: string): WrappedHandler<unknown[]> {
  if (typeof handler === 'function') return wrap('mutate', undefined, handler as () => unknown);
  return typeof handler?.handler === 'function'
    ? (handler as WrappedHandler<unknown[]>)
    : fail('invalid-rule', `${user} needs a function, or one wrapped in consume(), spawn() or transform().`);
}

/** Runs a handler inside an open transaction, then removes and adds what its outcome says. A method has no `right`. */
export function runHandler(
  home: Home,
  { outcome, removes, handler }: WrappedHandler<unknown[]>,
  left: Agent,
  right: Agent | undefined,
  args: unknown[],
): unknown {
  const held: Connection[] | undefined = outcome === 'transform' ? [] : undefined;
  const result = held ? home.with('heldWires', held, () => handler(left, ...args)) : handler(left, ...args);
  if (result instanceof Promise) {
    fail('invalid-rule', `A handler of ${left.name} cannot be async. Start async work from an effect.`);
  }
  if (outcome === 'mutate') return result;
  const { network } = home;
  const added = outcome === 'consume' || result === undefined ? [] : [result as Agent | Connection].flat();
  if (removes && removes !== 'right' && !added.includes(left)) network.removeAgent(left);
  if (removes && removes !== 'left' && right && !added.includes(right)) network.removeAgent(right);
  for (const item of new Set([...added, ...(held ?? [])])) {
    if (isAgent(item)) network.addAgent(item);
    else if (!(item as Connection)?.sourcePort) {
      fail(
        'invalid-rule',
        `A ${outcome}() handler must return agents and connections, not a ${typeof item}.`,
      );
    } else if ((item as Connection).state === 'detached') network.addConnection(item as Connection);
  }
  return result;
}
