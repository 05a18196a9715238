import type { Journal } from '../journal/journal.ts';
import type { Source } from '../signals/node.ts';

export const enum Kind {
  Object,
  Array,
  Map,
  Set,
}

/** Says that a container sits in `parent`, `count` times. See edges.ts. */
export interface Edge {
  readonly parent: ValueNode;
  /** One of the keys, when last looked at. A splice renumbers nothing, so it is checked on use. */
  key: unknown;
  count: number;
  /** All the keys, likewise, if there is more than one. */
  keys?: unknown[];
  /** Whether it closes a cycle, as a pointer to a parent does. */
  readonly back: boolean;
  previous: Edge | undefined;
  next: Edge | undefined;
}

/** The cell of one key. Most objects have a few, and a short list is smaller and quicker than a Map. */
export interface ListedCell extends Source {
  readonly key: unknown;
  next: ListedCell | undefined;
}

/** What holds a value at the top: an agent, as far as values need to know. */
export interface Root {
  /** What patches name. */
  readonly target: object;
  readonly journal: Journal | undefined;
  /** Whether it still holds its value. One that has left its network does not. */
  readonly holds: boolean;
  /** Whether `changed` must be called. */
  readonly isChecked: boolean;
  /** Whether it has ever had a container in common with another root. */
  shares: boolean;
  changed(): void;
  /** Told that it was given, as a plain object, a container that another had taken over. */
  retook(from: { readonly journal: Journal | undefined }): void;
}

/** Whether a part of a snapshot that no write would outdate is still right. `reach` has another node looked at too. */
export type Probe = (reach: (node: ValueNode) => void) => boolean;

/** What we know of one tracked container, and its identity. A root has one too, whose single key is its value. */
export class ValueNode {
  proxy: object | undefined = undefined;
  /** Kept only while a root's value contains this, so that a live item holds no discarded parent. */
  edges: Edge | undefined = undefined;
  snapshot: object | undefined = undefined;
  /** Whether a snapshot has been taken since the last write at or below it. If so, that holds for all below it. */
  seen = false;
  /** One cell for each key that an observer has read. */
  cells: ListedCell | Map<unknown, ListedCell> | undefined = undefined;
  /** Ticks when a key comes or goes. */
  keysCell: Source | undefined = undefined;
  /** Ticks on any write to this container. */
  itemsCell: Source | undefined = undefined;
  /** Ticks when its snapshot is outdated. */
  deepCell: Source | undefined = undefined;
  /** The journals that saw this leave. Undo can bring it back, so history still needs to hear of writes. */
  homes: readonly Journal[] | undefined = undefined;
  /** Whether it is an object known to have ordinary fields alone, which makes reads and writes quicker. */
  plain = false;
  /** The last walk that came by, and 0 until its children have been taken over. */
  walk = 0;

  // Few nodes have any of the rest.
  declare root?: Root;
  /** Just given to us again by someone who held the plain object. */
  declare retaken?: boolean;
  declare backEdges?: Edge;
  /** Its edges by parent, once they are many. */
  declare edgeIndex?: Map<ValueNode, Edge>;
  /** The age of each key, from the first deletion on. See key-order.ts. */
  declare order?: { sort(): void };
  /** An identity for each array position, from the first journalled splice on, so that undo can find it. */
  declare slots?: number[];
  /** Whether an array has keys that are no indexes. Unset until that is known. */
  declare named?: boolean;
  /** The last run that depended on an array only by sorting it. */
  declare sortedIn?: number;
  declare probes?: Probe[];
  /** The children at or below which there are probes. */
  declare probed?: Set<ValueNode>;
  /** The items of a long array's last snapshot, and those that have changed since. */
  declare last?: { copies: unknown[]; changed: Set<ValueNode> };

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
  return isObject(value) ? Stamp.read(value) : undefined;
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
  if (!isObject(value)) return undefined;
  const proto: unknown = Object.getPrototypeOf(value);
  // Written to recognise another realm's objects and arrays too.
  if (proto === Object.prototype || !proto || !Object.getPrototypeOf(proto)) return Kind.Object;
  if (Array.isArray(proto) && Array.isArray(value)) return Kind.Array;
  return proto === Map.prototype ? Kind.Map : proto === Set.prototype ? Kind.Set : undefined;
}

/** Has `value` held by reference wherever it is stored: never wrapped, tracked or copied. Call it before storing. */
export function markRaw<T extends object>(value: T): T {
  return markOf(value) || !Object.isExtensible(value) ? value : stamp(value, Mark.Raw);
}

/** The container behind a tracked value. Reads of it are not tracked, and it must not be written. */
export function toRaw<T>(value: T): T {
  const node = nodeOf(value);
  if (node === undefined) return value;
  node.order?.sort();
  return node.raw as T;
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isLinked(node: ValueNode): boolean {
  return node.root ? node.root.holds : node.edges !== undefined;
}

let walks = 0;

/** A number for a walk to leave on the nodes that it visits, which is cheaper than a Set. */
export function newWalk(): number {
  return ++walks;
}
