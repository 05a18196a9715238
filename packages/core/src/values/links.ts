/** Keeps the edges right as containers come and go, which is how a write finds its agent and its path. */
import type { Journal } from '../journal/journal.ts';
import { scan, type Thawed } from './adopt.ts';
import { fieldOf, namesOf } from './container.ts';
import { addEdge, ancestorsOf, findEdge, removeEdge, rootOf } from './edges.ts';
import { type Edge, isLinked, newWalk, nodeOf, type ValueNode } from './node.ts';
import { outdate } from './outdate.ts';

const FEW = 32;

/** Whether any value in this process has had a cycle. */
let cycles = false;

function thawOnce(): Thawed {
  let copies: Map<object, object> | undefined;
  return () => (copies ??= new Map());
}

/** Takes over all that is inside a value whose parent has left. It shares the parent's fate, and so its homes. */
function adoptLoose(top: ValueNode, homes: ValueNode['homes']): void {
  const thawed = thawOnce();
  const pending = [top];
  for (const node of pending) {
    node.homes ??= homes;
    if (node.walk) continue;
    scan(node, (child) => pending.push(child), thawed);
    node.walk = newWalk();
  }
}

/** Tells the roots concerned that `node`, which has a past, is about to sit in `parent`. */
function meet(node: ValueNode, parent: ValueNode): void {
  const earlier = node.edges && rootOf(node);
  const root = earlier || node.retaken ? rootOf(parent)! : undefined;
  if (!root || root === earlier) return;
  if (earlier) earlier.shares = root.shares = true;
  if (!node.retaken) return;
  root.retook(earlier ?? { journal: node.homes?.[0] });
  earlier?.retook(root);
}

/** Notes that an adopted value now sits in `top`, and adopts and links what is inside it. */
export function link(top: ValueNode, topKey: unknown, value: unknown): void {
  const first = nodeOf(value);
  if (!first) return;
  if (!isLinked(top)) return adoptLoose(first, top.homes);
  // Depth first, so that an edge closes a cycle just if it leads to a node that is open, or is above `top`.
  const open = newWalk();
  const closed = newWalk();
  const thawed = thawOnce();
  const nodes = [first];
  const parents: (ValueNode | undefined)[] = [top];
  const keys = [topKey];
  let above: Set<ValueNode> | undefined;
  let node: ValueNode;
  const push = (child: ValueNode, key: unknown): void => {
    nodes.push(child);
    parents.push(node);
    keys.push(key);
  };
  while (nodes.length) {
    node = nodes.pop()!;
    const parent = parents.pop();
    const key = keys.pop();
    if (!parent) {
      node.walk = closed;
      continue;
    }
    const known = findEdge(node, parent);
    const linked = node.edges !== undefined;
    if (known) {
      known.count++;
      // Only a few, or a list that is sorted again and again would pile them up.
      if (known.keys) known.keys = [...known.keys.slice(-FEW), key];
      known.key = key;
    } else {
      if (node.walk && node.walk < open) meet(node, top);
      const back =
        linked && node.walk !== closed && (node.walk === open || (above ??= ancestorsOf(top)).has(node));
      cycles ||= back;
      addEdge(node, parent, key, back);
    }
    if (node.retaken) node.retaken = false;
    if (linked) continue;
    nodes.push(node);
    parents.push(undefined);
    keys.push(undefined);
    scan(node, push, thawed);
    node.walk = open;
  }
}

/** An array's named keys are passed over until one is used, since listing them costs its length. */
export function linkNames(list: ValueNode): void {
  if (list.named) return;
  list.named = true;
  for (const name of namesOf(list.raw)) link(list, name, fieldOf(list.raw, name)!.value);
}

/** Makes a forward edge of a back edge that no longer closes a cycle. */
function retest(node: ValueNode, edge: Edge): void {
  if (ancestorsOf(edge.parent, node).has(node)) return;
  removeEdge(node, edge);
  addEdge(node, edge.parent, edge.key, false, edge.count);
}

/** Retests the back edges that lead from at or below `moved` to `above`, from whichever end has fewer to look at. */
function straighten(moved: ValueNode[], above: ValueNode[]): void {
  const suspects: [ValueNode, Edge][] = [];
  for (const node of above)
    for (let edge = node.backEdges; edge && suspects.length <= FEW; edge = edge.next)
      suspects.push([node, edge]);
  if (suspects.length <= FEW) return suspects.forEach(([node, edge]) => retest(node, edge));
  const below = new Set(moved);
  for (const node of below) {
    scan(node, (child) => {
      const edge = findEdge(child, node);
      if (edge?.back) retest(child, edge);
      else below.add(child);
    });
  }
}

/** The reverse of `link`. A container that is left sitting nowhere lets go of its children. */
export function unlink(
  top: ValueNode,
  values: readonly unknown[],
  homes: readonly Journal[] | undefined,
): void {
  const gone: ValueNode[] = [];
  const kept: ValueNode[] = [];
  let parent = top;
  const cut = (child: ValueNode | undefined): void => {
    const edge = child && findEdge(child, parent);
    if (!edge || --edge.count) return;
    removeEdge(child, edge);
    if (!child.edges && !edge.back) gone.push(child);
    else if (cycles && !edge.back) kept.push(child);
  };
  values.forEach((value) => cut(nodeOf(value)));
  const cyclic: ValueNode[] = [];
  for (parent of gone) {
    if (parent.backEdges) cyclic.push(parent);
    if (homes) parent.homes = homes;
    outdate(parent);
    // Its items will no longer tell it of their changes.
    if (parent.last) parent.last = undefined;
    scan(parent, cut);
  }
  // What is still there may point back at what has gone, which then has not.
  for (const node of cyclic) {
    const edge = node.backEdges;
    if (!edge || node.edges) continue;
    removeEdge(node, edge);
    for (let count = edge.count; count--;) link(edge.parent, edge.key, node.raw);
  }
  if (kept.length) straighten(kept.filter(isLinked), [...new Set([...cyclic, ...ancestorsOf(top)])]);
}
