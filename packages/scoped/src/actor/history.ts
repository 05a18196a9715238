/** History states. What was active in a state is recorded as it is left, in an agent that the machine holds. */
import type { Agent, Network } from '@annette/core';
import { Wiring } from '@annette/core/internal';
import type { StateHooks, StateNode } from '../machine/chart.ts';
import { recalled } from '../machine/history.ts';
import type { Run } from '../machine/run.ts';
import { refuse } from './checks.ts';
import { addPart, firstOf, HISTORY, type Part, partsOf } from './parts.ts';
import type { ConfigNode, Tree } from './tree.ts';

function recordsOf(network: Network, machine: Agent, { name }: StateNode): Part<typeof HISTORY>[] {
  return partsOf(network, machine, HISTORY).filter(({ value }) => value.state === name);
}

export function record(state: Agent, node: StateNode, run: Run): void {
  const { active, machine } = run;
  const names = active.below(state).map(({ name }) => name);
  // Replaced whole, or replicas would merge two records into states that exclude each other.
  for (const old of recordsOf(active.network, machine, node)) active.network.removeAgent(old);
  addPart(run, machine, HISTORY, { state: node.name, active: names }, node.name);
}

export function recallFor(node: ConfigNode, tree: Tree): StateHooks['recall'] {
  const { history = 'shallow', target } = node.config;
  if (![true, false, 'shallow', 'deep'].includes(history))
    refuse(node.where, 'needs a history of "shallow" or "deep".');
  const parent = node.parent!;
  const given = tree.targets(node, target);
  const defaults = given.length ? given : parent.initial ? [parent.initial] : parent.children;
  const leadsIn = (each: StateNode): boolean =>
    parent.contains(each.parent) && !(each.parent === parent && (each as ConfigNode).type === 'history');
  if (!defaults.every(leadsIn)) refuse(node.where, `needs a target that is a state inside ${parent.id}.`);

  return (machine) => {
    const saved = firstOf(recordsOf(Wiring.networkOfAgent(machine)!, machine, parent))?.value.active ?? [];
    const found = recalled(parent, saved, history === 'deep');
    return found.length ? found : defaults;
  };
}
