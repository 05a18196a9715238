/**
 * The order of keys is visible to users, so a key that comes back by undo or rollback returns to its place. It can
 * only be added at the end, so a large container is put right when its order is next looked at.
 */
import { ABSENT } from '../absent.ts';
import { fieldOf, getItem, keysOf, putItem } from './container.ts';
import { Kind, type ValueNode } from './node.ts';

/** A container this small is sorted at once, so that it also looks right in a debugger. */
const SMALL = 64;

export class KeyOrder {
  /** Each key's age, from 1. */
  readonly ranks = new Map<unknown, number>();
  /** The highest rank that is out of place, or 0. */
  misplaced = 0;
  /** Sorting disturbs the container's own iterators, which must then start again. */
  sorts = 0;
  private newest = 0;

  constructor(private readonly node: ValueNode) {
    const { raw, kind } = node;
    for (const key of kind === Kind.Object ? Reflect.ownKeys(raw) : keysOf(raw, kind)) this.give(key);
  }

  /** Returns the rank of a key that is about to be deleted. */
  take(key: unknown): number | undefined {
    const rank = this.ranks.get(key);
    this.ranks.delete(key);
    return rank;
  }

  /** Ranks a key that has just been added, as the newest unless it is coming back. */
  give(key: unknown, rank?: number): void {
    this.ranks.set(key, rank ?? ++this.newest);
    if (!rank || rank === this.newest) return;
    this.misplaced = Math.max(this.misplaced, rank);
    if (this.ranks.size <= SMALL) this.sort();
  }

  sort(): void {
    if (!this.misplaced) return;
    const { raw, kind } = this.node;
    for (const [key] of [...this.ranks].sort((a, b) => a[1] - b[1])) {
      const field = kind === Kind.Object ? fieldOf(raw, key) : undefined;
      if (field?.configurable === false) continue;
      const value = field ?? getItem(raw, kind, key);
      putItem(raw, kind, key, ABSENT);
      if (field) Object.defineProperty(raw, key as string, field);
      else putItem(raw, kind, key, value);
    }
    this.misplaced = 0;
    this.sorts++;
  }
}

export function orderOf(node: ValueNode): KeyOrder | undefined {
  return node.order as KeyOrder | undefined;
}

/** Returns a function that gives each entry of a Map or a Set in turn, once, whatever comes back meanwhile. */
export function entriesOf(node: ValueNode): () => [unknown, unknown] | undefined {
  const raw = node.raw as Map<unknown, unknown>;
  let entries = raw.entries();
  let sorts = orderOf(node)?.sorts ?? 0;
  // Until the first deletion, a key's rank is its place.
  let passed = 0;
  return () => {
    const order = orderOf(node);
    if (order && order.misplaced > passed) order.sort();
    if (order && order.sorts !== sorts) [entries, sorts] = [raw.entries(), order.sorts];
    for (;;) {
      const entry = entries.next().value;
      const rank = (entry && order?.ranks.get(entry[0])) ?? passed + 1;
      if (rank <= passed) continue;
      passed = rank;
      return entry;
    }
  };
}
