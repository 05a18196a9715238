/** A long array keeps its last snapshot's items in step with its own, so that the next need not visit each one. */
import { mapChildren, spliceArray } from './container.ts';
import { findEdge, keysAt } from './edges.ts';
import { isObject, Kind, nodeOf, type ValueNode } from './node.ts';

const LONG = 128;
/** With more changed items than this, it is as quick to visit all. */
const FEW = 16;

/** Tells an array that its last copy of an item is of no use. */
export function noteChanged(array: ValueNode, item: ValueNode | undefined): void {
  if (array.last && (!item || array.last.changed.add(item).size > FEW)) array.last = undefined;
}

export function noteSplice(array: ValueNode, index: number, count: number, items: unknown[]): void {
  if (!array.last) return;
  spliceArray(array.last.copies, index, count, items);
  for (const item of items) if (isObject(item)) noteChanged(array, nodeOf(item));
}

/** Fills in `copy`, which began as `last.copies` if there were any, and else as the array's own items. */
export function fillItems(array: ValueNode, copy: unknown[], visit: (item: object) => unknown): void {
  const items = array.raw as unknown[];
  const { last } = array;
  if (last) {
    for (const item of last.changed) {
      const edge = findEdge(item, array);
      for (const at of edge ? keysAt(edge, item) : [])
        if (typeof at === 'number') copy[at] = last.copies[at] = visit(item.raw);
    }
    return last.changed.clear();
  }
  mapChildren(copy, Kind.Array, visit);
  if (items.length >= LONG) array.last = { copies: copy.slice(), changed: new Set() };
}
