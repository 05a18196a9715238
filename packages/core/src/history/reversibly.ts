import { entries, transact } from '../journal/transaction.ts';
import { netOf } from '../net/network-node.ts';
import type { NetworkLike } from '../net/network.ts';
import { revert } from './revert.ts';

/** Calls `fn` atomically. Returns a function that takes back what it did to this network, as undo would. */
export function reversibly(target: NetworkLike, fn: () => void, name: string): () => void {
  const net = netOf(target);
  const { journal } = net;
  const edits = transact(() => {
    // Edits are entered only while the journal has a reader.
    const stop = journal.add(journal.recorders, () => {});
    try {
      const start = entries.length;
      fn();
      return entries.slice(start).flatMap((entry) => (entry.journal === journal && entry.edit) || []);
    } finally {
      stop();
    }
  }, name);
  return () => void transact(() => revert(net, edits), `take back ${name}`);
}
