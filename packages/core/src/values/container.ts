/** One way to read and write the four kinds of container. A Set maps each member to itself. */
import { Kind } from './node.ts';

/** What is at a key that does not exist. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol();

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

export function keysOf(raw: object, kind: Kind): unknown[] {
  return kind < Kind.Map ? Object.keys(raw) : [...(raw as Entries).keys()];
}

/** Replaces each child that is an object with what `visit` returns for it. Getters are not called. */
export function mapChildren(raw: object, kind: Kind, visit: (child: object, key: unknown) => unknown): void {
  const map = (child: unknown, key: unknown): unknown =>
    typeof child === 'object' && child !== null ? visit(child, key) : child;
  if (kind === Kind.Array) {
    (raw as unknown[]).forEach((child, index, items) => {
      const next = map(child, index);
      if (!Object.is(next, child)) items[index] = next;
    });
  } else if (kind === Kind.Set) {
    const members = [...(raw as Set<unknown>)].map((child) => map(child, child));
    (raw as Set<unknown>).clear();
    for (const member of members) (raw as Set<unknown>).add(member);
  } else {
    for (const key of keysOf(raw, kind)) {
      if (kind === Kind.Object && key !== '__proto__' && accessors.__lookupGetter__.call(raw, key)) continue;
      const child = kind === Kind.Map ? (raw as Entries).get(key) : (raw as Fields)[key as string];
      const next = map(child, key);
      if (!Object.is(next, child)) putItem(raw, kind, key, next);
    }
  }
}

export function shallowCopy(raw: object, kind: Kind): object {
  if (kind === Kind.Array) return (raw as unknown[]).slice();
  if (kind === Kind.Map) return new Map(raw as Entries);
  if (kind === Kind.Set) return new Set(raw as Set<unknown>);
  return Object.getPrototypeOf(raw) ? { ...raw } : Object.assign(Object.create(null) as object, raw);
}
