/** Keeps each container's list of the places where it sits, which is how a write finds its agent and its path. */
import type { Journal } from '../journal/journal.ts';
import { tick } from '../signals/cells.ts';
import { mapChildren, shallowCopy } from './container.ts';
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
  const kind = mark ? undefined : kindOf(value);
  if (kind === undefined || !Object.isExtensible(value)) return value;
  if (kind === Kind.Map && [...(value as Map<unknown, unknown>).keys()].some((key) => key !== toRaw(key))) {
    const map = value as Map<unknown, unknown>;
    const items = [...map];
    map.clear();
    for (const [key, item] of items) map.set(toRaw(key), item);
  }
  return stamp(value, new ValueNode(value, kind));
}

export function isLinked(node: ValueNode): boolean {
  return node.agent ? !node.agent.released : !!node.edges;
}

/** Notes that an adopted value now sits in `parent`, and adopts and links what is inside it. */
export function link(parent: ValueNode, key: unknown, value: unknown): void {
  if (!nodeOf(value) || !isLinked(parent)) return;
  const pending: ValueNode[] = [];
  let copies: Map<object, object> | undefined;
  const visit = (child: object, at: unknown): unknown => {
    const raw = adopt(child, markOf(child) === Mark.Snapshot ? (copies ??= new Map()) : undefined);
    const node = nodeOf(raw);
    if (node) {
      if (!node.edges) pending.push(node);
      node.edges = { parent, key: parent.kind === Kind.Set ? raw : at, next: node.edges };
      node.home = undefined;
    }
    return raw;
  };
  visit(value as object, key);
  while (pending.length) mapChildren((parent = pending.pop()!).raw, parent.kind, visit);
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
