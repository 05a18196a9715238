import { snapshot } from '@annette/core';
import { isTracked, kindOf, mapChildren, shallowCopy, shapeOf, toRaw } from '@annette/core/internal';

function copy<T>(value: T, keep: (part: object) => boolean): T {
  if (typeof value !== 'object' || value === null) return value;
  const copies = new Map<object, object>();
  const visit = (part: object): object => {
    if (keep(part)) return part;
    const raw = toRaw(part);
    if (!copies.has(raw)) {
      if (shapeOf(raw)) copies.set(raw, shallowCopy(raw, kindOf(raw)!));
      else if (Object.getPrototypeOf(raw) === Date.prototype) copies.set(raw, new Date(raw as Date));
    }
    return copies.get(raw) ?? part;
  };
  const result = visit(value);
  // A Map also visits what is added along the way, so depth needs no stack.
  for (const each of copies.values()) if (!(each instanceof Date)) mapChildren(each, kindOf(each)!, visit);
  return result as T;
}

/**
 * A writable copy of plain objects, arrays, Maps, Sets and Dates, with the same sharing and cycles. It takes
 * `$state` proxies and tracked values too. Class instances and what was given to `markRaw` are shared.
 */
export function deepClone<T>(value: T): T {
  return copy(isTracked(value) ? snapshot(value) : value, () => false);
}

/**
 * An agent takes over what it is given, so a `$state` proxy or a shared default could be written behind the
 * journal's back. This copies those, and leaves what is tracked already or held by reference.
 */
export function detach<T>(value: T): T {
  return copy(value, (part) => isTracked(part) || part instanceof Date || Object.isFrozen(part));
}
