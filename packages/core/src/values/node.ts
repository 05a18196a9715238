import type { Journal } from '../journal/journal.ts';
import type { AgentNode } from '../net/agent-node.ts';
import type { Source } from '../signals/graph.ts';
import type { KeyCell } from './key-cells.ts';

export const enum Kind {
  Object,
  Array,
  Map,
  Set,
}

/** A place where a container sits. In an array `key` is a hint, since a splice does not renumber its items. */
export interface Edge {
  readonly parent: ValueNode;
  key: unknown;
  next: Edge | undefined;
}

/** What we know of one tracked container. An agent has one too, whose single key is its value. */
export class ValueNode {
  proxy: object | undefined = undefined;
  /** Kept only while an agent's value contains this, so that a live item holds no discarded parent. */
  edges: Edge | undefined = undefined;
  snapshot: object | undefined = undefined;
  /** One cell for each key that an observer has read. */
  cells: KeyCell | Map<unknown, KeyCell> | undefined = undefined;
  /** Ticks when a key comes or goes. */
  keysCell: Source | undefined = undefined;
  /** Ticks on any write to this container. */
  itemsCell: Source | undefined = undefined;
  /** Ticks on any write at or below it. */
  deepCell: Source | undefined = undefined;
  /** The journal that saw this leave. Undo can bring it back, so history still needs to hear of writes. */
  home: Journal | undefined = undefined;
  /** Whether it is an object known to have no accessors, which makes reads and writes quicker. */
  plain = false;
  /** The age of each key, from the first deletion on, so that undo can put a key back in its place. */
  declare ranks?: Map<unknown, number>;
  /** An identity for each array position, from the first journalled splice on, so that undo can find it. */
  declare slots?: number[];
  /** Set on an agent's own node. */
  declare agent?: AgentNode;

  constructor(
    readonly raw: object,
    readonly kind: Kind,
  ) {}
}

export const enum Mark {
  Raw = 1,
  Snapshot,
}

/** A stamp on a proxy costs a hash table, so a proxy is asked instead: its `has` trap calls `identify` for this key. */
export const PROBE: unique symbol = /* @__PURE__ */ Symbol();
let probed: ValueNode | undefined;

export function identify(node: ValueNode): true {
  probed = node;
  return true;
}

function probe(target: object): ValueNode | undefined {
  try {
    if (!(PROBE in target)) return undefined;
  } catch {
    // A revoked proxy, or a window of another origin.
    return undefined;
  }
  const node = probed;
  probed = undefined;
  // What inherits from one of our proxies, or wraps one, gets the answer too.
  return node?.proxy === target ? node : undefined;
}

class Host {
  constructor(target: object) {
    return target;
  }
}

/** Puts a private field on someone else's object: as invisible as a WeakMap entry, and several times faster. */
class Stamp extends Host {
  #mark: ValueNode | Mark;

  constructor(target: object, mark: ValueNode | Mark) {
    super(target);
    this.#mark = mark;
  }

  static read(target: object): ValueNode | Mark | undefined {
    return #mark in target ? target.#mark : probe(target);
  }

  static write(target: object, mark: ValueNode | Mark): void {
    if (#mark in target) target.#mark = mark;
    else new Stamp(target, mark);
  }
}

export function markOf(value: unknown): ValueNode | Mark | undefined {
  return typeof value === 'object' && value !== null ? Stamp.read(value) : undefined;
}

export function stamp<T extends object>(target: T, mark: ValueNode | Mark): T {
  Stamp.write(target, mark);
  return target;
}

/** The node of a tracked container, given the container or its proxy. */
export function nodeOf(value: unknown): ValueNode | undefined {
  const mark = markOf(value);
  return typeof mark === 'object' ? mark : undefined;
}

/** The kind of a plain container; nothing for any other value. */
export function kindOf(value: unknown): Kind | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const proto: unknown = Object.getPrototypeOf(value);
  // Written to recognise another realm's objects and arrays too.
  if (proto === Object.prototype || !proto || !Object.getPrototypeOf(proto)) return Kind.Object;
  if (Array.isArray(proto)) return Kind.Array;
  return proto === Map.prototype ? Kind.Map : proto === Set.prototype ? Kind.Set : undefined;
}

/** Has `value` held by reference wherever it is stored: never wrapped, tracked or copied. Call it before storing. */
export function markRaw<T extends object>(value: T): T {
  return markOf(value) || !Object.isExtensible(value) ? value : stamp(value, Mark.Raw);
}

/** The container behind a tracked value. Reads of it are not tracked, and it must not be written. */
export function toRaw<T>(value: T): T {
  return (nodeOf(value)?.raw as T | undefined) ?? value;
}
