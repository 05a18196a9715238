/** Of two tabs that fire one stored wire, the first counts. The other's undo must find that tab's items in place of its own. */
import { isEqual } from '@annette/core/internal';

/** So many of the latest are remembered. They matter only until they are stored. */
const MEMORY = 1000;

export class FiredItems {
  private readonly slots = new Set<number>();

  add(slots: readonly number[]): void {
    for (const slot of slots)
      if (this.slots.add(slot).size > MEMORY) this.slots.delete(this.slots.values().next().value!);
  }

  /** `sources` has each wanted item's index in the live list, or -1. This fills in those that a firing made twice. */
  pair(sources: number[], slots: readonly number[], live: unknown[], wanted: unknown[]): number[] {
    const kept = new Set(this.slots.size ? sources : []);
    const dropped = this.slots.size
      ? [...slots.keys()].filter((at) => this.slots.has(slots[at]!) && !kept.has(at))
      : [];
    return sources.map((source, at) => {
      const twin = source < 0 ? dropped.findIndex((old) => isEqual(live[old], wanted[at])) : -1;
      return twin < 0 ? source : dropped.splice(twin, 1)[0]!;
    });
  }
}
