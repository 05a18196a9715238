/** Keeps the alarms and the running work of one actor and its children in step with their agents. */
import { type Agent, type Network, type Origin, signal } from '@annette/core';
import { fail, Transactions, Wiring } from '@annette/core/internal';
import { Alarms } from '../machine/alarms.ts';
import { type MachineClock, systemClock } from '../machine/clock.ts';
import { Invocation, Runner } from '../machine/invocation.ts';
import { expire, isKnown } from './delayed.ts';
import { type Directory, directoryOf } from './directory.ts';
import { escalate, reportOrThrow } from './invoke.ts';
import { jobOf } from './job.ts';
import type { Work } from './logic.ts';
import { holderOf, type Invoked, type Timer, TIMER } from './parts.ts';
import type { ActorOptions } from './types.ts';

export class Supervisor {
  readonly isRunning = signal(false);
  readonly directory: Directory;
  readonly clock: MachineClock;
  readonly runner: Runner;
  readonly invocations = new Map<Agent, Invocation>();
  readonly errorListeners = new Set<(error: unknown) => void>();
  /** Each has a subscriber keep the snapshot of this moment. */
  readonly subscribers = new Set<() => void>();
  private readonly alarms: Alarms;

  constructor(
    readonly network: Network,
    { clock = systemClock, remoteDelay = 0, takeoverDelay, onError }: ActorOptions,
  ) {
    if (typeof clock?.now !== 'function')
      fail(
        'invalid-argument',
        'A clock needs now, setTimeout and clearTimeout. For tests, use createManualClock().',
      );
    const directory = (this.directory = directoryOf(network));
    this.clock = clock;
    this.runner = new Runner(clock, takeoverDelay);
    if (onError) this.errorListeners.add(onError);
    this.alarms = new Alarms(network, clock, remoteDelay, {
      machineOf: (timer) => directory.ownerOf(timer)?.agent,
      timersOf(machine, ringing) {
        const actor = directory.ownerOf(machine)!;
        const isLive = actor.isRunning() && !actor.isDone();
        const timers = isLive ? actor.parts(TIMER).filter((timer) => isKnown(actor, timer)) : [];
        return timers.sort((a, b) => +(b === ringing) - +(a === ringing));
      },
      isHeld: (timer) => !!holderOf(network, timer),
      expire: (machine, timer) => expire(directory.ownerOf(machine)!, timer as Timer),
      fail: (error, machine, hasCommitted) =>
        (hasCommitted ? reportOrThrow : escalate)(directory.ownerOf(machine)!, error),
    });
  }

  /** Returns whether anyone listens. */
  report(error: unknown): boolean {
    const listeners = [...this.errorListeners];
    for (const listener of listeners) listener(error);
    return listeners.length > 0;
  }

  /** Comes before a change. Subscribers are effects, which may not have run since the last one. */
  noteSnapshots(): void {
    if (this.subscribers.size && !Transactions.isOpen()) for (const note of this.subscribers) note();
  }

  /** Follows a timer or an invocation that came, went or changed. With no origin, it was found in place. */
  update(part: Agent, origin?: Origin): void {
    if (!this.isRunning.peek()) return;
    const { directory, invocations } = this;
    const isPresent = Wiring.networkOfAgent(part) === this.network;
    const isNew = directory.supervisors.get(part) !== this;
    if (isNew && !origin && Wiring.hasForeignWire(part)) origin = 'remote';
    directory.supervisors.set(part, this);
    const owner = directory.ownerOf(part);
    if (part.name === TIMER) {
      if (!isPresent || (owner && isKnown(owner, part as Timer))) this.alarms.update(part, origin);
      return;
    }
    const known = invocations.get(part);
    if (!isPresent || !owner) {
      invocations.delete(part);
      return known?.close();
    }
    if (known) return known.arrivedBy(origin);
    const logic = owner.logicOf(part);
    if (logic?.kind === 'machine') {
      if (origin && origin !== 'local')
        owner.childAt(part)?.resume(origin === 'remote' ? 'remote' : 'restore');
    } else if (logic) {
      const job = jobOf(owner, part as Invoked, logic as Work);
      const invocation = new Invocation(this.runner, part as Invoked, job, origin);
      invocations.set(part, invocation);
      invocation.open();
    }
  }

  /** Ends what runs here. The agents stay. */
  release(): void {
    this.alarms.clearAll();
    const open = [...this.invocations.values()];
    this.invocations.clear();
    for (const invocation of open) invocation.close();
  }
}
