import { type NetworkLike, networkOf, untrack } from '@annette/core';
import { fail, owned, Transactions } from '@annette/core/internal';
import * as Y from 'yjs';
import { PLUGIN_ID, Replicator } from './replicator.ts';
import type { Replica, ReplicateOptions } from './types.ts';

/** The replica of a network, with all that it has committed written to its document. */
export function replicaOf(target: NetworkLike): Replica {
  const network = networkOf(target);
  const replica = network.getPlugin(PLUGIN_ID);
  if (!(replica instanceof Replicator))
    return fail(
      'not-replicated',
      `Network "${network.name}" has no document. Use SyncNetwork() or replicate().`,
    );
  if (!Transactions.isOpen()) replica.sync();
  return replica;
}

/**
 * Keeps a network's agents, wires and named atoms in step with a `Y.Doc`, until `stop` is called or the current
 * owner or the network ends. Where the document has an agent already, its value wins.
 */
export function replicate(target: NetworkLike, doc: Y.Doc, options: ReplicateOptions = {}): Replica {
  const network = networkOf(target);
  if (!(doc instanceof Y.Doc))
    fail(
      'invalid-argument',
      'replicate() needs a Y.Doc. If this is one, it comes from a second copy of yjs.',
    );
  if (network.getPlugin(PLUGIN_ID))
    fail(
      'duplicate-id',
      `Network "${network.name}" is replicated already. Stop that first, or give its document a second provider.`,
    );
  if (Transactions.isOpen())
    fail('open-transaction', 'replicate() cannot start inside a transaction. Let it commit first.');
  const { nodeId, local = [] } = options;
  if (nodeId !== undefined && (typeof nodeId !== 'string' || !nodeId))
    fail('invalid-argument', 'A nodeId must be text, and not empty.');
  if (typeof local !== 'function' && !Array.isArray(local))
    fail('invalid-argument', 'The option "local" must be a list of names, or a function.');
  const replica = new Replicator(network, doc, options);
  untrack(() => network.registerPlugin(replica).sync());
  owned(() => replica.stop());
  return replica;
}
