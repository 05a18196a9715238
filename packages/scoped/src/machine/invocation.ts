/**
 * Runs an invoked promise or callback for as long as its agent belongs to an active state, on one replica.
 *
 * The agent names its runner. A replica that has waited half the takeover delay clears the name, and a runner that is
 * alive writes it back. If the name stays clear for the other half, that replica takes the work over.
 */
import {
  type Agent,
  type ChangeRef,
  computed,
  effect,
  type Origin,
  runWithOwner,
  snapshot,
} from '@annette/core';
import { clone, currentChange, fail, isEqual, isThenable, Transactions } from '@annette/core/internal';
import { LONGEST } from './alarms.ts';
import type { MachineClock } from './clock.ts';
import { whenIdle } from './interpreter.ts';
import { unprompted } from './unprompted.ts';

export type Result = { output: unknown } | { error: unknown };

/** What an invocation's agent holds. `runner` is null while another replica asks whether it is alive. */
export interface Claim {
  input?: unknown;
  runner?: string | null;
  since?: number;
  inbox?: unknown[];
}

/** This replica, as the invocations that it runs name it. */
export class Runner {
  readonly name = Math.random().toString(36).slice(2, 12);
  readonly createdAt: number;
  /** How many events its work has sent back. */
  sent = 0;

  constructor(
    readonly clock: MachineClock,
    readonly takeoverDelay = 10_000,
  ) {
    if (!(takeoverDelay > 0))
      fail('invalid-argument', `takeoverDelay must be more than 0, not ${takeoverDelay}.`);
    this.createdAt = clock.now();
  }

  claim(): Claim {
    return { runner: this.name, since: this.clock.now() };
  }
}

/** What one start of the work is given. */
export interface Line {
  readonly input: unknown;
  readonly signal: AbortSignal;
  /** Makes a change named after an event, unless the work has been ended. */
  send(type: string, dispatch: () => void): void;
  listen(listener: (event: unknown) => void): void;
}

/** The work, and its machine. */
export interface Job {
  readonly machine: Agent;
  /** Unset if what `start` returns decides. Such work has no input, and reads its state instead. */
  readonly kind: 'promise' | 'callback' | undefined;
  /** Reactive. */
  isWanted(): boolean;
  start(line: Line): unknown;
  conclude(result: Result, cause: ChangeRef | undefined): void;
  /** Returns whether anyone listens. */
  report(error: unknown): boolean;
}

/** One start of the work. */
interface Attempt {
  readonly input: unknown;
  readonly controller: AbortController;
  readonly listeners: ((event: unknown) => void)[];
  cleanup?: () => void;
  isPromise?: boolean;
  isSettled?: boolean;
}

export class Invocation {
  private attempt: Attempt | undefined = undefined;
  private stopWatching: (() => void) | undefined = undefined;
  private alarm: { handle: unknown } | undefined = undefined;
  private isClosed = false;
  /** Whether a runner from before this one was made may be taken for an earlier launch, which is gone. */
  private mayInherit: boolean;

  constructor(
    private readonly here: Runner,
    private readonly part: Agent<string, Claim>,
    private readonly job: Job,
    origin: Origin | undefined,
  ) {
    this.mayInherit = origin !== 'remote';
  }

  get isRunning(): boolean {
    return !!this.attempt;
  }

  arrivedBy(origin: Origin | undefined): void {
    if (origin === 'remote') this.mayInherit = false;
  }

  open(): void {
    const { job, part } = this;
    runWithOwner(undefined, () => {
      const isActive = computed(() => job.isWanted());
      const stop = effect(() => {
        const [active, { runner, inbox }] = [isActive.value, part.value];
        const hasMail = !!inbox?.length;
        const input = snapshot(part.value.input);
        // With no owner, what the work subscribes to outlives this run of the effect.
        runWithOwner(undefined, () => {
          // A first state has one id in every launch, so a restore can put another request in this one's place.
          if (this.attempt && !isEqual(this.attempt.input, input)) this.end();
          this.decide(active, runner, hasMail);
        });
      });
      if (this.isClosed) stop();
      else this.stopWatching = stop;
    });
  }

