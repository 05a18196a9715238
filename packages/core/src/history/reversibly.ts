import type { Edit } from '../journal/journal.ts';
import { catchUp, entries, transact } from '../journal/transaction.ts';
import type { Net } from '../net/net.ts';
import type { NetworkLike } from '../net/network.ts';
import { netOf } from '../net/structure.ts';
import { keepEdits } from './provenance.ts';
import { Step } from './step.ts';

/** Calls `fn` atomically, and returns its edits to a network, even if the journal has no reader. */
export function editsOf({ journal }: Net, name: string, fn: () => void): Edit[] {
  keepEdits(journal);
  return transact(() => {
    const [start, stop] = [entries.length, journal.record(() => {})];
    try {
      fn();
      catchUp();
    } finally {
      stop();
    }
    return entries.slice(start).flatMap((entry) => (entry.journal === journal && entry.edit) || []);
  }, name);
}

/** Calls `fn` atomically. Returns a function that takes back what it did to this network, as undo would. */
export function reversibly(target: NetworkLike, fn: () => void, name: string): () => void {
  const net = netOf(target);
  const step = transact(() => new Step(editsOf(net, name, fn)), name);
  return () => void editsOf(net, `take back ${name}`, () => step.undone || step.cross(net));
}
