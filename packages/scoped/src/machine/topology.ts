import { Agent, isAgent, type NetworkLike, networkOf, untrack } from '@annette/core';
import { fail } from '@annette/core/internal';
import { type AnyFactory, bindFactory, checkFactory } from '../factory.ts';
import { homeOf } from '../home.ts';
import { checkDelay, type Timing } from './alarms.ts';
import { type Callbacks, canBeTogether, Chart, StateNode, type Transition } from './chart.ts';
import { systemClock } from './clock.ts';
import { Configuration } from './configuration.ts';
import { Delays, TIMERS } from './delays.ts';
import { drawChart } from './diagram.ts';
import { Events } from './events.ts';
import { Histories } from './history.ts';
import { Interpreter } from './interpreter.ts';
import { Invokes } from './invokes.ts';
import { Schedule } from './schedule.ts';
import { select } from './select.ts';
import { States } from './states.ts';
import type { MachineStateOptions, TopologyOptions, TopologyStateMachine } from './types.ts';

type Eventless = { [K in keyof Callbacks]: (state: Agent, machine: Agent, output?: unknown) => never } & {
  reenter?: boolean;
};
type Options = Callbacks & { reenter?: boolean };
type Target = AnyFactory | readonly AnyFactory[] | null;
type Event = Agent | AnyFactory;

function withoutEvent(
  { guard, action, mapValue, reenter }: Eventless = {},
  outputOf?: (machine: Agent) => unknown,
): Options {
  const adapt = (
    fn: Eventless['guard'],
  ): ((state: Agent, event: unknown, machine: Agent) => never) | undefined =>
    fn && ((state, _, machine) => (outputOf ? fn(state, machine, outputOf(machine)) : fn(state, machine)));
  return { guard: adapt(guard), action: adapt(action), mapValue: adapt(mapValue), reenter };
}

function checkOptions(given: object, allowed: readonly string[], user: string): void {
  const other = Object.keys(given).find((key) => !allowed.includes(key));
  if (other) fail('invalid-argument', `${user} has no option "${other}". It has: ${allowed.join(', ')}.`);
}

