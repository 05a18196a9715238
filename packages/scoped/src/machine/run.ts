import type { Agent } from '@annette/core';
import { fail, Wiring } from '@annette/core/internal';
import { CHILDREN, type StateNode, TIMERS } from './chart.ts';
import type { MachineClock } from './clock.ts';
import { type Choice, type Configuration, firstEnabled } from './configuration.ts';
import { createTimer } from './timer-agent.ts';

const ROUND_LIMIT = 10_000;

/** A short hash, since an id that is derived from an id must not grow with each timer. */
function digest(text: string): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ (low >>> 13), 0x85ebca6b);
  }
  return `${(low >>> 0).toString(36)}.${(high >>> 0).toString(36)}`;
}

/** One run to completion of one machine, inside an open transaction. */
export class Run {
  /** Events that actions have dispatched to this machine. */
  readonly raised: Agent[] = [];
  /** States that have reached a final state. */
  private readonly completed: Agent[] = [];
  private event: Agent | undefined = undefined;
  private made = 0;

  /** Given a `seed`, new agents get ids that follow from it, so replicas that fire one timer make the same agents. */
  constructor(
    private readonly active: Configuration,
    private readonly clock: MachineClock,
    readonly machine: Agent,
    private readonly seed?: string,
  ) {}

  /** Returns whether a transition took the event. */
  handle(event: Agent | undefined): boolean {
    const choices = this.active.select(this.machine, event);
    if (!choices.length) return false;
    if (event) this.event = event;
    for (const choice of choices) this.take(choice);
    return true;
  }

  /** Takes eventless transitions, completions and raised events, in that order, until none is left. */
  settle(): void {
    const { active, machine, completed, raised } = this;
    for (let rounds = 0; rounds < ROUND_LIMIT; rounds++) {
      if (active.chart.hasAlways && this.handle(undefined)) continue;
      if (completed.length) {
        const state = completed.shift()!;
        const isDue = Wiring.networkOfAgent(state) && active.isComplete(state);
        const transition = isDue && firstEnabled(active.nodeOf(state)!.done, state, undefined, machine);
        if (transition) this.take([transition, state]);
      } else if (raised.length) this.handle(raised.shift());
      else return;
    }
    const states = active.all(machine).map(({ name }) => name);
    fail(
      'cycle',
      `${machine.name} is still moving after ${ROUND_LIMIT} transitions, now in ${states.join(', ')}. ` +
        'Look for a loop of always(), done() or dispatch().',
    );
  }

  take([transition, source]: Choice): void {
    const { active, machine, event } = this;
    const { target, action } = transition;
    // A transition in another region may have left this state already.
    if (!Wiring.networkOfAgent(source)) return;
    if (!target) return action?.(source, event, machine);

    // The domain is the innermost active state that has the target inside it, or else the machine.
    let domain = source;
    let left: Agent | undefined;
    while (domain !== machine && !active.nodeOf(domain)!.contains(target.parent)) {
      domain = active.holder((left = domain))!;
    }
    const node = domain === machine ? undefined : active.nodeOf(domain)!;
    if (!node) this.exit(left!);
    else {
      for (const child of active.wired(domain).reverse()) {
        if (!node.isParallel || child.name === left?.name || active.nodeOf(child)!.contains(target))
          this.exit(child);
      }
    }
    action?.(source, event, machine);
    const value = transition.mapValue && (() => transition.mapValue!(source, event, machine));
    if (node) this.fill(domain, node, target, value);
    else this.begin(target, value);
  }

  /** Enters `target` from outside every state. */
  begin(target: StateNode, value: (() => unknown) | undefined): void {
    let outermost = target;
    while (outermost.parent) outermost = outermost.parent;
    this.enter(this.machine, outermost, target, value);
  }

  exit(state: Agent): void {
    const { active } = this;
    const { network } = active;
    const node = active.nodeOf(state);
    if (node?.children.length) {
      for (const child of active.wired(state).reverse()) this.exit(child);
    }
    node?.options.exit?.(state, this.machine, this.event);
    if (node?.after.length)
      for (const timer of Wiring.peersAt(network, state, TIMERS)) network.removeAgent(timer);
    network.removeAgent(state);
  }

  private enter(
    holder: Agent,
    node: StateNode,
    target: StateNode,
    mapped: (() => unknown) | undefined,
  ): void {
    const { active, machine } = this;
    const { network, statePort } = active;
    const { options } = node;
    const value = mapped && node === target ? mapped() : options.value ? options.value(machine) : null;
    const state = node.make(statePort, value, this.nextId(node.name));
    Wiring.connectByName(
      network,
      holder,
      holder === machine ? active.machinePort : CHILDREN,
      state,
      statePort,
    );
    options.entry?.(state, machine, this.event);
    if (node.after.length) this.startTimers(state, node);
    if (node.children.length) this.fill(state, node, target, mapped);
    if (!options.final) return;
    for (let above = holder; above !== machine; above = active.holder(above)!) {
      if (!this.completed.includes(above)) this.completed.push(above);
      const parent = active.nodeOf(above)!.parent;
      if (!parent?.isParallel) break;
    }
  }

  /** Enters the states that belong inside an active one: those that lead to `target`, and else the defaults. */
  private fill(state: Agent, node: StateNode, target: StateNode, mapped: (() => unknown) | undefined): void {
    if (node.initial) {
      return this.enter(
        state,
        node.children.find((child) => child.contains(target)) ?? node.initial,
        target,
        mapped,
      );
    }
    const standing = this.active.inside(state);
    for (const region of node.children) {
      if (!standing.some(({ name }) => name === region.name)) this.enter(state, region, target, mapped);
    }
  }

  private startTimers(state: Agent, node: StateNode): void {
    const now = this.clock.now();
    node.after.forEach(({ delay }, index) => {
      const deadline = now + checkDelay(delay(state, this.machine), node);
      const timer = createTimer(node, { deadline, index }, this.nextId('timer'));
      Wiring.connectByName(this.active.network, state, TIMERS, timer, 'main');
    });
  }

  private nextId(name: string): string | undefined {
    return this.seed === undefined ? undefined : `${name}-${digest(this.seed)}-${++this.made}`;
  }
}

export function checkDelay(delay: number, { name }: StateNode): number {
  return Number.isFinite(delay) && delay >= 0
    ? delay
    : fail('invalid-machine', `State ${name} has a delay of ${delay}. Give milliseconds, 0 or more.`);
}
