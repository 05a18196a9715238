/** Takes the user's containers over. What is stored is never a proxy and never a snapshot. */
import { clone } from './clone.ts';
import { fieldOf, isLocked, isOrdinary, mapChildren, mapKeys } from './container.ts';
import { constants, thawAround } from './frozen.ts';
import { isObject, Kind, kindOf, Mark, markOf, nodeOf, stamp, toRaw, ValueNode } from './node.ts';

/** The copies of snapshots made for one write, so that they share what the snapshots shared. */
export type Thawed = () => Map<object, object>;

/** A copy of a snapshot that can be written to. Any other value is returned as it is. */
export function thaw<T>(value: T, copies?: Map<object, object>): T {
  return clone(value, (part) => (markOf(part) === Mark.Snapshot ? undefined : part), copies);
}

/** The form in which a value is stored, with a node if it can be tracked. Its children wait for `scan`. */
export function adopt(value: unknown, thawed?: Thawed): unknown {
  if (!isObject(value)) return value;
  const mark = markOf(value);
  if (typeof mark === 'object') {
    if (mark.raw === value) mark.retaken = true;
    return mark.raw;
  }
  if (mark === Mark.Snapshot) return adopt(thaw(value, thawed?.()));
  const kind = mark ? undefined : kindOf(value);
  if (kind === undefined) return value;
  if (Object.isExtensible(value)) return stamp(value, new ValueNode(value, kind));
  const copy = constants.has(value) ? value : thawAround(value);
  return copy === value ? value : adopt(copy, thawed);
}

/** `mapChildren` for an object, which also finds out whether it is plain. */
function scanFields(node: ValueNode, visit: (child: object, key: unknown) => unknown): void {
  const { raw } = node;
  let plain = Object.getPrototypeOf(raw) === Object.prototype;
  for (const key of Reflect.ownKeys(raw)) {
    const field = fieldOf(raw, key)!;
    const child: unknown = field.value;
    plain &&= typeof key === 'string' && isOrdinary(field);
    if (!isObject(child) || !isChild(field)) continue;
    const value = visit(child, key);
    if (value !== child) Object.defineProperty(raw, key, { value });
  }
  node.plain = plain;
}

/** Whether what a property holds is part of the value. What a hidden constant holds is only referred to. */
export function isChild(field: PropertyDescriptor): boolean {
  return !!field.writable || (!!field.enumerable && 'value' in field && !isLocked(field));
}

/** Calls `found` for each tracked child, and adopts them if this is the first time. */
export function scan(
  node: ValueNode,
  found: (child: ValueNode, key: unknown) => void,
  thawed?: Thawed,
): void {
  const { raw, kind } = node;
  const visit = (given: object, key: unknown): unknown => {
    const stored = node.walk ? given : adopt(given, thawed);
    const child = nodeOf(stored);
    if (child) found(child, kind === Kind.Set ? child.raw : key);
    return stored;
  };
  if (kind === Kind.Object) return scanFields(node, visit);
  if (kind === Kind.Map && !node.walk) mapKeys(raw, kind, toRaw);
  mapChildren(raw, kind, visit, node.named);
}
