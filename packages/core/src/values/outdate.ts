/** Tells snapshots, and those who took them, of a write. */
import { onRollback } from '../journal/transaction.ts';
import { stir } from '../signals/cells.ts';
import { edgesOf } from './edges.ts';
import type { ValueNode } from './node.ts';
import { noteChanged } from './snapshot-items.ts';

function forget(node: ValueNode): void {
  // A rollback leaves the observers of the snapshot asleep, so they must still hear of the next write.
  onRollback(() => (node.seen = true));
  stir(node.deepCell);
  node.seen = false;
  node.snapshot = undefined;
}

/** Calls `drop` for `start` and all above it, as far as `isCurrent` holds. */
export function climb(
  start: ValueNode,
  isCurrent: (node: ValueNode) => unknown,
  drop: (node: ValueNode) => void,
): void {
  const pending = [start];
  for (let node; (node = pending.pop());) {
    if (!isCurrent(node)) continue;
    drop(node);
    for (const { parent } of edgesOf(node)) {
      noteChanged(parent, node);
      pending.push(parent);
    }
  }
}

/** Outdates the snapshots of `start` and of all above it. That costs no more than taking them did. */
export function outdate(start: ValueNode): void {
  if (start.seen) climb(start, (node) => node.seen, forget);
}
