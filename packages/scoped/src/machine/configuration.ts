/** Reads a machine's active states off its wires. */
import type { Agent, BoundPort, Network } from '@annette/core';
import { StandIns, Wiring } from '@annette/core/internal';
import { portOf } from '../factory.ts';
import { type Chart, CHILDREN, type StateNode } from './chart.ts';
import { byId, hasStartId } from './ids.ts';
import { Spares } from './spares.ts';

/** Whether these are a parallel state's regions, each once and in order. */
function isAsDeclared(states: readonly Agent[], { children, initial }: StateNode): boolean {
  if (initial || states.length !== children.length) return false;
  for (let at = 0; at < states.length; at++) if (states[at]!.name !== children[at]!.name) return false;
  return true;
}

/** States that have lost their place to one that undo brought back, and are about to leave. */
export const yielding = /* @__PURE__ */ new WeakSet<Agent>();

export class Configuration {
  readonly spares: Spares = new Spares(this);
  /** For an outermost state, the id of the one whose place it took. */
  private readonly predecessors = new WeakMap<Agent, string>();

  constructor(
    readonly network: Network,
    readonly chart: Chart,
  ) {}

  nodeOf(state: Agent): StateNode | undefined {
    return this.chart.nodes.get(state.name);
  }

  has(agent: Agent): boolean {
    return Wiring.networkOfAgent(agent) === this.network;
  }

  top(machine: Agent): Agent | undefined {
    return Wiring.peersAt(this.network, machine, this.chart.options.machinePort)[0];
  }

  /** Every state wired inside one. Those that the chart puts there come first, in an order that replicas share. */
  wired(state: Agent, node = this.nodeOf(state)): Agent[] {
    if (node?.hasOwnChildrenPort && !node.children.length) return [];
    const peers = Wiring.peersAt(this.network, state, CHILDREN);
    return !node || peers.length < 2 || isAsDeclared(peers, node) ? peers : this.sort(peers, node);
  }

  /** Two replicas may each have entered a state in one place. The first is active, and both leave together. */
  inside(state: Agent, node = this.nodeOf(state)): Agent[] {
    if (!node?.children.length) return [];
    const wired = this.wired(state, node);
    const isPlain = wired.length === 1 ? this.nodeOf(wired[0]!)?.parent === node : isAsDeclared(wired, node);
    return isPlain ? wired : this.winners(wired, node);
  }

  /** The timers and the like that end with a state. */
  parts(state: Agent, node = this.nodeOf(state)): Agent[] {
    const { partsPort } = this.chart.options;
    const parts = Wiring.peersAt(this.network, state, partsPort);
    // The user's factory may have a port of that name for other things.
    return parts.length && node && !node.hasParts && partsPort in node.ports ? [] : parts;
  }

  /** The parent state or the machine. */
  holder(state: Agent): Agent | undefined {
    return Wiring.peersAt(this.network, state, this.chart.options.statePort)[0];
  }

  machineOf(state: Agent): Agent | undefined {
    let holder = this.holder(state);
    while (holder && this.nodeOf(holder) && this.wired(holder).includes(state))
      holder = this.holder((state = holder));
    return holder && this.top(holder) === state ? holder : undefined;
  }

  /** The active states inside one, at any depth. */
  below(state: Agent): Agent[] {
    return this.inside(state).flatMap((child) => [child, ...this.below(child)]);
  }

  all(machine: Agent): Agent[] {
    const top = this.top(machine);
    return top ? [top, ...this.below(top)] : [];
  }

  isFinal(state: Agent | undefined): boolean {
    return !!state && !!this.nodeOf(state)?.options.final;
  }

  isComplete(state: Agent): boolean {
    const node = this.nodeOf(state);
    const inside = this.inside(state, node);
    return node?.isParallel
      ? inside.length === node.children.length &&
          inside.every((region) => this.isFinal(region) || this.isComplete(region))
      : this.isFinal(inside[0]);
  }

  /** What a complete state ended with: its final state's value, or for each region by name what that ended with. */
  outputOf(state: Agent): unknown {
    if (this.isFinal(state)) return state.value;
    const inside = this.inside(state);
    return this.nodeOf(state)?.isParallel
      ? Object.fromEntries(inside.map((region) => [region.name, this.outputOf(region)]))
      : inside[0]?.value;
  }

  /** Makes a state the machine's outermost once more. */
  attach(machine: Agent, state: Agent): void {
    const { machinePort, statePort } = this.chart.options;
    // Replicas take wires that look alike for one, so a late removal of the first would take this too.
    const name = `return ${Math.random().toString(36).slice(2)}`;
    this.network.connectPorts(
      portOf<BoundPort>(machine.ports, machine.name, machinePort),
      portOf<BoundPort>(state.ports, state.name, statePort),
      name,
    );
  }

  /** Says that the machine's outermost state has just replaced `left`. One with no id is not stored or shared. */
  noteSuccession(machine: Agent, left: Agent): void {
    const id = StandIns.knownId(left);
    const top = id !== undefined && this.top(machine);
    if (top) this.predecessors.set(top, id);
  }

  predecessorOf(state: Agent): Agent | undefined {
    const id = this.predecessors.get(state);
    return id === undefined ? undefined : this.network.getAgent(id);
  }

  /** Removes an agent and all that hangs from it, with no actions. */
  discard(agent: Agent): void {
    const node = this.nodeOf(agent);
    for (const below of [...this.wired(agent, node), ...this.parts(agent, node)]) this.discard(below);
    this.network.removeAgent(agent);
  }

  private sort(peers: Agent[], node: StateNode): Agent[] {
    const place = (peer: Agent): number => {
      const child = this.nodeOf(peer);
      if (child?.parent !== node) return Number.MAX_SAFE_INTEGER;
      if (node.initial && yielding.has(peer)) return node.children.length * 2;
      // The initial state of a newcomer's chart must not displace the state that the others are in.
      return child.index + (node.initial && hasStartId(peer) ? node.children.length : 0);
    };
    return peers.sort((a, b) => place(a) - place(b) || +yielding.has(a) - +yielding.has(b) || byId(a, b));
  }

  private winners(wired: Agent[], node: StateNode): Agent[] {
    return wired.filter(
      (child, at) =>
        (!at || (!node.initial && child.name !== wired[at - 1]!.name)) && this.nodeOf(child)?.parent === node,
    );
  }
}
