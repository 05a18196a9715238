/**
 * A built machine's port has room for one wire, so an outermost state that undo brings back in vain is left with none.
 * The winner's replica may be undoing at that very moment, and leave the machine with no state. So the loser is kept as
 * a spare, under an id that names its machine. A machine that was stopped has no spares, which tells the two apart.
 */
import type { Agent } from '@annette/core';
import type { Configuration } from './configuration.ts';

export class Spares {
  /** Saves a chart that has never had one the search on each transition. */
  private mayExist = false;

  constructor(private readonly active: Configuration) {}

  /** The id under which to keep a state. */
  idFor(name: string, machine: Agent): string {
    this.mayExist = true;
    return prefixOf(name) + machine._agentId;
  }

  /** The machine that a state is kept for, if it is a spare. */
  machineOf({ name, _agentId }: Agent): Agent | undefined {
    const prefix = prefixOf(name);
    return _agentId.startsWith(prefix)
      ? this.active.network.getAgent(_agentId.slice(prefix.length))
      : undefined;
  }

  /** In the order declared, so that replicas choose alike. */
  find(machine: Agent): Agent[] {
    const { chart, network } = this.active;
    const found = [...chart.nodes.values()].flatMap(
      ({ name, parent, isRoot }) =>
        (!parent && !isRoot && network.getAgent(prefixOf(name) + machine._agentId)) || [],
    );
    this.mayExist ||= found.length > 0;
    return found;
  }

  /** Gives a machine that has no state its spare, and returns that. */
  promote(machine: Agent): Agent | undefined {
    const [spare] = this.find(machine);
    if (spare) this.active.attach(machine, spare);
    return spare;
  }

  /** For when the machine has left its outermost state, and with it those that had lost. */
  drop(machine: Agent): void {
    if (this.mayExist) for (const spare of this.find(machine)) this.active.discard(spare);
  }
}

function prefixOf(name: string): string {
  return `${name}@spare@`;
}
