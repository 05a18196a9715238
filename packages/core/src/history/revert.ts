/**
 * Takes edits back when other edits may have followed them. What someone else has since changed is left alone;
 * with nothing in between, this restores the exact earlier state.
 */
import { AtomEdit, writeCell } from '../atoms/cell.ts';
import type { Edit } from '../journal/journal.ts';
import { entries } from '../journal/transaction.ts';
import type { PortNode } from '../net/agent-node.ts';
import { AgentEdit, setAgent, setWire, WireEdit } from '../net/edits.ts';
import type { Net } from '../net/net.ts';
import { Bundle, State, type Wire, wiresAt } from '../net/wire.ts';
import { giveWay, reclassify, removeAgent } from '../net/wiring.ts';
import { getItem } from '../values/container.ts';
import { Kind, nodeOf } from '../values/node.ts';
import { indexNear } from '../values/edges.ts';
import { splice, SpliceEdit, WriteEdit, writeKey } from '../values/write.ts';

/** Decides what undoing a write leaves, given what is there now, and passes that to `write`. */
export type Reconciler = (
  edit: WriteEdit | AtomEdit,
  current: unknown,
  write: (value: unknown) => void,
) => void;

/** A replication layer sets one, to merge where it knows how: a counter, a text. */
export const reconcilers = /* @__PURE__ */ new WeakMap<Net, Reconciler>();

function restore(
  net: Net,
  edit: WriteEdit | AtomEdit,
  current: unknown,
  write: (value: unknown) => void,
): void {
  const reconcile = reconcilers.get(net);
  if (reconcile) reconcile(edit, current, write);
  else if (Object.is(current, edit.after)) write(edit.before);
}

function revertWrite(net: Net, edit: WriteEdit): void {
  const { node, position, fields } = edit;
  let { key } = edit;
  if (node.kind === Kind.Array && node.slots && typeof key === 'number') {
    key = indexNear(node.slots, position, key);
    if (key === -1) return;
  }
  const write = (value: unknown): void =>
    writeKey(
      node,
      key,
      value,
      position,
      fields && Object.is(value, edit.before) ? (fields[0] ?? null) : undefined,
    );
  // A getter has no value to compare.
  restore(
    net,
    edit,
    fields?.[1]?.get && Object.hasOwn(node.raw, key as string)
      ? edit.after
      : getItem(node.raw, node.kind, key),
    write,
  );
}

function revertSplice(edit: SpliceEdit): void {
  const { node, inserted, removed, index } = edit;
  const items = node.raw as unknown[];
  const slots = node.slots!;
  const mine = edit.insertedSlots!;
  let at = mine.length ? indexNear(slots, mine[0], index) : -1;
  if (at >= 0 && mine.every((slot, offset) => slots[at + offset] === slot)) {
    return splice(node, at, mine.length, removed, edit.removedSlots);
  }

  // The inserted items have been scattered. One that was moved has a new slot, but is still the same object.
  const standing = new Set(mine.length ? slots : []);
  const gone = new Set(inserted.filter((_, offset) => !standing.has(mine[offset]!)));
  const doomed = new Set(mine);
  at = -1;
  for (let i = mine.length ? items.length - 1 : -1; i >= 0; i--) {
    if (!doomed.has(slots[i]!) && !(nodeOf(items[i]) && gone.delete(items[i]))) continue;
    splice(node, (at = i), 1, []);
  }
  if (at < 0) at = gapOf(edit);
  // An item that this edit only moved, and that someone has since deleted, stays deleted.
  const back = (_: unknown, offset: number): boolean => !gone.has(removed[offset]);
  if (gone.size) splice(node, at, 0, removed.filter(back), edit.removedSlots!.filter(back));
  else splice(node, at, 0, removed, edit.removedSlots);
}

function gapOf({ node, index, neighbours }: SpliceEdit): number {
  const slots = node.slots!;
  const [left, right] = neighbours!;
  const before = left === undefined ? -1 : indexNear(slots, left, index);
  if (before >= 0) return before + 1;
  const after = right === undefined ? -1 : indexNear(slots, right, index);
  return after >= 0 ? after : Math.min(index, slots.length);
}

function revertAgent({ net, subject: agent, before }: AgentEdit): void {
  if (!before) {
    if (agent.net === net) removeAgent(net, agent);
  } else if (!agent.net && !(agent.id !== undefined && net.byId.has(agent.id))) setAgent(net, agent, before);
}

function revertWire({ net, subject: wire, before, after }: WireEdit): void {
  const revivable = after === State.Detached && wire.source.net === net && wire.destination.net === net;
  if (wire.status !== before && (wire.status !== State.Detached || revivable)) setWire(net, wire, before);
}

/** A wire that came back obeys today's rules, and yields to a wire that has taken its port in the meantime. */
function settle(net: Net, revived: Set<Wire>): void {
  const crowded = new Set<PortNode>();
  for (const wire of revived) {
    reclassify(net, wire);
    if (wire.source.wires[wire.sourceSlot] instanceof Bundle) crowded.add(wire.sourcePort);
    if (wire.destination.wires[wire.destinationSlot] instanceof Bundle) crowded.add(wire.destinationPort);
  }
  for (const { agent, slot } of crowded) {
    if (agent.specs[slot]!.many) continue;
    const wires = wiresAt(agent, slot);
    const blocker = wires.find((wire) => wire.status === State.Structural && !revived.has(wire));
    for (const wire of wires) {
      if (blocker && wire.order > blocker.order) setWire(net, wire, State.Detached);
    }
    for (const wire of wires) giveWay(net, wire);
  }
}

/** Reverts edits, newest first, in the open transaction. Returns the edits that this made: reverting those redoes. */
export function revert(net: Net, edits: readonly Edit[]): Edit[] {
  const start = entries.length;
  const wires = new Set<Wire>();
  for (let at = edits.length - 1; at >= 0; at--) {
    const edit = edits[at]!;
    if (edit instanceof WriteEdit) revertWrite(net, edit);
    else if (edit instanceof SpliceEdit) revertSplice(edit);
    else if (edit instanceof AgentEdit) revertAgent(edit);
    else if (edit instanceof WireEdit) {
      revertWire(edit);
      wires.add(edit.subject);
    } else if (edit instanceof AtomEdit) {
      const { cell } = edit;
      restore(net, edit, cell.state, (value) => writeCell(cell, value));
    }
  }
  settle(net, wires);
  return entries.slice(start).flatMap((entry) => (entry.journal === net.journal && entry.edit) || []);
}
