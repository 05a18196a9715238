import { type Agent, snapshot } from '@annette/core';
import { fail } from '@annette/core/internal';
import { methodOf } from '../calls.ts';
import {
  type AgentOf,
  type AnyFactory,
  bindFactory,
  checkFactory,
  type ValueArgument,
  type ValueOf,
} from '../factory.ts';
import type { Home } from '../home.ts';
import type { Script, StorylineStep } from './script.ts';

declare const role: unique symbol;

type Understudied<Args> = { [K in keyof Args]: Args[K] | StandInFor<Args[K]> };
type StandInFor<T> = T extends Agent ? StandIn<T> : never;

/** Stands for an agent while a storyline is recorded. It has the agent's methods, and no value yet. */
export type StandIn<A extends Agent> = { readonly [role]: A } & {
  readonly [K in Exclude<keyof A, keyof Agent>]: A[K] extends (...args: infer Args) => unknown
    ? (...args: Extract<Understudied<Args>, unknown[]>) => Generator<never, void>
    : never;
};

/** The second argument of a storyline's function. */
export interface StorylineTools {
  /** Adds a step that makes an agent: `const other = yield* spawn(Factory, value)`. */
  readonly spawn: <F extends AnyFactory>(
    factory: F,
    ...value: ValueArgument<ValueOf<F>>
  ) => Generator<never, StandIn<AgentOf<F>>>;
}

export type Author = (agent: never, tools: StorylineTools) => Iterator<unknown, unknown>;

// eslint-disable-next-line require-yield -- The step is recorded already, and `yield*` only passes on the result.
function* recorded<T>(result: T): Generator<never, T> {
  return result;
}

/** Runs the author's generator once, against stand-ins. No agent is touched. */
export function recordScript(home: Home, factory: AnyFactory, author: Author): Script {
  const steps: StorylineStep[] = [];
  const cast = new Map<unknown, number>();

  function standIn(agentName: string): never {
    const agent = cast.size;
    const get = (_: object, method: string | symbol): unknown => {
      if (typeof method === 'symbol') return undefined;
      if (method === 'value') {
        fail(
          'invalid-storyline',
          `${agentName} has no value while a storyline is recorded. Read it in a method.`,
        );
      }
      methodOf(home, agentName, method);
      return (...given: unknown[]) => {
        const args = given.map((arg) => (cast.has(arg) ? { agent: cast.get(arg)! } : { value: arg }));
        steps.push(snapshot({ type: 'call', agent, method, args }));
        return recorded(undefined);
      };
    };
    // Only a copy can tell that a stand-in sits inside other data, where it could not be replayed.
    const getPrototypeOf = (): never =>
      fail('invalid-storyline', `Pass ${agentName} as an argument of its own, not inside another value.`);
    const proxy = new Proxy({}, { get, getPrototypeOf });
    cast.set(proxy, agent);
    return proxy as never;
  }

  const spawn = (made: AnyFactory, value?: unknown): Generator<never, never> => {
    const name = checkFactory(made, 'spawn()').agentName;
    if (!home.kind(name).factory) bindFactory(home, made);
    steps.push(snapshot({ type: 'spawn', name, value }));
    return recorded(standIn(name));
  };

  const { agentName } = checkFactory(factory, 'storyline()');
  const run = typeof author === 'function' ? author(standIn(agentName), { spawn }) : undefined;
  if (!run || !(Symbol.iterator in run))
    fail('invalid-storyline', 'storyline() needs a function*, and not an async one.');
  let last = run.next();
  while (!last.done) last = run.next();
  return { agentName, steps: Object.freeze(steps), result: cast.get(last.value) ?? 0 };
}
