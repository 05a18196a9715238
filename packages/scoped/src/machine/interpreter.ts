import { type Agent, type ChangeRef, isAgent, untrack } from '@annette/core';
import { fail, onRollback, StandIns, transact, Transactions, Wiring } from '@annette/core/internal';
import type { Occasion } from './chart.ts';
import type { Configuration } from './configuration.ts';
import { startIds } from './ids.ts';
import { dropUnusedStart, mend, strayError, straysOf } from './mend.ts';
import { type Route, Run } from './run.ts';
import { unprompted, unpromptedIds } from './unprompted.ts';

const MESSAGE_LIMIT = 100_000;

/** An action may move another machine, so runs nest. */
const runs: Run[] = [];
/** What waits until every open run is complete. It is part of their change. */
const waiting: (() => void)[] = [];
let isDraining = false;

export function isIdle(): boolean {
  return !runs.length;
}

/** Calls `task` once no machine is in the middle of a transition, which may be now. */
export function whenIdle(task: () => void): void {
  if (isIdle()) return task();
  waiting.push(task);
  onRollback(() => waiting.at(-1) === task && waiting.pop());
}

function drain(machine: Agent): void {
  isDraining = true;
  try {
    for (let at = 0; at < waiting.length; at++) {
      if (at >= MESSAGE_LIMIT)
        fail('cycle', `${machine.name} and other machines keep sending each other events. Break the loop.`);
      waiting[at]!();
    }
  } finally {
    isDraining = false;
    waiting.length = 0;
  }
}

/** Hears of an error that no caller is there to catch, and returns whether anyone took it. */
export type Reporter = (error: unknown, machine: Agent) => boolean;

/** Moves machines: each start, stop, event or timer is one transaction that runs to completion. */
export class Interpreter {
  /** The machines that have been started here or compared with the chart. */
  readonly seen = new WeakSet<Agent>();
  private readonly firstStates = new WeakMap<Agent, string[]>();
  private readonly reported = new WeakSet<Agent>();
  private isReporting = false;

  constructor(
    readonly active: Configuration,
    readonly report: Reporter,
  ) {}

  runOf(machine: Agent): Run | undefined {
    for (let at = runs.length; at--;) {
      const run = runs[at]!;
      if (run.machine === machine && run.active === this.active && !run.isHalted) return run;
    }
    return undefined;
  }

  /** Enters the first states, unless the machine has some. */
  start(machine: Agent, route: Route, event?: unknown): void {
    this.check(machine, 'start');
    if (this.runOf(machine)) return;
    if (untrack(() => this.active.top(machine))) {
      this.review(machine, 'restore', true);
      return;
    }
    const isShared = !this.seen.has(machine) && !StandIns.hasMadeId(machine);
    const begin = (run: Run): void => {
      if (!this.seen.has(machine)) onRollback(() => this.seen.delete(machine));
      this.seen.add(machine);
      run.event = event;
      run.begin(route);
      run.settle();
      this.firstStates.set(
        machine,
        this.active.all(machine).map(({ _agentId }) => _agentId),
      );
      run.halt();
    };
    this.run(machine, 'start', begin, isShared ? startIds(machine) : undefined);
  }

  /** Another machine's action may stop one that is in the middle of a transition, which then goes no further. */
  stop(machine: Agent, after: () => void): void {
    this.check(machine, 'stop');
    const current = this.runOf(machine);
    const exit = (run: Run): void => {
      current?.halt();
      this.seen.add(machine);
      const top = this.active.top(machine);
      if (top) run.exit(top, current?.leaving);
      this.active.spares.drop(machine);
      after();
    };
    this.run(machine, 'stop', exit);
  }

  /** Returns whether a transition took the event. `first` runs before it, in the same change. */
  dispatch(machine: Agent, type: string, event: unknown, first?: () => void): boolean {
    if (!this.seen.has(machine)) {
      this.check(machine, type);
      this.review(machine, 'event');
    }
    const taken = this.run(machine, type, (run) => (first?.(), run.handle(type, event)));
    if (!taken) this.reportStrays(machine, true);
    return taken;
  }

  /** Enters what the chart has gained since the machine was saved, and reports what it has lost. */
  review(machine: Agent, occasion: Occasion, hasCaller = false): void {
    const { active } = this;
    if (!active.has(machine)) return;
    const [top, spare] = untrack(() => [active.top(machine), active.spares.find(machine)[0]]);
    if (!top && !spare) return;
    this.seen.add(machine);
    const repair = (run: Run): boolean => {
      if (occasion === 'restore') dropUnusedStart(active, this.firstStates.get(machine) ?? []);
      const changed = mend(run, occasion);
      if (!changed) run.halt();
      return changed;
    };
    try {
      Transactions.asNoStep(() => this.run(machine, 'mend', repair), `${machine.name}.mend`);
    } catch (error) {
      this.tell(error, machine, hasCaller || occasion === 'event');
    }
    this.reportStrays(machine, hasCaller, occasion === 'event');
  }

  /** Runs `first`, and then whatever follows from it. If it returns false, nothing has moved. */
  run<T>(machine: Agent, name: string, first: (run: Run) => T, ids = unpromptedIds(machine)): T {
    const { active } = this;
    const complete = (): T => {
      const run = new Run(active, machine, ids);
      let result: T;
      runs.push(run);
      try {
        result = first(run);
        if (result !== false || active.chart.options.isStandard) run.settle();
      } finally {
        runs.pop();
      }
      if (waiting.length && !runs.length && !isDraining) drain(machine);
      return result;
    };
    return transact(() => untrack(complete), `${machine.name}.${name}`);
  }

  /** A run that a timer or an invocation, `source`, sets off. */
  runFor(source: Agent, machine: Agent, name: string, first: (run: Run) => unknown, cause?: ChangeRef): void {
    unprompted(machine, name, source._agentId, () => this.run(machine, name, first), cause);
  }

  private check(machine: Agent, verb: string): void {
    const { network } = this.active;
    if (!isAgent(machine)) fail('invalid-argument', 'Expected the machine, which is an agent.');
    const home = Wiring.networkOfAgent(machine);
    if (home && home !== network) {
      fail(
        'foreign-agent',
        `${machine.name} is in network "${home.name}", and its chart in "${network.name}".`,
      );
    }
    if (runs.length && this.runOf(machine) === runs.at(-1)) {
      fail(
        'invalid-machine',
        `${machine.name} cannot ${verb} during its own transition. Go to a final state instead.`,
      );
    }
  }

  /** A caller hears each time that the machine is stuck. Otherwise each state is reported once. */
  private reportStrays(machine: Agent, hasCaller: boolean, sparesStuck = false): void {
    if (this.isReporting) return;
    for (const stray of untrack(() => straysOf(this.active, machine))) {
      const isUrgent = stray.isStuck && hasCaller;
      if (stray.isStuck && sparesStuck) continue;
      if (!this.active.has(stray.state) || (!isUrgent && this.reported.has(stray.state))) continue;
      this.reported.add(stray.state);
      this.isReporting = true;
      try {
        this.tell(strayError(machine, stray), machine, isUrgent);
      } finally {
        this.isReporting = false;
      }
    }
  }

  /** Throwing at storage or at a replica would pass for a fault of theirs. */
  private tell(error: unknown, machine: Agent, hasCaller: boolean): void {
    if (untrack(() => this.report(error, machine))) return;
    if (hasCaller) throw error;
    console.error(error);
  }
}
