/** A three-way merge, for when storage changed while memory held unsaved changes. Where both changed, ours wins. */
import { ABSENT, Containers, isEqual, shapeOf } from '@annette/core/internal';

/** Below this depth of conflict, ours wins whole. */
const DEPTH = 64;

/** The items by their `id` field, if each has one of its own. */
function byId(items: readonly unknown[]): Map<unknown, unknown> | undefined {
  const found = new Map<unknown, unknown>();
  for (const item of items) {
    const id = (item as { id?: unknown } | undefined)?.id;
    if ((typeof id !== 'string' && typeof id !== 'number') || found.has(id)) return undefined;
    found.set(id, item);
  }
  return found;
}

/** How many items two lists have in common at the start, and then at the end. */
function commonEnds(a: readonly unknown[], b: readonly unknown[]): [start: number, end: number] {
  const most = Math.min(a.length, b.length);
  let start = 0;
  let end = 0;
  while (start < most && isEqual(a[start], b[start])) start++;
  while (start + end < most && isEqual(a[a.length - 1 - end], b[b.length - 1 - end])) end++;
  return [start, end];
}

type Keyed = Map<unknown, unknown>;
type Merge = (base: unknown, ours: unknown, theirs: unknown) => unknown;

/** The order of whichever side moved items, with each new item of the other before the one that followed it. */
function mergeOrder(base: Keyed, ours: Keyed, theirs: Keyed): unknown[] {
  const common = (side: Keyed, other: Keyed): unknown[] => [...side.keys()].filter((id) => other.has(id));
  const [lead, other] = isEqual(common(base, ours), common(ours, base)) ? [theirs, ours] : [ours, theirs];
  const ahead = new Map<unknown, unknown[]>();
  let run: unknown[] = [];
  for (const id of other.keys()) {
    if (!lead.has(id)) run.push(id);
    else {
      ahead.set(id, run);
      run = [];
    }
  }
  return [...[...lead.keys()].flatMap((id) => [...(ahead.get(id) ?? []), id]), ...run];
}

/** Whether two records that were made apart are about different things, going by their ids and their strings. */
export function disagree(a: unknown, b: unknown): boolean {
  if (shapeOf(a) !== 'object') return false;
  return Containers.keys(a as object).some((key) => {
    const [left, right] = [a, b].map((each) => Containers.get(each as object, key));
    return (key === 'id' || typeof left === 'string') && right !== ABSENT && !isEqual(left, right);
  });
}

/** For a key that both sides have added: what they began with, if ours is a collection of one member at most. */
function commonStart(ours: unknown, theirs: unknown): unknown {
  if (Array.isArray(ours))
    return ours.length > 1 ? ABSENT : ours.slice(0, commonEnds(ours, theirs as unknown[])[0]);
  if (ours instanceof Map) return ours.size > 1 ? ABSENT : new Map();
  return ours instanceof Set && ours.size <= 1 ? new Set() : ABSENT;
}

/** A Map key or a Set member that is an object is a different copy on each side. */
export function keyIn(side: object, key: unknown): unknown {
  if (typeof key !== 'object' || Containers.get(side, key) !== ABSENT) return key;
  return Containers.keys(side).find((other) => isEqual(other, key)) ?? key;
}

/** Whether each index still means what it did, as in a pair of coordinates. One in and one out shifts the rest. */
function isAligned(base: readonly unknown[], side: readonly unknown[]): boolean {
  const hasShifted = (item: unknown, at: number): boolean =>
    (typeof item === 'string' || !!shapeOf(item)) &&
    !isEqual(item, base[at]) &&
    [at - 1, at + 1].some((near) => isEqual(item, base[near]) && !isEqual(item, side[near]));
  return base.length === side.length && !side.some(hasShifted);
}

function mergeLists(base: unknown[], ours: unknown[], theirs: unknown[], inner: Merge): unknown[] {
  const [was, mine, yours] = [base, ours, theirs].map(byId);
  if (was && mine && yours) {
    const items = inner(was, mine, yours) as Keyed;
    return mergeOrder(was, mine, yours).flatMap((id) => (items.has(id) ? [items.get(id)] : []));
  }
  if ([ours, theirs].every((side) => isAligned(base, side)))
    return ours.map((item, at) => inner(base[at], item, theirs[at]));
  // Ours is taken as one splice, and made again on theirs.
  const [start, end] = commonEnds(base, ours);
  const result = [...theirs];
  const inserted = ours.slice(start, ours.length - end);
  let place = end ? Math.min(start, result.length) : Infinity;
  for (const item of base.slice(start, base.length - end)) {
    const at = result.findIndex((other) => isEqual(other, item));
    if (at >= 0) result.splice((place = at), 1);
    // The splice only passed it on, and they have removed it.
    const passed = at < 0 ? inserted.findIndex((other) => isEqual(other, item)) : -1;
    if (passed >= 0) inserted.splice(passed, 1);
  }
  return [...result.slice(0, place), ...inserted, ...result.slice(place)];
}

export function merge<T>(base: T, ours: T, theirs: T): T {
  const open = new Set<unknown>();
  const inner: Merge = (base, ours, theirs) => {
    if (isEqual(base, ours)) return theirs;
    const shape = shapeOf(ours);
    if (!shape || shape !== shapeOf(theirs)) return ours;
    if (base === ABSENT && open.size) base = commonStart(ours, theirs);
    if (shape !== shapeOf(base)) return ours;
    if (open.has(ours) || open.size > DEPTH || isEqual(base, theirs)) return ours;
    open.add(ours);
    let result: object;
    if (shape === 'array')
      result = mergeLists(base as unknown[], ours as unknown[], theirs as unknown[], inner);
    else {
      result = shape === 'object' ? {} : shape === 'map' ? new Map() : new Set();
      const sides = [base, ours, theirs] as [object, object, object];
      const ourKeys = Containers.keys(sides[1]).map((key) => keyIn(sides[2], key));
      for (const key of new Set([...Containers.keys(sides[2]), ...ourKeys])) {
        const [was, mine, yours] = sides.map((side) => Containers.get(side, keyIn(side, key)));
        const item = inner(was, mine, yours);
        if (item !== ABSENT) Containers.put(result, key, item);
      }
    }
    open.delete(ours);
    return result;
  };
  return inner(base, ours, theirs) as T;
}
