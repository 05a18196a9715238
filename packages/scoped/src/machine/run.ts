import { type Agent, snapshot } from '@annette/core';
import { fail, isEqual, onRollback, Wiring } from '@annette/core/internal';
import { CHILDREN, type StateNode } from './chart.ts';
import type { Configuration } from './configuration.ts';
import type { Ids } from './ids.ts';
import { type Choice, firstEnabled, type Move, planAll, resolve, select } from './select.ts';

const ROUND_LIMIT = 10_000;

/** Where an entry is going. */
export interface Route {
  readonly targets: readonly StateNode[];
  /** Gives the value of the target. */
  readonly value?: (() => unknown) | undefined;
  /** The values that a history state brings back, by name. */
  readonly recalled?: ReadonlyMap<string, unknown> | undefined;
  /** A state that exists already, and is only wired in. */
  readonly kept?: Agent;
}

const NOWHERE: Route = { targets: [] };

const nameOf = ({ name }: Agent): string => name;

/** One run to completion of one machine, inside an open transaction. */
export class Run {
  event: unknown = undefined;
  /** What the state whose `done` transitions are being tried ended with. */
  output: unknown = undefined;
  /** The state whose exit action is running. */
  leaving: Agent | undefined = undefined;
  /** The machine was stopped or has finished, so the rest of the run is dropped. */
  isHalted = false;
  /** Events that actions have raised. */
  private raised: [type: string, event: unknown][] | undefined = undefined;
  /** States that have reached a final state. */
  private completed: Agent[] | undefined = undefined;

  constructor(
    readonly active: Configuration,
    readonly machine: Agent,
    public ids: Ids | undefined,
  ) {}

  raise(type: string, event: unknown): void {
    const raised = (this.raised ??= []);
    raised.push([type, event]);
    onRollback(() => raised.pop());
  }

  /** Has a state's `done` transitions tried, if it is still complete by then. */
  complete(state: Agent): void {
    this.completed ??= [];
    if (!this.completed.includes(state)) this.completed.push(state);
  }

  halt(): void {
    this.isHalted = true;
    onRollback(() => (this.isHalted = false));
  }

  /** Returns whether a transition took the event. */
  handle(type: string, event: unknown): boolean {
    const choices = select(this.active, this.machine, type, event);
    if (choices.length || this.active.chart.options.isStandard) this.event = event;
    if (choices.length) this.take(choices);
    return choices.length > 0;
  }

  /** Takes eventless transitions, completions and raised events, in that order, until none is left. */
  settle(): void {
    const { active, machine } = this;
    for (let rounds = 0; rounds < ROUND_LIMIT; rounds++) {
      if (this.isHalted) return;
      if (active.chart.hasAlways && (this.moveOn() || this.isHalted)) continue;
      const { completed, raised } = this;
      if (completed?.length) {
        const state = completed.shift()!;
        const isDue = active.has(state) && active.isComplete(state);
        if (isDue) this.output = active.outputOf(state);
        const transition = isDue && firstEnabled(active.nodeOf(state)!.done, state, undefined, machine);
        if (transition) this.take([[transition, state]]);
      } else if (raised?.length) this.handle(...raised.shift()!);
      else return;
    }
    const states = active.all(machine).map(nameOf);
    fail(
      'cycle',
      `${machine.name} is still moving after ${ROUND_LIMIT} transitions, now in ${states.join(', ')}. ` +
        'Look for a loop of eventless transitions, completions or raised events.',
    );
  }

  take(choices: readonly Choice[]): void {
    const { active } = this;
    const moves = planAll(active, this.machine, choices);
    if (active.chart.options.isStandard) {
      for (let at = moves.length; at--;) this.leave(moves[at]!);
      for (const move of moves) this.act(move);
      for (const move of moves) this.arrive(move);
      return;
    }
    for (const move of moves) {
      // A transition in another region may have left this state already.
      if (move !== moves[0] && !active.has(move.source)) continue;
      this.leave(move);
      this.act(move);
      this.arrive(move);
    }
  }

  /** Enters the route's targets from outside every state. */
  begin(route: Route): void {
    let outermost = route.targets[0]!;
    while (outermost.parent) outermost = outermost.parent;
    if (!route.kept) this.active.spares.drop(this.machine);
    this.enter(this.machine, outermost, route);
  }

