import type { Agent, AgentFactory, AnyAgent } from '@annette/core';
import type { AgentOf, AnyFactory, ValueOf } from '../factory.ts';
import type { MachineClock } from './clock.ts';

/** Options of `createTopologyStateMachine`. */
export interface TopologyOptions {
  /** The machine's port to its state. The default is `aux`. */
  machinePort?: string;
  /** A state's port to its machine or its parent. The default is `aux`. */
  statePort?: string;
  /** The port on which a state meets an event that you wire to it. The default is `main`. */
  stateEventPort?: string;
  /** The event's end of that wire. The default is `main`. */
  eventPort?: string;
  clock?: MachineClock;
  /** How much longer a timer that came from another replica waits here. The default is 0; `Infinity` never fires it. */
  remoteDelay?: number;
  /** How long another replica may be silent before its invocation is run here. The default is 10,000 milliseconds. */
  takeoverDelay?: number;
  /** With `xstate`, transitions leave and enter states as they do in `createMachine`. The default is `annette`. */
  semantics?: 'annette' | 'xstate';
  /** Gets the error of a timer or an invocation, and hears of a restored state that the chart no longer has. */
  onError?: (error: unknown, machine: Agent) => void;
}

/** Describes a state. `S` is its agent, and `M` the machine's. */
export interface MachineStateOptions<S extends Agent, M extends Agent> {
  /** The states inside it, of which one is active. */
  states?: readonly AnyFactory[];
  /** Which of `states` is entered first. The default is the first listed. */
  initial?: AnyFactory;
  /** The states inside it, which are all active at once. */
  parallel?: readonly AnyFactory[];
  /** Entering it completes its parent, or at the top level the machine. */
  final?: boolean;
  /** For `hasTag`. */
  tags?: readonly string[];
  /** Its value on entry, unless a transition maps one. The default is `null`. */
  value?: (machine: M) => S['value'];
  entry?: (state: S, machine: M, event: Agent | undefined) => void;
  exit?: (state: S, machine: M, event: Agent | undefined) => void;
}

/** Describes a transition. Its functions get `Args`, and `Value` is the target's. */
export interface MachineTransitionOptions<Args extends unknown[], Value> {
  /** The transition is passed over unless this returns true. It must not write. */
  guard?: (...args: Args) => boolean;
  /** Runs after the exits and before the entries. */
  action?: (...args: Args) => void;
  /** The value of the target state. Runs after `action`. */
  mapValue?: (...args: Args) => Value;
  /** With `semantics: 'xstate'`: leaves and enters the state although the target is that state or inside it. */
  reenter?: boolean;
}

type Targets = AnyFactory | readonly [AnyFactory, ...AnyFactory[]];
type Target = Targets | null;
type First<T> = T extends readonly [infer F extends AnyFactory, ...unknown[]] ? ValueOf<F> : never;
type Options<T extends Target, Args extends unknown[]> = NoInfer<
  MachineTransitionOptions<Args, T extends AnyFactory ? ValueOf<T> : First<T>>
>;
type Wildcard = '*' | `${string}.*`;
type Matched<F> = F extends AnyFactory ? AgentOf<F> : AnyAgent;
type Payload<F extends AnyFactory> =
  null extends ValueOf<F>
    ? [value?: ValueOf<F>]
    : undefined extends ValueOf<F>
      ? [value?: ValueOf<F>]
      : [value: ValueOf<F>];

/** What invoked work gets besides its state and its machine. */
interface InvocationTools {
  /** Aborts if the state is left while the work runs. */
  readonly signal: AbortSignal;
  /** Dispatches an event to the machine. It does nothing once the work is over. */
  readonly send: {
    (event: Agent): void;
    <E extends AnyFactory>(event: E, ...value: Payload<E>): void;
  };
}

/**
 * A statechart, which any number of machines can follow. A machine is an agent, whose value is its context.
 * A target of `null` runs the action and stays, and a list enters a state in each of several regions. Every query is reactive.
 */
