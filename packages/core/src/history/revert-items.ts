/** Takes back edits to lists, wherever other edits have since left their items. */
import { onRollback } from '../journal/transaction.ts';
import { indexNear, rootOf } from '../values/edges.ts';
import { isEqual } from '../values/equal.ts';
import { idOf, isCopy } from '../values/match-items.ts';
import { nodeOf, type ValueNode } from '../values/node.ts';
import { splice, type SpliceEdit } from '../values/write.ts';
import type { PlainItem } from './plain-items.ts';
import { areOthersAtWork, isChangedSince, isPlacedSince, isWrittenSince, reclaim } from './others.ts';
import { beganIn } from './provenance.ts';
import { isRefused, refuse } from './refused.ts';
import type { Terms } from './revert.ts';
import { tidy } from './tidy.ts';
import { leave, reclaimFrom, type Sources, unwrap } from './wrappers.ts';

/** With more stuck items than this, looking through them for each item would be too slow. */
const FEW = 100;

/** Where an edit's removed items were. */
export function gapOf({ node, index, neighbours }: SpliceEdit): number {
  const slots = node.slots!;
  const [left, right] = neighbours!;
  const before = left === undefined ? -1 : indexNear(slots, left, index);
  if (before >= 0) return before + 1;
  const after = right === undefined ? -1 : indexNear(slots, right, index);
  return after >= 0 ? after : Math.min(index, slots.length);
}

/** Whether an item that was made in this slot now has another's work in it. */
function isShared(item: unknown, slot: number, { since, force }: Terms): boolean {
  return !force && beganIn(item, slot) && isWrittenSince(nodeOf(item), since);
}

/** Takes a refused guess's value out of a slot that it was moved to. */
export function refusePlain({ list, slot, value, image = [] }: PlainItem): void {
  const index = image.indexOf(value);
  if (index >= 0) {
    image.splice(index, 1);
    onRollback(() => image.splice(index, 0, value));
  }
  const at = list.slots?.indexOf(slot!) ?? -1;
  if (at >= 0 && !Object.is((list.raw as unknown[])[at], value)) return;
  if (at >= 0) splice(list, at, 1, []);
  refuse(list, slot!);
}

/** Whether a slot still holds what was put in it, or a copy of that. */
function isStill(inserted: unknown, current: unknown): boolean {
  if (Object.is(inserted, current)) return true;
  return idOf(inserted) === undefined ? isEqual(inserted, current) : idOf(inserted) === idOf(current);
}

/** An item that is about to leave its list can be put in another, whatever kept an earlier undo from moving it. */
function release(item: unknown, list: ValueNode, { stuck, since }: Terms): void {
  // A deleted list still has the items that others have moved out of it.
  if (isPlacedSince(item, since) && !rootOf(list)) return;
  reclaim(item);
  if (nodeOf(item)) stuck.delete(item);
}

/** Removes inserted items that have been scattered. Returns where the first was. */
function gather(edit: SpliceEdit, terms: Terms): number {
  const { node, inserted } = edit;
  const [items, slots] = [node.raw as unknown[], node.slots!];
  const standing = new Map(slots.map((slot, at) => [slot, items[at]]));
  const doomed = new Set<number>();
  /** One that was moved has a new slot, but is still the same object. */
  const strayed = new Set<unknown>();
  const left: unknown[] = [];
  edit.insertedSlots!.forEach((slot, at) => {
    const item = inserted[at];
    if (isShared(item, slot, terms)) left.push(item);
    else if (standing.has(slot) && isStill(item, standing.get(slot))) {
      doomed.add(slot);
      release(item, node, terms);
    } else if (nodeOf(item) && (beganIn(item, slot) || !isPlacedSince(item, terms.since))) strayed.add(item);
    else left.push(item);
  });
  let first = -1;
  for (let at = items.length - 1; at >= 0; at--)
    if (doomed.has(slots[at]!) || strayed.delete(items[at])) splice(node, (first = at), 1, []);
  for (const item of [...left, ...strayed]) terms.stuck.add(item);
  inserted.forEach((item, at) => {
    if (terms.stuck.has(item) && beganIn(item, edit.insertedSlots![at])) leave(nodeOf(item)!);
  });
  if (terms.force)
    edit.insertedSlots!.forEach(
      (slot, at) => doomed.has(slot) || (standing.has(slot) && !nodeOf(inserted[at])) || refuse(node, slot),
    );
  return first;
}

