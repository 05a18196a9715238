/** What a history must know of a container to take back one user's part of it, and leave the others'. */
import type { Edit, Journal } from '../journal/journal.ts';
import { frame, onRollback } from '../journal/transaction.ts';
import type { ChangeInfo } from '../journal/types.ts';
import type { AgentNode } from '../net/agent-node.ts';
import type { NetworkEntry } from '../net/change-set.ts';
import { WireEdit } from '../net/edits.ts';
import { scan } from '../values/adopt.ts';
import { getItem, keysOf, shallowCopy } from '../values/container.ts';
import { rootOf } from '../values/edges.ts';
import { Kind, kindOf, nodeOf, type ValueNode } from '../values/node.ts';
import { wraps } from '../values/places.ts';
import { SpliceEdit, WriteEdit } from '../values/write.ts';

/** Shallow copies of the containers that a write brought, as it brought them. */
export type Images = Map<object, object>;

export const imagesOf = /* @__PURE__ */ new WeakMap<Edit, Images>();
/** The writes that put a new item in the place of one that is now inside it. */
export const wrappings = /* @__PURE__ */ new WeakSet<Edit>();
/** The edits to lists that had left the state already. */
const loose = /* @__PURE__ */ new WeakSet<Edit>();
/** The change that made an edit, once others are at work. A step may span many, with theirs in between. */
export const madeIn = /* @__PURE__ */ new WeakMap<Edit, number>();
let hasOthers = false;
/** The slot in which an item began. An insertion under any other is a move. */
const firstSlots = /* @__PURE__ */ new WeakMap<ValueNode, number>();
/** The image of the list that an item began in, if that list was assigned. */
const firstLists = /* @__PURE__ */ new WeakMap<ValueNode, object>();
/** The last change of another replica or tab that wrote to a container, moved or removed it, or wired an agent. */
const written = /* @__PURE__ */ new WeakMap<ValueNode, number>();
const placed = /* @__PURE__ */ new WeakMap<ValueNode, number>();
const wired = /* @__PURE__ */ new WeakMap<AgentNode, number>();

function isTheirs({ origin }: ChangeInfo): boolean {
  return origin === 'remote' || origin === 'storage';
}

function sitsOnce({ edges }: ValueNode): boolean {
  return !!edges && !edges.next && edges.count === 1;
}

function isNew(node: ValueNode): boolean {
  return !node.homes && sitsOnce(node);
}

function takeImages({ before, after }: WriteEdit): Images {
  const images: Images = new Map();
  const pending: [old: unknown, ValueNode][] = [[before, nodeOf(after)!]];
  for (const [old, node] of pending) {
    const { raw, kind } = node;
    // A getter must not be called, so what has one is taken as one piece.
    if (images.has(raw) || (kind === Kind.Object && !node.plain && node.walk)) continue;
    images.set(raw, shallowCopy(raw, kind));
    const former = nodeOf(old)?.kind === kind ? (old as object) : undefined;
    for (const item of kind === Kind.Array ? (raw as unknown[]).map(nodeOf) : [])
      if (item && isNew(item)) firstLists.set(item, images.get(raw)!);
    // The items of a new list have no earlier selves to go back to.
    if (kind === Kind.Array && !(former as unknown[] | undefined)?.length) continue;
    // What was there before is still linked to the old container, and so is passed over.
    scan(
      node,
      (child, key) => sitsOnce(child) && pending.push([former && getItem(former, kind, key), child]),
    );
  }
  return images;
}

export function hasSameParts(a: object, b: object): boolean {
  const kind = kindOf(a)!;
  if (kind === Kind.Array) {
    const [left, right] = [a, b] as [unknown[], unknown[]];
    return left.length === right.length && left.every((item, at) => Object.is(item, right[at]));
  }
  const keys = keysOf(a, kind);
  return (
    keys.length === keysOf(b, kind).length &&
    keys.every((key) => Object.is(getItem(a, kind, key), getItem(b, kind, key)))
  );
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

function keep(edit: Edit): void {
  if (isTheirs(frame!.change)) return;
  const isLocal = frame!.change.origin === 'local';
  if (hasOthers && (edit instanceof SpliceEdit || nodeOf((edit as WriteEdit).before)))
    madeIn.set(edit, frame!.change.id);
  if (edit instanceof WriteEdit) {
    const node = nodeOf(edit.after);
    const isMove = isLocal && lifted.delete(edit.after);
    if (isLocal) lift(edit.before);
    if (edit.node.kind === Kind.Array && typeof edit.key === 'number' && wraps(edit.after, edit.before)) {
      wrappings.add(edit);
      noteBeginning(edit.after, edit.position!);
    } else if (node && !isMove && sitsOnce(node)) imagesOf.set(edit, takeImages(edit));
  } else if (edit instanceof SpliceEdit) {
    if (!rootOf(edit.node)) loose.add(edit);
    if (isLocal && edit.removed.length === 1) lift(edit.removed[0]);
    edit.insertedSlots?.forEach((slot, at) => {
      const node = nodeOf(edit.inserted[at]);
      if (node && isNew(node)) firstSlots.set(node, slot);
    });
  }
}

/** From now on the journal's edits can be taken back after others have followed them. */
export function keepEdits(journal: Journal): void {
  journal.keep = keep;
}

/** Call it with each commit. */
export function noteTheirs(entries: readonly NetworkEntry[], change: ChangeInfo): void {
  if (!isTheirs(change)) return;
  hasOthers = true;
  for (const { edit } of entries) {
    if (edit instanceof WireEdit)
      for (const agent of [edit.subject.source, edit.subject.destination]) wired.set(agent, change.id);
    if (edit instanceof WriteEdit || edit instanceof SpliceEdit) written.set(edit.node, change.id);
    if (!(edit instanceof SpliceEdit)) continue;
    for (const node of edit.inserted.map(nodeOf)) if (node?.homes) placed.set(node, change.id);
    for (const node of edit.removed.map(nodeOf)) if (node) placed.set(node, change.id);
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

export function hasLostItsList(edit: SpliceEdit): boolean {
  return !rootOf(edit.node) && !loose.has(edit);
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
