/** Brings tracked values into line with plain ones by writing only what differs, so that references and observers hold. */
import { ABSENT } from '../absent.ts';
import { longestRun } from '../common/longest-run.ts';
import { transact } from '../journal/transaction.ts';
import { untrack } from '../signals/owner.ts';
import { adopt } from './adopt.ts';
import { clone, isDate } from './clone.ts';
import {
  fieldOf,
  getItem,
  isOrdinary,
  keysOf,
  mapChildren,
  mapKeys,
  namesOf,
  putItem,
  toIndex,
} from './container.ts';
import { ancestorsOf } from './edges.ts';
import { isEqual } from './equal.ts';
import { isObject, Kind, kindOf, Mark, markOf, nodeOf, toRaw, type ValueNode } from './node.ts';
import { type Identity, isAccessor, Pairing, type ReconcileOptions } from './pairing.ts';
import { wrap } from './proxy.ts';
import { rewrite, splice, writeKey } from './write.ts';

type Entry = [key: unknown, value: unknown];

/** Deletes a key and adds it again, which is the only way to move it. */
function moveToEnd(node: ValueNode, key: unknown): void {
  const field = node.kind === Kind.Object ? fieldOf(node.raw, key) : undefined;
  if (field?.configurable === false) return;
  const value = getItem(node.raw, node.kind, key);
  writeKey(node, key, ABSENT);
  writeKey(node, key, value, undefined, field && !isOrdinary(field) ? field : undefined);
}

/** Leaves alone as many as it can of the items that `sources` says are there already, so that undo still finds them. */
export function writeItems(node: ValueNode, items: unknown[], sources: number[] | undefined): void {
  if (!sources) return rewrite(node, 0, items);
  const stays = longestRun(sources);
  let [oldEnd, end] = [(node.raw as unknown[]).length, items.length];
  for (let at = items.length - 1; at >= -1; at--) {
    if (at >= 0 && !stays[at]) continue;
    const old = sources[at] ?? -1;
    if (oldEnd > old + 1 || end > at + 1) splice(node, old + 1, oldEnd - old - 1, items.slice(at + 1, end));
    if (at >= 0) writeKey(node, old, at in items ? items[at] : ABSENT);
    [oldEnd, end] = [old, at];
  }
}

function writeField(node: ValueNode, key: unknown, value: unknown): void {
  if (node.kind !== Kind.Object || node.plain) return writeKey(node, key, value);
  // Through the proxy, so that a setter runs. A getter alone works its value out again, and a constant cannot follow.
  if (!isAccessor(node, key) || !isEqual(getItem(node.raw, node.kind, key), value))
    Reflect.set(wrap(node.raw) as object, key as string, wrap(value));
}

/** Makes `entries` the container's, in that order, in place of the keys `old`. */
function writeEntries(node: ValueNode, old: unknown[], entries: Entry[]): void {
  const wanted = new Map(entries);
  const places = new Map(old.map((key, at) => [key, at]));
  for (const key of old) {
    // Data has no getters, so lacking one says nothing.
    const fixed =
      node.kind === Kind.Object &&
      !node.plain &&
      (!fieldOf(node.raw, key)!.configurable || isAccessor(node, key));
    if (!wanted.has(key) && !fixed) writeKey(node, key, ABSENT);
  }
  // From the first key that is new or out of place, each goes to the end.
  let last = -1;
  for (const [key, value] of wanted) {
    // An object orders its indexes and its symbols by itself.
    if (node.kind >= Kind.Map || (node.kind === Kind.Object && typeof toIndex(key) === 'string')) {
      const place = places.get(key) ?? -1;
      last = place > last ? place : Infinity;
      if (last === Infinity && place >= 0) moveToEnd(node, key);
    }
    writeField(node, key, value);
  }
}

/** It works out all that it will write before it writes, since what is wanted may be part of what is there. */
class Reconciler {
  private readonly copies = new Map<object, object>();
  private readonly taken = new Set<object>();

  constructor(
    private readonly pairing: Pairing,
    private readonly restoring: boolean,
    private readonly identity: Identity | undefined,
  ) {}

  run(tops: readonly (readonly [unknown, unknown])[]): unknown[] {
    const writes = [...this.pairing.sources].map(([node, wanted]) => this.plan(node, wanted));
    const results = tops.map(([live, wanted]) => this.choose(toRaw(live), toRaw(wanted)));
    for (const [source, copy] of this.copies) {
      const kind = kindOf(copy);
      if (kind !== Kind.Map && kind !== Kind.Set) continue;
      const keys = keysOf(source, kind).filter(isObject).reverse();
      mapKeys(copy, kind, () => this.keyFor(keys.pop()));
    }
    for (const write of writes) write();
    for (const [node, wanted] of this.pairing.sources) this.identity?.became(wanted, node.raw);
    return results.map(wrap);
  }

