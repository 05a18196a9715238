/** The builder's `after` transitions. */
import { Agent } from '@annette/core';
import { fail, Wiring } from '@annette/core/internal';
import { Alarms, checkDelay } from './alarms.ts';
import type { Delayed, Occasion, StateNode } from './chart.ts';
import { type MachineClock, systemClock } from './clock.ts';
import { type Follower, followersOf } from './follow.ts';
import { idsFrom } from './ids.ts';
import type { Interpreter } from './interpreter.ts';
import { alwaysLeaves, withPort } from './mend.ts';
import type { Run } from './run.ts';
import { firstEnabled } from './select.ts';
import type { TopologyOptions } from './types.ts';

/** The port that a state gains if it has delayed transitions. */
export const TIMERS = 'timers';

/** Which of its state's `after` transitions a timer stands for. */
function indexOf(timer: Agent): number {
  return (timer.value as { index: number } | undefined)?.index ?? -1;
}

export class Delays implements Follower {
  readonly outsideOnly = false;
  private readonly clock: MachineClock;
  private readonly alarms: Alarms;
  private readonly followed: Set<Follower>[] = [];

  constructor(
    private readonly interpreter: Interpreter,
    { clock = systemClock, remoteDelay = 0, onError }: TopologyOptions,
  ) {
    const { active } = interpreter;
    this.clock = clock;
    this.alarms = new Alarms(active.network, clock, remoteDelay, {
      machineOf: (timer) => {
        const state = this.stateOf(timer);
        return state && active.machineOf(state);
      },
      timersOf: (machine) => active.all(machine).flatMap((state) => active.parts(state)),
      expire: (machine, timer) => this.expire(machine, timer),
      fail(error, machine) {
        if (!onError) throw error;
        onError(error, machine);
      },
    });
  }

  readonly hear: Follower['hear'] = (timer, origin) => this.alarms.update(timer, origin);

  add(node: StateNode, delayed: Delayed): void {
    if (!node.hasParts) this.follow(node);
    node.after.push(delayed);
  }

  dispose(): void {
    for (const followers of this.followed.splice(0)) followers.delete(this);
    this.alarms.clearAll();
  }

  private follow(node: StateNode): void {
    const { network } = this.interpreter.active;
    const name = `${node.name}/timer`;
    const followers = followersOf(network, name);
    if (followers.size) {
      fail(
        'invalid-machine',
        `Another chart in this network has delays on a state named ${node.name}. Rename one.`,
      );
    }
    this.followed.push(followers.add(this));
    node.hasParts = true;
    node.create = undefined;
    node.hooks = {
      entered: (state, run) => this.start(state, node, run, [...node.after.keys()]),
      resume: (state, run, occasion) => this.resume(state, node, run, occasion),
    };
    for (const timer of network.findAgents({ name }).reverse()) this.alarms.update(timer);
  }

  private start(state: Agent, node: StateNode, run: Run, indexes: readonly number[]): void {
    const now = this.clock.now();
    for (const index of indexes) {
      const deadline = now + checkDelay(node.after[index]!.delay(state, run.machine), `State ${node.name}`);
      const id = run.nextId('timer', `${node.name}/${index}`);
      const timer = Agent(`${node.name}/timer`, { deadline, index }, undefined, { id });
      Wiring.connectByName(run.active.network, state, TIMERS, timer, 'main');
    }
  }

  /** A delay with no timer is new, unless it could have fired and left the state in place. */
  private resume(state: Agent, node: StateNode, run: Run, occasion: Occasion): boolean {
    // Timers may be kept from other replicas on purpose.
    if (occasion !== 'restore') return false;
    const hadNone = !Object.hasOwn(state.ports, TIMERS);
    const running = run.active.parts(state).map(indexOf);
    const missing = [...node.after.keys()].filter(
      (index) => !running.includes(index) && (hadNone || alwaysLeaves(node.after[index]!.transition)),
    );
    if (missing.length) this.start(withPort(run, state, TIMERS), node, run, missing);
    return missing.length > 0;
  }

  private stateOf(timer: Agent): Agent | undefined {
    return Wiring.peersAt(this.interpreter.active.network, timer, 'main')[0];
  }

  private expire(machine: Agent, timer: Agent): void {
    const { active } = this.interpreter;
    const state = this.stateOf(timer)!;
    const fire = (run: Run): boolean => {
      active.network.removeAgent(timer);
      const delayed = active.nodeOf(state)?.after[indexOf(timer)];
      const transition = delayed && firstEnabled([delayed.transition], state, undefined, machine);
      if (transition) run.take([[transition, state]]);
      return !!transition;
    };
    this.interpreter.run(machine, 'after', fire, idsFrom(timer._agentId));
  }
}
