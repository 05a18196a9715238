/**
 * Each container knows the containers that it sits in. Edges that close a cycle are kept apart, as back edges, so the
 * others form no cycle: a walk up them always ends, and a container with none has left the value.
 */
import { getItem, keysOf, namesOf } from './container.ts';
import { peekItem } from './key-cells.ts';
import { type Edge, Kind, type Root, type ValueNode } from './node.ts';

const LIST_LIMIT = 8;

/** Forward edges, then back edges. */
export function edgesOf(node: ValueNode): Edge[] {
  const all: Edge[] = [];
  for (let edge = node.edges; edge; edge = edge.next) all.push(edge);
  for (let edge = node.backEdges; edge; edge = edge.next) all.push(edge);
  return all;
}

export function findEdge(node: ValueNode, parent: ValueNode): Edge | undefined {
  if (node.edges?.parent === parent) return node.edges;
  if (node.edgeIndex) return node.edgeIndex.get(parent);
  if (!node.edges?.next && !node.backEdges) return undefined;
  const all = edgesOf(node);
  if (all.length > LIST_LIMIT) node.edgeIndex = new Map(all.map((edge) => [edge.parent, edge]));
  return all.find((edge) => edge.parent === parent);
}

export function addEdge(node: ValueNode, parent: ValueNode, key: unknown, back: boolean, count = 1): void {
  // The first stays first, since the way up through it is the oldest and tends to be the shortest.
  const previous = back ? node.backEdges : node.edges;
  const edge: Edge = { parent, key, count, back, previous, next: previous?.next };
  if (edge.next) edge.next.previous = edge;
  if (previous) previous.next = edge;
  else if (back) node.backEdges = edge;
  else node.edges = edge;
  node.edgeIndex?.set(parent, edge);
  if (node.probes || node.probed) noteProbes(node, [edge]);
}

export function removeEdge(node: ValueNode, edge: Edge): void {
  const { previous, next } = edge;
  if (next) next.previous = previous;
  if (previous) previous.next = next;
  else if (edge.back) node.backEdges = next;
  else node.edges = next;
  node.edgeIndex?.delete(edge.parent);
  edge.parent.probed?.delete(node);
}

/** Lets all that is above `start` know that it has probes at or below it. */
export function noteProbes(start: ValueNode, edges = edgesOf(start)): void {
  const pending = [start];
  for (const node of pending) {
    for (const { parent } of node === start ? edges : edgesOf(node)) {
      if (!parent.probed) pending.push(parent);
      (parent.probed ??= new Set()).add(node);
    }
  }
}

/** A node and all that it sits in, at any remove, up to `until`. */
export function ancestorsOf(start: ValueNode, until?: ValueNode): Set<ValueNode> {
  const found = new Set([start]);
  for (const node of found) {
    if (node === until) break;
    for (let edge = node.edges; edge; edge = edge.next) found.add(edge.parent);
  }
  return found;
}

/** One of the roots that hold a node. It is the only one unless it `shares`. */
export function rootOf(node: ValueNode): Root | undefined {
  while (node.edges !== undefined) node = node.edges.parent;
  return node.root;
}

/** Finds an item by looking outwards from where it last was, so the cost is the distance that it moved. */
export function indexNear(items: readonly unknown[], item: unknown, hint: number): number {
  for (let distance = 0; distance <= hint || hint + distance < items.length; distance++) {
    if (items[hint + distance] === item) return hint + distance;
    if (distance <= hint && items[hint - distance] === item) return hint - distance;
  }
  return -1;
}

/** The keys under which the edge's parent has `child`. */
export function keysAt(edge: Edge, child: ValueNode): unknown[] {
  const { raw, kind } = edge.parent;
  const holds = (key: unknown): boolean => getItem(raw, kind, key) === child.raw;
  if (edge.count === 1) {
    if (kind === Kind.Array && typeof edge.key === 'number')
      edge.key = indexNear(raw as unknown[], child.raw, Math.max(edge.key, 0));
    if (holds(edge.key)) return [edge.key];
  }
  const known = [...new Set(edge.keys)].filter(holds);
  if (known.length === edge.count) return (edge.keys = known);
  const found: unknown[] = [];
  for (let at = -1; kind === Kind.Array && (at = (raw as unknown[]).indexOf(child.raw, at + 1)) >= 0;)
    found.push(at);
  if (found.length < edge.count) {
    const others =
      kind === Kind.Array ? namesOf(raw) : kind === Kind.Object ? Reflect.ownKeys(raw) : keysOf(raw, kind);
    for (const key of others) if (peekItem(edge.parent, key) === child.raw) found.push(key);
  }
  edge.key = found[0];
  return (edge.keys = found);
}
