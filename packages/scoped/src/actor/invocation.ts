/**
 * Runs an invoked promise or callback for as long as its agent belongs to an active state, on one replica.
 *
 * The agent names its runner. A replica that has waited half the takeover delay clears the name, and a runner that is
 * alive writes it back. If the name stays clear for the other half, that replica takes the work over.
 */
import { computed, effect, type Origin, runWithOwner, snapshot } from '@annette/core';
import { clone, currentChange, isEqual, isThenable, Transactions } from '@annette/core/internal';
import { LONGEST } from '../machine/alarms.ts';
import type { MachineActor } from './actor.ts';
import { checkEvent } from './checks.ts';
import type { AnyMachineEvent } from './config.ts';
import { conclude, type Result } from './invoke.ts';
import type { ActorLogic, Work } from './logic.ts';
import type { Invoked } from './parts.ts';

/** One start of the work. */
interface Attempt {
  readonly input: unknown;
  readonly controller: AbortController;
  readonly listeners: ((event: AnyMachineEvent) => void)[];
  cleanup?: () => void;
  isSettled?: boolean;
}

export class Invocation {
  private attempt: Attempt | undefined = undefined;
  private stopWatching: (() => void) | undefined = undefined;
  private alarm: { handle: unknown } | undefined = undefined;
  private isClosed = false;
  /** Whether a runner from before this actor was made may be taken for an earlier launch, which is gone. */
  private mayInherit: boolean;

  constructor(
    private readonly actor: MachineActor,
    private readonly part: Invoked,
    private readonly logic: ActorLogic,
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
    const { actor, part } = this;
    runWithOwner(undefined, () => {
      const isActive = computed(() => actor.holds(part));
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

  deliver(event: AnyMachineEvent): void {
    const { attempt } = this;
    try {
      for (const listener of attempt?.listeners ?? []) listener(event);
    } catch (error) {
      this.settle(attempt!, { error });
    }
  }

  private decide(isActive: boolean, runner: string | null | undefined, hasMail: boolean): void {
    const { supervisor } = this.actor;
    const { clock, takeoverDelay } = supervisor;
    this.clearAlarm();
    if (!isActive || this.isClosed) return this.end();
    if (runner === supervisor.name) {
      if (!this.attempt) this.begin();
      if (hasMail)
        this.write(({ inbox }) => inbox!.splice(0).map(snapshot)).forEach((event) => this.deliver(event));
      return;
    }
    const isInherited = this.mayInherit && !(this.part.value.since! > supervisor.createdAt);
    if (isInherited || (!runner && this.attempt)) return this.claim();
    this.end();
    if (takeoverDelay === Infinity) return;
    const wake = (): void => (runner ? void this.write((value) => (value.runner = null)) : this.claim());
    this.alarm = { handle: clock.setTimeout(wake, Math.min(takeoverDelay / 2, LONGEST)) };
  }

  private claim(): void {
    const { name, clock } = this.actor.supervisor;
    this.mayInherit = false;
    this.write((value) => Object.assign(value, { runner: name, since: clock.now() }));
  }

  private write<T>(change: (value: Invoked['value']) => T): T {
    return Transactions.outsideUndo(() => change(this.part.value), `${this.actor.agent.name}.invoke`);
  }

  private begin(): void {
    const input = snapshot(this.part.value.input);
    const attempt: Attempt = (this.attempt = { input, controller: new AbortController(), listeners: [] });
    const { signal } = attempt.controller;
    const cause = currentChange();
    try {
      const result = (this.logic as Work).run({
        input: clone(this.part.value.input),
        signal,
        sendBack: (event) => {
          checkEvent(event, 'sendBack()');
          if (this.attempt === attempt) this.actor.send(event);
        },
        receive: (listener) => void attempt.listeners.push(listener),
      });
      const reject = (error: unknown): void => this.settle(attempt, { error }, cause);
      if (this.logic.kind === 'promise')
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
    conclude(this.actor, this.part, result, cause);
  }

  private end(): void {
    const { attempt } = this;
    if (!attempt) return;
    this.attempt = undefined;
    if (!attempt.isSettled || this.logic.kind === 'callback') attempt.controller.abort();
    this.cleanUp(attempt);
  }

  private cleanUp(attempt: Attempt): void {
    const { cleanup } = attempt;
    attempt.cleanup = undefined;
    try {
      cleanup?.();
    } catch (error) {
      // Thrown from here, it would leave other work running.
      if (!this.actor.supervisor.report(error)) console.error(error);
    }
  }

  private clearAlarm(): void {
    if (this.alarm) this.actor.supervisor.clock.clearTimeout(this.alarm.handle);
    this.alarm = undefined;
  }
}
