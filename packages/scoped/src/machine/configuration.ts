/** Reads a machine's active states off its wires. */
import type { Agent, Network } from '@annette/core';
import { Wiring } from '@annette/core/internal';
import { type Chart, CHILDREN, type StateNode } from './chart.ts';
import { byId, hasStartId } from './ids.ts';

/** Whether these are a parallel state's regions, each once and in order. */
function isAsDeclared(states: readonly Agent[], { children, initial }: StateNode): boolean {
  if (initial || states.length !== children.length) return false;
  for (let at = 0; at < states.length; at++) if (states[at]!.name !== children[at]!.name) return false;
  return true;
}

export class Configuration {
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

  all(machine: Agent): Agent[] {
    const from = (state: Agent): Agent[] => [state, ...this.inside(state).flatMap(from)];
    const top = this.top(machine);
    return top ? from(top) : [];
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
      // The initial state of a newcomer's chart must not displace the state that the others are in.
      return child.index + (node.initial && hasStartId(peer) ? node.children.length : 0);
    };
    return peers.sort((a, b) => place(a) - place(b) || byId(a, b));
  }

  private winners(wired: Agent[], node: StateNode): Agent[] {
    return wired.filter(
      (child, at) =>
        (!at || (!node.initial && child.name !== wired[at - 1]!.name)) && this.nodeOf(child)?.parent === node,
    );
  }
}
