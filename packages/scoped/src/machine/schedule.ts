/** The builder's delayed events, which outlive the state that asked for them. */
import { Agent, type Origin } from '@annette/core';
import { clone, onRollback, transact } from '@annette/core/internal';
import { Alarms, checkDelay, type Timing } from './alarms.ts';
import { type Follower, followersOf } from './follow.ts';
import { lastingId } from './ids.ts';
import type { Interpreter } from './interpreter.ts';

const NAME = 'annette/event';

/** It names its machine, which has no port to spare. `port` tells apart two charts that move one machine. */
type Pending = Agent<
  string,
  { deadline: number; machine: string; port: string; event: string; value?: unknown; id?: string }
>;

export class Schedule implements Follower {
  readonly outsideOnly = false;
  private readonly known = new Set<Pending>();
  private readonly alarms: Alarms;

  constructor(
    private readonly interpreter: Interpreter,
    private readonly timing: Timing,
    makeEvent: (name: string, value: unknown) => Agent,
  ) {
    const { network } = interpreter.active;
    this.alarms = new Alarms(network, timing.clock, timing.remoteDelay, {
      machineOf: (pending) => this.machineOf(pending as Pending),
      timersOf: (machine) => this.pendingFor(machine),
      isHeld: () => false,
      expire: (machine, pending) => {
        if (this.isForeign(machine, true)) return;
        const { event, value } = clone((pending as Pending).value);
        interpreter.runFor(pending, machine, 'after', (run) => {
          network.removeAgent(pending);
          return run.handle(event, makeEvent(event, value));
        });
      },
      fail: timing.fail,
    });
    followersOf(network, NAME).add(this);
    for (const pending of network.findAgents({ name: NAME }).reverse()) this.hear(pending);
  }

  hear(agent: Agent, origin?: Origin): void {
    const { active } = this.interpreter;
    const pending = agent as Pending;
    const machine = this.machineOf(pending);
    if (!active.has(pending)) this.known.delete(pending);
    else if (pending.value?.port !== active.chart.options.machinePort || (machine && this.isForeign(machine)))
      return;
    else this.known.add(pending);
    this.alarms.update(pending, origin);
  }

  add(machine: Agent, event: Agent, delay: number, id: string | undefined, consume: () => void): void {
    const { interpreter, known } = this;
    const { network, chart } = interpreter.active;
    const deadline =
      this.timing.clock.now() + checkDelay(delay, `The event ${event.name} of ${machine.name}`);
    const value = {
      deadline,
      machine: lastingId(network, machine, 'scheduled events'),
      port: chart.options.machinePort,
      event: event.name,
      value: event.peek(),
      ...(id !== undefined && { id }),
    };
    const add = (): void => {
      const options = { id: interpreter.runOf(machine)?.nextId(NAME, machine, id), copy: true };
      const pending = network.addAgent(Agent(NAME, value, undefined, options));
      consume();
      known.add(pending);
      onRollback(() => known.delete(pending));
    };
    transact(add, `${machine.name}.schedule`);
  }

  /** Drops the events with this id, or else all of the machine's. */
  cancel(machine: Agent, id?: string): void {
    const drop = (): void => {
      for (const pending of this.pendingFor(machine))
        if (id === undefined || pending.peek().id === id)
          this.interpreter.active.network.removeAgent(pending);
    };
    transact(drop, `${machine.name}.cancel`);
  }

  dispose(): void {
    followersOf(this.interpreter.active.network, NAME).delete(this);
    this.alarms.clearAll();
  }

  private machineOf(pending: Pending): Agent | undefined {
    return this.interpreter.active.network.getAgent(pending.peek()?.machine ?? '');
  }

  private pendingFor(machine: Agent): Pending[] {
    const { active } = this.interpreter;
    return [...this.known].filter((each) => active.has(each) && each.peek().machine === machine._agentId);
  }

  /** Whether a machine follows another chart. Until an event is due, this one may yet gain the machine's state. */
  private isForeign(machine: Agent, isDue = false): boolean {
    const { active } = this.interpreter;
    const top = active.top(machine);
    return !!top && !active.nodeOf(top) && (isDue || followersOf(active.network, top.name).size > 0);
  }
}
