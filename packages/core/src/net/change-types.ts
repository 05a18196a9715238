import type { Atom } from '../contexts/atom.ts';
import type { ChangeInfo, PatchOf } from '../journal/types.ts';
import type { Rule } from '../rules/rule.ts';
import type { Agent } from './agent.ts';
import type { Connection } from './connection.ts';

/** One write. An agent that joins or leaves has an `add` or a `remove` with the empty path. */
export type Patch = PatchOf<Agent | Atom<unknown>>;

/** One rule applied to one pair, in the rule's order. */
export interface Interaction {
  readonly rule: Rule;
  readonly agent1: Agent;
  readonly agent2: Agent;
  readonly connection: Connection;
}

/** All that one commit did to one network. What both came and went within it is in none of the lists of agents and wires. */
export interface ChangeSet extends ChangeInfo {
  readonly timestamp: number;
  /** In the order made. */
  readonly patches: readonly Patch[];
  /** In the order that takes `patches` back. */
  readonly inversePatches: readonly Patch[];
  readonly agentsAdded: readonly Agent[];
  readonly agentsRemoved: readonly Agent[];
  readonly connectionsAdded: readonly Connection[];
  readonly connectionsRemoved: readonly Connection[];
  /** Wires that stood before and still stand, in another state. */
  readonly connectionsChanged: readonly Connection[];
  readonly interactions: readonly Interaction[];
}
