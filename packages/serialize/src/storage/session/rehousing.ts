/**
 * A move is an item that leaves one list and comes to another. Either list may have no edit to show for it: the first
 * may be deleted with the item still in it, and the second may be new. The item keeps its slot all the same, so that
 * what other tabs do to it meanwhile finds it.
 */
import { toRaw } from '@annette/core/internal';
import { childrenOf, isContainer, type Known, slotsOf } from '../log/identities.ts';
import type { Batch, Removal } from './batch.ts';
import type { Mirror } from './mirror.ts';

export class Rehousing {
  /** For each new list, the slots that its items bring, by index. */
  private readonly brought = new Map<object, Map<number, number>>();
  private readonly deleted = new Set<Known>();

  constructor(
    private readonly batch: Batch,
    private readonly mirror: Mirror,
    /** Told of a list just before its slots change. */
    private readonly changing: (list: Known) => void,
  ) {}

  /** Notes a list that has just left the state. */
  depart(list: Known): void {
    this.deleted.add(list);
  }

  /** The batch's removals, and the items that have outlived their lists. */
  removals(): Map<number, Removal> {
    const { batch } = this;
    const removals = new Map(
      [...batch.removals].filter(([, { list }]) => !list.loose || this.deleted.has(list)),
    );
    this.deleted.forEach((list) =>
      (list.raw as unknown[]).forEach((item, at) => {
        const slot =
          isContainer(item) && (this.isStored(item) || batch.passing.has(toRaw(item))) && slotsOf(list)[at];
        if (slot && !batch.insertions.get(list)?.has(slot)) removals.set(slot, { guard: 0, list, item });
      }),
    );
    return removals;
  }

  /** Finds removed items in the new lists among `values`, and adds their slots to `moved`. */
  follow(removals: Map<number, Removal>, values: unknown[], moved: Set<number>): void {
    const slots = new Map<unknown, number>();
    for (const [slot, { item }] of removals)
      if (!moved.has(slot) && this.isStored(item)) slots.set(toRaw(item), slot);
    const found = new Set(slots.size ? values.map(toRaw) : []);
    for (const raw of found) {
      if (!isContainer(raw) || this.isStored(raw)) continue;
      for (const child of childrenOf(raw)) found.add(child);
      for (const [at, item] of Array.isArray(raw) ? raw.entries() : []) {
        const slot = slots.get(toRaw(item));
        if (!slot || moved.has(slot)) continue;
        moved.add(slot);
        this.brought.set(raw, (this.brought.get(raw) ?? new Map<number, number>()).set(at, slot));
      }
    }
  }

  /** Settles what becomes of the items that were left in deleted lists. Those that stay in `removals` are to be cut. */
  release(removals: Map<number, Removal>, moved: Set<number>, mint: () => number): void {
    const lists = new Set<Known>();
    for (const [slot, { list, item }] of this.deleted.size ? removals : []) {
      if (this.batch.removals.has(slot)) continue;
      // It has not moved, but was in another place all along.
      if (!moved.has(slot) && this.isStored(item)) removals.delete(slot);
      else lists.add(list);
    }
    // Such a list still has the items, and may come back with them. It must not then have slots that another has.
    for (const list of lists) {
      this.changing(list);
      this.mirror.departed.edit(list.raw);
      list.slots = slotsOf(list).map((slot) => (removals.has(slot) ? mint() : slot));
    }
  }

  /** Call it with each container that the entry gives whole. */
  settle(known: Known): void {
    const brought = this.brought.get(known.raw);
    if (!brought) return;
    this.changing(known);
    known.slots = slotsOf(known).map((slot, at) => brought.get(at) ?? slot);
  }

  private isStored(item: unknown): boolean {
    return this.mirror.identities.of(item)?.loose === false;
  }
}
