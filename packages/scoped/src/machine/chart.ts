/** The definition of a statechart. What is active lives in the network, not here. */
import { Agent, type AgentFactory, type PortDefinitions } from '@annette/core';
import { fail } from '@annette/core/internal';
import { type AnyFactory, checkFactory } from '../factory.ts';
import type { MachineStateOptions } from './types.ts';

/** The ports that a state gains if it has inner states, or delayed transitions. */
export const CHILDREN = 'children';
export const TIMERS = 'timers';

type Callback<T> = (state: Agent, event: Agent | undefined, machine: Agent) => T;

export interface Transition {
  readonly source: StateNode;
  readonly target: StateNode | undefined;
  /** What sets it off, for diagrams. */
  readonly trigger: string;
  readonly guard: Callback<boolean> | undefined;
  readonly action: Callback<void> | undefined;
  readonly mapValue: Callback<unknown> | undefined;
}

export interface Delayed {
  readonly delay: (state: Agent, machine: Agent) => number;
  readonly transition: Transition;
}

export class StateNode {
  parent: StateNode | undefined = undefined;
  children: readonly StateNode[] = [];
  /** Unset if it is parallel or has no children. */
  initial: StateNode | undefined = undefined;
  options: MachineStateOptions<Agent, Agent> = {};
  readonly on = new Map<string, Transition[]>();
  readonly after: Delayed[] = [];
  readonly always: Transition[] = [];
  readonly done: Transition[] = [];
  /** Made on first use, and unset when the ports that it needs change. */
  create: AgentFactory | undefined = undefined;

  constructor(
    readonly name: string,
    readonly ports: PortDefinitions,
  ) {}

  get isParallel(): boolean {
    return this.children.length > 0 && !this.initial;
  }

  /** Whether `other` is this state or lies inside it. */
  contains(other: StateNode | undefined): boolean {
    while (other && other !== this) other = other.parent;
    return !!other;
  }

  make(statePort: string, value: unknown, id: string | undefined): Agent {
    this.create ??= Agent.factory(this.name, {
      ports: {
        ...this.ports,
        [statePort]: this.ports[statePort] ?? 'aux',
        ...(this.children.length > 0 && { [CHILDREN]: 'hold' }),
        ...(this.after.length > 0 && { [TIMERS]: 'hold' }),
      },
    });
    return this.create(value, id === undefined ? undefined : { id });
  }
}

export class Chart {
  readonly nodes = new Map<string, StateNode>();
  /** Spares a chart without them the search after each transition. */
  hasAlways = false;

  node(factory: AnyFactory): StateNode {
    const { agentName, ports } = checkFactory(factory, 'A state');
    if (!this.nodes.has(agentName)) this.nodes.set(agentName, new StateNode(agentName, ports));
    return this.nodes.get(agentName)!;
  }

  /** Adds to what is known of a state. */
  describe(factory: AnyFactory, given: MachineStateOptions<Agent, Agent>): void {
    const node = this.node(factory);
    const refuse = (reason: string): never => fail('invalid-machine', `State ${node.name} ${reason}`);
    const options = { ...node.options, ...given };
    const { states, parallel, initial, final } = options;
    const children = [...new Set((states ?? parallel ?? []).map((child) => this.node(child)))];
    if (states && parallel) refuse('has both states and parallel. Put one inside the other.');
    if (final && children.length) refuse('is final, so it cannot have states inside it.');
    if (initial && !(states && children.includes(this.node(initial)))) {
      refuse(`starts in ${initial.agentName}, which is not one of its states. List it there.`);
    }
    for (const child of children) {
      if (child.contains(node)) refuse(`cannot hold ${child.name}: it would be inside itself.`);
      if (child.parent && child.parent !== node) {
        refuse(`cannot hold ${child.name}, which is in ${child.parent.name}. Give each state its own name.`);
      }
    }
    for (const child of node.children) child.parent = undefined;
    for (const child of children) child.parent = node;
    node.options = options;
    node.children = children;
    node.initial = parallel ? undefined : initial ? this.node(initial) : children[0];
    node.create = undefined;
  }
}
