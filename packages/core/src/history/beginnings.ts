/**
 * `(days[day] ??= []).push(item)` begins a collection that anyone else would have begun too. So it outlives its
 * maker's part in it, and a redo may find another's in its place.
 */
import { ABSENT } from '../absent.ts';
import type { Edit } from '../journal/journal.ts';
import { getItem, keysOf } from '../values/container.ts';
import { isEqual } from '../values/equal.ts';
import { begun } from '../values/late-fill.ts';
import { idOf, matchItems } from '../values/match-items.ts';
import { Kind, nodeOf, type ValueNode } from '../values/node.ts';
import { splice, WriteEdit, writeKey } from '../values/write.ts';
import { bequeath } from './heirs.ts';
import { type Images, imagesOf } from './provenance.ts';
import { tidy } from './tidy.ts';

/** Stand in a redo for a beginning that undo had to leave. By then it may have been taken away. */
const standIns = /* @__PURE__ */ new WeakMap<Edit, Images>();

export const isVacant = (value: unknown): boolean =>
  value === ABSENT || value === undefined || value === null;

function partsOf({ raw, kind }: ValueNode): ValueNode[] {
  const keys = kind === Kind.Object ? keysOf(raw, kind) : [];
  return keys.flatMap((key) => nodeOf(getItem(raw, kind, key)) ?? []).filter((part) => begun.has(part));
}

function hasNewMembers({ raw, kind }: ValueNode, image: object): boolean {
  return kind === Kind.Array
    ? matchItems(image as unknown[], raw as unknown[], () => false).includes(-1)
    : keysOf(raw, kind).some((key) => getItem(image, kind, key) === ABSENT);
}

/** A record and the collections in it. */
function unitOf(top: ValueNode): ValueNode[] {
  const unit = new Set([top]);
  for (const node of unit) for (const part of partsOf(node)) unit.add(part);
  return [...unit];
}

/** Takes out what a beginning was made with, if it has been added to or copied. Returns whether it has. */
function thinOut(made: ValueNode, top: ValueNode, images: Images): boolean {
  const unit = unitOf(top).flatMap((node) => {
    const image = images.get((node === top ? made : node).raw);
    return image ? [[node, image] as const] : [];
  });
  if (!unit.some((each) => hasNewMembers(...each)) && (made === top || top.kind === Kind.Object))
    return false;
  for (const [node, image] of unit) {
    if (node.kind === Kind.Array) {
      const sources = matchItems(image as unknown[], node.raw as unknown[], () => false);
      for (let at = sources.length; at--;) if (sources[at] !== -1) splice(node, at, 1, []);
    } else if (
      node.kind !== Kind.Object ||
      (hasNewMembers(node, image) && keysOf(image, node.kind).length < 2)
    )
      for (const key of keysOf(image, node.kind)) writeKey(node, key, ABSENT);
  }
  return true;
}

/** Has `heir` stand for `node`, and gives it what it lacks of that. */
function unite(node: ValueNode, heir: ValueNode, met = new Set<ValueNode>()): void {
  if (node === heir || node.kind !== heir.kind || met.size === met.add(node).size) return;
  const { raw, kind } = node;
  bequeath(node, heir);
  if (kind === Kind.Array) {
    const [items, present] = [raw, heir.raw] as [unknown[], unknown[]];
    const sources = matchItems(present, items, (a, b) => idOf(a) !== undefined || isEqual(a, b));
    const lacking = items.filter((item, at) => sources[at] === -1 && !nodeOf(item)?.edges);
    if (lacking.length) splice(heir, present.length, 0, lacking);
    return;
  }
  for (const key of keysOf(raw, kind)) {
    const [own, other] = [raw, heir.raw].map((each) => getItem(each, kind, key));
    if (other === ABSENT) writeKey(heir, key, own);
    else if (begun.has(nodeOf(own)!) && nodeOf(other)) unite(nodeOf(own)!, nodeOf(other)!, met);
  }
}

/** Leaves a record only its fields and its collections, and a collection nothing. */
function empty(top: ValueNode, images: Images): void {
  for (const node of unitOf(top)) {
    const { raw, kind } = node;
    if (kind === Kind.Array) splice(node, 0, (raw as unknown[]).length, []);
    else if (kind !== Kind.Object || !keysOf(images.get(raw) ?? raw, kind).length)
      for (const key of keysOf(raw, kind))
        if (!begun.has(nodeOf(getItem(raw, kind, key))!)) writeKey(node, key, ABSENT);
  }
}

/** Reverts a write that made or removed a beginning, if it needs more than any other write. Returns whether it did. */
export function revertBeginning(edit: WriteEdit, current: unknown, isRefusal: boolean): boolean {
  const [was, is, now] = [edit.before, edit.after, current].map(nodeOf);
  if (was && isVacant(edit.after) && begun.has(was)) {
    const images = standIns.get(edit);
    if (was.edges) return !!images;
    // What it still has is others' work, which they have taken away.
    if (images) tidy(() => empty(was, images));
    if (now?.kind === was.kind) unite(was, now);
    return now?.kind === was.kind;
  }
  const images = imagesOf.get(edit);
  if (!isRefusal || !is || !now || !images || now.kind !== is.kind) return false;
  return isVacant(edit.before) && begun.has(is) && thinOut(is, now, images);
}

/** For the beginnings among some edits that are still there, now that those have been reverted. */
export function standInsFor(edits: readonly Edit[]): Edit[] {
  return edits.toReversed().flatMap((edit) => {
    if (!(edit instanceof WriteEdit) || !isVacant(edit.before) || !begun.has(nodeOf(edit.after)!)) return [];
    const { node, key, before, after, position } = edit;
    if (node.kind === Kind.Array || getItem(node.raw, node.kind, key) !== after) return [];
    const standIn = new WriteEdit(node, key, after, before, position);
    standIns.set(standIn, imagesOf.get(edit) ?? new Map<object, object>());
    return standIn;
  });
}
