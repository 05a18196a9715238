import type { TransactionOptions } from '../journal/types.ts';
import type { NetworkEvent, NetworkEventType } from '../plugins/events.ts';
import type { Plugin } from '../plugins/plugin.ts';
import type { Rule } from '../rules/rule.ts';
import type { TrackedChange } from '../rules/tracked-action.ts';
import type { Agent, AnyAgent } from './agent.ts';
import type { ChangeSet } from './change-types.ts';
import type { Connection, ConnectionState } from './connection.ts';
import { NetworkNode } from './network-node.ts';
import type { BoundPort } from './port.ts';
import type { StateOptions } from './state-types.ts';
import { installStructure } from './structure.ts';

/** Which wires `findConnections` lists. A wire must meet every condition given. */
export interface ConnectionQuery {
  /** Either end is on this agent. */
  agent?: Agent;
  /** Either end is this port. */
  port?: BoundPort;
  name?: string;
  state?: ConnectionState;
}

/** Agents, the wires between them and the rules that rewrite them. Every query about agents and wires is reactive. */
export interface Network {
  readonly name: string;
  /** How many wires are waiting. */
  readonly pending: number;

  /**
   * The agent with this id. If there is none, it is made from a copy of `initial`, with the id as its name. One that
   * storage or a peer has brought gains the fields of `initial` that it never had.
   */
  state<Value>(
    id: string,
    initial: Value,
    options?: StateOptions<NoInfer<Value>>,
  ): Agent<string, Value, 'main'>;

  /** Adds an agent, unless it is here already, and returns it. */
  addAgent<A extends Agent>(agent: A): A;
  /** Removes an agent, given it or its id, with its wires. Returns whether it was here. */
  removeAgent(agent: Agent | string): boolean;
  getAgent<Value = unknown>(id: string): AnyAgent<Value> | undefined;
  /** In the order of adding. */
  getAllAgents(): AnyAgent[];
  /** The agents with a name, or those that pass a test, newest first. */
  findAgents<Value = unknown>(query?: { name?: string } | ((agent: AnyAgent) => boolean)): AnyAgent<Value>[];

  /** Wires two ports, and adds their agents if they are in no network. */
  connectPorts<A extends Agent, B extends Agent>(
    source: BoundPort<A>,
    destination: BoundPort<B>,
    name?: string,
  ): Connection<A, B>;
  /** Attaches a connection, or a copy if it has been attached before, and returns the one attached. */
  addConnection<A extends Agent, B extends Agent>(connection: Connection<A, B>): Connection<A, B>;
  /** Removes every wire between two ports, or every wire on one. Returns whether there was any. */
  disconnectPorts(port: BoundPort, other?: BoundPort): boolean;
  isPortConnected(port: BoundPort): boolean;
  /** Oldest first. */
  getAllConnections(): Connection<AnyAgent, AnyAgent>[];
  /** Oldest first. With `agent` or `port` it looks only at their wires. */
  findConnections(query?: ConnectionQuery): Connection<AnyAgent, AnyAgent>[];

  /** Adds a rule and returns it. Structural wires that it matches start waiting. */
  addRule(rule: Rule): Rule;
  /** Removes a rule, or every rule with a name. Returns whether there was any. */
  removeRule(rule: Rule | string): boolean;
  getAllRules(): Rule[];

  /**
   * Fires the oldest waiting wire, and returns whether it fired one. With none waiting it repeats the last
   * interaction unless `repeat` is false, so loop on `pending`, never on `step()`.
   */
  step(options?: { repeat?: boolean }): boolean;
  /** Fires waiting wires until none is left or `limit` have fired, and returns the count. With no limit it throws after a million. */
  reduce(limit?: number): number;

  /** Calls `fn` as one change. If it throws, all that it did is taken back and nobody hears of it. */
  transaction<T>(fn: () => T, options?: string | TransactionOptions): T;
  /** Calls `listener` after each commit, until the current owner ends or the returned function is called. */
  subscribe(listener: (change: ChangeSet) => void): () => void;
  /** Calls `listener` for each event of a type, after its commit. It stops as `subscribe` does. */
  addEventListener<T extends NetworkEventType>(
    type: T,
    listener: (event: NetworkEvent<T>) => void,
  ): () => void;
  /** The firings of `TrackedAction` rules, oldest first. */
  getChangeHistory(): TrackedChange[];

  /** Starts a plugin and returns it. */
  registerPlugin<P extends Plugin>(plugin: P): P;
  /** Shuts a plugin down, given it or its id. Returns whether it was registered. */
  unregisterPlugin(plugin: Plugin | string): boolean;
  getPlugin<P extends Plugin = Plugin>(id: string): P | undefined;

  /** Shuts plugins down, drops listeners and rules, and frees the agents. Later changes throw. */
  dispose(): void;
}

/** A network, or something built on one: a context, a scoped network, a reactor. */
export type NetworkLike = Network | { readonly network: Network };

/** Makes a network. */
export function Network(name: string, agents: readonly Agent[] = [], rules: readonly Rule[] = []): Network {
  installStructure();
  return new NetworkNode(name, agents, rules);
}