  private keyFor(key: unknown): unknown {
    const live = this.pairing.keyFor(key);
    return this.copies.get(live as object) ?? live;
  }

  private plan(node: ValueNode, wanted: object): () => void {
    const { raw, kind } = node;
    const keys = kind === Kind.Array ? namesOf(wanted) : keysOf(wanted, kind);
    const values = keys.map((key) => {
      const value = getItem(wanted, kind, key);
      if (kind === Kind.Set) return this.restoring ? this.choose(undefined, value) : value;
      return isAccessor(node, key)
        ? value
        : this.choose(getItem(raw, kind, this.pairing.keyFor(key)), value, node);
    });
    const matched = this.pairing.matches.get(node);
    const items = matched && (wanted as unknown[]).map((item, at) => this.choose(matched[at], item, node));
    const sources = items && this.identity?.sourcesOf(raw as unknown[], wanted as unknown[]);
    const store = (value: unknown): unknown => nodeOf(value)?.raw ?? adopt(value);
    return () => {
      if (items) writeItems(node, items.map(store), sources);
      const entries = keys.map((given, at): Entry => {
        const key = kind === Kind.Set ? store(this.keyFor(given)) : this.keyFor(given);
        return [key, kind === Kind.Set ? key : isAccessor(node, key) ? values[at] : store(values[at])];
      });
      writeEntries(
        node,
        items ? (node.named === false ? [] : namesOf(raw)) : keysOf(toRaw(raw), kind),
        entries,
      );
    };
  }

  /** Puts live containers in the place of those inside `wanted` that they are. */
  private takeOver(wanted: object): unknown {
    const pending: object[] = [];
    const visit = (part: object): object => {
      const target = this.pairing.targets.get(part);
      if (target) return wrap(target.raw) as object;
      if (!markOf(part) && kindOf(part) !== undefined && this.taken.size < this.taken.add(part).size)
        pending.push(part);
      return part;
    };
    const result = visit(wanted);
    for (let part; (part = pending.pop());) {
      const kind = kindOf(part)!;
      if (kind === Kind.Map) mapKeys(part, kind, (key) => this.pairing.keyFor(key));
      if (kind !== Kind.Object) mapChildren(part, kind, visit);
      else
        for (const key in part)
          if (isObject(part[key as never])) putItem(part, kind, key, visit(part[key as never]));
    }
    return result;
  }

  /** What belongs in a place: what is there, if that is being patched, or else a copy, which spares the source. */
  private choose(current: unknown, wanted: unknown, holder?: ValueNode): unknown {
    if (!isObject(wanted)) return wanted;
    const { pairing, restoring } = this;
    const node = nodeOf(current);
    if (node && pairing.sources.get(node) === wanted) return current;
    if (isDate(wanted) && isEqual(current, wanted))
      return (this.identity?.became(wanted, current as object), current);
    if (this.identity) return this.takeOver(wanted);
    const instead = (part: object): unknown => {
      const target = pairing.targets.get(part);
      // A pointer to a parent is to the live one, however the rest is copied.
      if (target && (restoring || (holder && ancestorsOf(holder, target).has(target))))
        return wrap(target.raw);
      const mark = markOf(part);
      return mark === Mark.Snapshot || (!mark && kindOf(part) !== undefined && Object.isExtensible(part))
        ? undefined
        : part;
    };
    if (restoring) return clone(wanted, instead, this.copies);
    // Data from elsewhere may use one empty list in many places, and not mean them to be one.
    const copies = new Map<object, object>();
    const copy = clone(wanted, instead, copies);
    for (const pair of copies) this.copies.set(...pair);
    return copy;
  }
}

/**
 * Makes each live value equal to its wanted one, as one change. Returns what belongs in the place of each: the live
 * value, or a copy of the wanted one where the two are of different shapes.
 */
export function reconcile(
  tops: readonly (readonly [live: unknown, wanted: unknown])[],
  options: ReconcileOptions,
): unknown[] {
  const run = (): unknown[] =>
    new Reconciler(new Pairing(tops, options), !!options.restoring, options.identity).run(tops);
  return untrack(() => transact(run, 'reconcile'));
}
