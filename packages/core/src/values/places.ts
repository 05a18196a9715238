import type { AgentNode } from '../net/agent-node.ts';
import { tick } from '../signals/cells.ts';
import { type Edge, Kind, type ValueNode } from './node.ts';

/** One step of a walk from a container up to an agent. Read from the agent's end, the steps spell a path. */
export interface Place {
  readonly node: ValueNode;
  readonly edge?: Edge;
  readonly below?: Place;
}

/** Sharing within sharing multiplies paths without bound, so a container is reported at this many at most. */
const PLACE_LIMIT = 32;
/** A longer walk up may be going round a ring that has left its agent, where each container sits in one place. */
export const USUAL_DEPTH = 64;

/** Marks `start` and all above it as changed, and returns the places at which the walk reached an agent. */
export function touch(start: ValueNode): Place[] {
  const found: Place[] = [];
  const pending: Place[] = [{ node: start }];
  // Made once the walk may come back to where it has been.
  let visits: Map<ValueNode, number> | undefined;
  for (let place, steps = 0; (place = pending.pop()); steps++) {
    const { node } = place;
    if (visits || node.edges?.next || steps > USUAL_DEPTH) {
      const count = (visits ??= new Map<ValueNode, number>()).get(node) ?? 0;
      let below = count ? place.below : undefined;
      while (below && below.node !== node) below = below.below;
      if (below || count >= PLACE_LIMIT) continue;
      visits.set(node, count + 1);
    }
    node.snapshot = undefined;
    tick(node.deepCell);
    if (node.agent) found.push(place);
    for (let edge = node.edges; edge; edge = edge.next)
      pending.push({ node: edge.parent, edge, below: place });
  }
  return found;
}

export function agentAt(place: Place): AgentNode {
  return place.node.agent!;
}

/** Finds an item by looking outwards from where it last was, so the cost is the distance that it moved. */
export function indexNear(items: readonly unknown[], item: unknown, hint: number): number {
  for (let distance = 0; distance <= hint || hint + distance < items.length; distance++) {
    if (items[hint + distance] === item) return hint + distance;
    if (distance <= hint && items[hint - distance] === item) return hint - distance;
  }
  return -1;
}

function keyAt(edge: Edge, child: ValueNode): unknown {
  if (edge.parent.kind !== Kind.Array) return edge.key;
  const items = edge.parent.raw as unknown[];
  // The same object twice in one array: its edges take its indexes in turn.
  let twins = 0;
  let index = -1;
  for (let other = child.edges; other; other = other.next) if (other.parent === edge.parent) twins++;
  if (twins === 1) return (edge.key = indexNear(items, child.raw, edge.key as number));
  for (let other: Edge | undefined = edge; other; other = other.next) {
    if (other.parent === edge.parent) index = items.indexOf(child.raw, index + 1);
  }
  return index;
}

/** The path from an agent's value to the container at which the walk began. */
export function pathOf(top: Place): unknown[] {
  const path: unknown[] = [];
  for (let place = top.below; place?.below; place = place.below)
    path.push(keyAt(place.edge!, place.below.node));
  return path;
}
