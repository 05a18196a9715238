/** Keeps each container's list of the places where it sits, which is how a write finds its agent and its path. */
import type { Journal } from '../journal/journal.ts';
import { tick } from '../signals/cells.ts';
import { mapChildren, putItem, shallowCopy } from './container.ts';
import { type Edge, Kind, kindOf, Mark, markOf, nodeOf, stamp, toRaw, ValueNode } from './node.ts';

/** A writable copy of a snapshot, with the same sharing and cycles. */
function thaw(frozen: object, copies: Map<object, object>): object {
  const pending: object[] = [];
  const copy = (child: object): object => {
    if (markOf(child) !== Mark.Snapshot) return child;
    if (!copies.has(child)) {
      copies.set(child, shallowCopy(child, kindOf(child)!));
      pending.push(copies.get(child)!);
    }
    return copies.get(child)!;
  };
  const result = copy(frozen);
  for (let next; (next = pending.pop());) mapChildren(next, kindOf(next)!, copy);
  return result;
}

/** The form in which a value is stored: never a proxy, never a snapshot, and with a node if it can be tracked. */
export function adopt(value: unknown, copies?: Map<object, object>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const mark = markOf(value);
  if (typeof mark === 'object') return mark.raw;
  if (mark === Mark.Snapshot) return adopt(thaw(value, copies ?? new Map()));
  if (!mark) takeOver(value);
  return value;
}

/** Gives an unmarked object a node, if it can be tracked. */
function takeOver(value: object): ValueNode | undefined {
  const kind = kindOf(value);
  if (kind === undefined || !Object.isExtensible(value)) return undefined;
  if (kind === Kind.Map && [...(value as Map<unknown, unknown>).keys()].some((key) => key !== toRaw(key))) {
    const map = value as Map<unknown, unknown>;
    const items = [...map];
    map.clear();
    for (const [key, item] of items) map.set(toRaw(key), item);
  }
  const node = new ValueNode(value, kind);
  stamp(value, node);
  return node;
}

export function isLinked(node: ValueNode): boolean {
  return node.agent ? !node.agent.released : !!node.edges;
}

/** The state of `link`, kept here so that a small value costs no closures. */
const unvisited: ValueNode[] = [];
let thawed: Map<object, object> | undefined;

function linkChild(parent: ValueNode, key: unknown, child: object): unknown {
  const mark = markOf(child);
  const node =
    mark === undefined
      ? takeOver(child)
      : mark === Mark.Snapshot
        ? nodeOf(adopt(child, (thawed ??= new Map())))
        : nodeOf(child);
  if (!node) return child;
  if (!node.edges) unvisited.push(node);
  node.edges = { parent, key: parent.kind === Kind.Set ? node.raw : key, next: node.edges };
  node.home = undefined;
  return node.raw;
}

/** `mapChildren` for an object, which also finds out whether it is plain. */
function linkFields(node: ValueNode): void {
  const { raw } = node;
  let plain = Object.getPrototypeOf(raw) === Object.prototype;
  for (const key of Object.getOwnPropertyNames(raw)) {
    const field = Object.getOwnPropertyDescriptor(raw, key)!;
    const child: unknown = field.value;
    if (!field.writable) plain = false;
    if (typeof child !== 'object' || child === null || !field.enumerable) continue;
    const stored = linkChild(node, key, child);
    if (stored !== child) putItem(raw, Kind.Object, key, stored);
  }
  node.plain = plain;
}

/** Notes that an adopted value now sits in `parent`, and adopts and links what is inside it. */
export function link(parent: ValueNode, key: unknown, value: unknown): void {
  if (!nodeOf(value) || !isLinked(parent)) return;
  const base = unvisited.length;
  try {
    linkChild(parent, key, value as object);
    while (unvisited.length > base) {
      const node = unvisited.pop()!;
      if (node.kind === Kind.Object) linkFields(node);
      else mapChildren(node.raw, node.kind, (child, at) => linkChild(node, at, child));
    }
  } finally {
    while (unvisited.length > base) unvisited.pop();
    thawed = undefined;
  }
}

/** The reverse of `link`. A container that is left sitting nowhere lets go of its children. */
export function unlink(parent: ValueNode, key: unknown, value: unknown, home: Journal | undefined): void {
  if (!nodeOf(value)) return;
  const pending: ValueNode[] = [];
  const visit = (child: object, at: unknown): object => {
    const node = nodeOf(child);
    let previous: Edge | undefined;
    for (let edge = node?.edges; edge; previous = edge, edge = edge.next) {
      if (edge.parent !== parent || (parent.kind !== Kind.Array && !Object.is(edge.key, at))) continue;
      if (previous) previous.next = edge.next;
      else if (!(node!.edges = edge.next)) pending.push(node!);
      break;
    }
    return child;
  };
  visit(value as object, key);
  while (pending.length) {
    parent = pending.pop()!;
    parent.home = home;
    parent.snapshot = undefined;
    tick(parent.deepCell);
    mapChildren(parent.raw, parent.kind, visit);
  }
}
