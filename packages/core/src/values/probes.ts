/**
 * Some of what a snapshot shows can change with no write to its container: a getter's result, a Date, a Map's key, and
 * whatever a frozen object refers to. Each such part leaves a probe, which is asked before the snapshot is used again.
 */
import { trackTicks } from '../signals/cells.ts';
import { noteProbes } from './edges.ts';
import { newWalk, type Probe, type ValueNode } from './node.ts';
import { climb } from './outdate.ts';

export function addProbe(node: ValueNode | undefined, probe: Probe): void {
  if (!node) return;
  if (!node.probes && !node.probed) noteProbes(node);
  (node.probes ??= []).push(probe);
}

/** Drops the snapshots at or below `top` that a probe finds wrong, and those that contain them. */
export function recheck(top: ValueNode, tracked: boolean): void {
  // One that is dropped may be what an earlier probe looked at.
  for (let again = !!(top.probes ?? top.probed); again;) {
    again = false;
    const walk = newWalk();
    const pending: ValueNode[] = [];
    const add = (node: ValueNode): void => {
      if (node.walk !== walk) pending.push(node);
      node.walk = walk;
    };
    let reached = false;
    const reach = (node: ValueNode): void => {
      if (tracked) node.deepCell = trackTicks(node.deepCell);
      reached = true;
      add(node);
    };
    add(top);
    for (const node of pending) {
      node.probed?.forEach(add);
      if (!node.snapshot || !node.probes?.some((probe) => !probe(reach))) continue;
      climb(
        node,
        (each) => each.snapshot,
        (each) => (each.snapshot = undefined),
      );
      again = true;
    }
    again &&= reached;
  }
}
