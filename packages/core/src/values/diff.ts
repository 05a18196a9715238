import { ABSENT } from '../absent.ts';
import type { Path } from '../journal/types.ts';
import { getItem, keysOf } from './container.ts';
import { isEqual } from './equal.ts';
import { Kind, kindOf } from './node.ts';
import { isTracked, type Shape, shapeOf } from './shape.ts';
import { snapshot } from './snapshot.ts';

/** One difference. In an array, `add` inserts and `remove` closes the gap. */
export type Difference = { readonly path: Path } & (
  | { readonly op: 'add'; readonly value: unknown }
  | { readonly op: 'replace'; readonly value: unknown; readonly previous: unknown }
  | { readonly op: 'remove'; readonly previous: unknown }
);

/** A path as a list that shares its start, so that walking a deep value stays linear. */
type Trail = { readonly key: unknown; readonly up: Trail; readonly depth: number } | undefined;
type Pair = [before: unknown, after: unknown, trail: Trail];

const still = (value: unknown): unknown => (isTracked(value) ? snapshot(value) : value);

function toDifference(previous: unknown, value: unknown, trail: Trail): Difference {
  const path: unknown[] = [];
  for (; trail; trail = trail.up) path.push(trail.key);
  path.reverse();
  if (previous === ABSENT) return { op: 'add', path, value };
  return value === ABSENT ? { op: 'remove', path, previous } : { op: 'replace', path, value, previous };
}

/** How many items two lists have in common at the end. */
export function commonEnd(a: readonly unknown[], b: readonly unknown[], most: number): number {
  let end = 0;
  while (end < most && isEqual(a[a.length - 1 - end], b[b.length - 1 - end])) end++;
  return end;
}

function pairChildren(before: object, after: object, up: Trail): Pair[] {
  const depth = (up?.depth ?? 0) + 1;
  if (!Array.isArray(before) || !Array.isArray(after)) {
    const kind = kindOf(before)!;
    const keys = new Set([...keysOf(before, kind), ...keysOf(after, kind)]);
    return [...keys].map((key) => [
      getItem(before, kind, key),
      getItem(after, kind, key),
      { key, up, depth },
    ]);
  }
  // Leaving out a common end makes one insertion one change, wherever it is.
  const end =
    before.length === after.length ? 0 : commonEnd(before, after, Math.min(before.length, after.length));
  const [left, right] = [before.length - end, after.length - end];
  const pairs: Pair[] = [];
  for (let key = 0; key < right; key++)
    pairs.push([key < left ? before[key] : ABSENT, after[key], { key, up, depth }]);
  for (let key = left - 1; key >= right; key--) pairs.push([before[key], ABSENT, { key, up, depth }]);
  return pairs;
}

/** Holes and named keys have no place among insertions and removals. */
function isList(value: unknown): boolean {
  return !Array.isArray(value) || (keysOf(value, Kind.Array).length === value.length && !hasHole(value));
}

function hasHole(items: unknown[]): boolean {
  return items.findIndex((_, at) => !(at in items)) >= 0;
}

/**
 * Compares two values as `isEqual` does, and gives the differences in the order to apply them. A container that
 * `opens` refuses is compared whole, as is one that is met a second time.
 */
export function* diff(
  before: unknown,
  after: unknown,
  opens: (shape: Shape, depth: number) => boolean = () => true,
): Generator<Difference> {
  const pending: Pair[] = [[before, after, undefined]];
  const opened = new Set<unknown>();
  for (let next; (next = pending.pop());) {
    const [left, right, trail] = [still(next[0]), still(next[1]), next[2]];
    if (Object.is(left, right)) continue;
    const shape = shapeOf(left);
    const alike = shape && shape === shapeOf(right) && opens(shape, trail?.depth ?? 0);
    if (alike && !opened.has(left) && isList(left) && isList(right)) {
      opened.add(left);
      for (const pair of pairChildren(left as object, right as object, trail).reverse()) pending.push(pair);
    } else if (!isEqual(left, right)) yield toDifference(left, right, trail);
  }
}
