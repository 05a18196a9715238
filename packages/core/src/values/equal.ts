import { ABSENT, getItem, keysOf } from './container.ts';
import { Kind, kindOf, toRaw } from './node.ts';

/**
 * Compares plain containers by content, Dates by time, and all else by identity, as also Map keys and Set
 * members. Cycles and any depth are fine. It tracks nothing.
 */
export function isEqual(left: unknown, right: unknown): boolean {
  const pending: [unknown, unknown][] = [[left, right]];
  const seen = new Map<unknown, Set<unknown>>();
  for (let pair; (pair = pending.pop());) {
    const a = toRaw(pair[0]) as object;
    const b = toRaw(pair[1]) as object;
    if (Object.is(a, b) || seen.get(a)?.has(b)) continue;
    if (a instanceof Date && b instanceof Date && Object.is(a.getTime(), b.getTime())) continue;
    const kind = kindOf(a);
    if (kind === undefined || kind !== kindOf(b)) return false;
    if (kind === Kind.Array && (a as unknown[]).length !== (b as unknown[]).length) return false;
    const keys = keysOf(a, kind);
    if (keys.length !== keysOf(b, kind).length) return false;
    seen.set(a, (seen.get(a) ?? new Set()).add(b));
    for (const key of keys) {
      const other = getItem(b, kind, key);
      if (other === ABSENT) return false;
      pending.push([getItem(a, kind, key), other]);
    }
  }
  return true;
}
