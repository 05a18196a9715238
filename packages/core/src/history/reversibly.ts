import { entries, transact } from '../journal/transaction.ts';
import type { Net } from '../net/net.ts';
import { netOf } from '../net/structure.ts';
import type { NetworkLike } from '../net/network.ts';
import { revert } from './revert.ts';

/** A transaction whose edits are entered even if the journal has no other reader. */
function journalled<T>({ journal }: Net, name: string, fn: () => T): T {
  return transact(() => {
    const stop = journal.record(() => {});
    try {
      return fn();
    } finally {
      stop();
    }
  }, name);
}

/** Takes a change back, as undo would. */
export interface Reversal {
  (): void;
  /** Does nothing, and returns false, if any part has been overwritten since. */
  wholly(): boolean;
}

/** Calls `fn` atomically. Returns a function that takes back what it did to this network. */
export function reversibly(target: NetworkLike, fn: () => void, name: string): Reversal {
  const net = netOf(target);
  const edits = journalled(net, name, () => {
    const start = entries.length;
    fn();
    return entries.slice(start).flatMap((entry) => (entry.journal === net.journal && entry.edit) || []);
  });
  const wholly = (): boolean => {
    const undone = revert(net, edits);
    if (undone.length < edits.length) revert(net, undone);
    return undone.length >= edits.length;
  };
  return Object.assign(() => void transact(() => revert(net, edits), `take back ${name}`), {
    wholly: () => journalled(net, `take back ${name}`, wholly),
  });
}