  /** `exited` has had its exit action already. */
  exit(state: Agent, exited?: Agent, node = this.active.nodeOf(state)): void {
    const { active } = this;
    if (this.isHalted) return;
    if (!node) return active.discard(state);
    const left = node.hooks.leaving?.(state, this);
    const wired = active.wired(state, node);
    for (let at = wired.length; at--;) this.exit(wired[at]!, exited);
    if (node.options.exit && state !== exited && !this.isHalted) {
      this.leaving = state;
      node.options.exit(state, this.machine, this.event);
      this.leaving = undefined;
    }
    if (this.isHalted) return;
    left?.();
    for (const part of active.parts(state, node)) active.discard(part);
    active.network.removeAgent(state);
  }

  /** Enters the states that belong inside an active one: those on the route, and else the defaults. */
  fill(state: Agent, node: StateNode, route = NOWHERE): void {
    if (node.initial) {
      let next = this.towards(node, route);
      if (!next && node.initial.hooks.recall) {
        route = { targets: resolve([node.initial], this.machine) };
        next = this.towards(node, route);
      }
      return this.enter(state, next ?? node.initial, route);
    }
    const standing = this.active.inside(state, node).map(nameOf);
    for (const region of node.children) if (!standing.includes(region.name)) this.enter(state, region, route);
  }

  /** The id for a new agent, if this run is one that another replica may make too. */
  nextId(name: string, holder: Agent, key?: string): string | undefined {
    const id = this.ids?.(name, holder, key);
    return id === undefined || this.active.network.getAgent(id) ? undefined : id;
  }

  /** Takes the eventless transitions, and returns whether to look for more. */
  private moveOn(): boolean {
    const { active, machine } = this;
    const choices = select(active, machine, undefined, this.event);
    if (!choices.length) return false;
    if (!active.chart.options.isStandard) return (this.take(choices), true);
    const look = (): unknown => [snapshot(machine.peek()), active.all(machine).map(nameOf)];
    const before = look();
    this.take(choices);
    return !isEqual(before, look());
  }

  private leave({ exits, source, transition }: Move): void {
    for (let at = exits.length; at--;) {
      const state = exits[at]!;
      this.exit(state, undefined, state === source ? transition.source : undefined);
    }
  }

  private act({ transition, source }: Move): void {
    if (!this.isHalted) transition.action?.(source, this.event, this.machine);
  }

  private arrive({ transition, source, domain, around, exits }: Move): void {
    const { active, machine, event } = this;
    if (!transition.targets.length || this.isHalted) return;
    // Leaving may have recorded the very history that is the target.
    const targets = resolve(transition.targets, machine);
    const recalled =
      targets === transition.targets
        ? undefined
        : new Map(transition.targets.flatMap(({ hooks }) => hooks.recallValues?.(machine) ?? []));
    const route = { targets, recalled, value: transition.mapValue?.bind(undefined, source, event, machine) };
    if (!around) {
      this.begin(route);
      active.noteSuccession(machine, exits[0]!);
    } else if (active.has(domain)) this.fill(domain, around, route);
  }

  /** The child of `node` through which the route goes. */
  private towards(node: StateNode, { targets }: Route): StateNode | undefined {
    for (const target of targets) {
      for (let at: StateNode | undefined = target; at; at = at.parent) if (at.parent === node) return at;
    }
    return undefined;
  }

  private valueFor(node: StateNode, { targets, value, recalled }: Route): unknown {
    if (value && node === targets[0]) return value();
    if (recalled?.has(node.name)) return recalled.get(node.name);
    return node.options.value ? node.options.value(this.machine) : null;
  }

  private enter(holder: Agent, node: StateNode, route: Route): void {
    if (this.isHalted) return;
    const { active, machine } = this;
    const { chart, network } = active;
    const { options, hooks } = node;
    const port = holder === machine ? chart.options.machinePort : CHILDREN;
    if (route.kept?.name === node.name)
      return Wiring.connectByName(network, holder, port, route.kept, chart.options.statePort);

    const state = chart.make(node, this.valueFor(node, route), this.nextId(node.name, holder));
    Wiring.connectByName(network, holder, port, state, chart.options.statePort);
    options.entry?.(state, machine, this.event);
    if (this.isHalted) return;
    hooks.entered?.(state, this, !this.towards(node, route));
    if (node.children.length) this.fill(state, node, route);
    if (!options.final) return;
    for (let above: Agent | undefined = holder; above && above !== machine; above = active.holder(above)) {
      const { done, parent } = active.nodeOf(above)!;
      if (done.length) this.complete(above);
      if (!parent?.isParallel) break;
    }
  }
}
