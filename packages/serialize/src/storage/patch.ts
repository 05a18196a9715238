/** Makes an agent's value equal to another by writing only what differs, so that references and observers hold. */
import type { Agent } from '@annette/core';
import {
  ABSENT,
  getItem,
  isEqual,
  keysOf,
  kindOf,
  mapChildren,
  putItem,
  shapeOf,
  toRaw,
} from '@annette/core/internal';
import { byId, commonEnds } from './merge.ts';

/** Spreading more into `splice` could overflow the stack. */
const CHUNK = 10_000;

/** For each wanted item, the index of the live item that it is, if any. */
function matchItems(live: unknown[], wanted: unknown[]): (at: number) => number | undefined {
  if (byId(live) && byId(wanted)) {
    const idOf = (item: unknown): unknown => (item as { id: unknown }).id;
    const indexes = new Map(live.map((item, at) => [idOf(item), at]));
    return (at) => indexes.get(idOf(wanted[at]));
  }
  if (live.length === wanted.length) return (at) => at;
  const [start, end] = commonEnds(live, wanted);
  return (at) => (at < start ? at : at >= wanted.length - end ? at + live.length - wanted.length : undefined);
}

/** Pairs each wanted container with the proxy of the live one that it is. No live one is used twice. */
function pairUp(roots: [live: unknown, wanted: unknown][]): Map<object, object> {
  const pairs = new Map<object, object>();
  const used = new Set<unknown>();
  const pair = (live: unknown, wanted: unknown): void => {
    const raw = toRaw(live);
    // Only a proxy differs from its raw self.
    if (raw === live || used.has(raw) || pairs.has(wanted as object) || shapeOf(wanted) !== shapeOf(raw))
      return;
    used.add(raw);
    pairs.set(wanted as object, live as object);
  };
  for (const [live, wanted] of roots) pair(live, wanted);
  for (const [wanted, live] of pairs) {
    const kind = kindOf(wanted)!;
    if (Array.isArray(wanted)) {
      const match = matchItems(toRaw(live) as unknown[], wanted);
      wanted.forEach(
        (item, at) => typeof item === 'object' && pair((live as unknown[])[match(at) ?? -1], item),
      );
    } else if (!(wanted instanceof Set)) {
      for (const key of keysOf(wanted, kind)) {
        const item = getItem(wanted, kind, key);
        if (typeof item === 'object') pair(getItem(live, kind, key), item);
      }
    }
  }
  return pairs;
}

function isSame(live: unknown, wanted: unknown): boolean {
  return Object.is(toRaw(live), toRaw(wanted)) || (live instanceof Date && isEqual(live, wanted));
}

function patchList(live: unknown[], wanted: unknown[]): void {
  const raw = toRaw(live);
  const most = Math.min(raw.length, wanted.length);
  const same = (a: number, b: number): boolean => a in raw === b in wanted && isSame(raw[a], wanted[b]);
  let start = 0;
  let end = 0;
  while (start < most && same(start, start)) start++;
  while (start + end < most && same(raw.length - 1 - end, wanted.length - 1 - end)) end++;
  const stop = wanted.length - end;
  if (raw.length !== wanted.length) {
    live.splice(start, raw.length - end - start);
    for (let at = start; at < stop; at += CHUNK)
      live.splice(at, 0, ...wanted.slice(at, Math.min(at + CHUNK, stop)));
  }
  for (let at = start; at < stop; at++) {
    if (!(at in wanted)) delete live[at];
    else if (!same(at, at)) live[at] = wanted[at];
  }
}

function patchKeys(live: object, wanted: object, resolve: (value: unknown) => unknown): void {
  const raw = toRaw(live);
  const kind = kindOf(raw)!;
  const isField = shapeOf(raw) === 'object';
  const items = new Map(
    keysOf(wanted, kind).map((key) => [toRaw(resolve(key)), resolve(getItem(wanted, kind, key))]),
  );
  const remove = (key: unknown): void => putItem(live, kind, key, ABSENT);
  for (const key of keysOf(raw, kind)) if (!items.has(key)) remove(key);
  const order = keysOf(raw, kind);
  let kept = 0;
  let ordered = true;
  for (const [key, item] of items) {
    // A getter works its value out again.
    if (isField && Object.getOwnPropertyDescriptor(raw, key as string)?.get) continue;
    // From the first key that is out of place, each goes to the end. An object's own order is not worth that.
    ordered &&= isField || Object.is(order[kept++], key);
    if (!ordered) remove(key);
    if (!isSame(getItem(raw, kind, key), item)) putItem(live, kind, key, item);
  }
}

/** Takes over the wanted values. One that is shared, within an agent or between agents, ends up shared. */
export function patchAgents(values: Map<Agent, unknown>): void {
  const pairs = pairUp([...values].map(([agent, wanted]) => [agent.peek(), wanted]));
  const fresh = new Set<object>();
  const resolve = (value: unknown): unknown => {
    if (pairs.has(value as object)) return pairs.get(value as object);
    if (
      !shapeOf(value) ||
      toRaw(value) !== value ||
      !Object.isExtensible(value) ||
      fresh.has(value as object)
    )
      return value;
    // A new container may hold old ones, and must be put right before the network takes it over.
    const pending = [value as object];
    fresh.add(value as object);
    const visit = (child: object): unknown => {
      if (pairs.has(child)) return toRaw(pairs.get(child));
      if (shapeOf(child) && Object.isExtensible(child) && !fresh.has(child)) {
        fresh.add(child);
        pending.push(child);
      }
      return child;
    };
    for (let next; (next = pending.pop());) {
      if (next instanceof Map) {
        const items = [...(next as Map<object, unknown>)];
        next.clear();
        for (const [key, item] of items) next.set(visit(key), item);
      }
      mapChildren(next, kindOf(next)!, visit);
    }
    return value;
  };
  for (const [wanted, live] of pairs) {
    if (Array.isArray(wanted)) patchList(live as unknown[], wanted.map(resolve));
    else patchKeys(live, wanted, resolve);
  }
  for (const [agent, wanted] of values) {
    const value = resolve(wanted);
    if (!isSame(agent.peek(), value)) agent.value = value;
  }
}