  close(): void {
    this.isClosed = true;
    this.stopWatching?.();
    this.clearAlarm();
    this.end();
  }

  deliver(event: unknown): void {
    const { attempt } = this;
    try {
      for (const listener of attempt?.listeners ?? []) listener(event);
    } catch (error) {
      this.settle(attempt!, { error });
    }
  }

  private decide(isActive: boolean, runner: string | null | undefined, hasMail: boolean): void {
    const { name, createdAt, clock, takeoverDelay } = this.here;
    this.clearAlarm();
    if (!isActive || this.isClosed) return this.end();
    if (runner === name) {
      if (!this.attempt) this.begin();
      if (hasMail)
        this.write(({ inbox }) => inbox!.splice(0).map(snapshot)).forEach((event) => this.deliver(event));
      return;
    }
    const isInherited = this.mayInherit && !(this.part.value.since! > createdAt);
    // A restore may have changed what the work has read.
    if (isInherited && !this.job.kind) this.end();
    if (isInherited || (!runner && this.attempt)) return this.claim();
    this.end();
    if (takeoverDelay === Infinity) return;
    const wake = (): void => (runner ? void this.write((value) => (value.runner = null)) : this.claim());
    this.alarm = { handle: clock.setTimeout(wake, Math.min(takeoverDelay / 2, LONGEST)) };
  }

  private claim(): void {
    this.mayInherit = false;
    this.write((value) => Object.assign(value, this.here.claim()));
  }

  private write<T>(change: (value: Claim) => T): T {
    return Transactions.outsideUndo(() => change(this.part.value), `${this.job.machine.name}.invoke`);
  }

  private begin(): void {
    const { here, job } = this;
    const input = snapshot(this.part.value.input);
    const attempt: Attempt = (this.attempt = { input, controller: new AbortController(), listeners: [] });
    const { signal } = attempt.controller;
    const cause = currentChange();
    try {
      const result = job.start({
        input: clone(this.part.value.input),
        signal,
        send: (type, dispatch) => {
          if (this.attempt === attempt)
            whenIdle(() => unprompted(job.machine, type, `${here.name}/${++here.sent}`, dispatch));
        },
        listen: (listener) => void attempt.listeners.push(listener),
      });
      attempt.isPromise = job.kind ? job.kind === 'promise' : isThenable(result);
      const reject = (error: unknown): void => this.settle(attempt, { error }, cause);
      if (attempt.isPromise)
        void Promise.resolve(result).then((output) => this.settle(attempt, { output }, cause), reject);
      else if (isThenable(result)) result.then(undefined, reject);
      else if (typeof result === 'function') attempt.cleanup = result as () => void;
    } catch (error) {
      // Later, as a rejection would come, so that a state that retries at once does not recurse.
      void Promise.resolve().then(() => this.settle(attempt, { error }, cause));
    }
    // What it sent back may have ended it already.
    if (this.attempt !== attempt) this.cleanUp(attempt);
  }

  private settle(attempt: Attempt, result: Result, cause = currentChange()): void {
    if (this.attempt !== attempt || attempt.isSettled) return;
    attempt.isSettled = true;
    this.job.conclude(result, cause);
  }

  private end(): void {
    const { attempt } = this;
    if (!attempt) return;
    this.attempt = undefined;
    if (!attempt.isSettled || !(attempt.isPromise ?? this.job.kind === 'promise')) attempt.controller.abort();
    this.cleanUp(attempt);
  }

  private cleanUp(attempt: Attempt): void {
    const { cleanup } = attempt;
    attempt.cleanup = undefined;
    try {
      cleanup?.();
    } catch (error) {
      // Thrown from here, it would leave other work running.
      if (!this.job.report(error)) console.error(error);
    }
  }

  private clearAlarm(): void {
    if (this.alarm) this.here.clock.clearTimeout(this.alarm.handle);
    this.alarm = undefined;
  }
}
