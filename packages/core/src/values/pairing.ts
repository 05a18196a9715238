/** Decides which live container each container of a wanted value is. */
import { ABSENT } from '../absent.ts';
import { fieldOf, getItem, keysOf, mapChildren } from './container.ts';
import { commonEnd } from './diff.ts';
import { isEqual } from './equal.ts';
import { isObject, Kind, kindOf, Mark, markOf, nodeOf, toRaw, type ValueNode } from './node.ts';
import { shapeOf } from './shape.ts';

export interface ReconcileOptions {
  /** The field that identifies an object, or `null` for none. */
  readonly key: string | null;
  /**
   * The wanted values are the live ones as they were stored or sent, and not data from elsewhere. An object in two
   * places then stays one object, a field keeps its object whatever its key, and a list with no keys is matched by its ends.
   */
  readonly restoring?: boolean;
  /** For restoring values whose parts have identities. The wanted values are then taken over, and not copied. */
  readonly identity?: Identity;
}

export interface Identity {
  /** Each wanted container that is known to be a live one, with that one. */
  readonly pairs: Iterable<readonly [live: object, wanted: object]>;
  /** Whether a live container has no identity to keep, so that it can be matched by its place. */
  isFree(live: object): boolean;
  /** For each item of a wanted list, its index in the live one or -1. Nothing if that is not known. */
  sourcesOf(live: unknown[], wanted: unknown[]): number[] | undefined;
  /** Told of each live container that a wanted one has become. */
  became(wanted: object, live: object): void;
}

export function isAccessor({ raw, kind, plain }: ValueNode, key: unknown): boolean {
  const field = kind === Kind.Object && !plain ? fieldOf(raw, key) : undefined;
  return !!field && !('value' in field);
}

/** The tracked containers that a wanted value refers to. They are wanted as they are. */
function trackedIn(values: object[]): Set<ValueNode> {
  const tracked = new Set<ValueNode>();
  const found = new Set(values);
  const visit = (child: object): object => {
    const mark = markOf(child);
    if (typeof mark === 'object') tracked.add(mark);
    else if (mark !== Mark.Raw && mark !== Mark.Snapshot) found.add(child);
    return child;
  };
  for (const each of found) {
    const kind = kindOf(each);
    if (kind !== undefined) mapChildren(each, kind, visit);
  }
  return tracked;
}

export class Pairing {
  /** A container that sits in two places can follow one source only. */
  readonly sources = new Map<ValueNode, object>();
  readonly targets = new Map<object, ValueNode>();
  /** For each live list, the old item that each wanted one was matched with. */
  readonly matches = new Map<ValueNode, unknown[]>();
  private readonly reserved: Set<ValueNode>;

  constructor(
    tops: readonly (readonly [live: unknown, wanted: unknown])[],
    private readonly options: ReconcileOptions,
  ) {
    const others = tops.filter(([live, wanted]) => toRaw(live) !== toRaw(wanted));
    const { identity } = options;
    this.reserved = trackedIn(identity ? [] : others.map(([, wanted]) => toRaw(wanted)).filter(isObject));
    for (const [live, wanted] of identity?.pairs ?? []) this.claim(nodeOf(live), wanted);
    for (const [live, wanted] of others) this.claim(nodeOf(live), toRaw(wanted));
    for (const [node, wanted] of this.sources) this.pairChildren(node, wanted);
  }

  /** The live form of a Map's key or a Set's member. */
  keyFor(key: unknown): unknown {
    return this.targets.get(key as object)?.raw ?? toRaw(key);
  }

  private idOf(value: unknown): unknown {
    const { key } = this.options;
    const id =
      key !== null && shapeOf(value) === 'object'
        ? getItem(toRaw(value as object), Kind.Object, key)
        : ABSENT;
    return id === ABSENT ? undefined : id;
  }

  private claim(node: ValueNode | undefined, wanted: unknown): void {
    if (!node || !isObject(wanted) || this.sources.has(node) || shapeOf(wanted) !== shapeOf(node.raw)) return;
    if (this.options.restoring && this.targets.has(wanted)) return;
    this.sources.set(node, wanted);
    this.targets.set(wanted, node);
  }

  private pair(live: unknown, wanted: unknown): void {
    const node = nodeOf(live);
    if (
      !node ||
      nodeOf(wanted) ||
      this.reserved.has(node) ||
      this.options.identity?.isFree(node.raw) === false
    )
      return;
    const isBare = (value: unknown): boolean => isObject(value) && !Object.getPrototypeOf(value);
    if (
      this.options.restoring ? isBare(live) === isBare(wanted) : Object.is(this.idOf(live), this.idOf(wanted))
    )
      this.claim(node, wanted);
  }

  private pairChildren(node: ValueNode, wanted: object): void {
    const { raw, kind } = node;
    if (kind === Kind.Array) {
      const matched = this.match(raw as unknown[], wanted as unknown[]);
      this.matches.set(node, matched);
      matched.forEach((item, at) => this.pair(item, (wanted as unknown[])[at]));
    } else if (kind !== Kind.Set) {
      for (const key of keysOf(wanted, kind))
        if (!isAccessor(node, key))
          this.pair(getItem(raw, kind, this.keyFor(key)), getItem(wanted, kind, key));
    }
  }

  private match(old: unknown[], wanted: unknown[]): unknown[] {
    let byId: Map<unknown, unknown> | undefined;
    let start = Infinity;
    let end = 0;
    if (this.options.restoring && old.length !== wanted.length) {
      const most = Math.min(old.length, wanted.length);
      for (start = 0; start < most && isEqual(old[start], wanted[start]);) start++;
      end = commonEnd(old, wanted, most - start);
    }
    return wanted.map((item, at) => {
      const id = this.idOf(item);
      if (id === undefined)
        return at < start
          ? old[at]
          : at >= wanted.length - end
            ? old[at + old.length - wanted.length]
            : undefined;
      if (id === this.idOf(old[at])) return old[at];
      return (byId ??= new Map(old.filter(isObject).map((each) => [this.idOf(each), each]))).get(id);
    });
  }
}
