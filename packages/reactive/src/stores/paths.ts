/** Reading and writing one step of a path, in an object, an array or a Map. */
import { toRaw } from '@annette/core/internal';

type Fields = Record<PropertyKey, unknown>;

/** The child at a key. Inherited properties are not data, so no path leads to a prototype. */
export function childOf(parent: unknown, key: unknown): unknown {
  if (typeof parent !== 'object' || parent === null) return undefined;
  if (parent instanceof Map) return parent.get(key);
  const child = (parent as Fields)[key as PropertyKey];
  if (typeof child !== 'function' && key !== '__proto__') return child;
  return Object.hasOwn(toRaw(parent), key as PropertyKey) ? child : undefined;
}

export function keysIn(parent: object): unknown[] {
  return parent instanceof Map || Array.isArray(parent) ? [...parent.keys()] : Object.keys(parent);
}

export function setChild(parent: object, key: unknown, value: unknown): void {
  if (parent instanceof Map) parent.set(key, value);
  else (parent as Fields)[key as PropertyKey] = value;
}

export function deleteChild(parent: object, key: unknown): void {
  if (parent instanceof Map) parent.delete(key);
  else delete (parent as Fields)[key as PropertyKey];
}

/** The most arguments that every engine lets a call spread. */
const SPREAD_LIMIT = 30_000;

/** Gives a tracked array these items, leaving alone the start and the end that agree. */
export function setItems(array: unknown[], items: readonly unknown[]): void {
  const old = toRaw(array);
  const next = [...items];
  let from = 0;
  let end = 0;
  const shared = Math.min(old.length, next.length);
  while (from < shared && Object.is(old[from], toRaw(next[from]))) from++;
  while (from + end < shared && Object.is(old.at(-1 - end), toRaw(next.at(-1 - end)))) end++;
  const middle = next.slice(from, next.length - end);
  array.splice(from, old.length - end - from, ...middle.slice(0, SPREAD_LIMIT));
  for (let at = SPREAD_LIMIT; at < middle.length; at += SPREAD_LIMIT)
    array.splice(from + at, 0, ...middle.slice(at, at + SPREAD_LIMIT));
}
