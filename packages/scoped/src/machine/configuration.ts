/** Reads a machine's active states off its wires. */
import type { Agent, Network } from '@annette/core';
import { Wiring } from '@annette/core/internal';
import { type Chart, CHILDREN, type StateNode, type Transition } from './chart.ts';

/** A transition, and the active state that takes it. */
export type Choice = readonly [Transition, Agent];

export class Configuration {
  constructor(
    readonly network: Network,
    readonly chart: Chart,
    readonly machinePort: string,
    readonly statePort: string,
  ) {}

  nodeOf(state: Agent): StateNode | undefined {
    return this.chart.nodes.get(state.name);
  }

  top(machine: Agent): Agent | undefined {
    return Wiring.peersAt(this.network, machine, this.machinePort)[0];
  }

  /** The states wired inside one, in an order that every replica shares: as declared, then by id. */
  wired(state: Agent): Agent[] {
    const children = this.nodeOf(state)?.children;
    if (!children?.length) return [];
    const peers = Wiring.peersAt(this.network, state, CHILDREN);
    const found: Agent[] = [];
    for (const child of children) {
      const same = peers.filter((peer) => peer.name === child.name);
      found.push(...(same.length > 1 ? same.sort((a, b) => (a._agentId < b._agentId ? -1 : 1)) : same));
    }
    return found;
  }

  /** Two replicas may each have entered a state in one place. The first is active, and both leave together. */
  inside(state: Agent): Agent[] {
    const wired = this.wired(state);
    if (wired.length < 2) return wired;
    const { isParallel } = this.nodeOf(state)!;
    return wired.filter(({ name }, at) => !at || (isParallel && name !== wired[at - 1]!.name));
  }

  /** The parent state or the machine. */
  holder(state: Agent): Agent | undefined {
    return Wiring.peersAt(this.network, state, this.statePort)[0];
  }

  machineOf(state: Agent): Agent | undefined {
    let holder = this.holder(state);
    while (holder && this.nodeOf(state)?.parent?.name === holder.name) holder = this.holder((state = holder));
    return holder && this.top(holder) === state ? holder : undefined;
  }

  all(machine: Agent): Agent[] {
    const from = (state: Agent): Agent[] => [state, ...this.inside(state).flatMap(from)];
    const top = this.top(machine);
    return top ? from(top) : [];
  }

  isFinal(state: Agent | undefined): boolean {
    return !!state && !!this.nodeOf(state)?.options.final;
  }

  isComplete(state: Agent): boolean {
    const inside = this.inside(state);
    return this.nodeOf(state)?.isParallel
      ? inside.every((region) => this.isFinal(region) || this.isComplete(region))
      : this.isFinal(inside[0]);
  }

  /** The transitions that an event enables, or with no event the eventless ones. The innermost states go first. */
  select(machine: Agent, event: Agent | undefined): Choice[] {
    const choices: Choice[] = [];
    const top = this.top(machine);
    if (top && !this.isFinal(top)) this.collect(top, event, machine, choices);
    return choices;
  }

  private collect(state: Agent, event: Agent | undefined, machine: Agent, choices: Choice[]): void {
    const node = this.nodeOf(state);
    if (!node) return;
    const found = choices.length;
    if (node.children.length)
      for (const child of this.inside(state)) this.collect(child, event, machine, choices);
    if (choices.length > found) return;
    const transition = firstEnabled(event ? node.on.get(event.name) : node.always, state, event, machine);
    if (transition) choices.push([transition, state]);
  }
}

export function firstEnabled(
  transitions: readonly Transition[] | undefined,
  state: Agent,
  event: Agent | undefined,
  machine: Agent,
): Transition | undefined {
  return transitions?.find(({ guard }) => !guard || guard(state, event, machine));
}
