/** What a store's setter does with its arguments. */
import { fail, isTracked, shapeOf, toRaw, wrap } from '@annette/core/internal';
import { childOf, deleteChild, keysIn, setChild, setItems } from './paths.ts';
import type { StoreRange } from './store-setter.ts';

type Fields = Record<string, unknown>;

/** True of a tracked container and of its proxy. */
const isAdopted = (value: unknown): boolean => isTracked(wrap(value));

/** Whether `next` is some fields for `current`. Merging in what is really another object would overwrite the first. */
function isPatch(current: unknown, next: unknown): boolean {
  if (!isTracked(current) || shapeOf(next) !== 'object' || shapeOf(current) !== 'object' || isAdopted(next))
    return false;
  const old = toRaw(current) as Fields;
  const fields = next as Fields;
  if ('id' in fields && 'id' in old && !Object.is(fields.id, old.id) && Object.keys(fields).length > 1)
    return false;
  return Object.keys(old).some((key) => !Object.hasOwn(fields, key));
}

function put(parent: object, key: unknown, value: unknown): void {
  if (value === undefined && !Array.isArray(parent)) deleteChild(parent, key);
  else setChild(parent, key, value);
}

function merge(target: object, fields: object): void {
  for (const key of Object.keys(fields)) put(target, key, (fields as Fields)[key]);
}

function setRoot(root: object, update: unknown): void {
  const next: unknown = typeof update === 'function' ? update(root) : update;
  if (next === root || (next === undefined && typeof update === 'function')) return;
  if (Array.isArray(root) && Array.isArray(next)) setItems(root, next);
  else if (shapeOf(root) === 'object' && shapeOf(next) === 'object') merge(root, next as object);
  else fail('invalid-path', 'With no path, a store takes fields to merge, or the items of an array.');
}

function setLeaf(parent: object, key: unknown, update: unknown): void {
  if (typeof update !== 'function' && (typeof update !== 'object' || update === null))
    return put(parent, key, update);
  const current = childOf(parent, key);
  const next: unknown = typeof update === 'function' ? update(current) : update;
  if (isPatch(current, next)) merge(current as object, next as object);
  else put(parent, key, next);
}

/** The keys that a list, a filter or a range stands for. */
function expand(parent: object, part: unknown): readonly unknown[] {
  if (Array.isArray(part)) return part;
  if (typeof part === 'function') return keysIn(parent).filter((key) => part(childOf(parent, key), key));
  if (!Array.isArray(parent) || part === null) return [part];
  const { from = 0, to = Infinity, by = 1 } = part as StoreRange;
  if (!(Number.isInteger(from) && from >= 0 && Number.isInteger(by) && by > 0))
    fail(
      'invalid-path',
      `A range needs a whole "from" of 0 or more and "by" of 1 or more, not ${from} and ${by}.`,
    );
  const keys: number[] = [];
  for (let index = from; index <= Math.min(to, parent.length - 1); index += by) keys.push(index);
  return keys;
}

function descend(parent: object, key: unknown, args: readonly unknown[], at: number): void {
  if (at === args.length - 2) return setLeaf(wrap(parent) as object, key, args[at + 1]);
  // Proxies are slow to walk, so one is asked only when the container itself has nothing tracked there.
  let child = childOf(parent, key);
  if (!isAdopted(child)) child = childOf(wrap(parent), key);
  if (!isAdopted(child) || child instanceof Set) {
    const path = [...args.slice(0, at), key].map((part) => (Object(part) === part ? '*' : String(part)));
    fail(
      'invalid-path',
      `The store has no object, array or Map at "${path.join('.')}" to write inside. Set that first.`,
    );
  }
  follow(toRaw(child as object), args, at + 1);
}

function follow(parent: object, args: readonly unknown[], at: number): void {
  const part = args[at];
  if (typeof part !== 'object' && typeof part !== 'function') descend(parent, part, args, at);
  else for (const key of expand(wrap(parent) as object, part)) descend(parent, key, args, at);
}

/** Applies a path and, last, a value or an updater. */
export function setPath(root: object, args: readonly unknown[]): void {
  if (args.length > 1) follow(toRaw(root), args, 0);
  else setRoot(root, args[0]);
}
