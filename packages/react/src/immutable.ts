import { type Ctx, isAtom, read, snapshot, type Source } from '@annette/core';
import { Containers, isTracked, shapeOf } from '@annette/core/internal';

/** Plain data that was searched before, so that an immutable update costs only its new parts. */
const plain = /* @__PURE__ */ new WeakSet<object>();

function childrenOf(container: object): unknown[] {
  if (Array.isArray(container)) return container;
  if (container instanceof Set) return [...container];
  // A descriptor, so that no getter runs.
  return Containers.keys(container).map((key) =>
    shapeOf(container) === 'object'
      ? Object.getOwnPropertyDescriptor(container, key as string)!.value
      : Containers.get(container, key),
  );
}

/** React elements, contexts and component types have `$$typeof`, and their identity matters. */
function isSearchable(value: object): boolean {
  return !plain.has(value) && !!shapeOf(value) && !('$$typeof' in value) && !isAtom(value);
}

/** The plain containers in `value` that lead to a tracked value. */
function holdersIn(value: object): Set<object> {
  // A Map also visits what is added along the way.
  const parents = new Map<object, object[]>([[value, []]]);
  const holders = new Set<object>();
  for (const each of parents.keys()) {
    if (isSearchable(each) && (!Object.isFrozen(each) || holders.size)) {
      for (const child of childrenOf(each)) {
        if (typeof child !== 'object' || !child) continue;
        if (isTracked(child)) holders.add(each);
        else if (!parents.get(child)?.push(each)) parents.set(child, [each]);
      }
    }
  }
  for (const holder of holders) parents.get(holder)!.forEach((parent) => holders.add(parent));
  if (!holders.size && parents.size > 1) for (const each of parents.keys()) plain.add(each);
  return holders;
}

/** Puts snapshots in the place of tracked values. Only the containers on the way to one are copied. */
function withSnapshots(value: object): unknown {
  if (isTracked(value)) return snapshot(value);
  if (!isSearchable(value) || Object.isFrozen(value)) return value;
  if (childrenOf(value).every((child) => typeof child !== 'object')) return value;
  const copies = new Map<unknown, object>();
  for (const holder of holdersIn(value)) copies.set(holder, Containers.copy(holder));
  const convert = (part: unknown): unknown => (isTracked(part) ? snapshot(part) : (copies.get(part) ?? part));
  for (const copy of copies.values()) {
    const entries = Containers.keys(copy).map((key) => [key, Containers.get(copy, key)]);
    if (copy instanceof Map || copy instanceof Set) copy.clear();
    for (const [key, part] of entries) {
      if (copy instanceof Set) copy.add(convert(key));
      else Containers.put(copy, convert(key), convert(part));
    }
    Object.freeze(copy);
  }
  return convert(value);
}

/**
 * Reads a source or a tracked value as React needs it: whatever changed is a new object. Tracked values change in
 * place, so each becomes a snapshot. Whatever holds none keeps its identity.
 */
export function readImmutable(source: unknown, ctx?: Ctx, select?: (value: never) => unknown): unknown {
  const whole = isTracked(source) ? source : read(source as Source<unknown>, ctx);
  const value = select ? select(whole as never) : whole;
  return typeof value === 'object' && value ? withSnapshots(value) : value;
}
