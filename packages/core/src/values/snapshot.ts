import { isTracking, trackTicks } from '../signals/cells.ts';
import { ComputedNode } from '../signals/computed.ts';
import { untrack } from '../signals/owner.ts';
import { isChild } from './adopt.ts';
import { isDate, originalKeys } from './clone.ts';
import {
  fieldOf,
  getItem,
  keysOf,
  mapChildren,
  mapKeys,
  namesOf,
  putItem,
  shallowCopy,
} from './container.ts';
import { rootOf } from './edges.ts';
import { isEqual } from './equal.ts';
import { isObject, Kind, kindOf, Mark, markOf, nodeOf, stamp, toRaw, type ValueNode } from './node.ts';
import { rootsOf } from './places.ts';
import { addProbe, recheck } from './probes.ts';
import { fillItems } from './snapshot-items.ts';
import { wrap } from './proxy.ts';

const dates = /* @__PURE__ */ new WeakMap<object, Date>();
const exposed = /* @__PURE__ */ new WeakSet<object>();
/** Frozen objects with nothing tracked inside. */
const inert = /* @__PURE__ */ new WeakSet<object>();

function copyDate(date: Date): Date {
  let copy = dates.get(date);
  if (!copy || !Object.is(+copy, +date)) dates.set(date, (copy = stamp(new Date(date), Mark.Snapshot)));
  return copy;
}

/** Notes that a Date has been read through its parent, and so may be changed. The many that never are need no probe. */
export function exposeDate(parent: ValueNode, date: Date): void {
  if (exposed.has(date)) return;
  exposed.add(date);
  const copy = dates.get(date);
  if (copy && parent.snapshot) addProbe(parent, () => Object.is(+copy, +date));
}

function holdsTracked(frozen: object): boolean {
  const found = new Set([frozen]);
  for (const each of found) {
    const mark = markOf(each);
    if (typeof mark === 'object') return true;
    const kind = mark || inert.has(each) ? undefined : kindOf(each);
    if (kind !== undefined) mapChildren(each, kind, (child) => (found.add(child), child));
  }
  inert.add(frozen);
  return false;
}

/** One call of `snapshot`. It keeps a list of work, so depth is no limit. */
class Copier {
  /** A copy to fill in, what it is of, and the nearest container above it that keeps its snapshot. */
  private readonly pending: [copy: object, source: object, kind: Kind, keeper: ValueNode | undefined][] = [];
  /** For containers that no agent holds: nothing would tell their node that a kept snapshot is out of date. */
  private loose: Map<object, object> | undefined = undefined;
  private keeper: ValueNode | undefined = undefined;

  constructor(private readonly tracked: boolean) {}

  run(value: object): unknown {
    const { pending } = this;
    const maps: typeof pending = [];
    try {
      const result = this.refer(value);
      for (let filled = 0; filled < pending.length || maps.length;) {
        // Keys come last, when it is known which of them are in the value too.
        const keys = filled === pending.length;
        const job = keys ? maps.pop()! : pending[filled++]!;
        const [copy, source, kind] = job;
        this.keeper = job[3];
        if (keys) this.fillKeys(copy as Map<unknown, unknown>);
        else this.fill(copy, source, kind);
        if (kind === Kind.Map && !keys) maps.push(job);
        else Object.freeze(copy);
      }
      return result;
    } catch (error) {
      for (const [, , , keeper] of pending) if (keeper) keeper.snapshot = keeper.last = undefined;
      throw error;
    }
  }

  /** The copy of a child of a container that keeps its snapshot, which a write to the child outdates. */
  private readonly child = (value: object): unknown => {
    const node = nodeOf(value);
    return node?.edges ? (node.snapshot ?? this.start(node)) : this.refer(value);
  };

  /** The copy of anything else. */
  private readonly refer = (value: object): unknown => {
    const { keeper } = this;
    const node = markOf(value);
    if (typeof node === 'number') return value;
    if (node) {
      if (this.tracked) node.deepCell = trackTicks(node.deepCell);
      recheck(node, this.tracked);
      const copy = node.snapshot ?? this.start(node);
      if (keeper) addProbe(keeper, (reach) => (reach(node), node.snapshot === copy));
      return copy;
    }
    if (isDate(value)) {
      const copy = copyDate(value);
      if (exposed.has(value)) addProbe(keeper, () => Object.is(+copy, +value));
      return copy;
    }
    const kind = kindOf(value);
    if (kind === undefined || !(Object.isExtensible(value) || holdsTracked(value))) return value;
    return this.loose?.get(value) ?? this.begin(value, kind, keeper, true);
  };

