import { type Agent, isAgent, untrack } from '@annette/core';
import { fail, onRollback, transact, Wiring } from '@annette/core/internal';
import { Alarms } from './alarms.ts';
import { type StateNode, TIMERS } from './chart.ts';
import { type MachineClock, systemClock } from './clock.ts';
import { type Configuration, firstEnabled } from './configuration.ts';
import { Run } from './run.ts';
import type { Timer } from './timer-agent.ts';
import type { TopologyOptions } from './types.ts';

/** Moves machines: each start, stop, event or timer is one transaction that runs to completion. */
export class Interpreter {
  readonly alarms: Alarms;
  private readonly clock: MachineClock;
  /** An action may dispatch to another machine, so runs nest. */
  private readonly running: Run[] = [];

  constructor(
    private readonly active: Configuration,
    private readonly options: TopologyOptions,
  ) {
    const { clock = systemClock, remoteDelay = 0 } = options;
    if (!(remoteDelay >= 0)) fail('invalid-argument', `remoteDelay must be 0 or more, not ${remoteDelay}.`);
    this.clock = clock;
    this.alarms = new Alarms(active.network, clock, remoteDelay, (timer) => this.ring(timer));
  }

  start(machine: Agent, initial: StateNode, value: unknown): void {
    this.run(machine, 'start', (run) => {
      if (!this.active.top(machine)) run.begin(initial, value === undefined ? undefined : () => value);
    });
  }

  stop(machine: Agent): void {
    this.run(machine, 'stop', (run) => {
      const top = this.active.top(machine);
      if (top) run.exit(top);
    });
  }

  dispatch(machine: Agent, event: Agent): boolean {
    const { network } = this.active;
    const current = this.runOf(machine);
    if (!current)
      return this.run(machine, event.name, (run) => (network.removeAgent(event), run.handle(event)));
    network.removeAgent(event);
    current.raised.push(event);
    onRollback(() => current.raised.pop());
    return true;
  }

  private runOf(machine: Agent): Run | undefined {
    return this.running.find((run) => run.machine === machine);
  }

  private run<T>(machine: Agent, name: string, first: (run: Run) => T, seed?: string): T {
    const { active, running } = this;
    if (!isAgent(machine)) fail('invalid-argument', 'Expected the machine, which is an agent.');
    const home = Wiring.networkOfAgent(machine);
    if (home && home !== active.network) {
      fail(
        'foreign-agent',
        `${machine.name} is in network "${home.name}", and its chart in "${active.network.name}".`,
      );
    }
    if (this.runOf(machine)) {
      fail(
        'invalid-machine',
        `${machine.name} cannot ${name} during its own transition. Go to a final state instead.`,
      );
    }
    const complete = (): T => {
      const run = new Run(active, this.clock, machine, seed);
      running.push(run);
      try {
        const result = first(run);
        if (result !== false) run.settle();
        return result;
      } finally {
        running.pop();
      }
    };
    return transact(() => untrack(complete), `${machine.name}.${name}`);
  }

  private stateOf(timer: Timer): Agent | undefined {
    return Wiring.peersAt(this.active.network, timer, 'main')[0];
  }

  /** After a pause several timers of a machine are due, and they must fire in the order of their deadlines. */
  private ring(timer: Timer): void {
    const { active, alarms } = this;
    const { network } = active;
    const state = this.stateOf(timer);
    const machine = state && active.machineOf(state);
    const timers = machine
      ? active.all(machine).flatMap((each) => Wiring.peersAt(network, each, TIMERS) as Timer[])
      : [];
    if (!machine || !timers.includes(timer)) return void network.removeAgent(timer);
    const first = timers.reduce((a, b) => (alarms.due(b) < alarms.due(a) ? b : a));
    if (first !== timer) alarms.set(timer);
    try {
      this.expire(machine, first);
    } catch (error) {
      // The rollback has set its alarm again, and it would fail for ever.
      network.removeAgent(first);
      if (!this.options.onError) throw error;
      this.options.onError(error, machine);
    }
  }

  private expire(machine: Agent, timer: Timer): void {
    const { active } = this;
    const state = this.stateOf(timer)!;
    const fire = (run: Run): boolean => {
      active.network.removeAgent(timer);
      const delayed = active.nodeOf(state)?.after[timer.value?.index];
      const transition = delayed && firstEnabled([delayed.transition], state, undefined, machine);
      if (transition) run.take([transition, state]);
      return !!transition;
    };
    this.run(machine, 'after', fire, timer._agentId);
  }
}