/** Makes an empty statechart for a network. `Context` is the value of its machines. */
export function createTopologyStateMachine<Context = unknown>(
  target: NetworkLike,
  options: TopologyOptions = {},
): TopologyStateMachine<Agent<string, Context>> {
  const { machinePort = 'aux', statePort = 'aux', stateEventPort = 'main', eventPort = 'main' } = options;
  const network = networkOf(target);
  const home = homeOf(network);
  const { semantics = 'annette', clock = systemClock, remoteDelay = 0, onError } = options;
  if (semantics !== 'annette' && semantics !== 'xstate')
    fail('invalid-argument', `semantics must be "annette" or "xstate", not "${String(semantics)}".`);
  const timing: Timing = {
    clock,
    remoteDelay,
    fail(error, machine) {
      if (!onError) throw error;
      onError(error, machine);
    },
  };
  const chart = new Chart({ machinePort, statePort, partsPort: TIMERS, isStandard: semantics === 'xstate' });
  const active = new Configuration(network, chart);
  const interpreter = new Interpreter(active, (error, machine) => (onError?.(error, machine), !!onError));
  const events = new Events(home, interpreter, stateEventPort, eventPort);
  const states = new States(interpreter, (state) => events.noteState(state));
  const histories = new Histories(active);
  const delays = new Delays(interpreter, timing);
  let invokes: Invokes | undefined;
  const schedule = untrack(
    () => new Schedule(interpreter, timing, (name, value) => events.named(name, value)),
  );
  /** What can be checked only once the states are nested, which may be after a transition names them. */
  const checks: (() => void)[] = [];
  let disposed = false;

  function checkLive(): void {
    if (disposed) fail('disposed', 'This state machine has been disposed. Make a new one.');
  }

  function checkReady(): void {
    checkLive();
    for (; checks.length; checks.pop()) checks.at(-1)!();
  }

  function link(source: StateNode, trigger: string, to: Target, callbacks: Options = {}): Transition {
    checkLive();
    const { guard, action, mapValue, reenter } = callbacks;
    const refuse = (reason: string): never =>
      fail('invalid-machine', `State ${source.name} has a transition ${reason}`);
    if (reenter !== undefined && semantics !== 'xstate')
      refuse('with reenter, which needs semantics: "xstate".');
    const targets = to === null ? [] : [to].flat().map((each) => states.node(each));
    if (mapValue && targets[0]?.isHistory) refuse('that maps a value for a history state, which has none.');
    for (const [at, one] of targets.entries()) {
      for (const other of targets.slice(at + 1)) {
        const advice = `to both ${one.name} and ${other.name}. Several targets must be in different regions.`;
        checks.push(() => canBeTogether(one, other) || refuse(advice));
      }
    }
    return { source, targets, reenter: !!reenter, trigger, guard, action, mapValue };
  }

  function stateFactory(name: string): AnyFactory {
    return bindFactory(
      home,
      Agent.factory(name, { ports: { [stateEventPort]: 'main', [statePort]: 'aux' } }),
    );
  }

  function getState(machine: Agent, state?: AnyFactory): Agent | undefined {
    return state ? active.all(machine).find(({ name }) => name === state.agentName) : active.top(machine);
  }

  const topology = {
    state(state: AnyFactory | string, description: MachineStateOptions<Agent, Agent> = {}) {
      const factory = typeof state === 'string' ? stateFactory(state) : state;
      states.describe(factory, description);
      return factory;
    },
    history(state: AnyFactory, given: { deep?: boolean; target?: AnyFactory } = {}) {
      checkOptions(given, ['deep', 'target'], 'history()');
      const [parent, first] = [states.real(state), given.target && states.node(given.target)];
      const name = `${parent.name}/${given.deep ? 'deep ' : ''}history${first ? ` or ${first.name}` : ''}`;
      const factory = Agent.factory(name);
      const node = states.node(factory);
      histories.add(node, parent, !!given.deep, first);
      checks.push(() => histories.check(node, first));
      return factory;
    },
    transition(from: AnyFactory | '*', event: AnyFactory | string, to: Target, callbacks?: Options) {
      const trigger = typeof event === 'string' ? event : checkFactory(event, 'An event').agentName;
      const source = from === '*' ? (chart.anywhere ??= new StateNode('*', {})) : states.real(from);
      events.listen(from, event, link(source, trigger, to, callbacks));
    },
    after(from: AnyFactory, delay: number | (() => number), to: Target, callbacks?: Eventless) {
      const isFixed = typeof delay !== 'function';
      const source = states.real(from);
      const transition = link(
        source,
        isFixed ? `after ${delay} ms` : 'after a delay',
        to,
        withoutEvent(callbacks),
      );
      if (isFixed) checkDelay(delay, `State ${source.name}`);
      delays.add(source, { delay: isFixed ? () => delay : delay, transition });
    },
    always(from: AnyFactory, to: NonNullable<Target>, callbacks?: Eventless) {
      const source = states.real(from);
      checkFactory([to].flat()[0]!, 'always()');
      source.always.push(link(source, 'always', to, withoutEvent(callbacks)));
      chart.hasAlways = true;
    },
    done(from: AnyFactory, to: Target, callbacks?: Eventless) {
      const source = states.real(from);
      const outputOf = (machine: Agent): unknown => interpreter.runOf(machine)?.output;
      source.done.push(link(source, 'done', to, withoutEvent(callbacks, outputOf)));
    },
    invoke(
      from: AnyFactory,
      run: (state: Agent, machine: Agent, tools: object) => unknown,
      given: { done?: AnyFactory; error?: AnyFactory } = {},
    ) {
      checkLive();
      if (typeof run !== 'function') fail('invalid-argument', 'invoke() needs a function.');
      checkOptions(given, ['done', 'error'], 'invoke()');
      const { done, error } = given;
      for (const event of [done, error]) if (event !== undefined) events.name(event, "An invocation's event");
      invokes ??= new Invokes(interpreter, timing, options.takeoverDelay);
      invokes.add(states.real(from), {
        start: (state, machine, line) =>
          run(state, machine, {
            signal: line.signal,
            send(event: Event, value?: unknown) {
              const agent = events.from(event, value);
              line.send(agent.name, () => events.dispatch(machine, agent));
            },
          }),
        eventFor: (result) =>
          'error' in result
            ? error && events.from(error, result.error)
            : done && events.from(done, result.output),
      });
    },

    start(machine: Agent, initial: AnyFactory, value?: unknown) {
      const route = { targets: [states.real(initial)], value: value === undefined ? undefined : () => value };
      checkReady();
      interpreter.start(machine, route);
      states.machineNames.add(machine.name);
      invokes?.resume(machine);
      return machine;
    },
    stop(machine: Agent) {
      checkLive();
      interpreter.stop(machine, () => {
        histories.forget(machine);
        schedule.cancel(machine);
      });
    },
    dispatch(machine: Agent, event: Event, value?: unknown) {
      const agent = events.from(event, value);
      checkReady();
      return events.dispatch(machine, agent);
    },
    schedule(machine: Agent, event: Agent, given: { delay: number; id?: string }) {
      checkReady();
      checkOptions(given ?? {}, ['delay', 'id'], 'schedule()');
      if (!isAgent(machine) || !isAgent(event) || !active.has(machine))
        fail(
          'invalid-argument',
          "schedule() needs a machine that is in the chart's network, and an event agent.",
        );
      schedule.add(machine, event, given?.delay, given?.id, events.claim(event));
    },
    cancel(machine: Agent, id: string) {
      checkLive();
      if (!isAgent(machine) || typeof id !== 'string')
        fail('invalid-argument', 'cancel() needs a machine and an id.');
      schedule.cancel(machine, id);
    },
    can(machine: Agent, event: Event, value?: unknown) {
      const agent = events.from(event, value);
      // A scoped factory has added it, not knowing that it is an event.
      if (!home.kinds.get(agent.name)?.isEvent) events.claim(agent)();
      return select(active, machine, agent.name, agent).length > 0;
    },

    getState,
    getStates: (machine: Agent) => active.all(machine),
    matches: (machine: Agent, state: AnyFactory) => !!getState(machine, checkFactory(state, 'matches()')),
    hasTag: (machine: Agent, tag: string) =>
      active.all(machine).some((state) => active.nodeOf(state)?.options.tags?.includes(tag)),
    isDone: (machine: Agent) => active.isFinal(active.top(machine)),
    getOutput: (machine: Agent) =>
      active.isFinal(active.top(machine)) ? active.top(machine)!.value : undefined,

    toMermaid: (initial?: AnyFactory) => drawChart(chart, initial && states.node(initial)),
    dispose() {
      disposed = true;
      for (const part of [delays, schedule, states, events, invokes]) part?.dispose();
    },
  };
  return topology as unknown as TopologyStateMachine<Agent<string, Context>>;
}
