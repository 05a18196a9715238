/** A network's state by stable keys, which is the form that can be compared and merged. */
import { snapshot } from '@annette/core';
import type { AgentState, NetworkState, WireState } from '@annette/core/internal';

export interface State {
  agents: Map<string, Omit<AgentState, 'id'>>;
  wires: Map<string, WireState>;
  atoms: Map<string, unknown>;
}

export function toState({ agents, wires, atoms }: NetworkState): State {
  const twins = new Map<string, number>();
  const keyOf = ({ source, destination, name }: WireState): string => {
    const ends = JSON.stringify([...source, ...destination, name ?? null]);
    twins.set(ends, (twins.get(ends) ?? 0) + 1);
    return ends + twins.get(ends)!;
  };
  return {
    agents: new Map(agents.map(({ id, name, ports, value }) => [id, { name, ports, value }])),
    wires: new Map(wires.map((wire) => [keyOf(wire), wire])),
    atoms: new Map(atoms),
  };
}

export function fromState({ agents, wires, atoms }: State): NetworkState {
  return {
    agents: [...agents].map(([id, agent]) => ({ id, ...agent })),
    wires: [...wires.values()],
    atoms: [...atoms],
  };
}

export function copyState({ agents, wires, atoms }: State): State {
  return { agents: new Map(agents), wires: new Map(wires), atoms: new Map(atoms) };
}

/** Atoms hold their values by reference, so those need no copy. */
export function frozenCopy(state: State): State {
  return { ...state, agents: snapshot(state.agents) };
}
