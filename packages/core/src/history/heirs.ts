/**
 * Refusing `list = list.filter(…)` brings back the old array, with what has been written to the new one since. The
 * steps that wrote that still refer to the new one, so they are taken back in its heir.
 */
import type { Edit } from '../journal/journal.ts';
import { onRollback } from '../journal/transaction.ts';
import type { ValueNode } from '../values/node.ts';
import { SpliceEdit, WriteEdit } from '../values/write.ts';

const heirs = /* @__PURE__ */ new WeakMap<ValueNode, ValueNode>();

export function bequeath(node: ValueNode, heir: ValueNode): void {
  heirs.set(node, heir);
  onRollback(() => heirs.delete(node));
}

/** A container, or the one that stands for it if it has left the state. */
export function standingFor(start: ValueNode): ValueNode | undefined {
  if (start.edges) return start;
  const line = new Set([start]);
  for (const node of line) if (!node.edges && heirs.has(node)) line.add(heirs.get(node)!);
  return [...line].find((node) => node.edges);
}

/** The heir of the container that an edit went to, if it has one. */
export function heirOf(edit: Edit): ValueNode | undefined {
  const isToValue = edit instanceof WriteEdit || edit instanceof SpliceEdit;
  return isToValue && !edit.node.edges && heirs.has(edit.node) ? standingFor(edit.node) : undefined;
}
