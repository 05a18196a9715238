/** One way to read and write objects, Maps and Sets, raw or tracked. A Set maps each member to `true`. */
import { ABSENT, toRaw } from '@annette/core/internal';
import { type Fields, LIST, MAP, OBJECT, SET, setField, type Shape } from '../shape.ts';

type Entries = Map<unknown, unknown>;

/** Getters are code, and stay with the replica that has them. */
function isGetter(object: object, key: unknown): boolean {
  return !!(Object.prototype as { __lookupGetter__(key: unknown): unknown }).__lookupGetter__.call(
    object,
    key,
  );
}

export function keysIn(container: object, shape: Shape): unknown[] {
  if (shape !== OBJECT) return [...(container as Entries).keys()];
  return Object.keys(container).filter((key) => key === '__proto__' || !isGetter(container, key));
}

export function valueAt(container: object, shape: Shape, key: unknown): unknown {
  if (shape === OBJECT)
    return Object.hasOwn(container, key as string) ? toRaw((container as Fields)[key as string]) : ABSENT;
  if (!(container as Entries).has(key)) return ABSENT;
  return shape === SET || toRaw((container as Entries).get(key));
}

export function putAt(container: object, shape: Shape, key: unknown, value: unknown): void {
  if (shape === OBJECT) {
    if (value === ABSENT) delete (container as Fields)[key as string];
    else setField(container, key as string, value);
  } else if (value === ABSENT) (container as Entries).delete(key);
  else if (shape === MAP) (container as Entries).set(key, value);
  else (container as Set<unknown>).add(key);
}

/** A shallow copy of `from`, or an empty container. */
export function containerOf(shape: Shape, from?: object): object {
  if (shape === OBJECT) return { ...from };
  if (shape === LIST) return Array.from((from as unknown[]) ?? []);
  return shape === MAP ? new Map(from as Entries) : new Set(from as Set<unknown>);
}

const ARGUMENT_LIMIT = 10_000;

/** Makes `array` hold `next`, and leaves alone the items at either end that are in place already. */
export function refill(array: unknown[], next: readonly unknown[]): boolean {
  const old = toRaw(array);
  const shorter = Math.min(old.length, next.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && Object.is(toRaw(old[head]), next[head])) head++;
  while (head + tail < shorter && Object.is(toRaw(old.at(-1 - tail)), next.at(-1 - tail))) tail++;
  let count = old.length - head - tail;
  const end = next.length - tail;
  if (!count && head === end) return false;
  do {
    const items = next.slice(head, Math.min(end, head + ARGUMENT_LIMIT));
    array.splice(head, count, ...items);
    head += items.length;
    count = 0;
  } while (head < end);
  return true;
}
