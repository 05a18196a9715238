import { ABSENT } from '../absent.ts';
import { getItem, keysOf } from './container.ts';
import { isObject, Kind, kindOf, toRaw } from './node.ts';

/**
 * Compares plain containers by content, Dates by time, and all else by identity. So are Map keys and Set members,
 * unless they are in the same place elsewhere in both values. Cycles and any depth are fine. It tracks nothing.
 */
export function isEqual(left: unknown, right: unknown): boolean {
  const pending: [unknown, unknown][] = [[left, right]];
  const seen = new Map<unknown, Set<unknown>>();
  const strays: [key: object, a: object, b: object, kind: Kind][] = [];
  while (pending.length || strays.length) {
    if (!pending.length) {
      const [key, a, b, kind] = strays.pop()!;
      const twin = [...(seen.get(toRaw(key)) ?? [])].find((each) => getItem(b, kind, each) !== ABSENT);
      if (!twin) return false;
      pending.push([getItem(a, kind, key), getItem(b, kind, twin)]);
    }
    const [a, b] = pending.pop()!.map(toRaw) as [object, object];
    if (Object.is(a, b) || seen.get(a)?.has(b)) continue;
    if (!isObject(a)) return false;
    seen.set(a, (seen.get(a) ?? new Set()).add(b));
    if (a instanceof Date && b instanceof Date && Object.is(a.getTime(), b.getTime())) continue;
    const kind = kindOf(a);
    if (kind === undefined || kind !== kindOf(b)) return false;
    if (kind === Kind.Array && (a as unknown[]).length !== (b as unknown[]).length) return false;
    const keys = keysOf(a, kind);
    if (keys.length !== keysOf(b, kind).length) return false;
    for (const key of keys) {
      const other = getItem(b, kind, key);
      if (other !== ABSENT) pending.push([getItem(a, kind, key), other]);
      else if (isObject(key)) strays.push([key, a, b, kind]);
      else return false;
    }
  }
  return true;
}