export interface TopologyStateMachine<M extends Agent = Agent> {
  /** Describes the state that a factory makes, and returns the factory. */
  state<F extends AnyFactory>(factory: F, options?: MachineStateOptions<AgentOf<F>, M>): F;
  /** Makes the factory too. */
  state<Value = null>(
    name: string,
    options?: MachineStateOptions<Agent<string, Value>, M>,
  ): AgentFactory<string, Value, string>;
  /** A target that leads to the states last active inside `state`, with their values, and before that to `target`. */
  history(
    state: AnyFactory,
    options?: { deep?: boolean; target?: AnyFactory },
  ): AgentFactory<string, never, string>;
  /** Adds a transition on an event. Of those for one state and event, the first whose guard passes is taken. */
  transition<S extends AnyFactory, E extends AnyFactory, T extends Target>(
    from: S,
    event: E,
    to: T,
    options?: Options<T, [state: AgentOf<S>, event: AgentOf<E>, machine: M]>,
  ): void;
  /** From `'*'` it applies when no active state takes the event. `'*'` as the event is any, and `'key.*'` a family. */
  transition<S extends AnyFactory | '*', E extends AnyFactory | Wildcard, T extends Target>(
    from: S,
    event: E,
    to: T,
    options?: Options<T, [state: Matched<S>, event: Matched<E>, machine: M]>,
  ): void;
  /** Adds a transition for when `from` has been active for `delay` milliseconds. */
  after<S extends AnyFactory, T extends Target>(
    from: S,
    delay: number | ((state: AgentOf<S>, machine: M) => number),
    to: T,
    options?: Options<T, [state: AgentOf<S>, machine: M]>,
  ): void;
  /** Adds a transition that needs no event. It is tried after the start and after every other transition. */
  always<S extends AnyFactory, T extends Targets>(
    from: S,
    to: T,
    options?: Options<T, [state: AgentOf<S>, machine: M]>,
  ): void;
  /** Adds a transition for when `from` reaches a final state, or, if it is parallel, when all its regions have. */
  done<S extends AnyFactory, T extends Target>(
    from: S,
    to: T,
    options?: Options<T, [state: AgentOf<S>, machine: M, output: unknown]>,
  ): void;
  /** Runs work while `from` is active. A promise's result comes as the event `done`, and a failure as `error`. */
  invoke<S extends AnyFactory, D extends AnyFactory = AgentFactory<string, unknown, string>>(
    from: S,
    run: (
      state: AgentOf<S>,
      machine: M,
      tools: InvocationTools,
    ) => PromiseLike<NoInfer<ValueOf<D>>> | (() => void) | void,
    events?: { done?: D; error?: AnyFactory },
  ): void;

  /** Enters a state, with its entry actions, inner states and timers. Does nothing if the machine has a state. */
  start<A extends M, F extends AnyFactory>(machine: A, initial: F, value?: ValueOf<F>): A;
  /** Exits every state, and drops its history and its delayed events. The machine stays in the network. */
  stop(machine: M): void;
  /** Handles an event as one change, and returns whether a transition took it. The event does not stay. */
  dispatch(machine: M, event: Agent): boolean;
  dispatch<E extends AnyFactory>(machine: M, event: E, ...value: Payload<E>): boolean;
  /** Dispatches an event after `delay` milliseconds, whatever state the machine is in by then. */
  schedule(machine: M, event: Agent, options: { delay: number; id?: string }): void;
  /** Drops the events that were scheduled under an id. */
  cancel(machine: M, id: string): void;
  /** Whether `dispatch` would take a transition now. */
  can(machine: M, event: Agent): boolean;
  can<E extends AnyFactory>(machine: M, event: E, value?: ValueOf<E>): boolean;

  /** The outermost active state. */
  getState(machine: M): AnyAgent | undefined;
  /** The active state of this kind, at any depth. */
  getState<F extends AnyFactory>(machine: M, state: F): AgentOf<F> | undefined;
  /** Every active state, each before those inside it. */
  getStates(machine: M): AnyAgent[];
  matches(machine: M, state: AnyFactory): boolean;
  hasTag(machine: M, tag: string): boolean;
  /** Whether the outermost state is final. */
  isDone(machine: M): boolean;
  /** The value of that final state, once the machine is done. */
  getOutput(machine: M): unknown;

  /** The chart as a Mermaid state diagram, with an arrow to `initial` if it is given. */
  toMermaid(initial?: AnyFactory): string;
  /** Ends the timers and invocations, and removes the chart's rules. Agents stay. Disposing of the network does as much. */
  dispose(): void;
}
