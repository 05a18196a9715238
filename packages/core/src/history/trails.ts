/** Where a container was. That place can be found again after it, or what it was in, has been replaced by a copy. */
import { getItem } from '../values/container.ts';
import { edgesOf, keysAt } from '../values/edges.ts';
import { idOf } from '../values/match-items.ts';
import { isLinked, Kind, nodeOf, type ValueNode } from '../values/node.ts';
import { standingFor } from './heirs.ts';

export interface Trail {
  readonly node: ValueNode;
  /** Its key in the container above. An index says nothing, since items shift. */
  readonly key: unknown;
  readonly up: Trail | undefined;
  readonly depth: number;
}

/** How far up a trail goes. Each edit has its own, so a very deep value would make them large. */
const REACH = 32;

export function below(up: Trail | undefined, node: ValueNode, key: unknown): Trail {
  return { node, key, up, depth: up ? up.depth + 1 : 0 };
}

export function trailTo(node: ValueNode, reach = REACH): Trail {
  const edge = reach ? node.edges : undefined;
  return below(edge && trailTo(edge.parent, reach - 1), node, edge?.key);
}

const isItem = ({ up }: Trail): boolean => up?.node.kind === Kind.Array;

/** Whether two trails lead by the same keys from the same item, or root. */
export function isSamePlace(a: Trail, b: Trail): boolean {
  for (; a.up && b.up && !isItem(a) && !isItem(b); [a, b] = [a.up, b.up]) if (a.key !== b.key) return false;
  const id = idOf(a.node.raw);
  return a.node === b.node || (id !== undefined && id === idOf(b.node.raw));
}

/** The list that is at the end of a trail now. */
export function listAt(trail: Trail): ValueNode | undefined {
  const steps: Trail[] = [];
  for (; trail.up && !(isItem(trail) && standingFor(trail.node)); trail = trail.up) steps.push(trail);
  let found = isLinked(trail.node) ? trail.node : standingFor(trail.node);
  for (const step of steps.reverse()) {
    if (found?.kind !== step.up!.node.kind) return undefined;
    const id = idOf(step.node.raw);
    found = nodeOf(
      isItem(step)
        ? (found.raw as unknown[]).find((item) => id !== undefined && idOf(item) === id)
        : getItem(found.raw, found.kind, step.key),
    );
  }
  return found?.kind === Kind.Array ? found : undefined;
}

/** The lists that have a container as an item, each as often as it does. */
export function listsOf(node: ValueNode): ValueNode[] {
  return edgesOf(node).flatMap((edge) => {
    const { parent } = edge;
    if (parent.kind !== Kind.Array || edge.back) return [];
    // An array may have named keys too.
    const count = parent.named
      ? keysAt(edge, node).filter((key) => typeof key === 'number').length
      : edge.count;
    return new Array<ValueNode>(count).fill(parent);
  });
}
