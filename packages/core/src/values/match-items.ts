/** For a list that was replaced whole, where the journal cannot say which item is which. */
import { ABSENT } from '../absent.ts';
import { getItem } from './container.ts';
import { isEqual } from './equal.ts';
import { isObject, Kind, kindOf, toRaw } from './node.ts';

/** The `id` that an item carries. */
export function idOf(item: unknown): unknown {
  const id = kindOf(item) === Kind.Object ? getItem(toRaw(item as object), Kind.Object, 'id') : ABSENT;
  return id === ABSENT || isObject(id) ? undefined : id;
}

/** For two objects with one `id`, which two things may well have. A copy may gain or lose fields, and keeps some. */
export function isCopy(a: object, b: object): boolean {
  const [fewer, more] = [a, b].map(Object.keys).sort((x, y) => x.length - y.length) as [string[], string[]];
  if (!fewer.every((key) => more.includes(key))) return false;
  // What is inside either may have been edited since.
  const isKept = (left: unknown, right: unknown): boolean =>
    kindOf(left) === undefined ? isEqual(left, right) : kindOf(left) === kindOf(right);
  return fewer.length < 2 || fewer.some((key) => key !== 'id' && isKept(a[key as never], b[key as never]));
}

/** The same for equal objects, and seldom for others. */
export function sketch(item: unknown): string | undefined {
  if (!isObject(item)) return undefined;
  if (item instanceof Date) return `${item.getTime()}`;
  const fields = Object.entries(toRaw(item)).map(([key, value]) =>
    isObject(value) ? key : key + String(value),
  );
  return fields.sort().join();
}

/**
 * For each new item, the index of the old one that it is, or -1: the very same value, else one with its `id`, else an
 * equal one. In a list as long as it was, an object with no `id` is then the one at its index. `mayPair` can forbid
 * all but the first.
 */
export function matchItems(
  old: readonly unknown[],
  items: readonly unknown[],
  mayPair: (before: unknown, after: unknown) => boolean = () => true,
): number[] {
  const sources = Array.from(items, () => -1);
  const free = new Set(old.keys());
  const take = (at: number, source: number): void => void free.delete((sources[at] = source));
  const same = (source: number, at: number): boolean =>
    free.has(source) && sources[at] === -1 && Object.is(toRaw(old[source]), toRaw(items[at]));
  // The ends first, so that of equal values it is the nearest that match.
  for (let at = 0; same(at, at); at++) take(at, at);
  for (let [source, at] = [old.length - 1, items.length - 1]; same(source, at);) take(at--, source--);

  const matchBy = (keyOf: (item: unknown) => unknown, fits: typeof mayPair): void => {
    if (!free.size || old.length - free.size === items.length) return;
    const waiting = new Map<unknown, number[]>();
    for (const source of [...free].reverse()) {
      const key = keyOf(old[source]);
      if (key !== undefined && !waiting.get(key)?.push(source)) waiting.set(key, [source]);
    }
    items.forEach((item, at) => {
      const candidates = sources[at] === -1 ? waiting.get(keyOf(item)) : undefined;
      if (candidates?.length && fits(old[candidates.at(-1)!], item)) take(at, candidates.pop()!);
    });
  };
  matchBy(
    (item) => (item === undefined ? ABSENT : toRaw(item)),
    () => true,
  );
  matchBy(idOf, mayPair);
  matchBy(sketch, (before, after) => isEqual(before, after) && mayPair(before, after));
  if (old.length !== items.length) return sources;
  items.forEach((item, at) => {
    const isOpen = sources[at] === -1 && free.has(at) && kindOf(item) === kindOf(old[at]);
    if (isOpen && idOf(item) === undefined && idOf(old[at]) === undefined && mayPair(old[at], item))
      take(at, at);
  });
  return sources;
}
