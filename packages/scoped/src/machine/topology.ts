import { ActionRule, Agent, isAgent, type NetworkLike, networkOf, type Rule } from '@annette/core';
import { fail } from '@annette/core/internal';
import { type AnyFactory, bindFactory, checkFactory, make } from '../factory.ts';
import { homeOf } from '../home.ts';
import { checkDelay } from './alarms.ts';
import { type Callbacks, Chart, type Transition } from './chart.ts';
import { Configuration } from './configuration.ts';
import { Delays, TIMERS } from './delays.ts';
import { drawChart } from './diagram.ts';
import { Interpreter } from './interpreter.ts';
import { select } from './select.ts';
import { States } from './states.ts';
import type { MachineStateOptions, TopologyOptions, TopologyStateMachine } from './types.ts';

type Eventless = { [K in keyof Callbacks]: (state: Agent, machine: Agent) => never } & { reenter?: boolean };

type Options = Callbacks & { reenter?: boolean };

function withoutEvent({ guard, action, mapValue, reenter }: Eventless = {}): Options {
  const adapt = (
    fn: Eventless['guard'],
  ): ((state: Agent, event: unknown, machine: Agent) => never) | undefined =>
    fn && ((state, _, machine) => fn(state, machine));
  return { guard: adapt(guard), action: adapt(action), mapValue: adapt(mapValue), reenter };
}

/** Makes an empty statechart for a network. `Context` is the value of its machines. */
export function createTopologyStateMachine<Context = unknown>(
  target: NetworkLike,
  options: TopologyOptions = {},
): TopologyStateMachine<Agent<string, Context>> {
  const { machinePort = 'aux', statePort = 'aux', stateEventPort = 'main', eventPort = 'main' } = options;
  const network = networkOf(target);
  const home = homeOf(network);
  const { semantics = 'annette', onError } = options;
  if (semantics !== 'annette' && semantics !== 'xstate')
    fail('invalid-argument', `semantics must be "annette" or "xstate", not "${String(semantics)}".`);
  const chart = new Chart({ machinePort, statePort, partsPort: TIMERS, isStandard: semantics === 'xstate' });
  const active = new Configuration(network, chart);
  const interpreter = new Interpreter(active, (error, machine) => (onError?.(error, machine), !!onError));
  const states = new States(interpreter);
  const delays = new Delays(interpreter, options);
  const rules: Rule[] = [];
  let disposed = false;

  function live(): Interpreter {
    return disposed ? fail('disposed', 'This state machine has been disposed. Make a new one.') : interpreter;
  }

  function link(
    from: AnyFactory,
    trigger: string,
    to: AnyFactory | null,
    callbacks: Options = {},
  ): Transition {
    live();
    const { guard, action, mapValue, reenter } = callbacks;
    const source = states.node(from);
    if (reenter !== undefined && semantics !== 'xstate')
      fail(
        'invalid-machine',
        `State ${source.name} has a transition with reenter, which needs semantics: "xstate".`,
      );
    const targets = to === null ? [] : [states.node(to)];
    return { source, targets, reenter: !!reenter, trigger, guard, action, mapValue };
  }

  function dispatch(machine: Agent, event: Agent): boolean {
    const current = live().runOf(machine);
    const consume = (): void => void network.removeAgent(event);
    if (!current) return interpreter.dispatch(machine, event.name, event, consume);
    consume();
    current.raise(event.name, event);
    return true;
  }

  /** An event that is wired to an active state by hand is dispatched when the wire fires. */
  function addRule(from: AnyFactory, event: AnyFactory): void {
    const [left, right] = [from.ports[stateEventPort], event.ports[eventPort]];
    if (!left || !right) return;
    const rule = ActionRule(left, right, (state, agent) => {
      const machine = active.machineOf(state);
      if (machine) dispatch(machine, agent);
      else network.removeAgent(agent);
    });
    rules.push(network.addRule(rule));
  }

  function eventFrom(event: Agent | AnyFactory, value: unknown = null): Agent {
    if (isAgent(event)) return event;
    const factory = checkFactory(event as AnyFactory, 'An event that is not an agent');
    if (home.kinds.get(factory.agentName)?.isEvent) return make(factory, value);
    return home.with('registering', false, () => make(factory, value));
  }

  function getState(machine: Agent, state?: AnyFactory): Agent | undefined {
    return state ? active.all(machine).find(({ name }) => name === state.agentName) : active.top(machine);
  }

  const topology = {
    state(state: AnyFactory | string, description: MachineStateOptions<Agent, Agent> = {}) {
      const ports = { [stateEventPort]: 'main', [statePort]: 'aux' } as const;
      const factory = typeof state === 'string' ? bindFactory(home, Agent.factory(state, { ports })) : state;
      states.describe(factory, description);
      return factory;
    },
    transition(from: AnyFactory, event: AnyFactory, to: AnyFactory | null, callbacks?: Options) {
      const { agentName } = checkFactory(event, 'An event');
      const transition = link(from, agentName, to, callbacks);
      const { on } = transition.source;
      if (!on.has(agentName)) addRule(from, event);
      on.set(agentName, [...(on.get(agentName) ?? []), transition]);
      // Otherwise making the event would be a change of its own, and undoing the dispatch would strand it.
      home.kind(agentName).isEvent = true;
    },
    after(from: AnyFactory, delay: number | (() => number), to: AnyFactory | null, callbacks?: Eventless) {
      const isFixed = typeof delay !== 'function';
      const transition = link(
        from,
        isFixed ? `after ${delay} ms` : 'after a delay',
        to,
        withoutEvent(callbacks),
      );
      const { source } = transition;
      if (isFixed) checkDelay(delay, `State ${source.name}`);
      delays.add(source, { delay: isFixed ? () => delay : delay, transition });
    },
    always(from: AnyFactory, to: AnyFactory, callbacks?: Eventless) {
      states
        .node(from)
        .always.push(link(from, 'always', checkFactory(to, 'always()'), withoutEvent(callbacks)));
      chart.hasAlways = true;
    },
    done(from: AnyFactory, to: AnyFactory | null, callbacks?: Eventless) {
      states.node(from).done.push(link(from, 'done', to, withoutEvent(callbacks)));
    },

    start(machine: Agent, initial: AnyFactory, value?: unknown) {
      const route = { targets: [states.node(initial)], value: value === undefined ? undefined : () => value };
      live().start(machine, route);
      states.machineNames.add(machine.name);
      return machine;
    },
    stop: (machine: Agent) => live().stop(machine),
    dispatch: (machine: Agent, event: Agent | AnyFactory, value?: unknown) =>
      dispatch(machine, eventFrom(event, value)),
    can(machine: Agent, event: Agent | AnyFactory, value?: unknown) {
      const agent = eventFrom(event, value);
      // A scoped factory has added it, not knowing that it is an event.
      if (!home.kinds.get(agent.name)?.isEvent) network.removeAgent(agent);
      return select(active, machine, agent.name, agent).length > 0;
    },

    getState,
    getStates: (machine: Agent) => active.all(machine),
    matches: (machine: Agent, state: AnyFactory) => !!getState(machine, checkFactory(state, 'matches()')),
    isDone: (machine: Agent) => active.isFinal(active.top(machine)),

    toMermaid: (initial?: AnyFactory) => drawChart(chart, initial && states.node(initial)),
    dispose() {
      disposed = true;
      delays.dispose();
      states.dispose();
      for (const rule of rules.splice(0)) network.removeRule(rule);
    },
  };
  return topology as unknown as TopologyStateMachine<Agent<string, Context>>;
}
