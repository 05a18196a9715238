/** The order of keys is visible to users, so a key that comes back by undo or rollback returns to its place. */
import { ABSENT, getItem, keysOf, putItem } from './container.ts';
import { Kind, type ValueNode } from './node.ts';

let ranks = 0;
const unsorted = /* @__PURE__ */ new Set<ValueNode>();

/** Returns the rank of a key that is about to be deleted. */
export function takeRank(node: ValueNode, key: unknown): number | undefined {
  const rank = (node.ranks ??= new Map(keysOf(node.raw, node.kind).map((each) => [each, ++ranks]))).get(key);
  node.ranks.delete(key);
  return rank;
}

export function giveRank(node: ValueNode, key: unknown, rank: number | undefined): void {
  node.ranks!.set(key, rank ?? ++ranks);
  if (rank) unsorted.add(node);
}

/** Sorts each container that got keys back: once for a whole undo, however many they were. */
export function restoreKeyOrder(): void {
  for (const { raw, kind, ranks } of unsorted) {
    for (const [key] of [...ranks!].sort((a, b) => a[1] - b[1])) {
      const field = kind === Kind.Object && Object.getOwnPropertyDescriptor(raw, key as string);
      const value = field || getItem(raw, kind, key);
      putItem(raw, kind, key, ABSENT);
      if (field) Object.defineProperty(raw, key as string, field);
      else putItem(raw, kind, key, value);
    }
  }
  unsorted.clear();
}
