/** Where a container sits: the roots that hold it, and the paths from them. */
import { ancestorsOf, edgesOf, keysAt, rootOf } from './edges.ts';
import { type Edge, Kind, nodeOf, type Root, type ValueNode } from './node.ts';

/** One step of a walk up from a container. Read from the root's end, the steps spell a path. */
interface Step {
  readonly node: ValueNode;
  readonly key?: unknown;
  readonly below?: Step;
  readonly depth: number;
}

/** Sharing within sharing multiplies paths without bound, so listing them may cost only this much for each key met. */
const STEPS_PER_KEY = 64;
const FREE_STEPS = 10_000;

function pathOf(top: Step): unknown[] {
  const path: unknown[] = [];
  for (let step = top.below; step?.below; step = step.below) path.push(step.key);
  return path;
}

export function rootsOf(start: ValueNode): Root[] {
  const root = rootOf(start);
  if (!root?.shares) return root ? [root] : [];
  const above = new Set([start]);
  for (const node of above) for (const { parent } of edgesOf(node)) above.add(parent);
  return [...above].flatMap((node) => node.root ?? []);
}

/** Every path to `start` that goes round no cycle, by root. None at all if they are too many to list. */
export function pathsOf(start: ValueNode): Map<Root, unknown[][]> {
  const paths = new Map<Root, unknown[][]>();
  const pending: Step[] = [{ node: start, depth: 0 }];
  /** Made at the first fork. */
  let known: Map<Edge, unknown[]> | undefined;
  let budget = FREE_STEPS;
  for (let below; (below = pending.pop());) {
    const { node, depth } = below;
    if ((budget -= node.root ? depth : 1) < 0) return new Map();
    if (node.root) {
      if (!paths.has(node.root)) paths.set(node.root, []);
      paths.get(node.root)!.push(pathOf(below));
    }
    for (let edge = node.edges; edge; edge = edge.next) {
      if (edge.next || edge.count > 1) known ??= new Map();
      let keys = known?.get(edge);
      if (!keys) {
        keys = keysAt(edge, node);
        known?.set(edge, keys);
        budget += keys.length * STEPS_PER_KEY;
      }
      for (const key of keys) pending.push({ node: edge.parent, key, below, depth: depth + 1 });
    }
  }
  return paths;
}

/** Whether a list in one tracked value has another as an item. Such a value is no new version of that item. */
export function wraps(outer: unknown, item: unknown): boolean {
  const [top, node] = [nodeOf(outer), nodeOf(item)];
  return (
    !!top &&
    !!node &&
    edgesOf(node).some(({ parent }) => parent.kind === Kind.Array && ancestorsOf(parent, top).has(top))
  );
}
