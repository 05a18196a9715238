/** What other replicas and tabs have done to each container, which undo must leave alone. */
import { frame, onRollback } from '../journal/transaction.ts';
import type { ChangeInfo } from '../journal/types.ts';
import type { AgentNode } from '../net/agent-node.ts';
import type { NetworkEntry } from '../net/change-set.ts';
import { WireEdit } from '../net/edits.ts';
import { scan } from '../values/adopt.ts';
import { nodeOf, type ValueNode } from '../values/node.ts';
import { SpliceEdit, WriteEdit } from '../values/write.ts';

/** The last change of another replica or tab that wrote to a container, moved or removed it, or wired an agent. */
const written = /* @__PURE__ */ new WeakMap<ValueNode, number>();
const placed = /* @__PURE__ */ new WeakMap<ValueNode, number>();
const wired = /* @__PURE__ */ new WeakMap<AgentNode, number>();
let hasOthers = false;

export function isTheirs({ origin }: ChangeInfo): boolean {
  return origin === 'remote' || origin === 'storage';
}

export function areOthersAtWork(): boolean {
  return hasOthers;
}

/** Call it with each commit. */
export function noteTheirs(entries: readonly NetworkEntry[], change: ChangeInfo): void {
  if (!isTheirs(change)) return;
  hasOthers = true;
  const inserted = new Set<unknown>();
  for (const { edit } of entries) {
    if (edit instanceof WireEdit)
      for (const agent of [edit.subject.source, edit.subject.destination]) wired.set(agent, change.id);
    if (edit instanceof WriteEdit || edit instanceof SpliceEdit) written.set(edit.node, change.id);
    if (!(edit instanceof SpliceEdit)) continue;
    // One that is inserted first has never left the state. One that is removed may only have been in two places.
    for (const node of edit.inserted.map(nodeOf))
      if (node && inserted.add(node) && node.homes) placed.set(node, change.id);
    for (const node of edit.removed.map(nodeOf))
      if (node && (!node.edges || inserted.has(node))) placed.set(node, change.id);
  }
}

/** Whether another replica or tab has written at or below a container since a change, other than in `except`. */
export function isWrittenSince(top: ValueNode | undefined, since: number, except?: unknown): boolean {
  const found = new Set(top && [top]);
  for (const node of found) {
    if (node.raw === except) continue;
    if ((written.get(node) ?? 0) > since) return true;
    if (!node.root) scan(node, (child) => node.edges && child.edges?.parent === node && found.add(child));
  }
  return false;
}

/** The same for the container alone. */
export function isChangedSince(node: ValueNode, since: number): boolean {
  return (written.get(node) ?? 0) > since;
}

/** A container has taken the content of another, and with it what others wrote there. */
export function inherit(heir: object, source: object): void {
  const [node, change] = [nodeOf(heir), written.get(nodeOf(source)!)];
  if (node && change) written.set(node, Math.max(change, written.get(node) ?? 0));
}

export function isPlacedSince(item: unknown, since: number): boolean {
  return (placed.get(nodeOf(item)!) ?? 0) > since;
}

/** Undo has found an item where its user left it, and taken it out. So that user has the say on it again. */
export function reclaim(item: unknown): void {
  const node = nodeOf(item);
  const change = node && placed.get(node);
  if (!change) return;
  placed.delete(node);
  onRollback(() => placed.set(node, change));
}

/** Undo has had to leave an item where it is. No earlier step may put it in a second place. */
export function strand(node: ValueNode): void {
  const change = placed.get(node) ?? 0;
  placed.set(node, frame!.change.id);
  onRollback(() => placed.set(node, change));
}

export function isWiredSince(agent: AgentNode, since: number): boolean {
  return (wired.get(agent) ?? 0) > since;
}
