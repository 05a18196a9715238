/** One way to read and write the four kinds of container. A Set maps each member to itself. */
import { ABSENT } from '../absent.ts';
import { isObject, Kind, kindOf } from './node.ts';

type Fields = Record<string, unknown>;
type Entries = Map<unknown, unknown>;

interface Accessors {
  __lookupGetter__(key: unknown): (() => unknown) | undefined;
  __lookupSetter__(key: unknown): ((value: unknown) => void) | undefined;
}

/** Finds accessors without allocating a descriptor. */
export const accessors = Object.prototype as Accessors;

export function getItem(raw: object, kind: Kind, key: unknown): unknown {
  if (kind < Kind.Map) return Object.hasOwn(raw, key as string) ? (raw as Fields)[key as string] : ABSENT;
  return (raw as Entries).has(key) ? (kind === Kind.Map ? (raw as Entries).get(key) : key) : ABSENT;
}

export function putItem(raw: object, kind: Kind, key: unknown, value: unknown): void {
  if (kind >= Kind.Map) {
    if (value === ABSENT) (raw as Entries).delete(key);
    else if (kind === Kind.Map) (raw as Entries).set(key, value);
    else (raw as Set<unknown>).add(value);
  } else if (value === ABSENT) delete (raw as Fields)[key as string];
  else if (key !== '__proto__') (raw as Fields)[key as string] = value;
  else Object.defineProperty(raw, key, { value, writable: true, enumerable: true, configurable: true });
}

/** The keys that a spread would copy. */
export function keysOf(raw: object, kind: Kind): unknown[] {
  if (kind >= Kind.Map) return [...(raw as Entries).keys()];
  const keys: (string | symbol)[] = Object.keys(raw);
  for (const key of Object.getOwnPropertySymbols(raw)) if (fieldOf(raw, key)!.enumerable) keys.push(key);
  return keys;
}

export function fieldOf(raw: object, key: unknown): PropertyDescriptor | undefined {
  return Object.getOwnPropertyDescriptor(raw, key as string);
}

/** Whether a property is what an assignment would make. */
export function isOrdinary(field: PropertyDescriptor): boolean {
  return !!(field.writable && field.enumerable && field.configurable);
}

/** Whether a property can never change. A proxy must then give its value as it is. */
export function isLocked(field: PropertyDescriptor): boolean {
  return field.writable === false && !field.configurable;
}

/** An array's index as a number, and any other key as it is. */
export function toIndex(key: unknown): unknown {
  if (typeof key !== 'string' || key.charCodeAt(0) > 57) return key;
  const index = +key >>> 0;
  return key === `${index}` && index < 2 ** 32 - 1 ? index : key;
}

/** An array's keys that are no indexes. They come last. */
export function namesOf(array: object): unknown[] {
  const keys = keysOf(array, Kind.Array);
  return keys.slice(keys.findLastIndex((key) => toIndex(key) !== key) + 1);
}

/** A copy with the same children. Getters are called on `source`, and an array's named keys are left out. */
export function shallowCopy(source: object, kind: Kind): object {
  if (kind === Kind.Array) return (source as unknown[]).slice();
  if (kind === Kind.Map) return new Map(source as Entries);
  if (kind === Kind.Set) return new Set(source as Set<unknown>);
  const proto = Object.getPrototypeOf(source) as object | null;
  return proto === Object.prototype ? { ...source } : (Object.setPrototypeOf({ ...source }, proto) as object);
}

/** Replaces the keys of a Map or the members of a Set, in order. It does nothing unless one differs. */
export function mapKeys(raw: object, kind: Kind, visit: (key: object) => unknown): void {
  const old = [...(raw as Entries).keys()];
  const keys = old.map((key) => (isObject(key) ? visit(key) : key));
  if (keys.every((key, at) => Object.is(key, old[at]))) return;
  const values = kind === Kind.Map ? [...(raw as Entries).values()] : keys;
  (raw as Entries).clear();
  keys.forEach((key, at) => putItem(raw, kind, key, values[at]));
}

/**
 * Replaces each child that is an object with what `visit` returns for it. Getters are not called. A Map's keys are
 * no children, and an array's named keys only if `named`.
 */
export function mapChildren(
  raw: object,
  kind: Kind,
  visit: (child: object, key: unknown) => unknown,
  named = false,
): void {
  const map = (child: unknown, key: unknown): void => {
    const next = isObject(child) ? visit(child, key) : child;
    if (!Object.is(next, child)) putItem(raw, kind, key, next);
  };
  if (kind === Kind.Set) return mapKeys(raw, kind, (member) => visit(member, member));
  if (kind !== Kind.Object) (raw as Entries).forEach(map);
  for (const key of kind === Kind.Object ? keysOf(raw, kind) : named ? namesOf(raw) : []) {
    if (!accessors.__lookupGetter__.call(raw, key) || key === '__proto__')
      map((raw as Fields)[key as string], key);
  }
}

/** The most arguments that every engine lets a call spread. */
const SPREAD_LIMIT = 10_000;

/** `Array.prototype.splice` with no limit on the number of items, and keeping holes. */
export function spliceArray<T>(array: T[], index: number, count: number, items: T[]): T[] {
  if (items.length <= SPREAD_LIMIT && !items.includes(undefined as T))
    return array.splice(index, count, ...items);
  const removed = array.splice(index, count);
  const tail = array.splice(index);
  array.length = index + items.length + tail.length;
  items.forEach((item, at) => (array[index + at] = item));
  tail.forEach((item, at) => (array[index + items.length + at] = item));
  return removed;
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