/** Another user has brought this item back already. The step still counts, and so its own slot is the one that stays. */
function dropTwin(list: ValueNode, item: unknown, own: number[]): void {
  const at = (list.raw as unknown[]).findIndex(
    (other, at) => other === item && !own.includes(list.slots![at]!),
  );
  if (at >= 0) tidy(() => splice(list, at, 1, []));
}

/** Returns a test for the removed items of which another user has put a copy back. */
function copiesIn(
  { node, removed, insertedSlots }: SpliceEdit,
  { since, restored }: Terms,
): (item: unknown) => boolean {
  if (!removed.length || !isChangedSince(node, since)) return () => false;
  const mine = new Set(insertedSlots);
  const others = (node.raw as unknown[]).filter((_, at) => !mine.has(node.slots![at]!));
  // A stored step has only copies, which it must know by their content.
  if (restored && removed.length < 100) return (item) => others.some((other) => isStill(item, other));
  const byId = new Map(others.map((other) => [idOf(other), other]));
  return (item) => idOf(item) !== undefined && (byId.get(idOf(item)) ?? item) !== item;
}

/** A move as a copy may be two steps. If the copy has had to stay, the original does not join it. */
function hasStuckCopy(item: unknown, { stuckBefore: stuck }: Terms): boolean {
  const id = idOf(item);
  const isIt = (other: unknown): boolean =>
    idOf(other) === id && !!nodeOf(other)?.edges && isCopy(item as object, other as object);
  return id !== undefined && !!stuck?.size && stuck.size <= FEW && [...stuck].some(isIt);
}

export function revertSplice(edit: SpliceEdit, terms: Terms, sources: Sources): void {
  const { node, inserted, removed, index } = edit;
  const slots = node.slots!;
  const [mine, theirs] = [edit.insertedSlots!, edit.removedSlots!];
  if (sources.size && !terms.exact)
    inserted.forEach(
      (item, at) => isShared(item, mine[at]!, terms) && unwrap(nodeOf(item)!, sources, terms.since),
    );
  let at = mine.length ? indexNear(slots, mine[0], index) : -1;
  const isIntact =
    at >= 0 &&
    mine.every(
      (slot, offset) =>
        slots[at + offset] === slot &&
        (terms.exact || isStill(inserted[offset], (node.raw as unknown[])[at + offset])) &&
        !isShared(inserted[offset], slot, terms),
    );
  if (isIntact) for (const item of inserted) release(item, node, terms);
  else at = mine.length ? gather(edit, terms) : -1;
  if (at < 0) at = gapOf(edit);
  if (isIntact && sources.size && areOthersAtWork() && rootOf(node))
    inserted.forEach((item, offset) => beganIn(item, mine[offset]) && reclaimFrom(nodeOf(item)!, sources));

  const isBack = copiesIn(edit, terms);
  const isBarred = (item: unknown, offset: number): boolean =>
    // The removal of an item that could not be taken out again was half of a move.
    terms.stuck.delete(item) ||
    isBack(item) ||
    hasStuckCopy(item, terms) ||
    isRefused(node, item, theirs[offset]!) ||
    (isPlacedSince(item, terms.since) && !(node.raw as unknown[]).includes(item));
  const barred = terms.exact ? [] : removed.map(isBarred);
  const returning = <T>(all: T[]): T[] => (barred.includes(true) ? all.filter((_, at) => !barred[at]) : all);
  const [items, own] = [returning(removed), returning(theirs)];
  splice(node, at, isIntact ? mine.length : 0, items, own);
  if (!terms.exact) for (const item of items) if (isPlacedSince(item, terms.since)) dropTwin(node, item, own);
}
