import { ActionRule, type Agent, type PortRef, type Rule } from '@annette/core';
import { fail } from '@annette/core/internal';
import { type AnyFactory, checkFactory, portOf } from './factory.ts';
import type { Home } from './home.ts';
import {
  type AnyHandler,
  asWrapped,
  consume,
  type ConsumedSide,
  runHandler,
  spawn,
  type Spawned,
  transform,
  type WrappedHandler,
} from './outcome.ts';

type PortOf<A extends Agent> = (keyof A['ports'] & string) | PortRef;

/** Refines a rule. Each step returns a new builder, and the last four add the rule and return it. */
export interface RuleBuilder<A extends Agent, B extends Agent> {
  /** The ports that meet. Both are `main` unless given. */
  on(leftPort: PortOf<A>, rightPort: PortOf<B>): RuleBuilder<A, B>;
  /** Skips the rule unless the test passes. Several must all pass. */
  where(test: (left: A, right: B) => boolean): RuleBuilder<A, B>;
  /** Lists the rule both ways round. With the same kind and port on each side, `where` is tried both ways too. */
  symmetric(enabled?: boolean): RuleBuilder<A, B>;
  /** The rule replaces an earlier one with this name. */
  named(name: string): RuleBuilder<A, B>;
  /** Keeps both agents. */
  mutate(handler: (left: A, right: B) => unknown): Rule;
  /** Keeps both agents, and adds what the handler returns. */
  spawn(handler: (left: A, right: B) => Spawned): Rule;
  /** Removes the right agent, or the side given. */
  consume(handler?: (left: A, right: B) => unknown, side?: ConsumedSide): Rule;
  consume(side: ConsumedSide, handler?: (left: A, right: B) => unknown): Rule;
  /** Replaces both agents with what the handler returns. */
  transform(handler: (left: A, right: B) => Spawned): Rule;
}

type Test = (left: Agent, right: Agent) => boolean;

export interface Draft {
  readonly left: AnyFactory;
  readonly right: AnyFactory;
  readonly ports: readonly [string, string];
  readonly tests: readonly Test[];
  readonly symmetric?: boolean;
  readonly name?: string;
}

/** What a core rule does not say about itself. */
export const ruleNotes = /* @__PURE__ */ new WeakMap<
  Rule,
  { outcome: WrappedHandler<unknown[]>['outcome']; symmetric?: boolean }
>();

export function draftRule(left: AnyFactory, right: AnyFactory): Draft {
  for (const factory of [left, right]) checkFactory(factory, 'Each side of a rule');
  return { left, right, ports: ['main', 'main'], tests: [] };
}

export function addPairRule(home: Home, draft: Draft, wrapped: WrappedHandler<unknown[]>): Rule {
  const { left, right, ports, tests, symmetric, name } = draft;
  const passes: Test = (a, b) => tests.every((test) => test(a, b));
  // Otherwise the kinds or the ports say which agent is which.
  const swappable = symmetric && left.agentName === right.agentName && ports[0] === ports[1];
  let swapped = false;
  const guard: Test = (a, b) => !(swapped = !passes(a, b)) || (!!swappable && passes(b, a));
  const rule = ActionRule(
    portOf<PortRef>(left.ports, left.agentName, ports[0]),
    portOf<PortRef>(right.ports, right.agentName, ports[1]),
    (a, b) => void (swapped ? runHandler(home, wrapped, b, a, [a]) : runHandler(home, wrapped, a, b, [b])),
    { name, guard: tests.length ? guard : undefined },
  );
  ruleNotes.set(rule, { outcome: wrapped.outcome, symmetric });
  return home.registering ? home.network.addRule(rule) : rule;
}

export function buildRule(home: Home, draft: Draft): RuleBuilder<Agent, Agent> {
  const refine = (change: Partial<Draft>): RuleBuilder<Agent, Agent> =>
    buildRule(home, { ...draft, ...change });
  const add = (handler: AnyHandler): Rule => addPairRule(home, draft, asWrapped(handler, 'A rule'));
  const nameOf = (port: string | PortRef): string => (typeof port === 'string' ? port : port?.name);
  return {
    on: (leftPort, rightPort) => refine({ ports: [nameOf(leftPort), nameOf(rightPort)] }),
    where: (test) =>
      typeof test === 'function'
        ? refine({ tests: [...draft.tests, test] })
        : fail('invalid-rule', 'where() needs a function.'),
    symmetric: (symmetric = true) => refine({ symmetric }),
    named: (name) => refine({ name }),
    mutate: add,
    spawn: (handler) => add(spawn(handler)),
    consume: (first?: unknown, second?: unknown) => add(consume(first as ConsumedSide, second as () => void)),
    transform: (handler) => add(transform(handler)),
  };
}
