/** The builder's history states, and what both kinds of chart share of them. */
import { Agent, snapshot } from '@annette/core';
import { clone, fail } from '@annette/core/internal';
import type { StateNode } from './chart.ts';
import type { Configuration } from './configuration.ts';
import { lastingId } from './ids.ts';

/** `active` is JSON, so that replicas keep one list whole and do not merge two. */
type Memory = Agent<string, { active: string; values: Record<string, unknown> }>;

/** The states to enter, given the names that were active inside `parent`. One that the chart has lost is passed over. */
export function recalled(parent: StateNode, saved: readonly string[], isDeep: boolean): StateNode[] {
  const kept = (at: StateNode): StateNode[] => at.children.filter(({ name }) => saved.includes(name));
  const deepest = (at: StateNode): StateNode[] => (kept(at).length ? kept(at).flatMap(deepest) : [at]);
  return isDeep ? kept(parent).flatMap(deepest) : kept(parent);
}

/** A machine is the user's agent and has no port to spare, so its memory of a state is found by id. */
export class Histories {
  private readonly parents = new Set<StateNode>();

  constructor(private readonly active: Configuration) {}

  add(node: StateNode, parent: StateNode, isDeep: boolean, target: StateNode | undefined): void {
    const savedBy = (machine: Agent): string[] =>
      JSON.parse(this.memoryOf(machine, parent)?.value.active ?? '[]') as string[];
    node.parent = parent;
    node.isHistory = true;
    node.hooks.recall = (machine) => {
      const found = recalled(parent, savedBy(machine), isDeep);
      return found.length ? found : target ? [target] : parent.initial ? [parent.initial] : parent.children;
    };
    node.hooks.recallValues = (machine) => {
      const values = this.memoryOf(machine, parent)?.value.values ?? {};
      const names = savedBy(machine).filter(
        (name) => isDeep || parent.children.some((child) => child.name === name),
      );
      return names.filter((name) => Object.hasOwn(values, name)).map((name) => [name, clone(values[name])]);
    };
    this.parents.add(parent);
    parent.hooks.leaving = (state, { machine }) => {
      const states = this.active.below(state);
      // Exit actions may yet write to them, as one that notes a position does.
      return () => this.record(machine, states, parent);
    };
  }

  /** Throws unless the chart, as it is now, gives a history state somewhere to lead. */
  check({ name, parent }: StateNode, target: StateNode | undefined): void {
    if (!parent?.children.length) fail('invalid-machine', `${name} needs a state that has states inside it.`);
    if (target && (target.isHistory || !parent.contains(target.parent)))
      fail('invalid-machine', `${name} needs a target that is a state inside ${parent.name}.`);
  }

  forget(machine: Agent): void {
    for (const parent of this.parents) {
      const memory = this.memoryOf(machine, parent);
      if (memory) this.active.network.removeAgent(memory);
    }
  }

  private memoryOf(machine: Agent, parent: StateNode): Memory | undefined {
    return this.active.network.getAgent(idOf(machine, parent)) as Memory | undefined;
  }

  private record(machine: Agent, states: readonly Agent[], node: StateNode): void {
    lastingId(this.active.network, machine, 'history');
    const active = JSON.stringify(states.map(({ name }) => name));
    const values = Object.fromEntries(states.map((each) => [each.name, snapshot(each.peek())]));
    const memory = this.memoryOf(machine, node);
    if (memory) memory.value = { active, values };
    else
      this.active.network.addAgent(
        Agent(`${node.name}/memory`, { active, values }, undefined, { id: idOf(machine, node) }),
      );
  }
}

function idOf(machine: Agent, { name }: StateNode): string {
  return `${name}/memory@${machine._agentId}`;
}
