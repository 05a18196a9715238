import { fieldOf, mapChildren, mapKeys, namesOf, putItem, shallowCopy } from './container.ts';
import { isObject, Kind, kindOf, Mark, markOf, toRaw } from './node.ts';

/** What each key of a snapshot's Map is a copy of. */
export const originalKeys = /* @__PURE__ */ new WeakMap<object, object>();

/** A Date that is no instance of a subclass. */
export function isDate(value: object): value is Date {
  return Object.getPrototypeOf(value) === Date.prototype;
}

/** Getters stay getters and hidden properties stay hidden. All else becomes writable. */
function copyFields(source: object): object {
  const copy = Object.create(Object.getPrototypeOf(source) as object | null) as object;
  for (const key of Reflect.ownKeys(source)) {
    const field = fieldOf(source, key)!;
    if (field.enumerable && 'value' in field) putItem(copy, Kind.Object, key, source[key as never]);
    else Object.defineProperty(copy, key, { ...field, configurable: true });
  }
  return copy;
}

function copyOf(source: object, kind: Kind): object {
  if (kind === Kind.Object && markOf(source) !== Mark.Snapshot) return copyFields(source);
  const copy = shallowCopy(source, kind);
  if (kind === Kind.Array) for (const key of namesOf(source)) putItem(copy, kind, key, source[key as never]);
  return copy;
}

/**
 * A writable copy of plain containers and Dates, with the same sharing and cycles. A Map's key follows its copy if it
 * has one. `instead` may name what to use for a part, the part itself for one that is to be shared.
 */
export function clone<T>(
  value: T,
  instead?: (part: object) => unknown,
  copies = new Map<object, object>(),
): T {
  const pending: [object, Kind][] = [];
  const visit = (part: object): unknown => {
    const given = instead?.(part);
    if (given !== undefined) return given;
    const raw = toRaw(part);
    let copy = copies.get(raw);
    if (copy || markOf(raw) === Mark.Raw) return copy ?? part;
    const kind = kindOf(raw);
    if (kind !== undefined) pending.push([(copy = copyOf(raw, kind)), kind]);
    else if (isDate(raw)) copy = new Date(raw);
    else return part;
    copies.set(raw, copy);
    return copy;
  };
  const result = isObject(value) ? visit(value) : value;
  for (const [copy, kind] of pending) mapChildren(copy, kind, visit, kind === Kind.Array);
  for (const [copy, kind] of pending)
    if (kind === Kind.Map)
      mapKeys(copy, kind, (key) => copies.get(toRaw(key)) ?? instead?.(key) ?? originalKeys.get(key) ?? key);
  return result as T;
}
