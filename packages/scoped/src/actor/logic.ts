/** What a state can invoke, besides a machine. */
import { fail } from '@annette/core/internal';
import type { AnyMachineEvent, MachineEvent } from './config.ts';

/** A promise, a callback or a machine that a state can invoke. */
export interface ActorLogic<Input = never, Output = unknown> {
  readonly kind: 'promise' | 'callback' | 'machine';
  /** Never set. It carries the types. */
  readonly '~types'?: (input: Input) => Output;
}

export type InputOf<Logic> = Logic extends ActorLogic<infer Input> ? Input : never;
export type OutputOf<Logic> = Logic extends ActorLogic<never, infer Output> ? Output : never;

export interface PromiseArgs<Input> {
  readonly input: Input;
  /** Aborts if the state is left first. */
  readonly signal: AbortSignal;
}

export interface CallbackArgs<Received, Input> extends PromiseArgs<Input> {
  /** Sends an event to the machine. It does nothing once the state is left. */
  readonly sendBack: (event: AnyMachineEvent) => void;
  /** Hears of the events that the machine sends with `sendTo`. */
  readonly receive: (listener: (event: Received) => void) => void;
}

/** Logic that runs outside the network. */
export interface Work extends ActorLogic {
  readonly kind: 'promise' | 'callback';
  readonly run: (args: CallbackArgs<MachineEvent, unknown>) => unknown;
}

function work(kind: Work['kind'], run: unknown, user: string): Work {
  if (typeof run !== 'function') fail('invalid-argument', `${user} needs a function.`);
  return { kind, run: run as Work['run'] };
}

/** Logic whose result takes the invoking state's `onDone`, and whose failure takes its `onError`. */
export function fromPromise<Output, Input = unknown>(
  run: (args: PromiseArgs<Input>) => PromiseLike<Output>,
): ActorLogic<NoInfer<Input>, NoInfer<Output>> {
  return work('promise', run, 'fromPromise()') as ActorLogic<Input, Output>;
}

/** Logic that runs for as long as the invoking state is active. It may return a cleanup. */
export function fromCallback<Received extends MachineEvent = AnyMachineEvent, Input = unknown>(
  run: (args: CallbackArgs<Received, Input>) => (() => void) | void,
): ActorLogic<NoInfer<Input>, undefined> {
  return work('callback', run, 'fromCallback()') as ActorLogic<Input, undefined>;
}

export function isLogic(value: unknown): value is ActorLogic {
  return ['promise', 'callback', 'machine'].includes((value as ActorLogic | undefined)?.kind ?? '');
}
