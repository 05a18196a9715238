/** The two primitive writes to tracked values. Both must be called inside a transaction. */
import { ABSENT } from '../absent.ts';
import { log } from '../journal/transaction.ts';
import type { Operation } from '../journal/types.ts';
import { stir } from '../signals/cells.ts';
import { markLoose } from '../signals/graph.ts';
import { isChild } from './adopt.ts';
import { fieldOf, getItem, isOrdinary, putItem, spliceArray } from './container.ts';
import { indexesWithCells, noteRewrite, syncCell } from './key-cells.ts';
import { KeyOrder, orderOf } from './key-order.ts';
import { link, linkNames, unlink } from './links.ts';
import { isObject, Kind, nodeOf, type ValueNode } from './node.ts';
import { Publication, type ValueChange } from './publish.ts';
import { noteSplice } from './snapshot-items.ts';
import { takeSnapshot } from './snapshot.ts';

let slots = 0;

export class WriteEdit implements ValueChange {
  /** The property before and after, where it was no ordinary one. */
  declare fields?: [before: PropertyDescriptor | undefined, after: PropertyDescriptor | undefined];

  constructor(
    readonly node: ValueNode,
    readonly key: unknown,
    readonly before: unknown,
    readonly after: unknown,
    /** Of a deleted key, its rank. Of an array index, its slot. */
    readonly position: number | undefined,
  ) {}

  undo(): void {
    writeKey(this.node, this.key, this.before, this.position, this.fields && (this.fields[0] ?? null));
  }

  describe(): [unknown[], Operation] | undefined {
    const [previous, value] = [this.before, this.after].map((side, at) =>
      this.fields?.[at]?.enumerable === false ? ABSENT : takeSnapshot(side),
    );
    const tail = this.node.root ? [] : [this.key];
    if (previous === ABSENT) return value === ABSENT ? undefined : [tail, { op: 'add', value }];
    return [tail, value === ABSENT ? { op: 'remove', previous } : { op: 'replace', value, previous }];
  }
}

export class SpliceEdit implements ValueChange {
  declare removedSlots?: number[];
  declare insertedSlots?: number[];
  /** The slots on either side, which locate the gap after other edits have moved it. */
  declare neighbours?: (number | undefined)[];

  constructor(
    readonly node: ValueNode,
    readonly index: number,
    readonly removed: unknown[],
    readonly inserted: unknown[],
    private readonly length = (node.raw as unknown[]).length,
  ) {}

  undo(): void {
    // A rollback that ran out of stack may have done this already.
    if ((this.node.raw as unknown[]).length !== this.length) return;
    splice(this.node, this.index, this.inserted.length, this.removed, this.removedSlots);
  }

  describe(): [unknown[], Operation] {
    const copy = (items: unknown[]): unknown[] => items.map((item) => takeSnapshot(item));
    return [
      [],
      { op: 'splice', index: this.index, removed: copy(this.removed), inserted: copy(this.inserted) },
    ];
  }
}

/** A key's property, if it is there and is no ordinary one. */
function oddField(node: ValueNode, key: unknown): PropertyDescriptor | undefined {
  const field = node.plain || node.root || node.kind !== Kind.Object ? undefined : fieldOf(node.raw, key);
  return field && !isOrdinary(field) ? field : undefined;
}

/**
 * Sets a key to an adopted value, or deletes it given `ABSENT`. An array index must be within the length. A property
 * keeps its attributes, unless `field` gives others, or is `null` for the ordinary ones.
 */
export function writeKey(
  node: ValueNode,
  key: unknown,
  value: unknown,
  rank?: number,
  field?: PropertyDescriptor | null,
): void {
  const { raw, kind } = node;
  if (kind === Kind.Array && typeof key !== 'number') linkNames(node);
  const before = getItem(raw, kind, key);
  if (Object.is(before, value) && field === undefined) {
    if (isObject(value) && nodeOf(value)?.retaken) nodeOf(value)!.retaken = false;
    return noteRewrite(node, key);
  }
  const oldField = oddField(node, key);
  const newField =
    value === ABSENT || field === null ? undefined : (field ?? (oldField && { ...oldField, value }));
  const publication = new Publication(node);
  if (before === ABSENT || value === ABSENT || field !== undefined) {
    stir(node.keysCell);
    markLoose();
  }
  let position: number | undefined;
  if (kind !== Kind.Array) {
    if (value === ABSENT) position = (orderOf(node) ?? (node.order = new KeyOrder(node))).take(key);
  } else if (typeof key === 'number') position = node.slots?.[key] ?? ~key;
  const edit = new WriteEdit(node, key, before, value, position);
  if (oldField || newField) edit.fields = [oldField, newField];
  if (newField || typeof key === 'symbol') node.plain = false;

  log(edit);
  if (!edit.fields || value === ABSENT) putItem(raw, kind, key, value);
  else Object.defineProperty(raw, key as string, newField ?? ordinaryField(value));
  if (node.last && typeof key === 'number')
    noteSplice(node, key, 1, value === ABSENT ? new Array(1) : [value]);
  if (before === ABSENT) orderOf(node)?.give(key, rank);
  if (!newField || isChild(newField)) link(node, key, value);
  syncCell(node, key, newField?.get ?? value);
  publication.send(edit);
  if (isObject(before) && (!oldField || isChild(oldField))) unlink(node, [before], publication.journals);
}

export function ordinaryField(value: unknown): PropertyDescriptor {
  return { value, writable: true, enumerable: true, configurable: true };
}

/** Until this is first called, each item's slot is implied by its index. */
export function slotsOf(list: ValueNode): number[] {
  return (list.slots ??= Array.from(list.raw as unknown[], (_, at) => ~at));
}

/** Replaces `count` items with adopted ones. The range must be within the length. */
export function splice(
  node: ValueNode,
  index: number,
  count: number,
  items: unknown[],
  oldSlots?: number[],
): void {
  if (!count && !items.length) return;
  const array = node.raw as unknown[];
  const length = array.length;
  const publication = new Publication(node);
  const { journals } = publication;
  stir(node.keysCell);
  markLoose();
  if (journals?.some((journal) => journal.recorders.size)) slotsOf(node);

  const edit = new SpliceEdit(node, index, spliceArray(array, index, count, items), items);
  log(edit);
  noteSplice(node, index, count, items);
  if (node.slots) {
    edit.neighbours = [node.slots[index - 1], node.slots[index + count]];
    edit.insertedSlots = oldSlots ?? Array.from(items, () => ++slots);
    edit.removedSlots = spliceArray(node.slots, index, count, edit.insertedSlots);
  }
  items.forEach((item, at) => link(node, index + at, item));
  if (node.cells) {
    const end = count === items.length ? index + count : Math.max(length, array.length);
    for (const key of indexesWithCells(node, index, end))
      syncCell(node, key, getItem(array, Kind.Array, key));
    syncCell(node, 'length', array.length);
  }
  publication.send(edit);
  if (count) unlink(node, edit.removed, journals);
}

/** Makes `items` the array's items from `start` on, with one splice that leaves alone the ends that agree. */
export function rewrite(node: ValueNode, start: number, items: unknown[]): void {
  const array = node.raw as unknown[];
  const agree = (old: number, at: number): boolean =>
    Object.is(array[old], items[at]) && old in array === at in items;
  const most = Math.min(array.length - start, items.length);
  let head = 0;
  let tail = 0;
  while (head < most && agree(start + head, head)) head++;
  while (head + tail < most && agree(array.length - 1 - tail, items.length - 1 - tail)) tail++;
  splice(node, start + head, array.length - start - head - tail, items.slice(head, items.length - tail));
}
