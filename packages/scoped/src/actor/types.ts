import type { Agent, Network, NetworkLike } from '@annette/core';
import type { MachineClock } from '../machine/clock.ts';
import type { AnyMachineEvent, StateValue } from './config.ts';

/** Options of `createActor`. */
export interface ActorOptions<Input = unknown> {
  /** Where the machine lives. The default is a network of its own. */
  network?: NetworkLike;
  /** The id of the machine's agent. Storage and replicas know the machine by it. */
  id?: string;
  /** Given to the chart's `context` function. */
  input?: Input;
  clock?: MachineClock;
  /** How much longer a timer that came from another replica waits here. The default is 0; `Infinity` never fires it. */
  remoteDelay?: number;
  /** How long another replica may be silent before its invocation is run here. The default is 10,000 milliseconds. */
  takeoverDelay?: number;
  /** Gets the errors that no caller is there to catch, and hears of a restored state that the chart no longer has. */
  onError?: (error: unknown) => void;
}

/** A machine at one moment. It never changes. */
export interface MachineSnapshot<Context = unknown, Event = AnyMachineEvent, Output = unknown> {
  readonly value: StateValue;
  readonly context: Context;
  /** `error` means that it is in a state that its chart no longer has. */
  readonly status: 'active' | 'done' | 'stopped' | 'error';
  readonly output: Output | undefined;
  readonly error: unknown;
  readonly tags: ReadonlySet<string>;
  /** The child machines, by the id of their `invoke`. */
  readonly children: { readonly [id: string]: Actor | undefined };
  /** Takes `'a.b'` or `{ a: 'b' }`. */
  matches(value: StateValue): boolean;
  hasTag(tag: string): boolean;
  /** Whether the event would change the state or run an action. */
  can(event: Event): boolean;
  /** The `meta` of each active state that has one, by the state's id. */
  getMeta(): Record<string, unknown>;
}

export interface ActorObserver<Snapshot> {
  next?: (snapshot: Snapshot) => void;
  error?: (error: unknown) => void;
  complete?: () => void;
}

/** Something that takes events. */
export interface ActorRef<Event = AnyMachineEvent> {
  /** Handles an event as one change. During a transition it waits, and joins that change. */
  send(event: Event): void;
}

/** Runs one machine. Its functions can be passed around on their own. */
export interface Actor<Context = unknown, Event = AnyMachineEvent, Output = unknown> extends ActorRef<Event> {
  readonly network: Network;
  /** The machine. Its value is the context. */
  readonly agent: Agent<string, Context>;
  /** Enters the initial state, unless the machine has a state, and runs its timers and invocations. */
  start(): this;
  /** Ends the timers and invocations here. The machine keeps its state, so `start` goes on from there. */
  stop(): this;
  /** Drops every state, with no exit actions, and starts again. The context stays. */
  restart(): this;
  /** Takes the machine and its states out of the network, with no exit actions. */
  remove(): void;
  /** Reactive. */
  getSnapshot(): MachineSnapshot<Context, Event, Output>;
  /** Hears of each new snapshot, whatever made it. */
  subscribe(
    observer:
      | ((snapshot: MachineSnapshot<Context, Event, Output>) => void)
      | ActorObserver<MachineSnapshot<Context, Event, Output>>,
  ): { unsubscribe(): void };
}
