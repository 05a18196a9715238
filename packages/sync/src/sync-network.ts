import {
  Agent,
  type AgentOptions,
  type AnyAgent,
  Network,
  type NetworkLike,
  runWithOwner,
} from '@annette/core';
import * as Y from 'yjs';
import { STAND_IN } from './replica/members.ts';
import { replicaOf, replicate } from './replica/replicate.ts';
import type { Replica, ReplicateOptions } from './replica/types.ts';
import { applyRemoteOperations, OperationLog, type SyncOperation } from './transport/operations.ts';
import { registerSpecializedUpdaterRules } from './updaters/specialized.ts';

/** A network that is replicated to a document of its own. */
export interface SyncNetwork extends Network, Omit<Replica, 'stop'> {
  /** What this node made or received after `since`: 0 for all, or the `timestamp` of the last operation collected. */
  collectOperations(since?: number): SyncOperation[];
  /** Applies operations from any node, as one change. If any is malformed, none is applied. */
  applyOperations(operations: readonly SyncOperation[]): void;
}

/** Makes a replicated network. No two that run at once may have the same `nodeId`. */
export function SyncNetwork(
  name: string,
  nodeId?: string,
  options: Omit<ReplicateOptions, 'nodeId'> = {},
): SyncNetwork {
  const network = Network(name);
  const doc = new Y.Doc();
  // Like any network, it lasts until it is disposed.
  const replica = runWithOwner(undefined, () => replicate(network, doc, { ...options, nodeId }));
  const log = new OperationLog(doc, replica.nodeId);
  network.registerPlugin({ initialize() {}, shutdown: () => log.stop() });
  return Object.assign(network, {
    doc,
    nodeId: replica.nodeId,
    getText: replica.getText.bind(replica),
    getFragment: replica.getFragment.bind(replica),
    collectOperations: (since = 0) => (replicaOf(network), log.collect(since)),
    applyOperations: (operations: readonly SyncOperation[]) => applyRemoteOperations(network, operations),
  });
}

/** Adds the rules of the shared types. Replication itself needs none. */
export function registerSyncRules(target: NetworkLike): void {
  registerSpecializedUpdaterRules(target);
}

/** Makes an agent with the ports `main` and `sync`. Replicas that give it the same `id` share one agent. */
export function SyncAgent<Name extends string, Value>(
  name: Name,
  value: Value,
  options?: AgentOptions,
): Agent<Name, Value, 'main' | 'sync'> {
  return Agent(name, value, { main: 'main', sync: 'sync' }, options);
}

/**
 * Stands in for an agent that has yet to arrive, and becomes it when it does: name, ports and value. Until then it
 * holds `placeholder`, which is never sent. Ids are unique, so `sourceNetwork` only documents where it comes from.
 */
export function RemoteAgent<Value>(
  _sourceNetwork: string,
  agentId: string,
  placeholder: Value,
): AnyAgent<Value> {
  return Agent(STAND_IN, placeholder, undefined, { id: agentId }) as Agent as AnyAgent<Value>;
}
