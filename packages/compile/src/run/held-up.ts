/**
 * A partner may be held up by some agent other than a Dup, and come to wait for a copy only once that agent has fired. It is
 * then too early to join. In a net where nothing can fire, every agent is in the tree of a free name or of a meeting, and
 * that can happen only if wires lead from the tree of the copies to the tree of the partner.
 */
import { Groups } from '../groups.ts';
import { arityOf, isDup, type Kind } from '../program.ts';
import type { Effort } from './effort.ts';
import { familyOf } from './labels.ts';
import type { View } from './machine.ts';

/** The trees on some ports. */
export interface Tree<Port> {
  readonly roots: readonly Port[];
  readonly name?: string;
  /** Whether a meeting or a later net may yet set it going. */
  readonly live: boolean;
}

/** For each of `trees`, the families that have a member held up in it or in a tree that wires lead to, if `effort` allows. */
export function heldUpNear<Port>(
  trees: readonly Tree<Port>[],
  view: View<Port>,
  kinds: readonly Kind[],
  effort: Effort,
  meetings: number,
): ReadonlySet<number>[] | undefined {
  const limit = effort.limit(meetings);
  let looks = 0;
  const groups = new Groups();
  const tie = (tree: Tree<Port>, end: unknown): boolean =>
    groups.join(groups.memberFor(tree), groups.memberFor(end));
  const groupOf = (tree: Tree<Port>): number => groups.rootOf(groups.memberFor(tree));
  const held: [Tree<Port>, family: number][] = [];
  const live = trees.filter((tree) => tree.live);
  for (const tree of [...live, ...trees.filter((each) => !each.live)]) {
    // The others can only lead from one tree to another.
    if (!tree.live && !held.length) break;
    if (tree.name !== undefined) tie(tree, tree.name);
    const work = tree.roots.map((port): [Port, behind: boolean] => [port, false]);
    for (let top; (top = work.pop());) {
      if (++looks > limit) return undefined;
      const [port, behind] = top;
      const kind = kinds[view.kindAt(port)];
      if (!kind) {
        const far = view.wireAt(port);
        tie(tree, 'name' in far ? far.name : far.wire);
        continue;
      }
      if (tree.live && behind && kind.labelAt)
        held.push([tree, familyOf(view.intAt(view.inside(port, kind.labelAt)))]);
      for (let index = arityOf(kind); index; index--)
        work.push([view.inside(port, index), behind || !isDup(kind)]);
    }
  }
  effort.spend(looks, meetings);
  const families = new Map(trees.map((tree) => [groupOf(tree), new Set<number>()]));
  for (const [tree, family] of held) families.get(groupOf(tree))!.add(family);
  return trees.map((tree) => families.get(groupOf(tree))!);
}
