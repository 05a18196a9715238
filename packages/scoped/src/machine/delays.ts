/** The builder's `after` transitions. */
import { Agent, type Network } from '@annette/core';
import { fail, Wiring } from '@annette/core/internal';
import { Alarms, checkDelay, type Timing } from './alarms.ts';
import type { Delayed, Occasion, StateHooks, StateNode } from './chart.ts';
import type { MachineClock } from './clock.ts';
import { type Follower, followersOf } from './follow.ts';
import type { Interpreter } from './interpreter.ts';
import { alwaysLeaves, withPort } from './mend.ts';
import type { Run } from './run.ts';
import { firstEnabled } from './select.ts';

/** The port that a state gains if it has delayed transitions or invocations. */
export const TIMERS = 'timers';

/** Has a state hold agents of one more name, and returns their followers. */
export function followParts(
  network: Network,
  node: StateNode,
  name: string,
  what: string,
  hooks: Required<Pick<StateHooks, 'entered' | 'resume'>>,
): Set<Follower> {
  const followers = followersOf(network, name);
  if (followers.size)
    fail(
      'invalid-machine',
      `Another chart in this network has ${what} on a state named ${node.name}. Rename one.`,
    );
  const before = { ...node.hooks };
  node.hasParts = true;
  node.create = undefined;
  node.hooks.entered = (...args) => {
    before.entered?.(...args);
    hooks.entered(...args);
  };
  node.hooks.resume = (state, run, occasion) => {
    const changed = !!before.resume?.(state, run, occasion);
    // Gaining a port may have replaced the state.
    const current = changed ? run.active.all(run.machine).find(({ name }) => name === node.name)! : state;
    return hooks.resume(current, run, occasion) || changed;
  };
  return followers;
}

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
    { clock, remoteDelay, fail }: Timing,
  ) {
    const { active } = interpreter;
    this.clock = clock;
    this.alarms = new Alarms(active.network, clock, remoteDelay, {
      machineOf: (timer) => {
        const state = this.stateOf(timer);
        return state && active.machineOf(state);
      },
      timersOf: (machine) => active.all(machine).flatMap((state) => this.timersOf(state)),
      isHeld: (timer) => !!this.stateOf(timer),
      expire: (machine, timer) => this.expire(machine, timer),
      fail,
    });
  }

  readonly hear: Follower['hear'] = (timer, origin) => this.alarms.update(timer, origin);

  add(node: StateNode, delayed: Delayed): void {
    if (!node.after.length) this.follow(node);
    node.after.push(delayed);
  }

  dispose(): void {
    for (const followers of this.followed.splice(0)) followers.delete(this);
    this.alarms.clearAll();
  }

  private follow(node: StateNode): void {
    const { network } = this.interpreter.active;
    const name = `${node.name}/timer`;
    const followers = followParts(network, node, name, 'delays', {
      entered: (state, run) => this.start(state, node, run, [...node.after.keys()]),
      resume: (state, run, occasion) => this.resume(state, node, run, occasion),
    });
    this.followed.push(followers.add(this));
    for (const timer of network.findAgents({ name }).reverse()) this.alarms.update(timer);
  }

  private timersOf(state: Agent): Agent[] {
    return this.interpreter.active.parts(state).filter(({ name }) => name === `${state.name}/timer`);
  }

  private start(state: Agent, node: StateNode, run: Run, indexes: readonly number[]): void {
    const now = this.clock.now();
    for (const index of indexes) {
      const deadline = now + checkDelay(node.after[index]!.delay(state, run.machine), `State ${node.name}`);
      const id = run.nextId('timer', state, `${node.name}/${index}`);
      const timer = Agent(`${node.name}/timer`, { deadline, index }, undefined, { id });
      Wiring.connectByName(run.active.network, state, TIMERS, timer, 'main');
    }
  }

  /** A delay with no timer is new, unless it could have fired and left the state in place. */
  private resume(state: Agent, node: StateNode, run: Run, occasion: Occasion): boolean {
    // Timers may be kept from other replicas on purpose.
    if (occasion !== 'restore') return false;
    const hadNone = !Object.hasOwn(state.ports, TIMERS);
    const running = this.timersOf(state).map(indexOf);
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
    this.interpreter.runFor(timer, machine, 'after', fire);
  }
}