  /** A key stays as it is, unless the value has a copy of it. The Map then finds it by either. */
  private fillKeys(map: Map<unknown, unknown>): void {
    const { keeper } = this;
    const copies = new Map<unknown, unknown>();
    mapKeys(map, Kind.Map, (key) => {
      const isInside = (): boolean => {
        const node = nodeOf(key);
        return node?.edges ? !keeper || rootsOf(node).includes(rootOf(keeper)!) : dates.has(key);
      };
      if (!isInside() && !this.loose?.has(toRaw(key))) return (addProbe(keeper, () => !isInside()), key);
      const copy = this.refer(key) as object;
      originalKeys.set(copy, key);
      return copies.set(toRaw(key), copy).get(toRaw(key));
    });
    for (const name of copies.size ? (['get', 'has'] as const) : [])
      Object.defineProperty(map, name, {
        value: (key: unknown) => Map.prototype[name].call(map, copies.get(toRaw(key)) ?? key),
      });
  }

  private start(node: ValueNode): object {
    node.seen = true;
    if (node.probes || !node.edges) node.probes = node.last = undefined;
    if (!node.edges) return this.loose?.get(node.raw) ?? this.begin(node.raw, node.kind, this.keeper, true);
    return (node.snapshot = this.begin(node.raw, node.kind, node, false));
  }

  private begin(source: object, kind: Kind, keeper: ValueNode | undefined, loose: boolean): object {
    const node = nodeOf(source);
    node?.order?.sort();
    const copy =
      kind === Kind.Object && !node?.plain
        ? (Object.create(Object.getPrototypeOf(source) as object) as object)
        : shallowCopy(node?.last?.copies ?? source, kind);
    if (loose) (this.loose ??= new Map()).set(source, copy);
    this.pending.push([stamp(copy, Mark.Snapshot), source, kind, keeper]);
    return copy;
  }

  private fill(copy: object, source: object, kind: Kind): void {
    const node = nodeOf(source);
    const kept = node !== undefined && node === this.keeper;
    const visit = kept ? this.child : this.refer;
    if (kind === Kind.Object && !node?.plain) return this.fillFields(copy, source, visit);
    if (kind === Kind.Array && kept) fillItems(node, copy as unknown[], visit);
    else mapChildren(copy, kind, visit);
    if (kind !== Kind.Array) return;
    const names = node?.named === false ? [] : namesOf(source);
    // Until one is read or written through the proxy, what a named key holds has no edge.
    if (node && !names.length) node.named = false;
    for (const key of names) {
      const value = getItem(source, kind, key);
      putItem(copy, kind, key, isObject(value) ? this.refer(value) : value);
    }
  }

  private fillFields(copy: object, source: object, visit: Copier['child']): void {
    for (const key of keysOf(source, Kind.Object)) {
      const field = fieldOf(source, key)!;
      const [value, error] = field.get ? this.call(field.get, source) : [field.value as unknown];
      // As on the value itself, the error is for whoever reads that property.
      if (error) Object.defineProperty(copy, key as string, { enumerable: true, get: error });
      else
        putItem(
          copy,
          Kind.Object,
          key,
          isObject(value) ? (isChild(field) ? visit : this.refer)(value) : value,
        );
    }
  }

  /** Returns a getter's result, or else a function that throws what it threw. */
  private call(get: () => unknown, source: object): [value: unknown, error?: () => never] {
    const attempt = (): [unknown, (() => never)?] => {
      try {
        return [get.call(wrap(source))];
      } catch (error) {
        return [
          undefined,
          () => {
            throw error;
          },
        ];
      }
    };
    const result = new ComputedNode(attempt, (a, b) => Object.is(a[0], b[0]) && !a[1] === !b[1]);
    const first = result.value;
    // One that reads nothing tracked, such as a variable, can only be asked again.
    addProbe(
      this.keeper,
      () => result.value === first && (!!result.firstDep || isEqual(attempt()[0], first[0])),
    );
    return first;
  }
}

/** `snapshot` with no dependency on the value. */
export function takeSnapshot<T>(value: T): T {
  return isObject(value) ? (untrack(() => new Copier(false).run(value)) as T) : value;
}

/**
 * A plain, frozen copy of a tracked value. Parts that have not changed since the last snapshot are the same
 * objects. A computed or an effect that takes one depends on the whole value.
 */
export function snapshot<T>(value: T): T {
  return isObject(value) ? (new Copier(isTracking()).run(value) as T) : value;
}
