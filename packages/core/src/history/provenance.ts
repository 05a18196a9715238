/** What a history must note of the user's own edits, to take them back after others have followed them. */
import type { Edit, Journal } from '../journal/journal.ts';
import { frame } from '../journal/transaction.ts';
import { scan } from '../values/adopt.ts';
import { getItem, hasSameParts, shallowCopy } from '../values/container.ts';
import { rootOf } from '../values/edges.ts';
import { idOf } from '../values/match-items.ts';
import { Kind, nodeOf, type ValueNode } from '../values/node.ts';
import { wraps } from '../values/places.ts';
import { SpliceEdit, WriteEdit } from '../values/write.ts';
import { areOthersAtWork, isTheirs } from './others.ts';
import { isNew, notePassages, sitsOnce } from './passages.ts';

/** Shallow copies of the containers that a write brought, as it brought them. */
export type Images = Map<object, object>;

export const imagesOf = /* @__PURE__ */ new WeakMap<Edit, Images>();
/** For a write of an array that was in the state already, the items that it had. */
export const handed = /* @__PURE__ */ new WeakMap<Edit, unknown[]>();
/** The writes that put a new item in the place of one that is now inside it. */
export const wrappings = /* @__PURE__ */ new WeakSet<Edit>();
/** The edits to lists that had left the state already. */
const loose = /* @__PURE__ */ new WeakSet<Edit>();
/** The change that made an edit, once others are at work. A step may span many, with theirs in between. */
export const madeIn = /* @__PURE__ */ new WeakMap<Edit, number>();
/** For each journal, the guesses that have yet to be settled. They follow what others move too. */
export const unsettled = /* @__PURE__ */ new WeakMap<Journal, Set<symbol>>();
/** The slot in which an item began. An insertion under any other is a move. */
const firstSlots = /* @__PURE__ */ new WeakMap<ValueNode, number>();
/** The image of the list that an item began in, if that list was assigned. */
const firstLists = /* @__PURE__ */ new WeakMap<ValueNode, object>();

/** More than a person moves at once are taken to be data that has been loaded. */
function mayBeCopies(items: unknown[]): boolean {
  return items.length <= 100 && items.some((item) => idOf(item) !== undefined);
}

function takeImages(pending: [old: unknown, ValueNode][]): Images {
  const images: Images = new Map();
  for (const [old, node] of pending) {
    const { raw, kind } = node;
    // A getter must not be called, so what has one is taken as one piece.
    if (images.has(raw) || (kind === Kind.Object && !node.plain && node.walk)) continue;
    images.set(raw, shallowCopy(raw, kind));
    const former = nodeOf(old)?.kind === kind ? (old as object) : undefined;
    for (const item of kind === Kind.Array ? (raw as unknown[]).map(nodeOf) : [])
      if (isNew(item)) firstLists.set(item!, images.get(raw)!);
    // The items of a new list have no earlier selves to go back to, unless they are copies from another.
    if (kind === Kind.Array && !(former as unknown[] | undefined)?.length && !mayBeCopies(raw as unknown[]))
      continue;
    // What was there before is still linked to the old container, and so is passed over.
    scan(
      node,
      (child, key) => sitsOnce(child) && pending.push([former && getItem(former, kind, key), child]),
    );
  }
  return images;
}

/** Whether nothing has been written inside what an edit assigned. */
export function isAsAssigned(edit: Edit): boolean {
  return [...(imagesOf.get(edit) ?? [])].every(([raw, image]) => hasSameParts(raw, image));
}

/** What the user has taken out in this task. Assigning one of these moves it, as in a swap, and makes nothing. */
const lifted = /* @__PURE__ */ new Set<unknown>();

function lift(value: unknown): void {
  if (!nodeOf(value)) return;
  if (!lifted.size) queueMicrotask(() => lifted.clear());
  lifted.add(value);
}

function keep(this: Journal, edit: Edit): void {
  const isOwn = !isTheirs(frame!.change);
  if ((isOwn || unsettled.get(this)?.size) && (edit instanceof WriteEdit || edit instanceof SpliceEdit))
    notePassages(edit);
  if (!isOwn) return;
  const isLocal = frame!.change.origin === 'local';
  if (areOthersAtWork() && (edit instanceof SpliceEdit || nodeOf((edit as WriteEdit).before)))
    madeIn.set(edit, frame!.change.id);
  if (edit instanceof WriteEdit) {
    const node = nodeOf(edit.after);
    const isMove = isLocal && lifted.delete(edit.after);
    if (isLocal) lift(edit.before);
    if (edit.node.kind === Kind.Array && typeof edit.key === 'number' && wraps(edit.after, edit.before)) {
      wrappings.add(edit);
      noteBeginning(edit.after, edit.position!);
    } else if (node && !isMove && sitsOnce(node)) imagesOf.set(edit, takeImages([[edit.before, node]]));
    else if (node?.kind === Kind.Array && edit.node.kind !== Kind.Array)
      handed.set(edit, (node.raw as unknown[]).slice());
  } else if (edit instanceof SpliceEdit) {
    if (!rootOf(edit.node)) loose.add(edit);
    if (isLocal && edit.removed.length === 1) lift(edit.removed[0]);
    edit.insertedSlots?.forEach((slot, at) => {
      const node = nodeOf(edit.inserted[at]);
      if (node && isNew(node)) firstSlots.set(node, slot);
    });
    const copies = mayBeCopies(edit.inserted)
      ? edit.inserted.filter(
          (item) => idOf(item) !== undefined && (isLocal ? isNew(nodeOf(item)) : !!nodeOf(item)),
        )
      : [];
    if (copies.length) imagesOf.set(edit, takeImages(copies.map((item) => [undefined, nodeOf(item)!])));
  }
}

/** From now on the journal's edits can be taken back after others have followed them. */
export function keepEdits(journal: Journal): void {
  journal.keep = keep;
}

/** Whether a list has left the state since it was edited. */
export function hasLostItsList(edit: SpliceEdit): boolean {
  return !rootOf(edit.node) && !loose.has(edit);
}

export function beganInList(item: unknown, image: object): boolean {
  return firstLists.get(nodeOf(item)!) === image;
}

/** For a stored step, whose items were there before its edits were. */
export function noteBeginning(item: unknown, slot: number): void {
  const node = nodeOf(item);
  if (node && !firstSlots.has(node)) firstSlots.set(node, slot);
}

export function beganIn(item: unknown, slot: number | undefined): boolean {
  return slot !== undefined && firstSlots.get(nodeOf(item)!) === slot;
}
