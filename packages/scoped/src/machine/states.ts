/** The builder's states: which the chart has, how they nest, and when saved ones arrive. */
import type { Agent, Origin } from '@annette/core';
import { fail } from '@annette/core/internal';
import { type AnyFactory, checkFactory } from '../factory.ts';
import { StateNode } from './chart.ts';
import { copies } from './demote.ts';
import { type Follower, followersOf, oncePerChange } from './follow.ts';
import { type Interpreter, isIdle } from './interpreter.ts';
import { followRewinds } from './rewind.ts';
import type { MachineStateOptions } from './types.ts';

type Description = MachineStateOptions<Agent, Agent>;

export class States implements Follower {
  readonly outsideOnly = true;
  /** The names of the machines that were started here. */
  readonly machineNames = new Set<string>();
  private readonly descriptions = new Map<StateNode, Description>();

  /** A state that the chart lacks cannot be watched for, so a restore that takes one away has every machine checked. */
  private readonly reviewAll = oncePerChange(() => {
    const { interpreter } = this;
    for (const name of this.machineNames) {
      for (const machine of interpreter.active.network.findAgents({ name }))
        if (interpreter.seen.has(machine)) interpreter.review(machine, 'restore');
    }
  });

  /** States that the application made, to wire by hand. Undo leaves them as it would any agent. */
  private readonly handMade = new WeakSet<Agent>();
  readonly adding = (state: Agent): void => void (isIdle() && !copies.has(state) && this.handMade.add(state));
  readonly rewinding: () => void;

  constructor(
    private readonly interpreter: Interpreter,
    private readonly onNew: (state: AnyFactory) => void,
  ) {
    const { active } = interpreter;
    const { nodes, options } = active.chart;
    this.rewinding = followRewinds({
      active,
      portOf: (agent) => {
        if (nodes.has(agent.name)) return this.handMade.has(agent) ? undefined : options.statePort;
        return nodes.has(/^(.*)\/(?:timer|invocation)$/s.exec(agent.name)?.[1] ?? '') ? 'main' : undefined;
      },
      find: (holder) => {
        const machine = nodes.has(holder.name) ? active.machineOf(holder) : holder;
        const top = machine && active.top(machine);
        return machine && (!top || this.isOurs(machine, top)) ? { interpreter, machine } : undefined;
      },
    });
  }

  node(factory: AnyFactory): StateNode {
    const { agentName, ports } = checkFactory(factory, 'A state');
    const { chart, network } = this.interpreter.active;
    let node = chart.nodes.get(agentName);
    if (!node) {
      chart.nodes.set(agentName, (node = new StateNode(agentName, ports)));
      followersOf(network, agentName).add(this);
      this.onNew(factory);
    }
    return node;
  }

  /** A state that can be active, as a history state cannot. */
  real(factory: AnyFactory): StateNode {
    const node = this.node(factory);
    if (node.isHistory)
      fail('invalid-machine', `${node.name} is a history state, so it can only be a target.`);
    return node;
  }

  /** Adds to what is known of a state. */
  describe(factory: AnyFactory, given: Description): void {
    const node = this.real(factory);
    const refuse = (reason: string): never => fail('invalid-machine', `State ${node.name} ${reason}`);
    const options = { ...this.descriptions.get(node), ...given };
    const { states, parallel, initial, final } = options;
    const children = [...new Set((states ?? parallel ?? []).map((child) => this.real(child)))];
    if (states && parallel) refuse('has both states and parallel. Put one inside the other.');
    if (options.tags !== undefined && !Array.isArray(options.tags)) refuse('needs its tags as a list.');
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
    children.forEach((child, index) => Object.assign(child, { parent: node, index }));
    this.descriptions.set(node, (node.options = options));
    node.children = children;
    node.initial = parallel ? undefined : initial ? this.node(initial) : children[0];
    node.create = undefined;
  }

  hear(state: Agent, origin: Origin): void {
    const { interpreter } = this;
    const { active } = interpreter;
    const machine = active.machineOf(state) ?? active.spares.machineOf(state);
    if (machine && this.isOurs(machine, state))
      interpreter.review(machine, origin === 'remote' ? 'remote' : 'restore');
    else if (origin === 'storage') this.reviewAll();
  }

  dispose(): void {
    const { chart, network } = this.interpreter.active;
    for (const name of chart.nodes.keys()) followersOf(network, name).delete(this);
  }

  /** Another chart may have a state of this name, and then a machine of its own. */
  private isOurs(machine: Agent, { name }: Agent): boolean {
    const { seen, active } = this.interpreter;
    return seen.has(machine) || followersOf(active.network, name).size === 1;
  }
}
