import type { Atom } from '../atoms/atom.ts';
import type { Agent } from '../net/agent.ts';
import type { Connection } from '../net/connection.ts';
import type { Rule } from '../rules/rule.ts';

/** Where a change came from. */
export type Origin = 'local' | 'remote' | 'history' | 'storage';

/** Identifies a change without keeping it alive. */
export interface ChangeRef {
  /** Unique in this process. */
  readonly id: number;
  readonly name: string;
  readonly origin: Origin;
}

/** A change and its direct cause. */
export interface ChangeInfo extends ChangeRef {
  /** The change that made the wire which fired, or the one that a listener or an effect was reacting to. */
  readonly cause: ChangeRef | undefined;
}

/** Keys from a value's root: strings, array indexes, Map keys and Set members. */
export type Path = readonly unknown[];

/** What happened at a path. An agent's values are snapshots; an atom's are held by reference. */
export type Operation =
  | { readonly op: 'add'; readonly value: unknown }
  | { readonly op: 'replace'; readonly value: unknown; readonly previous: unknown }
  | { readonly op: 'remove'; readonly previous: unknown }
  | {
      readonly op: 'splice';
      readonly index: number;
      readonly removed: readonly unknown[];
      readonly inserted: readonly unknown[];
    };

/** One write. An agent that joins or leaves has an `add` or a `remove` with the empty path. */
export type Patch = Operation & { readonly target: Agent | Atom<unknown>; readonly path: Path };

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

/** The attribution of a transaction. */
export interface TransactionOptions {
  name?: string;
  /** `local` unless given. Inside a transaction of another origin, this one gets a change set of its own. */
  origin?: Origin;
  /** For work that goes on after an `await`. */
  cause?: ChangeRef;
}
