/** One way to read and write objects, Maps and Sets, raw or tracked. A Set maps each member to `true`. */
import { ABSENT, longestRun, toRaw } from '@annette/core/internal';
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

/** Past this many separate stretches, one splice for all of them is cheaper. */
const STRETCH_LIMIT = 1000;

/** Makes `array` hold `next`. It leaves alone the items that `sources` gives old indexes for, so that undo finds them. */
export function refill(array: unknown[], next: readonly unknown[], sources: readonly number[]): void {
  const old = toRaw(array);
  const stays = longestRun(
    sources.map((source, at) => (Object.is(toRaw(old[source]), next[at]) ? source : -1)),
  );
  let stretches: [from: number, to: number, start: number, end: number][] = [];
  for (let [at, oldEnd, end] = [next.length - 1, old.length, next.length]; at >= -1; at--) {
    if (at >= 0 && !stays[at]) continue;
    const from = (sources[at] ?? -1) + 1;
    if (oldEnd > from || end > at + 1) stretches.push([from, oldEnd, at + 1, end]);
    [oldEnd, end] = [from - 1, at];
  }
  const [last, first] = [stretches[0]!, stretches.at(-1)!];
  if (stretches.length > STRETCH_LIMIT) stretches = [[first[0], last[1], first[2], last[3]]];
  for (const [from, to, start, end] of stretches) {
    for (let at = start; at === start || at < end; at += ARGUMENT_LIMIT)
      array.splice(
        from + at - start,
        at === start ? to - from : 0,
        ...next.slice(at, Math.min(end, at + ARGUMENT_LIMIT)),
      );
  }
}
