import type { Agent, Network, Origin } from '@annette/core';
import { fail, toRaw, Transactions, Wiring } from '@annette/core/internal';
import type { MachineClock } from './clock.ts';
import { waitUntil } from './wait.ts';

/** `setTimeout` fires at once if it is given more. */
export const LONGEST = 0x7fffffff;

/** What the alarms need to know of machines. A timer is an agent whose value has a `deadline`. */
export interface Timekeeper {
  machineOf(timer: Agent): Agent | undefined;
  /** The timers that count, in the order in which equal deadlines fire. */
  timersOf(machine: Agent, ringing: Agent): Agent[];
  /** Whether a timer that does not count still has its state, which undo or a merge may yet make active. */
  isHeld(timer: Agent): boolean;
  /** Removes the timer and does what it stands for. */
  expire(machine: Agent, timer: Agent): void;
  /** If the change has committed, the error is an observer's. */
  fail(error: unknown, machine: Agent, hasCommitted: boolean): void;
}

/** What a built chart's timers and invocations share of its options. */
export interface Timing {
  readonly clock: MachineClock;
  readonly remoteDelay: number;
  readonly fail: (error: unknown, machine: Agent) => void;
}

export function checkDelay(delay: unknown, owner: string): number {
  return typeof delay === 'number' && Number.isFinite(delay) && delay >= 0
    ? delay
    : fail('invalid-machine', `${owner} has a delay of ${String(delay)}. Give milliseconds, 0 or more.`);
}

/** Keeps one alarm on the clock for each timer in the network, however it came there. */
export class Alarms {
  /** For each timer, how to stop waiting for its deadline, or for its state. */
  private readonly waits = new Map<Agent, () => void>();
  private readonly remote = new WeakSet<Agent>();

  constructor(
    private readonly network: Network,
    private readonly clock: MachineClock,
    private readonly remoteDelay: number,
    private readonly keeper: Timekeeper,
  ) {
    if (!(remoteDelay >= 0)) fail('invalid-argument', `remoteDelay must be 0 or more, not ${remoteDelay}.`);
  }

  /** Sets, moves or clears a timer's alarm. */
  update(timer: Agent, origin?: Origin): void {
    this.clear(timer);
    if (Wiring.networkOfAgent(timer) !== this.network) return;
    if (origin === 'remote') this.remote.add(timer);
    const { clock } = this;
    const wait = this.due(timer) - clock.now();
    if (wait === Infinity) return;
    const wake = (): void => {
      this.waits.delete(timer);
      if (clock.now() < this.due(timer)) this.update(timer);
      else this.ring(timer);
    };
    const handle = clock.setTimeout(wake, Math.min(Math.max(wait, 0), LONGEST));
    this.waits.set(timer, () => clock.clearTimeout(handle));
  }

  clearAll(): void {
    for (const timer of [...this.waits.keys()]) this.clear(timer);
  }

  /** When the timer is to fire here. A value that makes no sense is overdue. */
  private due(timer: Agent): number {
    const value = toRaw(timer.peek()) as { deadline?: unknown } | undefined;
    return (Number(value?.deadline) || 0) + (this.remote.has(timer) ? this.remoteDelay : 0);
  }

  private clear(timer: Agent): void {
    this.waits.get(timer)?.();
    this.waits.delete(timer);
  }

  /** A state that has lost its place keeps its timers: it may win on another replica, or here once its rival goes. */
  private setAside(timer: Agent): void {
    const { keeper, network } = this;
    if (!keeper.isHeld(timer))
      return void Transactions.outsideUndo(() => network.removeAgent(timer), 'removeAgent');
    const counts = (): boolean => {
      const machine = keeper.machineOf(timer);
      return !!machine && keeper.timersOf(machine, timer).includes(timer);
    };
    this.waits.set(
      timer,
      waitUntil(counts, () => this.update(timer)),
    );
  }

  /** After a pause several timers of a machine are due, and they must fire in the order of their deadlines. */
  private ring(timer: Agent): void {
    const { keeper, network } = this;
    const machine = keeper.machineOf(timer);
    const timers = machine ? keeper.timersOf(machine, timer) : [];
    if (!machine || !timers.includes(timer)) return this.setAside(timer);
    const first = timers.reduce((a, b) => (this.due(b) < this.due(a) ? b : a));
    if (first !== timer) this.update(timer);
    try {
      keeper.expire(machine, first);
    } catch (error) {
      const hasCommitted = Wiring.networkOfAgent(first) !== network;
      // The rollback has brought it back, and it would fail for ever. So it would if undo could bring it back.
      if (!hasCommitted) Transactions.outsideUndo(() => network.removeAgent(first), `${machine.name}.after`);
      keeper.fail(error, machine, hasCommitted);
    }
  }
}
