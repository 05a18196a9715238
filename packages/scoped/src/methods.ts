import { Agent, type AgentOptions } from '@annette/core';
import { fail, Wiring } from '@annette/core/internal';
import { enableCalls, equip } from './calls.ts';
import {
  type AgentOf,
  type AnyFactory,
  bindFactory,
  checkFactory,
  type ValueArgument,
  type ValueOf,
} from './factory.ts';
import type { Home, Method } from './home.ts';
import { type AnyHandler, asWrapped, runHandler, type WrappedHandler } from './outcome.ts';
import { meet, type PairMethod } from './pair.ts';
import { addPairRule, type Draft, draftRule } from './rule-builder.ts';

/** A function of the agent and the call's arguments, bare or wrapped, or a `pair`. */
export type MethodDefinition<A extends Agent> =
  | ((agent: A, ...args: never[]) => unknown)
  | WrappedHandler<[A, ...never[]]>
  | {
      readonly partner: AnyFactory;
      readonly handler: ((agent: A, other: never) => unknown) | WrappedHandler<[A, never]>;
    };

type MethodOf<D> = D extends { readonly partner: infer F extends AnyFactory }
  ? (...other: [AgentOf<F>] | ValueArgument<ValueOf<F>>) => void
  : (D extends { readonly handler: infer H } ? H : D) extends (agent: never, ...args: infer Args) => infer R
    ? (...args: Args) => [R] extends [void] ? void : R | undefined
    : never;

/** A factory whose agents have the methods defined in `D`. A call that is queued returns `undefined`. */
export interface FactoryWithMethods<F extends AnyFactory, D> {
  (
    ...args: undefined extends ValueOf<F>
      ? [value?: ValueOf<F>, options?: AgentOptions]
      : [value: ValueOf<F>, options?: AgentOptions]
  ): AgentOf<F> & { readonly [K in keyof D]: MethodOf<D[K]> };
  readonly agentName: F['agentName'];
  readonly ports: F['ports'];
}

/** Options of `withConnections`. */
export interface MethodOptions {
  /** Lets a `pair` method remove a structural wire from a main port, where it would throw. No other call needs a port. */
  autoDisconnectMain?: boolean;
}

/** Gives methods to every agent of a factory's kind in the network, present and future. */
export type WithConnections = <F extends AnyFactory, D extends Record<string, MethodDefinition<AgentOf<F>>>>(
  factory: F,
  methods: D,
  options?: MethodOptions,
) => FactoryWithMethods<F, D>;

type Definition = AnyHandler | PairMethod<Agent, AnyFactory>;

export function withConnections(
  home: Home,
  factory: AnyFactory,
  definitions: Record<string, Definition>,
  { autoDisconnectMain = false }: MethodOptions = {},
): AnyFactory {
  const { network } = home;
  const { agentName } = checkFactory(factory, 'withConnections()');
  const blank = Agent(agentName, null);
  const rules: [Draft, WrappedHandler<unknown[]>][] = [];
  const methods = Object.entries(definitions).map(([name, definition]): [string, Method] => {
    const label = `${agentName}.${name}`;
    // With a `then`, awaiting the agent would call it.
    if (name in blank || name === 'then') {
      fail('invalid-method', `${label} would hide a member that every agent needs. Choose another name.`);
    }
    if (typeof definition === 'object' && definition && 'partner' in definition) {
      rules.push([
        { ...draftRule(factory, definition.partner), name: label },
        asWrapped(definition.handler, label),
      ]);
      return [name, { label, run: meet(home, definition.partner, autoDisconnectMain) }];
    }
    const wrapped = asWrapped(definition, label);
    return [name, { label, run: (agent, args) => runHandler(home, wrapped, agent, undefined, args) }];
  });
  network.transaction(() => {
    for (const [draft, wrapped] of rules) addPairRule(home, draft, wrapped);
    enableCalls(home);
  }, 'rules');
  const kind = home.kind(agentName);
  kind.methods = new Map([...(kind.methods ?? []), ...methods]);
  Wiring.defineKind(network, agentName, { watch: (agent, present) => present && equip(home, agent) });
  for (const agent of network.findAgents({ name: agentName })) equip(home, agent);
  return bindFactory(home, factory);
}
