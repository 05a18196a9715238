/** One way to read and write an object, an array, a Map or a Set, tracked or not. A Set maps each member to itself. */
import { getItem, keysOf, putItem, shallowCopy } from '../values/container.ts';
import { kindOf } from '../values/node.ts';

/** `ABSENT` if there is no such key. */
export function get(container: object, key: unknown): unknown {
  return getItem(container, kindOf(container)!, key);
}

/** `ABSENT` deletes the key. */
export function put(container: object, key: unknown, value: unknown): void {
  putItem(container, kindOf(container)!, key, value);
}

export function keys(container: object): unknown[] {
  return keysOf(container, kindOf(container)!);
}

/** A copy with the same children. */
export function copy(container: object): object {
  return shallowCopy(container, kindOf(container)!);
}
